/**
 * English, set by set, and so the keys that every language has. A count stands where it reads well for one
 * and for many, or else the message has a finer key for one.
 *
 * Each set's sentences are a function, which a bundler drops if nothing calls it.
 */
/* eslint-disable @typescript-eslint/explicit-function-return-type -- what they return is the type of a locale */

const format = (name: string, example: string): Record<"name" | "invalid", string> => ({
  name,
  invalid: `It must be ${name}, such as ${example}.`,
});

const identifier = (
  name: string,
  example: string,
): Record<"name" | "invalid" | "strict", string> => ({
  ...format(name, example),
  strict: `Write it without spaces or separators, exactly like ${example}.`,
});

/** For an identifier whose wrong shape has the key `structure`. */
const structured = (
  name: string,
  example: string,
): Record<"name" | "structure" | "strict", string> => {
  const { invalid, ...others } = identifier(name, example);
  return { ...others, structure: invalid };
};

const allow = { itsOnlyAllowed: "It's only allowed: ", and: " and " };
const number = {
  invalid: "It must be a number.",
  ambiguous:
    "The separator is ambiguous: drop it if it marks thousands, or add a zero to the decimals.",
};
const date = {
  format: "It must be a date in the format _%2.",
  impossible: "That date doesn't exist.",
};
const impossible = "That time doesn't exist.";
const finalLetter = "The letter doesn't match the number: check for a typo.";
const control = "The check code doesn't match the number: check for a typo.";
const wrongNumber = "That number isn't right: check it for a typo.";
const ibanLength = "It must have _%1 characters, not counting spaces, but it has _%2.";
const digits = "It must have 9 digits";

/** How an identifier may differ from its canonical form. */
const spellings = {
  capitals: "Write it in capital letters.",
  prefix: "Write it without a prefix or extra zeros.",
  zeros: "Write it with its leading zeros.",
};

export const basics = () => ({
  messages: {
    notText: "It must be text.",
    tooLong: "It has too many characters: the maximum is _%1.",
    invalid: "It isn't valid.",
    strict: "Write it without spaces or separators.",
    spaces: "It can't start or end with spaces.",
    characters: "“_%1”",
    unchecked: "It couldn't be checked. Try again.",
    thisField: "This field",
    invisible: "It has an invisible character, perhaps from pasting: type it again.",
    fullWidth: "It has full-width characters or another script's digits: type the ordinary ones.",
    character: "It can't contain “_%1”.",
    innerSpace: "It can't contain spaces.",
    doubleSpace: "It can't have two spaces in a row.",
    tick: "Tick this box to continue.",
    choose: "Choose an option.",
    chooseFile: "Choose a file.",
    tooManyValues: "It has too many values: the maximum is _%1.",
    undeclared: "This field isn't expected.",
  },
  rules: {
    req: { error: "It can't be empty." },
    min: {
      error: "It should have _%1 minimum characters but it has _%2.",
      one: "It should have at least 1 character.",
    },
    max: { error: "It has too many characters: the maximum is _%1 but it has _%2." },
    minMax: { error: "The number of characters must be _%1 but it has _%2." },
    allow,
    allowOr: allow,
    disallow: { notAllowed: "It can't contain ", and: " or ", notFormat: "It can't be _%1." },
    password: {
      lower: "It needs at least _%1 lowercase letters.",
      upper: "It needs at least _%1 uppercase letters.",
      number: "It needs at least _%1 numbers.",
      special: "It needs at least _%1 special characters.",
      lowerOne: "It needs at least 1 lowercase letter.",
      upperOne: "It needs at least 1 uppercase letter.",
      numberOne: "It needs at least 1 number.",
      specialOne: "It needs at least 1 special character.",
    },
    failWith: { error: "That value isn't allowed." },
    notBlank: { error: "It can't be blank." },
    match: { error: "It doesn't have the expected format." },
    oneOf: {
      error: "It must be one of these: _%1.",
      unlisted: "It must be one of the available options.",
    },
    equals: { error: "It doesn't match the expected value." },
  },
  symbols: {
    a: { name: "lowercase" },
    A: { name: "uppercase" },
    aA: { name: "letters" },
    1: { name: "numbers" },
    2: { name: "decimal numbers" },
    _: { name: "spaces" },
    "!": { name: "special characters" },
    ñ: { name: "accented lowercase" },
    Ñ: { name: "accented uppercase" },
    ñÑ: { name: "Spanish accented letters" },
    letter: { name: "letters" },
    latin: { name: "Latin letters" },
    punct: { name: "punctuation" },
    currency: { name: "currency symbols" },
    sign: { name: "symbols" },
    email: format("an email address", "info@example.com"),
    name: format("a name", "Eva Gil"),
  },
});

export const text = () => ({
  rules: {
    contain: {
      error: "It must contain at least _%1 _%2.",
      one: "It must contain _%2.",
      or: " or ",
    },
    notMatch: { error: "It contains text that isn't allowed." },
    mask: { error: "It must have the format _%1, with a digit for each x." },
    startsWith: { error: "It must start with “_%1”." },
    endsWith: { error: "It must end with “_%1”." },
    includes: {
      error: "It must contain “_%1”.",
      max: "It has too many “_%1”: the maximum is _%2.",
      before: "It must contain “_%1” before “_%2”.",
      after: "It must contain “_%1” after “_%2”.",
      distance: "It needs more characters between “_%1” and “_%2”: at least _%3.",
      at: "It must contain “_%1” at position _%2.",
      fromEnd: "It must contain “_%1” at position _%2 from the end.",
    },
    minWords: { error: "It needs more words: at least _%1." },
    maxWords: { error: "It has too many words: the maximum is _%1." },
    singleSpaces: { error: "It can't start with a space or have two in a row." },
    capitalized: { error: "Each word must start with an uppercase letter." },
    maxRepeat: { error: "It repeats a character too many times in a row: the maximum is _%1." },
    noSequence: { error: "It can't have _%1 letters, numbers or keys in sequence." },
  },
});

export const typed = () => ({
  messages: {
    useComma: "Use a comma for the decimals.",
    usePoint: "Use a point for the decimals.",
    decimalMark: ".",
    twoReadings: "Write _%2 if the separator marks thousands, or _%3 if it marks decimals.",
    oneReading: "The separator is ambiguous: if you mean _%2, write it that way.",
    dateLetters: "ymd",
    timeFormat: "It must be a time in the format _%2.",
    impossibleTime: impossible,
    incomplete: "It's incomplete: check each of its parts.",
    hasTime: "It has a time of day: give the date alone.",
    tooOld: "That date is too long ago: check the year.",
  },
  rules: {
    as: {
      ...date,
      number: number.invalid,
      ambiguous: number.ambiguous,
      precision: "It has too many digits to be kept exactly.",
      boolean: "It must be yes or no.",
    },
  },
});

export const numbers = () => ({
  messages: {
    grouping: "Write it without a thousands separator.",
  },
  rules: {
    minValue: { ...number, error: "It must be at least _%1.", field: "It can't be less than _%1." },
    maxValue: {
      ...number,
      error: "It must be at most _%1.",
      field: "It can't be greater than _%1.",
    },
    above: { ...number, error: "It must be greater than _%1." },
    below: { ...number, error: "It must be less than _%1." },
    maxDecimals: {
      ...number,
      error: "It has too many decimals: the maximum is _%1.",
      whole: "It can't have decimals.",
    },
  },
  symbols: {
    integer: format("a whole number", "246"),
    number: format("a number", "246"),
    amount: format("an amount", "2 468"),
    money: format("an amount with its currency", "246 €"),
  },
});

export const dates = () => ({
  messages: {
    today: "today",
    now: "now",
    unborn: "That date is in the future.",
  },
  rules: {
    date,
    minAge: {
      ...date,
      error: "The minimum age is _%1 years.",
      oneYear: "The minimum age is 1 year.",
    },
    maxAge: {
      ...date,
      error: "The maximum age is _%1 years.",
      oneYear: "The maximum age is 1 year.",
    },
    past: { ...date, error: "It must be a date before today." },
    future: { ...date, error: "It must be a date after today." },
    notExpired: { ...date, error: "That date has expired." },
    minDate: { ...date, error: "It can't be before _%1." },
    maxDate: { ...date, error: "It can't be after _%1." },
    after: { ...date, error: "It must be after _%1." },
    before: { ...date, error: "It must be before _%1." },
  },
  symbols: {
    time: { ...format("a time", "14:45"), impossible },
    time12: { ...format("a 12-hour time", "2:45 pm"), impossible },
    time24: { ...format("a 24-hour time", "14:45"), impossible },
  },
});

export const spain = () => ({
  messages: {
    ...spellings,
    onlyDigits: "Write the digits alone, with no letters or signs.",
    noLetter: "The final letter is missing.",
    fewDigits: "A digit may be missing: check the number and its letter.",
  },
  symbols: {
    dni: { ...identifier("a DNI or NIE", "00246810C"), finalLetter },
    nie: { ...identifier("an NIE", "Y0246810B"), finalLetter },
    cif: {
      ...structured("a CIF", "B02468106"),
      length: "It must have 9 characters in all, counting letters and digits.",
      control,
    },
    nif: { ...identifier("a DNI, NIE or CIF", "00246810C"), finalLetter, control },
    ibanEs: {
      ...structured("a Spanish IBAN", "ES8200000000000000000000"),
      invalid: wrongNumber,
      length: ibanLength,
    },
    phoneEs: {
      ...identifier("a Spanish phone", "910000000"),
      invalid: "It isn't a valid spanish phone",
      digits,
    },
    mobileEs: { ...identifier("a Spanish mobile", "610000000"), digits },
    costlessPrefixEs: {
      name: "a standard-rate number",
      invalid: "It can't be a premium-rate number.",
    },
    postalCodeEs: {
      ...identifier("a Spanish postal code", "02468"),
      digits: "It must have 5 digits.",
    },
    nssEs: {
      ...identifier("a social security number", "082468101210"),
      province: "It must start with a valid province code.",
      control,
    },
    plateEs: identifier("a Spanish number plate", "0246BCD"),
    cupsEs: { ...identifier("a CUPS", "ES9999000000000001DS"), control },
  },
});

export const formats = () => ({
  messages: spellings,
  symbols: {
    iban: {
      ...identifier("an IBAN", "ES8200000000000000000000"),
      invalid: wrongNumber,
      country: "It must start with a valid country code, such as ES.",
      length: ibanLength,
      structure: "It doesn't have the format of that country.",
    },
    card: {
      ...identifier("a card number of 12 to 19 digits", "4000000000000002"),
      control: wrongNumber,
      length: "The card number has too few or too many digits.",
    },
    phone: {
      ...identifier("a phone number with its country code", "+34610000000"),
      length: "The number has too few or too many digits for its country.",
    },
    website: {
      ...format("a web address", "https://example.com"),
      strict: "It must start with https://.",
    },
    url: format("a link", "https://example.com"),
    http: format("an http link", "http://example.com"),
    https: format("an https link", "https://example.com"),
    www: format("a www link", "www.example.com"),
    ip: format("an IP address", "192.0.2.46"),
    ipv4: format("an IPv4 address", "192.0.2.46"),
    ipv6: format("an IPv6 address", "2001:db8::246"),
    base64: format("base64 text", "aG9sYQ=="),
    binary: format("a binary number", "1001"),
    uuid: format("a UUID", "00000000-0000-0000-0000-000000000000"),
  },
});

export const forms = () => ({
  messages: { row: "Row _%1" },
  rules: {
    fields: { invalid: "It must be a group of fields." },
    each: {
      invalid: "It must be a list.",
      joined:
        "If it is one number, write it without separators. If it is several, enter them one by one.",
    },
    keys: { invalid: "That name isn't allowed." },
    minItems: { error: "Add or choose at least _%1." },
    maxItems: { error: "There are too many: the maximum is _%1." },
    unique: { error: "It's already in the list." },
    file: {
      invalid: "It must be a file.",
      several: "Choose just one file.",
      accept: "The file must be of one of these types: _%1.",
      maxSize: "The file is too large: the maximum is _%1.",
      kinds: "The file must be _%2.",
      image: "an image",
      video: "a video",
      audio: "an audio file",
      text: "a text file",
      or: " or ",
    },
    when: { missing: "It can only be changed together with _%1." },
    sameAs: { error: "The two fields don't match." },
  },
});

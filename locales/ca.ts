/** Catalan, model-written. Corrections are welcome. */
import type { FullLocale } from "./en";

const format = (name: string, example: string): Record<"name" | "invalid", string> => ({
  name,
  invalid: `Ha de ser ${name}, com ara ${example}.`,
});

const identifier = (
  name: string,
  example: string,
): Record<"name" | "invalid" | "strict", string> => ({
  ...format(name, example),
  strict: `Escriu-ho sense espais ni separadors, igual que ${example}.`,
});

/** For an identifier whose wrong shape has the key `structure`. */
const structured = (
  name: string,
  example: string,
): Record<"name" | "structure" | "strict", string> => {
  const { invalid, ...others } = identifier(name, example);
  return { ...others, structure: invalid };
};

const allow = { itsOnlyAllowed: "Només es permet: ", and: " i " };
const number = {
  invalid: "Ha de ser un nombre.",
  ambiguous: "El separador és ambigu: treu-lo si marca milers, o afegeix un zero als decimals.",
};
const date = {
  format: "Ha de ser una data amb el format _%2.",
  impossible: "Aquesta data no existeix.",
};
const impossible = "Aquesta hora no existeix.";
const finalLetter = "La lletra no correspon al número: revisa si hi ha cap errada.";
const control = "El codi de control no correspon al número: revisa si hi ha cap errada.";
const wrongNumber = "El número no és correcte: revisa si hi ha cap errada.";
const ibanLength = "Ha de tenir _%1 caràcters, sense comptar els espais, però en té _%2.";
const digits = "Ha de tenir 9 dígits.";

export const ca: FullLocale = {
  language: "ca",
  messages: {
    notText: "Ha de ser text.",
    tooLong: "Sobren caràcters: el màxim és _%1.",
    invalid: "No és vàlid.",
    strict: "Escriu-ho sense espais ni separadors.",
    spaces: "No pot començar ni acabar amb espais.",
    characters: "«_%1»",
    unchecked: "No s'ha pogut comprovar. Torna-ho a provar.",
    thisField: "Aquest camp",
    invisible: "Té un caràcter invisible, potser d'enganxar-lo: torna a escriure'l.",
    fullWidth:
      "Té caràcters d'amplada completa o xifres d'una altra escriptura: escriu els normals.",
    character: "No pot contenir «_%1».",
    innerSpace: "No pot contenir espais.",
    doubleSpace: "No pot tenir dos espais seguits.",
    tick: "Marca aquesta casella per continuar.",
    choose: "Tria una opció.",
    chooseFile: "Tria un fitxer.",
    tooManyValues: "Té massa dades: el màxim és _%1.",
    undeclared: "No s'espera aquest camp.",
    useComma: "Fes servir una coma per als decimals.",
    usePoint: "Fes servir un punt per als decimals.",
    decimalMark: ",",
    twoReadings: "Escriu _%2 si el separador marca milers, o _%3 si marca decimals.",
    oneReading: "El separador és ambigu: si vols dir _%2, escriu-ho així.",
    dateLetters: "amd",
    timeFormat: "Ha de ser una hora amb el format _%2.",
    impossibleTime: impossible,
    incomplete: "Està incompleta: revisa'n cada part.",
    hasTime: "Porta una hora: indica només la data.",
    tooOld: "Aquesta data és massa antiga: revisa l'any.",
    grouping: "Escriu-ho sense separador de milers.",
    today: "avui",
    now: "aquest moment",
    unborn: "Aquesta data és en el futur.",
    capitals: "Escriu-ho en majúscules.",
    prefix: "Escriu-ho sense prefix ni zeros de més.",
    zeros: "Escriu-ho amb els zeros inicials.",
    onlyDigits: "Escriu només els dígits, sense lletres ni signes.",
    noLetter: "Falta la lletra final.",
    fewDigits: "Potser hi falta un dígit: revisa el número i la lletra.",
    row: "Fila _%1",
  },
  rules: {
    req: { error: "No pot estar buit." },
    min: {
      error: "Falten caràcters: el mínim és _%1 i en té _%2.",
      one: "Ha de tenir almenys 1 caràcter.",
    },
    max: { error: "Sobren caràcters: el màxim és _%1 i en té _%2." },
    minMax: { error: "El nombre de caràcters ha de ser _%1, però en té _%2." },
    allow,
    allowOr: allow,
    disallow: { notAllowed: "No pot contenir ", and: " ni ", notFormat: "No pot ser _%1." },
    password: {
      lower: "Ha de tenir almenys _%1 minúscules.",
      upper: "Ha de tenir almenys _%1 majúscules.",
      number: "Ha de tenir almenys _%1 números.",
      special: "Ha de tenir almenys _%1 caràcters especials.",
      lowerOne: "Ha de tenir almenys 1 minúscula.",
      upperOne: "Ha de tenir almenys 1 majúscula.",
      numberOne: "Ha de tenir almenys 1 número.",
      specialOne: "Ha de tenir almenys 1 caràcter especial.",
    },
    failWith: { error: "No es permet aquest valor." },
    notBlank: { error: "No pot estar en blanc." },
    match: { error: "No té el format esperat." },
    oneOf: {
      error: "Ha de ser un d'aquests: _%1.",
      unlisted: "Ha de ser una de les opcions disponibles.",
    },
    equals: { error: "No coincideix amb el valor esperat." },
    contain: { error: "Ha de contenir almenys _%1 _%2.", one: "Ha de contenir _%2.", or: " o " },
    notMatch: { error: "Conté text que no es permet." },
    mask: { error: "Ha de tenir el format _%1, amb un dígit per cada x." },
    startsWith: { error: "Ha de començar per «_%1»." },
    endsWith: { error: "Ha d'acabar en «_%1»." },
    includes: {
      error: "Ha de contenir «_%1».",
      max: "Sobren «_%1»: el màxim és _%2.",
      before: "Ha de contenir «_%1» abans de «_%2».",
      after: "Ha de contenir «_%1» després de «_%2».",
      distance: "Falten caràcters entre «_%1» i «_%2»: n'hi ha d'haver almenys _%3.",
      at: "Ha de contenir «_%1» a la posició _%2.",
      fromEnd: "Ha de contenir «_%1» a la posició _%2 des del final.",
    },
    minWords: { error: "Falten paraules: n'ha de tenir almenys _%1." },
    maxWords: { error: "Sobren paraules: el màxim és _%1." },
    singleSpaces: { error: "No pot començar amb un espai ni tenir-ne dos de seguits." },
    capitalized: { error: "Cada paraula ha de començar amb majúscula." },
    maxRepeat: { error: "Repeteix un caràcter massa vegades seguides: el màxim és _%1." },
    noSequence: { error: "No pot tenir _%1 lletres, números o tecles en seqüència." },
    as: {
      ...date,
      number: number.invalid,
      ambiguous: number.ambiguous,
      precision: "Té massa xifres per desar-lo amb exactitud.",
      boolean: "Ha de ser sí o no.",
    },
    minValue: {
      ...number,
      error: "Ha de ser _%1 com a mínim.",
      field: "No pot ser menor que _%1.",
    },
    maxValue: {
      ...number,
      error: "Ha de ser _%1 com a màxim.",
      field: "No pot ser més gran que _%1.",
    },
    above: { ...number, error: "Ha de ser més gran que _%1." },
    below: { ...number, error: "Ha de ser menor que _%1." },
    maxDecimals: {
      ...number,
      error: "Sobren decimals: el màxim és _%1.",
      whole: "No pot tenir decimals.",
    },
    date,
    minAge: {
      ...date,
      error: "L'edat mínima és de _%1 anys.",
      oneYear: "L'edat mínima és d'1 any.",
    },
    maxAge: {
      ...date,
      error: "L'edat màxima és de _%1 anys.",
      oneYear: "L'edat màxima és d'1 any.",
    },
    past: { ...date, error: "Ha de ser una data anterior a avui." },
    future: { ...date, error: "Ha de ser una data posterior a avui." },
    notExpired: { ...date, error: "Aquesta data ha caducat." },
    minDate: { ...date, error: "No pot ser anterior a _%1." },
    maxDate: { ...date, error: "No pot ser posterior a _%1." },
    after: { ...date, error: "Ha de ser posterior a _%1." },
    before: { ...date, error: "Ha de ser anterior a _%1." },
    fields: { invalid: "Ha de ser un grup de camps." },
    each: {
      invalid: "Ha de ser una llista.",
      joined:
        "Si és un sol número, escriu-lo sense separadors. Si en són diversos, posa'ls d'un en un.",
    },
    keys: { invalid: "Aquest nom no està permès." },
    minItems: { error: "Afegeix-ne o tria'n almenys _%1." },
    maxItems: { error: "Sobren elements: el màxim és _%1." },
    unique: { error: "Ja és a la llista." },
    file: {
      invalid: "Ha de ser un fitxer.",
      several: "Tria un sol fitxer.",
      accept: "El fitxer ha de ser d'un d'aquests tipus: _%1.",
      maxSize: "El fitxer és massa gran: el màxim és _%1.",
      kinds: "El fitxer ha de ser _%2.",
      image: "una imatge",
      video: "un vídeo",
      audio: "un àudio",
      text: "un text",
      or: " o ",
    },
    when: { missing: "Només es pot canviar juntament amb _%1." },
    sameAs: { error: "Els dos camps no coincideixen." },
  },
  symbols: {
    a: { name: "minúscules" },
    A: { name: "majúscules" },
    aA: { name: "lletres" },
    1: { name: "números" },
    2: { name: "nombres decimals" },
    _: { name: "espais" },
    "!": { name: "caràcters especials" },
    ñ: { name: "minúscules accentuades del castellà" },
    Ñ: { name: "majúscules accentuades del castellà" },
    ñÑ: { name: "lletres accentuades del castellà" },
    letter: { name: "lletres" },
    latin: { name: "lletres llatines" },
    punct: { name: "signes de puntuació" },
    currency: { name: "símbols de moneda" },
    sign: { name: "símbols" },
    email: format("una adreça electrònica", "info@example.com"),
    name: format("un nom", "Eva Gil"),
    integer: format("un nombre enter", "246"),
    number: format("un nombre", "246"),
    amount: format("una quantitat", "2 468"),
    money: format("un import amb la moneda", "246 €"),
    time: { ...format("una hora", "14:45"), impossible },
    time12: { ...format("una hora en format de 12 hores", "2:45 pm"), impossible },
    time24: { ...format("una hora en format de 24 hores", "14:45"), impossible },
    dni: { ...identifier("un DNI o NIE", "00246810C"), finalLetter },
    nie: { ...identifier("un NIE", "Y0246810B"), finalLetter },
    cif: {
      ...structured("un CIF", "B02468106"),
      length: "Ha de tenir 9 caràcters en total, entre lletres i dígits.",
      control,
    },
    nif: { ...identifier("un DNI, NIE o CIF", "00246810C"), finalLetter, control },
    ibanEs: {
      ...structured("un IBAN espanyol", "ES8200000000000000000000"),
      invalid: wrongNumber,
      length: ibanLength,
    },
    phoneEs: { ...identifier("un telèfon espanyol", "910000000"), digits },
    mobileEs: { ...identifier("un mòbil espanyol", "610000000"), digits },
    costlessPrefixEs: {
      name: "un número de tarifa normal",
      invalid: "No pot ser un número de tarifació especial.",
    },
    postalCodeEs: {
      ...identifier("un codi postal espanyol", "02468"),
      digits: "Ha de tenir 5 dígits.",
    },
    nssEs: {
      ...identifier("un número de la Seguretat Social", "082468101210"),
      province: "Ha de començar amb un codi de província vàlid.",
      control,
    },
    plateEs: identifier("una matrícula espanyola", "0246BCD"),
    cupsEs: { ...identifier("un CUPS", "ES9999000000000001DS"), control },
    iban: {
      ...identifier("un IBAN", "ES8200000000000000000000"),
      invalid: wrongNumber,
      country: "Ha de començar amb un codi de país vàlid, com ara ES.",
      length: ibanLength,
      structure: "No té el format d'aquest país.",
    },
    card: {
      ...identifier("un número de targeta de 12 a 19 dígits", "4000000000000002"),
      control: wrongNumber,
      length: "Al número de la targeta li falten o li sobren dígits.",
    },
    phone: {
      ...identifier("un telèfon amb el prefix del país", "+34610000000"),
      length: "Al número li falten o li sobren dígits per al seu país.",
    },
    website: {
      ...format("una adreça web", "https://example.com"),
      strict: "Ha de començar per https://.",
    },
    url: format("un enllaç", "https://example.com"),
    http: format("un enllaç http", "http://example.com"),
    https: format("un enllaç https", "https://example.com"),
    www: format("un enllaç www", "www.example.com"),
    ip: format("una adreça IP", "192.0.2.46"),
    ipv4: format("una adreça IPv4", "192.0.2.46"),
    ipv6: format("una adreça IPv6", "2001:db8::246"),
    base64: format("text en base64", "aG9sYQ=="),
    binary: format("un nombre binari", "1001"),
    uuid: format("un UUID", "00000000-0000-0000-0000-000000000000"),
  },
};

/** German, model-written. Corrections are welcome. */
import type { FullLocale } from "./en";

const format = (name: string, example: string): Record<"name" | "invalid", string> => ({
  name,
  invalid: `Erwartet wird ${name}, zum Beispiel ${example}.`,
});

const identifier = (
  name: string,
  example: string,
): Record<"name" | "invalid" | "strict", string> => ({
  ...format(name, example),
  strict: `Bitte ohne Leer- und Trennzeichen schreiben, genau wie ${example}.`,
});

/** For an identifier whose wrong shape has the key `structure`. */
const structured = (
  name: string,
  example: string,
): Record<"name" | "structure" | "strict", string> => {
  const { invalid, ...others } = identifier(name, example);
  return { ...others, structure: invalid };
};

const allow = { itsOnlyAllowed: "Erlaubt sind nur: ", and: " und " };
const number = {
  invalid: "Die Eingabe muss eine Zahl sein.",
  ambiguous:
    "Das Trennzeichen ist mehrdeutig: bei Tausendern weglassen, bei Nachkommastellen eine Null anhängen.",
};
const date = {
  format: "Erwartet wird ein Datum im Format _%2.",
  impossible: "Dieses Datum gibt es nicht.",
};
const impossible = "Diese Uhrzeit gibt es nicht.";
const finalLetter = "Der Buchstabe passt nicht zur Nummer: bitte auf Tippfehler prüfen.";
const control = "Der Prüfcode passt nicht zur Nummer: bitte auf Tippfehler prüfen.";
const wrongNumber = "Die Nummer stimmt nicht: bitte auf Tippfehler prüfen.";
const ibanLength = "Erwartet werden _%1 Zeichen, ohne Leerzeichen gezählt, statt _%2.";
const digits = "Erwartet werden 9 Ziffern.";

export const de: FullLocale = {
  language: "de",
  messages: {
    notText: "Die Eingabe muss Text sein.",
    tooLong: "Zu viele Zeichen: Das Maximum ist _%1.",
    invalid: "Die Eingabe ist ungültig.",
    strict: "Bitte ohne Leer- und Trennzeichen schreiben.",
    spaces: "Am Anfang und am Ende darf kein Leerzeichen stehen.",
    characters: "„_%1“",
    unchecked: "Die Prüfung ist fehlgeschlagen. Bitte erneut versuchen.",
    thisField: "Dieses Feld",
    invisible:
      "Die Eingabe enthält ein unsichtbares Zeichen, vielleicht vom Einfügen: bitte neu eintippen.",
    fullWidth:
      "Es enthält vollbreite Zeichen oder Ziffern einer anderen Schrift: bitte die gewöhnlichen eingeben.",
    character: "Die Eingabe darf „_%1“ nicht enthalten.",
    innerSpace: "Die Eingabe darf keine Leerzeichen enthalten.",
    doubleSpace: "Zwei Leerzeichen hintereinander sind nicht erlaubt.",
    tick: "Bitte dieses Kästchen ankreuzen.",
    choose: "Bitte eine Option wählen.",
    chooseFile: "Bitte eine Datei auswählen.",
    tooManyValues: "Es sind zu viele Angaben: Das Maximum ist _%1.",
    undeclared: "Dieses Feld wird nicht erwartet.",
    useComma: "Bitte ein Komma als Dezimalzeichen verwenden.",
    usePoint: "Bitte einen Punkt als Dezimalzeichen verwenden.",
    decimalMark: ",",
    twoReadings: "Bitte _%2 schreiben, wenn Tausender gemeint sind, oder _%3 für Nachkommastellen.",
    oneReading: "Das Trennzeichen ist mehrdeutig: Falls _%2 gemeint ist, bitte so schreiben.",
    dateLetters: "JMT",
    timeFormat: "Erwartet wird eine Uhrzeit im Format _%2.",
    impossibleTime: impossible,
    incomplete: "Die Eingabe ist unvollständig: bitte jeden Teil prüfen.",
    hasTime: "Es enthält eine Uhrzeit: Bitte nur das Datum angeben.",
    tooOld: "Dieses Datum liegt zu weit zurück: bitte das Jahr prüfen.",
    grouping: "Bitte ohne Tausendertrennzeichen schreiben.",
    today: "heute",
    now: "diesem Moment",
    unborn: "Dieses Datum liegt in der Zukunft.",
    capitals: "Bitte in Großbuchstaben schreiben.",
    prefix: "Bitte ohne Präfix und zusätzliche Nullen schreiben.",
    zeros: "Bitte mit den führenden Nullen schreiben.",
    onlyDigits: "Bitte nur die Ziffern eingeben, ohne Buchstaben oder Zeichen.",
    noLetter: "Der Buchstabe am Ende fehlt.",
    fewDigits: "Vielleicht fehlt eine Ziffer: bitte Nummer und Buchstaben prüfen.",
    row: "Zeile _%1",
  },
  rules: {
    req: { error: "Das Feld darf nicht leer sein." },
    min: {
      error: "Zu wenige Zeichen: mindestens _%1 statt _%2.",
      one: "Mindestens 1 Zeichen ist nötig.",
    },
    max: { error: "Zu viele Zeichen: höchstens _%1 statt _%2." },
    minMax: { error: "Die Eingabe muss genau _%1 Zeichen haben, hat aber _%2." },
    allow,
    allowOr: allow,
    disallow: {
      notAllowed: "Nicht erlaubt sind ",
      and: " und ",
      notFormat: "Nicht erlaubt ist _%1.",
    },
    password: {
      lower: "Mindestens _%1 Kleinbuchstaben sind nötig.",
      upper: "Mindestens _%1 Großbuchstaben sind nötig.",
      number: "Mindestens _%1 Ziffern sind nötig.",
      special: "Mindestens _%1 Sonderzeichen sind nötig.",
      lowerOne: "Mindestens 1 Kleinbuchstabe ist nötig.",
      upperOne: "Mindestens 1 Großbuchstabe ist nötig.",
      numberOne: "Mindestens 1 Ziffer ist nötig.",
      specialOne: "Mindestens 1 Sonderzeichen ist nötig.",
    },
    failWith: { error: "Dieser Wert ist nicht erlaubt." },
    notBlank: { error: "Das Feld muss sichtbare Zeichen enthalten." },
    match: { error: "Die Eingabe hat nicht das erwartete Format." },
    oneOf: {
      error: "Bitte einen dieser Werte wählen: _%1.",
      unlisted: "Bitte eine der angebotenen Optionen wählen.",
    },
    equals: { error: "Die Eingabe entspricht nicht dem erwarteten Wert." },
    contain: {
      error: "Die Eingabe muss mindestens _%1 _%2 enthalten.",
      one: "Die Eingabe muss _%2 enthalten.",
      or: " oder ",
    },
    notMatch: { error: "Die Eingabe enthält unzulässigen Text." },
    mask: { error: "Erwartet wird das Format _%1, mit einer Ziffer für jedes x." },
    startsWith: { error: "Die Eingabe muss mit „_%1“ beginnen." },
    endsWith: { error: "Die Eingabe muss mit „_%1“ enden." },
    includes: {
      error: "Die Eingabe muss „_%1“ enthalten.",
      max: "„_%1“ darf höchstens _%2-mal vorkommen.",
      before: "Die Eingabe muss „_%1“ vor „_%2“ enthalten.",
      after: "Die Eingabe muss „_%1“ nach „_%2“ enthalten.",
      distance: "Zu wenige Zeichen zwischen „_%1“ und „_%2“: mindestens _%3.",
      at: "Die Eingabe muss „_%1“ an Position _%2 enthalten.",
      fromEnd: "Die Eingabe muss „_%1“ an Position _%2 von hinten enthalten.",
    },
    minWords: { error: "Zu wenige Wörter: mindestens _%1." },
    maxWords: { error: "Zu viele Wörter: höchstens _%1." },
    singleSpaces: { error: "Leerzeichen dürfen weder am Anfang noch doppelt stehen." },
    capitalized: { error: "Jedes Wort muss mit einem Großbuchstaben beginnen." },
    maxRepeat: { error: "Ein Zeichen steht zu oft hintereinander: höchstens _%1-mal." },
    noSequence: { error: "Folgen von _%1 Buchstaben, Ziffern oder Tasten sind nicht erlaubt." },
    as: {
      ...date,
      number: number.invalid,
      ambiguous: number.ambiguous,
      precision: "Die Zahl hat zu viele Stellen, um genau gespeichert zu werden.",
      boolean: "Erwartet wird Ja oder Nein.",
    },
    minValue: {
      ...number,
      error: "Der Wert muss mindestens _%1 sein.",
      field: "Der Wert darf nicht kleiner als _%1 sein.",
    },
    maxValue: {
      ...number,
      error: "Der Wert darf höchstens _%1 sein.",
      field: "Der Wert darf nicht größer als _%1 sein.",
    },
    above: { ...number, error: "Der Wert muss größer als _%1 sein." },
    below: { ...number, error: "Der Wert muss kleiner als _%1 sein." },
    maxDecimals: {
      ...number,
      error: "Zu viele Nachkommastellen: höchstens _%1.",
      whole: "Nachkommastellen sind nicht erlaubt.",
    },
    date,
    minAge: {
      ...date,
      error: "Das Mindestalter ist _%1 Jahre.",
      oneYear: "Das Mindestalter ist 1 Jahr.",
    },
    maxAge: {
      ...date,
      error: "Das Höchstalter ist _%1 Jahre.",
      oneYear: "Das Höchstalter ist 1 Jahr.",
    },
    past: { ...date, error: "Das Datum muss vor dem heutigen Tag liegen." },
    future: { ...date, error: "Das Datum muss nach dem heutigen Tag liegen." },
    notExpired: { ...date, error: "Dieses Datum ist abgelaufen." },
    minDate: { ...date, error: "Das Datum darf nicht vor _%1 liegen." },
    maxDate: { ...date, error: "Das Datum darf nicht nach _%1 liegen." },
    after: { ...date, error: "Das Datum muss nach _%1 liegen." },
    before: { ...date, error: "Das Datum muss vor _%1 liegen." },
    fields: { invalid: "Erwartet wird eine Gruppe von Feldern." },
    each: {
      invalid: "Erwartet wird eine Liste.",
      joined:
        "Eine einzelne Zahl bitte ohne Trennzeichen schreiben, mehrere Zahlen einzeln eingeben.",
    },
    keys: { invalid: "Dieser Name ist nicht erlaubt." },
    minItems: { error: "Bitte mindestens _%1 hinzufügen oder auswählen." },
    maxItems: { error: "Zu viele Einträge: höchstens _%1." },
    unique: { error: "Dieser Eintrag steht schon in der Liste." },
    file: {
      invalid: "Erwartet wird eine Datei.",
      several: "Bitte nur eine Datei auswählen.",
      accept: "Erlaubt sind nur diese Dateitypen: _%1.",
      maxSize: "Die Datei ist zu groß: höchstens _%1.",
      kinds: "Die Datei muss _%2 sein.",
      image: "ein Bild",
      video: "ein Video",
      audio: "eine Audiodatei",
      text: "eine Textdatei",
      or: " oder ",
    },
    when: { missing: "Dieses Feld lässt sich nur zusammen mit _%1 ändern." },
    sameAs: { error: "Die beiden Felder stimmen nicht überein." },
  },
  symbols: {
    a: { name: "Kleinbuchstaben" },
    A: { name: "Großbuchstaben" },
    aA: { name: "Buchstaben" },
    1: { name: "Ziffern" },
    2: { name: "Dezimalzahlen" },
    _: { name: "Leerzeichen" },
    "!": { name: "Sonderzeichen" },
    ñ: { name: "spanische Kleinbuchstaben mit Akzent" },
    Ñ: { name: "spanische Großbuchstaben mit Akzent" },
    ñÑ: { name: "spanische Akzentbuchstaben" },
    letter: { name: "Buchstaben" },
    latin: { name: "lateinische Buchstaben" },
    punct: { name: "Satzzeichen" },
    currency: { name: "Währungszeichen" },
    sign: { name: "Symbole" },
    email: format("eine E-Mail-Adresse", "info@example.com"),
    name: format("ein Name", "Eva Gil"),
    integer: format("eine ganze Zahl", "246"),
    number: format("eine Zahl", "246"),
    amount: format("ein Betrag", "2 468"),
    money: format("ein Betrag mit Währung", "246 €"),
    time: { ...format("eine Uhrzeit", "14:45"), impossible },
    time12: { ...format("eine Uhrzeit im 12-Stunden-Format", "2:45 pm"), impossible },
    time24: { ...format("eine Uhrzeit im 24-Stunden-Format", "14:45"), impossible },
    dni: { ...identifier("eine DNI- oder NIE-Nummer", "00246810C"), finalLetter },
    nie: { ...identifier("eine NIE-Nummer", "Y0246810B"), finalLetter },
    cif: {
      ...structured("eine CIF-Nummer", "B02468106"),
      length: "Erwartet werden insgesamt 9 Zeichen, Buchstaben und Ziffern zusammen.",
      control,
    },
    nif: { ...identifier("eine DNI-, NIE- oder CIF-Nummer", "00246810C"), finalLetter, control },
    ibanEs: {
      ...structured("eine spanische IBAN", "ES8200000000000000000000"),
      invalid: wrongNumber,
      length: ibanLength,
    },
    phoneEs: { ...identifier("eine spanische Telefonnummer", "910000000"), digits },
    mobileEs: { ...identifier("eine spanische Handynummer", "610000000"), digits },
    costlessPrefixEs: {
      name: "eine Nummer zum Normaltarif",
      invalid: "Kostenpflichtige Sondernummern sind nicht erlaubt.",
    },
    postalCodeEs: {
      ...identifier("eine spanische Postleitzahl", "02468"),
      digits: "Erwartet werden 5 Ziffern.",
    },
    nssEs: {
      ...identifier("eine spanische Sozialversicherungsnummer", "082468101210"),
      province: "Die Nummer muss mit einem gültigen Provinzcode beginnen.",
      control,
    },
    plateEs: identifier("ein spanisches Kfz-Kennzeichen", "0246BCD"),
    cupsEs: { ...identifier("ein CUPS-Code", "ES9999000000000001DS"), control },
    iban: {
      ...identifier("eine IBAN", "ES8200000000000000000000"),
      invalid: wrongNumber,
      country: "Die Nummer muss mit einem gültigen Ländercode beginnen, zum Beispiel DE.",
      length: ibanLength,
      structure: "Die Nummer hat nicht das Format dieses Landes.",
    },
    card: {
      ...identifier("eine Kartennummer mit 12 bis 19 Ziffern", "4000000000000002"),
      control: wrongNumber,
      length: "Die Kartennummer hat zu wenige oder zu viele Ziffern.",
    },
    phone: {
      ...identifier("eine Telefonnummer mit Ländervorwahl", "+34610000000"),
      length: "Die Nummer hat für ihr Land zu wenige oder zu viele Ziffern.",
    },
    website: {
      ...format("eine Webadresse", "https://example.com"),
      strict: "Die Adresse muss mit https:// beginnen.",
    },
    url: format("ein Link", "https://example.com"),
    http: format("ein http-Link", "http://example.com"),
    https: format("ein https-Link", "https://example.com"),
    www: format("ein www-Link", "www.example.com"),
    ip: format("eine IP-Adresse", "192.0.2.46"),
    ipv4: format("eine IPv4-Adresse", "192.0.2.46"),
    ipv6: format("eine IPv6-Adresse", "2001:db8::246"),
    base64: format("Base64-Text", "aG9sYQ=="),
    binary: format("eine Binärzahl", "1001"),
    uuid: format("eine UUID", "00000000-0000-0000-0000-000000000000"),
  },
};

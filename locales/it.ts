/** Italian, model-written. Corrections are welcome. */
import type { FullLocale } from "./en";

const format = (name: string, example: string): Record<"name" | "invalid", string> => ({
  name,
  invalid: `Deve essere ${name}, ad esempio ${example}.`,
});

const identifier = (
  name: string,
  example: string,
): Record<"name" | "invalid" | "strict", string> => ({
  ...format(name, example),
  strict: `Scrivilo senza spazi né separatori, proprio come ${example}.`,
});

/** For an identifier whose wrong shape has the key `structure`. */
const structured = (
  name: string,
  example: string,
): Record<"name" | "structure" | "strict", string> => {
  const { invalid, ...others } = identifier(name, example);
  return { ...others, structure: invalid };
};

const allow = { itsOnlyAllowed: "Sono ammessi solo: ", and: " e " };
const number = {
  invalid: "Deve essere un numero.",
  ambiguous:
    "Il separatore è ambiguo: toglilo se indica le migliaia, o aggiungi uno zero ai decimali.",
};
const date = {
  format: "Deve essere una data nel formato _%2.",
  impossible: "Questa data non esiste.",
};
const impossible = "Questo orario non esiste.";
const finalLetter = "La lettera non corrisponde al numero: controlla se c'è un errore.";
const control = "Il codice di controllo non corrisponde al numero: controlla se c'è un errore.";
const wrongNumber = "Il numero non è corretto: controlla se c'è un errore.";
const ibanLength = "Deve avere _%1 caratteri, senza contare gli spazi, ma ne ha _%2.";
const digits = "Deve avere 9 cifre.";

export const it: FullLocale = {
  language: "it",
  messages: {
    notText: "Deve essere un testo.",
    tooLong: "Ci sono troppi caratteri: il massimo è _%1.",
    invalid: "Non è valido.",
    strict: "Scrivilo senza spazi né separatori.",
    spaces: "Non può iniziare né finire con spazi.",
    characters: "«_%1»",
    unchecked: "Non è stato possibile verificarlo. Riprova.",
    thisField: "Questo campo",
    invisible: "Contiene un carattere invisibile, forse incollato: digitalo di nuovo.",
    fullWidth:
      "Contiene caratteri a larghezza intera o cifre di un'altra scrittura: usa quelli normali.",
    character: "Non può contenere «_%1».",
    innerSpace: "Non può contenere spazi.",
    doubleSpace: "Non può avere due spazi di seguito.",
    tick: "Seleziona questa casella per continuare.",
    choose: "Scegli un'opzione.",
    chooseFile: "Scegli un file.",
    tooManyValues: "Contiene troppi dati: il massimo è _%1.",
    undeclared: "Questo campo non è previsto.",
    useComma: "Usa la virgola per i decimali.",
    usePoint: "Usa il punto per i decimali.",
    decimalMark: ",",
    twoReadings: "Scrivi _%2 se il separatore indica le migliaia, o _%3 se indica i decimali.",
    oneReading: "Il separatore è ambiguo: se intendi _%2, scrivilo così.",
    dateLetters: "amg",
    timeFormat: "Deve essere un orario nel formato _%2.",
    impossibleTime: impossible,
    incomplete: "È incompleta: controlla ogni sua parte.",
    hasTime: "Contiene un orario: indica solo la data.",
    tooOld: "Questa data è troppo lontana: controlla l'anno.",
    grouping: "Scrivilo senza separatore delle migliaia.",
    today: "oggi",
    now: "questo momento",
    unborn: "Questa data è nel futuro.",
    capitals: "Scrivilo in maiuscolo.",
    prefix: "Scrivilo senza prefisso né zeri in più.",
    zeros: "Scrivilo con gli zeri iniziali.",
    onlyDigits: "Scrivi solo le cifre, senza lettere né segni.",
    noLetter: "Manca la lettera finale.",
    fewDigits: "Forse manca una cifra: controlla il numero e la lettera.",
    row: "Riga _%1",
  },
  rules: {
    req: { error: "Non può essere vuoto." },
    min: {
      error: "Mancano dei caratteri: il minimo è _%1 e ne ha _%2.",
      one: "Deve avere almeno 1 carattere.",
    },
    max: { error: "Ci sono troppi caratteri: il massimo è _%1 e ne ha _%2." },
    minMax: { error: "Il numero di caratteri deve essere _%1, ma ne ha _%2." },
    allow,
    allowOr: allow,
    disallow: { notAllowed: "Non può contenere ", and: " o ", notFormat: "Non può essere _%1." },
    password: {
      lower: "Deve avere almeno _%1 lettere minuscole.",
      upper: "Deve avere almeno _%1 lettere maiuscole.",
      number: "Deve avere almeno _%1 numeri.",
      special: "Deve avere almeno _%1 caratteri speciali.",
      lowerOne: "Deve avere almeno 1 lettera minuscola.",
      upperOne: "Deve avere almeno 1 lettera maiuscola.",
      numberOne: "Deve avere almeno 1 numero.",
      specialOne: "Deve avere almeno 1 carattere speciale.",
    },
    failWith: { error: "Questo valore non è ammesso." },
    notBlank: { error: "Non può essere lasciato in bianco." },
    match: { error: "Non ha il formato atteso." },
    oneOf: {
      error: "Deve essere uno di questi: _%1.",
      unlisted: "Deve essere una delle opzioni disponibili.",
    },
    equals: { error: "Non corrisponde al valore atteso." },
    contain: { error: "Deve contenere almeno _%1 _%2.", one: "Deve contenere _%2.", or: " o " },
    notMatch: { error: "Contiene testo non ammesso." },
    mask: { error: "Deve avere il formato _%1, con una cifra per ogni x." },
    startsWith: { error: "Deve iniziare con «_%1»." },
    endsWith: { error: "Deve finire con «_%1»." },
    includes: {
      error: "Deve contenere «_%1».",
      max: "Ci sono troppi «_%1»: il massimo è _%2.",
      before: "Deve contenere «_%1» prima di «_%2».",
      after: "Deve contenere «_%1» dopo «_%2».",
      distance: "Mancano caratteri tra «_%1» e «_%2»: deve averne almeno _%3.",
      at: "Deve contenere «_%1» in posizione _%2.",
      fromEnd: "Deve contenere «_%1» in posizione _%2 dalla fine.",
    },
    minWords: { error: "Mancano parole: deve averne almeno _%1." },
    maxWords: { error: "Ci sono troppe parole: il massimo è _%1." },
    singleSpaces: { error: "Non può iniziare con uno spazio né averne due di seguito." },
    capitalized: { error: "Ogni parola deve iniziare con la maiuscola." },
    maxRepeat: { error: "Ripete un carattere troppe volte di seguito: il massimo è _%1." },
    noSequence: { error: "Non può avere _%1 lettere, numeri o tasti in sequenza." },
    as: {
      ...date,
      number: number.invalid,
      ambiguous: number.ambiguous,
      precision: "Ha troppe cifre per essere salvato con esattezza.",
      boolean: "Deve essere sì o no.",
    },
    minValue: {
      ...number,
      error: "Deve essere almeno _%1.",
      field: "Non può essere minore di _%1.",
    },
    maxValue: {
      ...number,
      error: "Deve essere al massimo _%1.",
      field: "Non può essere maggiore di _%1.",
    },
    above: { ...number, error: "Deve essere maggiore di _%1." },
    below: { ...number, error: "Deve essere minore di _%1." },
    maxDecimals: {
      ...number,
      error: "Ci sono troppi decimali: il massimo è _%1.",
      whole: "Non può avere decimali.",
    },
    date,
    minAge: { ...date, error: "L'età minima è di _%1 anni.", oneYear: "L'età minima è di 1 anno." },
    maxAge: {
      ...date,
      error: "L'età massima è di _%1 anni.",
      oneYear: "L'età massima è di 1 anno.",
    },
    past: { ...date, error: "Deve essere una data precedente a oggi." },
    future: { ...date, error: "Deve essere una data successiva a oggi." },
    notExpired: { ...date, error: "Questa data è scaduta." },
    minDate: { ...date, error: "Non può essere precedente a _%1." },
    maxDate: { ...date, error: "Non può essere successiva a _%1." },
    after: { ...date, error: "Deve essere successiva a _%1." },
    before: { ...date, error: "Deve essere precedente a _%1." },
    fields: { invalid: "Deve essere un gruppo di campi." },
    each: {
      invalid: "Deve essere un elenco.",
      joined:
        "Se è un solo numero, scrivilo senza separatori. Se sono più di uno, inseriscili uno alla volta.",
    },
    keys: { invalid: "Questo nome non è consentito." },
    minItems: { error: "Aggiungine o scegline almeno _%1." },
    maxItems: { error: "Ci sono troppi elementi: il massimo è _%1." },
    unique: { error: "È già nell'elenco." },
    file: {
      invalid: "Deve essere un file.",
      several: "Scegli un solo file.",
      accept: "Il file deve essere di uno di questi tipi: _%1.",
      maxSize: "Il file è troppo grande: il massimo è _%1.",
      kinds: "Il file deve essere _%2.",
      image: "un'immagine",
      video: "un video",
      audio: "un audio",
      text: "un testo",
      or: " o ",
    },
    when: { missing: "Si può modificare solo insieme a _%1." },
    sameAs: { error: "I due campi non coincidono." },
  },
  symbols: {
    a: { name: "minuscole" },
    A: { name: "maiuscole" },
    aA: { name: "lettere" },
    1: { name: "numeri" },
    2: { name: "numeri decimali" },
    _: { name: "spazi" },
    "!": { name: "caratteri speciali" },
    ñ: { name: "minuscole accentate spagnole" },
    Ñ: { name: "maiuscole accentate spagnole" },
    ñÑ: { name: "lettere accentate spagnole" },
    letter: { name: "lettere" },
    latin: { name: "lettere latine" },
    punct: { name: "segni di punteggiatura" },
    currency: { name: "simboli di valuta" },
    sign: { name: "simboli" },
    email: format("un indirizzo email", "info@example.com"),
    name: format("un nome", "Eva Gil"),
    integer: format("un numero intero", "246"),
    number: format("un numero", "246"),
    amount: format("una quantità", "2 468"),
    money: format("un importo con la valuta", "246 €"),
    time: { ...format("un orario", "14:45"), impossible },
    time12: { ...format("un orario nel formato a 12 ore", "2:45 pm"), impossible },
    time24: { ...format("un orario nel formato a 24 ore", "14:45"), impossible },
    dni: { ...identifier("un DNI o NIE", "00246810C"), finalLetter },
    nie: { ...identifier("un NIE", "Y0246810B"), finalLetter },
    cif: {
      ...structured("un CIF", "B02468106"),
      length: "Deve avere 9 caratteri in tutto, tra lettere e cifre.",
      control,
    },
    nif: { ...identifier("un DNI, NIE o CIF", "00246810C"), finalLetter, control },
    ibanEs: {
      ...structured("un IBAN spagnolo", "ES8200000000000000000000"),
      invalid: wrongNumber,
      length: ibanLength,
    },
    phoneEs: { ...identifier("un telefono spagnolo", "910000000"), digits },
    mobileEs: { ...identifier("un cellulare spagnolo", "610000000"), digits },
    costlessPrefixEs: {
      name: "un numero a tariffa ordinaria",
      invalid: "Non può essere un numero a sovrapprezzo.",
    },
    postalCodeEs: {
      ...identifier("un codice postale spagnolo", "02468"),
      digits: "Deve avere 5 cifre.",
    },
    nssEs: {
      ...identifier("un numero di previdenza sociale spagnolo", "082468101210"),
      province: "Deve iniziare con un codice di provincia valido.",
      control,
    },
    plateEs: identifier("una targa spagnola", "0246BCD"),
    cupsEs: { ...identifier("un codice CUPS", "ES9999000000000001DS"), control },
    iban: {
      ...identifier("un IBAN", "ES8200000000000000000000"),
      invalid: wrongNumber,
      country: "Deve iniziare con un codice di paese valido, ad esempio IT.",
      length: ibanLength,
      structure: "Non ha il formato di quel paese.",
    },
    card: {
      ...identifier("un numero di carta da 12 a 19 cifre", "4000000000000002"),
      control: wrongNumber,
      length: "Il numero della carta ha troppe o troppo poche cifre.",
    },
    phone: {
      ...identifier("un numero di telefono con il prefisso internazionale", "+34610000000"),
      length: "Il numero ha troppe o troppo poche cifre per il suo paese.",
    },
    website: {
      ...format("un indirizzo web", "https://example.com"),
      strict: "Deve iniziare con https://.",
    },
    url: format("un link", "https://example.com"),
    http: format("un link http", "http://example.com"),
    https: format("un link https", "https://example.com"),
    www: format("un link www", "www.example.com"),
    ip: format("un indirizzo IP", "192.0.2.46"),
    ipv4: format("un indirizzo IPv4", "192.0.2.46"),
    ipv6: format("un indirizzo IPv6", "2001:db8::246"),
    base64: format("un testo in base64", "aG9sYQ=="),
    binary: format("un numero binario", "1001"),
    uuid: format("un UUID", "00000000-0000-0000-0000-000000000000"),
  },
};

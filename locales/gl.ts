/** Galician, model-written. Corrections are welcome. */
import type { FullLocale } from "./en";

const format = (name: string, example: string): Record<"name" | "invalid", string> => ({
  name,
  invalid: `Debe ser ${name}, como ${example}.`,
});

const identifier = (
  name: string,
  example: string,
): Record<"name" | "invalid" | "strict", string> => ({
  ...format(name, example),
  strict: `Escríbeo sen espazos nin separadores, igual ca ${example}.`,
});

/** For an identifier whose wrong shape has the key `structure`. */
const structured = (
  name: string,
  example: string,
): Record<"name" | "structure" | "strict", string> => {
  const { invalid, ...others } = identifier(name, example);
  return { ...others, structure: invalid };
};

const allow = { itsOnlyAllowed: "Só se permite: ", and: " e " };
const number = {
  invalid: "Debe ser un número.",
  ambiguous: "O separador é ambiguo: quítao se marca miles, ou engade un cero aos decimais.",
};
const date = { format: "Debe ser unha data co formato _%2.", impossible: "Esa data non existe." };
const impossible = "Esa hora non existe.";
const finalLetter = "A letra non coincide co número: revisa se hai algunha errata.";
const control = "O código de control non coincide co número: revisa se hai algunha errata.";
const wrongNumber = "O número non é correcto: revisa se hai algunha errata.";
const ibanLength = "Debe ter _%1 letras e díxitos, sen contar os espazos, pero ten _%2.";
const digits = "Debe ter 9 díxitos.";

export const gl: FullLocale = {
  language: "gl",
  messages: {
    notText: "Debe ser texto.",
    tooLong: "Sobran caracteres: o máximo é _%1.",
    invalid: "Non é válido.",
    strict: "Escríbeo sen espazos nin separadores.",
    spaces: "Non pode comezar nin rematar con espazos.",
    useComma: "Usa unha coma para os decimais.",
    usePoint: "Usa un punto para os decimais.",
    characters: "«_%1»",
    unchecked: "Non se puido comprobar. Téntao de novo.",
    thisField: "Este campo",
    decimalMark: ",",
    today: "hoxe",
    now: "este momento",
    dateLetters: "amd",
    invisible: "Ten un carácter invisible, quizais ao pegalo: escríbeo de novo.",
    capitals: "Escríbeo en maiúsculas.",
    prefix: "Escríbeo sen prefixo nin ceros de máis.",
    zeros: "Escríbeo cos ceros iniciais.",
    character: "Non pode conter «_%1».",
    innerSpace: "Non pode conter espazos.",
    doubleSpace: "Non pode ter dous espazos seguidos.",
    grouping: "Escríbeo sen separador de miles.",
    noLetter: "Falta a letra final.",
    fewDigits: "Pode que falte un díxito: revisa o número e a letra.",
    timeFormat: "Debe ser unha hora co formato _%2.",
    impossibleTime: impossible,
    unborn: "Esa data está no futuro.",
    tooOld: "Esa data é demasiado antiga: revisa o ano.",
    tick: "Marca esta caixa para continuar.",
    choose: "Escolle unha opción.",
    chooseFile: "Escolle un ficheiro.",
  },
  rules: {
    req: { error: "Non pode estar baleiro." },
    min: { error: "Faltan caracteres: o mínimo é _%1 e ten _%2." },
    max: { error: "Sobran caracteres: o máximo é _%1 e ten _%2." },
    minMax: { error: "O número de caracteres debe ser _%1, pero ten _%2." },
    allow,
    allowOr: allow,
    password: {
      lower: "Debe ter polo menos _%1 minúsculas.",
      upper: "Debe ter polo menos _%1 maiúsculas.",
      number: "Debe ter polo menos _%1 números.",
      special: "Debe ter polo menos _%1 caracteres especiais.",
      lowerOne: "Debe ter polo menos 1 minúscula.",
      upperOne: "Debe ter polo menos 1 maiúscula.",
      numberOne: "Debe ter polo menos 1 número.",
      specialOne: "Debe ter polo menos 1 carácter especial.",
    },
    failWith: { error: "Non se permite ese valor." },
    notBlank: { error: "Non pode estar en branco." },
    disallow: { notAllowed: "Non pode conter ", and: " nin ", notFormat: "Non pode ser _%1." },
    contain: { error: "Debe conter polo menos _%1 _%2.", one: "Debe conter _%2.", or: " ou " },
    oneOf: {
      error: "Debe ser un destes: _%1.",
      unlisted: "Debe ser unha das opcións dispoñibles.",
    },
    equals: { error: "Non coincide co valor agardado." },
    sameAs: { error: "Os dous campos non coinciden." },
    match: { error: "Non ten o formato agardado." },
    notMatch: { error: "Contén texto que non se permite." },
    mask: { error: "Debe ter o formato _%1, cun díxito por cada x." },
    startsWith: { error: "Debe comezar por «_%1»." },
    endsWith: { error: "Debe rematar en «_%1»." },
    includes: {
      error: "Debe conter «_%1».",
      max: "Sobran «_%1»: o máximo é _%2.",
      before: "Debe conter «_%1» antes de «_%2».",
      after: "Debe conter «_%1» despois de «_%2».",
      distance: "Faltan caracteres entre «_%1» e «_%2»: debe ter polo menos _%3.",
      at: "Debe conter «_%1» na posición _%2.",
      fromEnd: "Debe conter «_%1» na posición _%2 desde o final.",
    },
    minWords: { error: "Faltan palabras: debe ter polo menos _%1." },
    maxWords: { error: "Sobran palabras: o máximo é _%1." },
    singleSpaces: { error: "Non pode comezar cun espazo nin ter dous seguidos." },
    capitalized: { error: "Cada palabra debe comezar con maiúscula." },
    maxRepeat: { error: "Repite un carácter demasiadas veces seguidas: o máximo é _%1." },
    noSequence: { error: "Non pode ter _%1 letras, números ou teclas en secuencia." },
    minValue: {
      ...number,
      error: "Debe ser _%1 como mínimo.",
      field: "Non pode ser menor que _%1.",
    },
    maxValue: {
      ...number,
      error: "Debe ser _%1 como máximo.",
      field: "Non pode ser maior que _%1.",
    },
    date,
    minAge: {
      ...date,
      error: "A idade mínima é de _%1 anos.",
      oneYear: "A idade mínima é de 1 ano.",
    },
    maxAge: {
      ...date,
      error: "A idade máxima é de _%1 anos.",
      oneYear: "A idade máxima é de 1 ano.",
    },
    past: { ...date, error: "Debe ser unha data anterior a hoxe." },
    future: { ...date, error: "Debe ser unha data posterior a hoxe." },
    notExpired: { ...date, error: "Esa data xa caducou." },
    as: {
      ...date,
      number: number.invalid,
      ambiguous: number.ambiguous,
      precision: "Ten demasiadas cifras para gardalo con exactitude.",
      boolean: "Debe ser si ou non.",
    },
    above: { ...number, error: "Debe ser maior que _%1." },
    below: { ...number, error: "Debe ser menor que _%1." },
    maxDecimals: {
      ...number,
      error: "Sobran decimais: o máximo é _%1.",
      whole: "Non pode ter decimais.",
    },
    minDate: { ...date, error: "Non pode ser anterior a _%1." },
    maxDate: { ...date, error: "Non pode ser posterior a _%1." },
    after: { ...date, error: "Debe ser posterior a _%1." },
    before: { ...date, error: "Debe ser anterior a _%1." },
    fields: { invalid: "Debe ser un grupo de campos." },
    each: { invalid: "Debe ser unha lista." },
    file: {
      invalid: "Debe ser un ficheiro.",
      several: "Escolle un só ficheiro.",
      accept: "O ficheiro debe ser dun destes tipos: _%1.",
      maxSize: "O ficheiro é demasiado grande: o máximo é _%1.",
    },
    minItems: { error: "Engade ou escolle polo menos _%1." },
    maxItems: { error: "Sobran elementos: o máximo é _%1." },
    unique: { error: "Xa está na lista." },
  },
  symbols: {
    a: { name: "minúsculas" },
    A: { name: "maiúsculas" },
    aA: { name: "letras" },
    1: { name: "números" },
    2: { name: "números decimais" },
    _: { name: "espazos" },
    "!": { name: "caracteres especiais" },
    ñ: { name: "minúsculas con til" },
    Ñ: { name: "maiúsculas con til" },
    ñÑ: { name: "letras con til" },
    letter: { name: "letras" },
    latin: { name: "letras latinas" },
    punct: { name: "signos de puntuación" },
    currency: { name: "símbolos de moeda" },
    sign: { name: "símbolos" },
    dni: { ...identifier("un DNI ou NIE", "00246810C"), finalLetter },
    nie: { ...identifier("un NIE", "Y0246810B"), finalLetter },
    cif: { ...structured("un CIF", "B02468106"), length: "Debe ter 9 letras e díxitos.", control },
    nif: { ...identifier("un DNI, NIE ou CIF", "00246810C"), finalLetter, control },
    ibanEs: {
      ...structured("un IBAN español", "ES8200000000000000000000"),
      invalid: wrongNumber,
      length: ibanLength,
    },
    iban: {
      ...identifier("un IBAN", "ES8200000000000000000000"),
      invalid: wrongNumber,
      country: "Debe comezar cun código de país válido, como ES.",
      length: ibanLength,
      structure: "Non ten o formato dese país.",
    },
    card: {
      ...identifier("un número de tarxeta de 12 a 19 díxitos", "4000000000000002"),
      control: wrongNumber,
      length: "Ao número da tarxeta fáltanlle ou sóbranlle díxitos.",
    },
    phoneEs: { ...identifier("un teléfono español", "910000000"), digits },
    mobileEs: { ...identifier("un móbil español", "610000000"), digits },
    costlessPrefixEs: {
      name: "un número de tarifa normal",
      invalid: "Non pode ser un número de tarificación especial.",
    },
    postalCodeEs: {
      ...identifier("un código postal español", "02468"),
      digits: "Debe ter 5 díxitos.",
    },
    nssEs: {
      ...identifier("un número da Seguridade Social", "082468101210"),
      province: "Debe comezar cun código de provincia válido.",
      control,
    },
    plateEs: identifier("unha matrícula española", "0246BCD"),
    cupsEs: { ...identifier("un CUPS", "ES9999000000000001DS"), control },
    email: format("un correo electrónico", "info@example.com"),
    name: format("un nome", "Eva Gil"),
    integer: format("un número enteiro", "246"),
    number: format("un número", "246"),
    amount: format("unha cantidade", "2 468"),
    money: format("un importe coa súa moeda", "246 €"),
    url: format("unha ligazón", "https://example.com"),
    http: format("unha ligazón http", "http://example.com"),
    https: format("unha ligazón https", "https://example.com"),
    www: format("unha ligazón www", "www.example.com"),
    ip: format("un enderezo IP", "192.0.2.46"),
    ipv4: format("un enderezo IPv4", "192.0.2.46"),
    ipv6: format("un enderezo IPv6", "2001:db8::246"),
    time: { ...format("unha hora", "14:45"), impossible },
    time12: { ...format("unha hora en formato de 12 horas", "2:45 pm"), impossible },
    time24: { ...format("unha hora en formato de 24 horas", "14:45"), impossible },
    base64: format("texto en base64", "aG9sYQ=="),
    binary: format("un número binario", "1001"),
    uuid: format("un UUID", "00000000-0000-0000-0000-000000000000"),
    website: {
      ...format("un enderezo web", "https://example.com"),
      strict: "Debe comezar por https://.",
    },
    phone: identifier("un teléfono co prefixo do país", "+34610000000"),
  },
};

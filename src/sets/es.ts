/** Spanish, set by set. */
import type * as en from "./en";

const format = (name: string, example: string): Record<"name" | "invalid", string> => ({
  name,
  invalid: `Debe ser ${name}, como ${example}.`,
});

const identifier = (
  name: string,
  example: string,
): Record<"name" | "invalid" | "strict", string> => ({
  ...format(name, example),
  strict: `Escríbelo sin espacios ni separadores, igual que ${example}.`,
});

/** For an identifier whose wrong shape has the key `structure`. */
const structured = (
  name: string,
  example: string,
): Record<"name" | "structure" | "strict", string> => {
  const { invalid, ...others } = identifier(name, example);
  return { ...others, structure: invalid };
};

const allow = { itsOnlyAllowed: "Sólo se permite: ", and: " y " };
const number = {
  invalid: "Debe ser un número.",
  ambiguous: "El separador es ambiguo: quítalo si marca miles, o añade un cero a los decimales.",
};
const date = {
  format: "Debe ser una fecha con el formato _%2.",
  impossible: "Esa fecha no existe.",
};
const impossible = "Esa hora no existe.";
const finalLetter = "La letra no coincide con el número: revisa si hay una errata.";
const control = "El código de control no coincide con el número: revisa si hay una errata.";
const wrongNumber = "El número no es correcto: revisa si hay una errata.";
const ibanLength = "Debe tener _%1 caracteres, sin contar los espacios, pero tiene _%2.";
const digits = "Debe tener 9 dígitos";

/** How an identifier may differ from its canonical form. */
const spellings = {
  capitals: "Escríbelo en mayúsculas.",
  prefix: "Escríbelo sin prefijo ni ceros de más.",
  zeros: "Escríbelo con los ceros iniciales.",
};

export const basics: typeof en.basics = () => ({
  messages: {
    notText: "Debe ser texto.",
    tooLong: "Sobran caracteres: el máximo es _%1.",
    invalid: "No es válido.",
    strict: "Escríbelo sin espacios ni separadores.",
    spaces: "No puede empezar ni terminar con espacios.",
    characters: "«_%1»",
    unchecked: "No se pudo comprobar. Reinténtalo.",
    thisField: "Este campo",
    invisible: "Tiene un carácter invisible, quizá al pegarlo: escríbelo de nuevo.",
    fullWidth:
      "Tiene caracteres de ancho completo o cifras de otra escritura: escribe los normales.",
    character: "No puede contener «_%1».",
    innerSpace: "No puede contener espacios.",
    doubleSpace: "No puede tener dos espacios seguidos.",
    tick: "Marca esta casilla para continuar.",
    choose: "Elige una opción.",
    chooseFile: "Elige un archivo.",
    tooManyValues: "Tiene demasiados datos: el máximo es _%1.",
    undeclared: "No se espera este campo.",
  },
  rules: {
    req: { error: "No puede estar vacío." },
    min: {
      error: "Debería tener _%1 caracteres como mínimo pero tiene _%2.",
      one: "Debería tener 1 carácter como mínimo.",
    },
    max: { error: "Sobran caracteres: el máximo es _%1 pero tiene _%2." },
    minMax: { error: "El número de caracteres debe ser _%1 pero tiene _%2." },
    allow,
    allowOr: allow,
    disallow: { notAllowed: "No puede contener ", and: " ni ", notFormat: "No puede ser _%1." },
    password: {
      lower: "Debe tener al menos _%1 minúsculas.",
      upper: "Debe tener al menos _%1 mayúsculas.",
      number: "Debe tener al menos _%1 números.",
      special: "Debe tener al menos _%1 caracteres especiales.",
      lowerOne: "Debe tener al menos 1 minúscula.",
      upperOne: "Debe tener al menos 1 mayúscula.",
      numberOne: "Debe tener al menos 1 número.",
      specialOne: "Debe tener al menos 1 carácter especial.",
    },
    failWith: { error: "No se permite ese valor." },
    notBlank: { error: "No puede estar en blanco." },
    match: { error: "No tiene el formato esperado." },
    oneOf: {
      error: "Debe ser uno de estos: _%1.",
      unlisted: "Debe ser una de las opciones disponibles.",
    },
    equals: { error: "No coincide con el valor esperado." },
  },
  symbols: {
    a: { name: "minúsculas" },
    A: { name: "mayúsculas" },
    aA: { name: "letras" },
    1: { name: "números" },
    2: { name: "números decimales" },
    _: { name: "espacios" },
    "!": { name: "caracteres especiales" },
    ñ: { name: "minúsculas con tilde" },
    Ñ: { name: "mayúsculas con tilde" },
    ñÑ: { name: "letras con tilde" },
    letter: { name: "letras" },
    latin: { name: "letras latinas" },
    punct: { name: "signos de puntuación" },
    currency: { name: "símbolos de moneda" },
    sign: { name: "símbolos" },
    email: format("un correo electrónico", "info@example.com"),
    name: format("un nombre", "Eva Gil"),
  },
});

export const text: typeof en.text = () => ({
  rules: {
    contain: { error: "Debe contener al menos _%1 _%2.", one: "Debe contener _%2.", or: " o " },
    notMatch: { error: "Contiene texto que no se permite." },
    mask: { error: "Debe tener el formato _%1, con un dígito por cada x." },
    startsWith: { error: "Debe empezar con «_%1»." },
    endsWith: { error: "Debe terminar con «_%1»." },
    includes: {
      error: "Debe contener «_%1».",
      max: "Sobran «_%1»: el máximo es _%2.",
      before: "Debe contener «_%1» antes de «_%2».",
      after: "Debe contener «_%1» después de «_%2».",
      distance: "Faltan caracteres entre «_%1» y «_%2»: debe tener al menos _%3.",
      at: "Debe contener «_%1» en la posición _%2.",
      fromEnd: "Debe contener «_%1» en la posición _%2 desde el final.",
    },
    minWords: { error: "Faltan palabras: debe tener al menos _%1." },
    maxWords: { error: "Sobran palabras: el máximo es _%1." },
    singleSpaces: { error: "No puede empezar con un espacio ni tener dos seguidos." },
    capitalized: { error: "Cada palabra debe empezar con mayúscula." },
    maxRepeat: { error: "Repite un carácter demasiadas veces seguidas: el máximo es _%1." },
    noSequence: { error: "No puede tener _%1 letras, números o teclas en secuencia." },
  },
});

export const typed: typeof en.typed = () => ({
  messages: {
    useComma: "Usa una coma para los decimales.",
    usePoint: "Usa un punto para los decimales.",
    decimalMark: ",",
    twoReadings: "Escribe _%2 si el separador marca miles, o _%3 si marca decimales.",
    oneReading: "El separador es ambiguo: si quieres decir _%2, escríbelo así.",
    dateLetters: "amd",
    timeFormat: "Debe ser una hora con el formato _%2.",
    impossibleTime: impossible,
    incomplete: "Está incompleta: revisa cada una de sus partes.",
    hasTime: "Lleva una hora: indica solo la fecha.",
    tooOld: "Esa fecha es demasiado antigua: revisa el año.",
  },
  rules: {
    as: {
      ...date,
      number: number.invalid,
      ambiguous: number.ambiguous,
      precision: "Tiene demasiadas cifras para guardarlo con exactitud.",
      boolean: "Debe ser sí o no.",
    },
  },
});

export const numbers: typeof en.numbers = () => ({
  messages: {
    grouping: "Escríbelo sin separador de miles.",
  },
  rules: {
    minValue: {
      ...number,
      error: "Debe ser _%1 como mínimo.",
      field: "No puede ser menor que _%1.",
    },
    maxValue: {
      ...number,
      error: "Debe ser _%1 como máximo.",
      field: "No puede ser mayor que _%1.",
    },
    above: { ...number, error: "Debe ser mayor que _%1." },
    below: { ...number, error: "Debe ser menor que _%1." },
    maxDecimals: {
      ...number,
      error: "Sobran decimales: el máximo es _%1.",
      whole: "No puede tener decimales.",
    },
  },
  symbols: {
    integer: format("un número entero", "246"),
    number: format("un número", "246"),
    amount: format("una cantidad", "2 468"),
    money: format("una cantidad con su moneda", "246 €"),
  },
});

export const dates: typeof en.dates = () => ({
  messages: {
    today: "hoy",
    now: "este momento",
    unborn: "Esa fecha está en el futuro.",
  },
  rules: {
    date,
    minAge: {
      ...date,
      error: "La edad mínima es de _%1 años.",
      oneYear: "La edad mínima es de 1 año.",
    },
    maxAge: {
      ...date,
      error: "La edad máxima es de _%1 años.",
      oneYear: "La edad máxima es de 1 año.",
    },
    past: { ...date, error: "Debe ser una fecha anterior a hoy." },
    future: { ...date, error: "Debe ser una fecha posterior a hoy." },
    notExpired: { ...date, error: "Esa fecha ha caducado." },
    minDate: { ...date, error: "No puede ser anterior a _%1." },
    maxDate: { ...date, error: "No puede ser posterior a _%1." },
    after: { ...date, error: "Debe ser posterior a _%1." },
    before: { ...date, error: "Debe ser anterior a _%1." },
  },
  symbols: {
    time: { ...format("una hora", "14:45"), impossible },
    time12: { ...format("una hora en formato de 12 horas", "2:45 pm"), impossible },
    time24: { ...format("una hora en formato de 24 horas", "14:45"), impossible },
  },
});

export const spain: typeof en.spain = () => ({
  messages: {
    ...spellings,
    onlyDigits: "Escribe solo los dígitos, sin letras ni signos.",
    noLetter: "Falta la letra final.",
    fewDigits: "Puede que falte un dígito: revisa el número y la letra.",
  },
  symbols: {
    dni: { ...identifier("un DNI o NIE", "00246810C"), finalLetter },
    nie: { ...identifier("un NIE", "Y0246810B"), finalLetter },
    cif: {
      ...structured("un CIF", "B02468106"),
      length: "Debe tener 9 caracteres en total, entre letras y dígitos.",
      control,
    },
    nif: { ...identifier("un DNI, NIE o CIF", "00246810C"), finalLetter, control },
    ibanEs: {
      ...structured("un IBAN español", "ES8200000000000000000000"),
      invalid: wrongNumber,
      length: ibanLength,
    },
    phoneEs: {
      ...identifier("un teléfono español", "910000000"),
      invalid: "No es un teléfono español válido",
      digits,
    },
    mobileEs: { ...identifier("un móvil español", "610000000"), digits },
    costlessPrefixEs: {
      name: "un número de tarifa normal",
      invalid: "No puede ser un número de tarificación especial.",
    },
    postalCodeEs: {
      ...identifier("un código postal español", "02468"),
      digits: "Debe tener 5 dígitos.",
    },
    nssEs: {
      ...identifier("un número de la Seguridad Social", "082468101210"),
      province: "Debe empezar con un código de provincia válido.",
      control,
    },
    plateEs: identifier("una matrícula española", "0246BCD"),
    cupsEs: { ...identifier("un CUPS", "ES9999000000000001DS"), control },
  },
});

export const formats: typeof en.formats = () => ({
  messages: spellings,
  symbols: {
    iban: {
      ...identifier("un IBAN", "ES8200000000000000000000"),
      invalid: wrongNumber,
      country: "Debe empezar con un código de país válido, como ES.",
      length: ibanLength,
      structure: "No tiene el formato de ese país.",
    },
    card: {
      ...identifier("un número de tarjeta de 12 a 19 dígitos", "4000000000000002"),
      control: wrongNumber,
      length: "Al número de la tarjeta le faltan o le sobran dígitos.",
    },
    phone: {
      ...identifier("un teléfono con el prefijo del país", "+34610000000"),
      length: "Al número le faltan o le sobran dígitos para su país.",
    },
    website: {
      ...format("una dirección web", "https://example.com"),
      strict: "Debe empezar con https://.",
    },
    url: format("un enlace", "https://example.com"),
    http: format("un enlace http", "http://example.com"),
    https: format("un enlace https", "https://example.com"),
    www: format("un enlace www", "www.example.com"),
    ip: format("una dirección IP", "192.0.2.46"),
    ipv4: format("una dirección IPv4", "192.0.2.46"),
    ipv6: format("una dirección IPv6", "2001:db8::246"),
    base64: format("texto en base64", "aG9sYQ=="),
    binary: format("un número binario", "1001"),
    uuid: format("un UUID", "00000000-0000-0000-0000-000000000000"),
  },
});

export const forms: typeof en.forms = () => ({
  messages: { row: "Fila _%1" },
  rules: {
    fields: { invalid: "Debe ser un grupo de campos." },
    each: {
      invalid: "Debe ser una lista.",
      joined:
        "Si es un solo número, escríbelo sin separadores. Si son varios, ponlos de uno en uno.",
    },
    keys: { invalid: "Ese nombre no está permitido." },
    minItems: { error: "Añade o elige al menos _%1." },
    maxItems: { error: "Sobran elementos: el máximo es _%1." },
    unique: { error: "Ya está en la lista." },
    file: {
      invalid: "Debe ser un archivo.",
      several: "Elige un solo archivo.",
      accept: "El archivo debe ser de uno de estos tipos: _%1.",
      maxSize: "El archivo es demasiado grande: el máximo es _%1.",
      kinds: "El archivo debe ser _%2.",
      image: "una imagen",
      video: "un vídeo",
      audio: "un audio",
      text: "un texto",
      or: " o ",
    },
    when: { missing: "Solo se puede cambiar junto con _%1." },
    sameAs: { error: "Los dos campos no coinciden." },
  },
});

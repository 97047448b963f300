/** Portuguese, model-written. Corrections are welcome. */
import type { FullLocale } from "./en";

const format = (name: string, example: string): Record<"name" | "invalid", string> => ({
  name,
  invalid: `Deve ser ${name}, como ${example}.`,
});

const identifier = (
  name: string,
  example: string,
): Record<"name" | "invalid" | "strict", string> => ({
  ...format(name, example),
  strict: `Escreva sem espaços nem separadores, tal como ${example}.`,
});

/** For an identifier whose wrong shape has the key `structure`. */
const structured = (
  name: string,
  example: string,
): Record<"name" | "structure" | "strict", string> => {
  const { invalid, ...others } = identifier(name, example);
  return { ...others, structure: invalid };
};

const allow = { itsOnlyAllowed: "Só é permitido: ", and: " e " };
const number = {
  invalid: "Deve ser um número.",
  ambiguous:
    "O separador é ambíguo: retire-o se marcar milhares, ou acrescente um zero às casas decimais.",
};
const date = { format: "Deve ser uma data no formato _%2.", impossible: "Essa data não existe." };
const impossible = "Essa hora não existe.";
const finalLetter = "A letra não corresponde ao número: verifique se há algum erro.";
const control = "O código de controlo não corresponde ao número: verifique se há algum erro.";
const digits = "Deve ter 9 dígitos.";

export const pt: FullLocale = {
  language: "pt",
  messages: {
    notText: "Deve ser texto.",
    tooLong: "Tem demasiados caracteres: o máximo é _%1.",
    invalid: "Não é válido.",
    strict: "Escreva sem espaços nem separadores.",
    spaces: "Não pode começar nem terminar com espaços.",
    useComma: "Use uma vírgula para as casas decimais.",
    usePoint: "Use um ponto para as casas decimais.",
    characters: "«_%1»",
    unchecked: "Não foi possível verificar. Tente novamente.",
    thisField: "Este campo",
    decimalMark: ",",
    today: "hoje",
    now: "este momento",
  },
  rules: {
    req: { error: "Não pode estar vazio." },
    min: { error: "Faltam caracteres: o mínimo é _%1 e tem _%2." },
    max: { error: "Tem demasiados caracteres: o máximo é _%1 e tem _%2." },
    minMax: { error: "O número de caracteres deve ser _%1, mas tem _%2." },
    allow,
    allowOr: allow,
    password: {
      lower: "Faltam minúsculas: deve ter pelo menos _%1.",
      upper: "Faltam maiúsculas: deve ter pelo menos _%1.",
      number: "Faltam números: deve ter pelo menos _%1.",
      special: "Faltam caracteres especiais: deve ter pelo menos _%1.",
    },
    failWith: { error: "Esse valor não é permitido." },
    notBlank: { error: "Não pode ficar em branco." },
    disallow: { notAllowed: "Não é permitido: ", and: " nem " },
    contain: { error: "Deve conter pelo menos _%1 destes caracteres: _%2." },
    oneOf: { error: "Deve ser um destes: _%1." },
    equals: { error: "Não coincide com o valor esperado." },
    sameAs: { error: "Os dois campos não coincidem." },
    match: { error: "Não tem o formato esperado." },
    notMatch: { error: "Contém texto que não é permitido." },
    mask: { error: "Deve ter o formato _%1, com um dígito por cada x." },
    startsWith: { error: "Deve começar por «_%1»." },
    endsWith: { error: "Deve terminar em «_%1»." },
    includes: {
      error: "Deve conter «_%1».",
      max: "Tem demasiados «_%1»: o máximo é _%2.",
      before: "Deve conter «_%1» antes de «_%2».",
      after: "Deve conter «_%1» depois de «_%2».",
      distance: "Faltam caracteres entre «_%1» e «_%2»: deve ter pelo menos _%3.",
      at: "Deve conter «_%1» na posição _%2.",
      fromEnd: "Deve conter «_%1» na posição _%2 a contar do fim.",
    },
    minWords: { error: "Faltam palavras: deve ter pelo menos _%1." },
    maxWords: { error: "Tem demasiadas palavras: o máximo é _%1." },
    singleSpaces: { error: "Não pode começar com um espaço nem ter dois seguidos." },
    capitalized: { error: "Cada palavra deve começar com maiúscula." },
    maxRepeat: { error: "Tem demasiados caracteres iguais seguidos: o máximo é _%1." },
    noSequence: { error: "Não pode ter _%1 letras, números ou teclas em sequência." },
    minValue: {
      ...number,
      error: "Deve ser no mínimo _%1.",
      field: "Não pode ser menor do que _%1.",
    },
    maxValue: {
      ...number,
      error: "Deve ser no máximo _%1.",
      field: "Não pode ser maior do que _%1.",
    },
    date,
    minAge: { ...date, error: "A idade mínima é _%1." },
    maxAge: { ...date, error: "A idade máxima é _%1." },
    past: { ...date, error: "Deve ser uma data anterior a hoje." },
    future: { ...date, error: "Deve ser uma data posterior a hoje." },
    notExpired: { ...date, error: "Essa data já expirou." },
    as: {
      ...date,
      number: number.invalid,
      ambiguous: number.ambiguous,
      precision: "Tem demasiados algarismos para ser guardado com exatidão.",
      boolean: "Deve ser sim ou não.",
    },
    above: { ...number, error: "Deve ser maior do que _%1." },
    below: { ...number, error: "Deve ser menor do que _%1." },
    maxDecimals: {
      ...number,
      error: "Tem demasiadas casas decimais: o máximo é _%1.",
      whole: "Não pode ter casas decimais.",
    },
    minDate: { ...date, error: "Não pode ser anterior a _%1." },
    maxDate: { ...date, error: "Não pode ser posterior a _%1." },
    after: { ...date, error: "Deve ser posterior a _%1." },
    before: { ...date, error: "Deve ser anterior a _%1." },
    fields: { invalid: "Deve ser um grupo de campos." },
    each: { invalid: "Deve ser uma lista." },
    file: {
      invalid: "Deve ser um ficheiro.",
      several: "Escolha apenas um ficheiro.",
      accept: "O ficheiro deve ser de um destes tipos: _%1.",
      maxSize: "O ficheiro é demasiado grande: o máximo é _%1.",
    },
    minItems: { error: "Adicione ou escolha pelo menos _%1." },
    maxItems: { error: "Há demasiados elementos: o máximo é _%1." },
    unique: { error: "Já está na lista." },
  },
  symbols: {
    a: { name: "minúsculas" },
    A: { name: "maiúsculas" },
    aA: { name: "letras" },
    1: { name: "números" },
    2: { name: "números decimais" },
    _: { name: "espaços" },
    "!": { name: "caracteres especiais" },
    ñ: { name: "minúsculas acentuadas do espanhol" },
    Ñ: { name: "maiúsculas acentuadas do espanhol" },
    ñÑ: { name: "letras acentuadas do espanhol" },
    letter: { name: "letras de qualquer alfabeto" },
    latin: { name: "letras latinas" },
    punct: { name: "sinais de pontuação" },
    currency: { name: "símbolos de moeda" },
    sign: { name: "símbolos" },
    dni: { ...identifier("um DNI ou NIE", "00246810C"), finalLetter },
    nie: { ...identifier("um NIE", "Y0246810B"), finalLetter },
    cif: { ...structured("um CIF", "B02468106"), length: "Deve ter 9 caracteres.", control },
    nif: { ...identifier("um NIF espanhol", "00246810C"), finalLetter, control },
    ibanEs: { ...structured("um IBAN espanhol", "ES8200000000000000000000"), invalid: control },
    iban: {
      ...identifier("um IBAN", "ES8200000000000000000000"),
      invalid: control,
      country: "Deve começar com um código de país válido, como PT.",
      length: "Deve ter _%1 caracteres.",
      structure: "Não tem o formato desse país.",
    },
    card: { ...identifier("um número de cartão de 12 a 19 dígitos", "4000000000000002"), control },
    phoneEs: { ...identifier("um telefone espanhol", "910000000"), digits },
    mobileEs: { ...identifier("um telemóvel espanhol", "610000000"), digits },
    costlessPrefixEs: {
      name: "um número sem prefixo de valor acrescentado",
      invalid: "Não pode ter um prefixo de valor acrescentado.",
    },
    postalCodeEs: {
      ...identifier("um código postal espanhol", "02468"),
      digits: "Deve ter 5 dígitos.",
    },
    nssEs: {
      ...identifier("um número da Segurança Social espanhola", "082468101210"),
      province: "Deve começar com um código de província válido.",
      control,
    },
    plateEs: identifier("uma matrícula espanhola", "0246BCD"),
    cupsEs: { ...identifier("um CUPS", "ES9999000000000001DS"), control },
    email: format("um endereço de e-mail", "info@example.com"),
    name: format("um nome", "Eva Gil"),
    integer: format("um número inteiro", "246"),
    number: format("um número", "246"),
    amount: format("uma quantia", "2 468"),
    money: format("um montante com a moeda", "246 €"),
    url: format("uma ligação", "https://example.com"),
    http: format("uma ligação http", "http://example.com"),
    https: format("uma ligação https", "https://example.com"),
    www: format("uma ligação www", "www.example.com"),
    ip: format("um endereço IP", "192.0.2.46"),
    ipv4: format("um endereço IPv4", "192.0.2.46"),
    ipv6: format("um endereço IPv6", "2001:db8::246"),
    time: { ...format("uma hora", "14:45"), impossible },
    time12: { ...format("uma hora no formato de 12 horas", "2:45 pm"), impossible },
    time24: { ...format("uma hora no formato de 24 horas", "14:45"), impossible },
    base64: format("texto em base64", "aG9sYQ=="),
    binary: format("um número binário", "1001"),
    uuid: format("um UUID", "00000000-0000-0000-0000-000000000000"),
  },
};

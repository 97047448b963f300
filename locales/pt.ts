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
const wrongNumber = "O número não está correto: verifique se há algum erro.";
const ibanLength = "Deve ter _%1 caracteres, sem contar os espaços, mas tem _%2.";
const digits = "Deve ter 9 dígitos.";

export const pt: FullLocale = {
  language: "pt",
  messages: {
    notText: "Deve ser texto.",
    tooLong: "Tem demasiados caracteres: o máximo é _%1.",
    invalid: "Não é válido.",
    strict: "Escreva sem espaços nem separadores.",
    spaces: "Não pode começar nem terminar com espaços.",
    characters: "«_%1»",
    unchecked: "Não foi possível verificar. Tente novamente.",
    thisField: "Este campo",
    invisible: "Tem um carácter invisível, talvez por ter sido colado: escreva de novo.",
    fullWidth:
      "Tem caracteres de largura total ou algarismos de outra escrita: escreva os normais.",
    character: "Não pode conter «_%1».",
    innerSpace: "Não pode conter espaços.",
    doubleSpace: "Não pode ter dois espaços seguidos.",
    tick: "Assinale esta caixa para continuar.",
    choose: "Escolha uma opção.",
    chooseFile: "Escolha um ficheiro.",
    tooManyValues: "Tem demasiados dados: o máximo é _%1.",
    undeclared: "Este campo não é esperado.",
    useComma: "Use uma vírgula para as casas decimais.",
    usePoint: "Use um ponto para as casas decimais.",
    decimalMark: ",",
    twoReadings: "Escreva _%2 se o separador marcar milhares, ou _%3 se marcar casas decimais.",
    oneReading: "O separador é ambíguo: se quer dizer _%2, escreva-o assim.",
    dateLetters: "amd",
    timeFormat: "Deve ser uma hora no formato _%2.",
    impossibleTime: impossible,
    incomplete: "Está incompleta: verifique cada uma das suas partes.",
    hasTime: "Inclui uma hora: indique apenas a data.",
    tooOld: "Essa data é demasiado antiga: verifique o ano.",
    grouping: "Escreva sem separador de milhares.",
    today: "hoje",
    now: "este momento",
    unborn: "Essa data está no futuro.",
    capitals: "Escreva em maiúsculas.",
    prefix: "Escreva sem prefixo nem zeros a mais.",
    zeros: "Escreva com os zeros iniciais.",
    onlyDigits: "Escreva apenas os dígitos, sem letras nem sinais.",
    noLetter: "Falta a letra final.",
    fewDigits: "Pode faltar um dígito: verifique o número e a letra.",
    row: "Linha _%1",
  },
  rules: {
    req: { error: "Não pode estar vazio." },
    min: {
      error: "Faltam caracteres: o mínimo é _%1 e tem _%2.",
      one: "Deve ter pelo menos 1 carácter.",
    },
    max: { error: "Tem demasiados caracteres: o máximo é _%1 e tem _%2." },
    minMax: { error: "O número de caracteres deve ser _%1, mas tem _%2." },
    allow,
    allowOr: allow,
    disallow: { notAllowed: "Não pode conter ", and: " nem ", notFormat: "Não pode ser _%1." },
    password: {
      lower: "Deve ter pelo menos _%1 minúsculas.",
      upper: "Deve ter pelo menos _%1 maiúsculas.",
      number: "Deve ter pelo menos _%1 números.",
      special: "Deve ter pelo menos _%1 caracteres especiais.",
      lowerOne: "Deve ter pelo menos 1 minúscula.",
      upperOne: "Deve ter pelo menos 1 maiúscula.",
      numberOne: "Deve ter pelo menos 1 número.",
      specialOne: "Deve ter pelo menos 1 carácter especial.",
    },
    failWith: { error: "Esse valor não é permitido." },
    notBlank: { error: "Não pode ficar em branco." },
    match: { error: "Não tem o formato esperado." },
    oneOf: { error: "Deve ser um destes: _%1.", unlisted: "Deve ser uma das opções disponíveis." },
    equals: { error: "Não coincide com o valor esperado." },
    contain: { error: "Deve conter pelo menos _%1 _%2.", one: "Deve conter _%2.", or: " ou " },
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
    maxRepeat: { error: "Repete um carácter demasiadas vezes seguidas: o máximo é _%1." },
    noSequence: { error: "Não pode ter _%1 letras, números ou teclas em sequência." },
    as: {
      ...date,
      number: number.invalid,
      ambiguous: number.ambiguous,
      precision: "Tem demasiados algarismos para ser guardado com exatidão.",
      boolean: "Deve ser sim ou não.",
    },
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
    above: { ...number, error: "Deve ser maior do que _%1." },
    below: { ...number, error: "Deve ser menor do que _%1." },
    maxDecimals: {
      ...number,
      error: "Tem demasiadas casas decimais: o máximo é _%1.",
      whole: "Não pode ter casas decimais.",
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
    past: { ...date, error: "Deve ser uma data anterior a hoje." },
    future: { ...date, error: "Deve ser uma data posterior a hoje." },
    notExpired: { ...date, error: "Essa data já expirou." },
    minDate: { ...date, error: "Não pode ser anterior a _%1." },
    maxDate: { ...date, error: "Não pode ser posterior a _%1." },
    after: { ...date, error: "Deve ser posterior a _%1." },
    before: { ...date, error: "Deve ser anterior a _%1." },
    fields: { invalid: "Deve ser um grupo de campos." },
    each: {
      invalid: "Deve ser uma lista.",
      joined:
        "Se for um só número, escreva-o sem separadores. Se forem vários, indique-os um a um.",
    },
    keys: { invalid: "Esse nome não é permitido." },
    minItems: { error: "Adicione ou escolha pelo menos _%1." },
    maxItems: { error: "Há demasiados elementos: o máximo é _%1." },
    unique: { error: "Já está na lista." },
    file: {
      invalid: "Deve ser um ficheiro.",
      several: "Escolha apenas um ficheiro.",
      accept: "O ficheiro deve ser de um destes tipos: _%1.",
      maxSize: "O ficheiro é demasiado grande: o máximo é _%1.",
      kinds: "O ficheiro deve ser _%2.",
      image: "uma imagem",
      video: "um vídeo",
      audio: "um áudio",
      text: "um texto",
      or: " ou ",
    },
    when: { missing: "Só pode ser alterado juntamente com _%1." },
    sameAs: { error: "Os dois campos não coincidem." },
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
    letter: { name: "letras" },
    latin: { name: "letras latinas" },
    punct: { name: "sinais de pontuação" },
    currency: { name: "símbolos de moeda" },
    sign: { name: "símbolos" },
    email: format("um endereço de e-mail", "info@example.com"),
    name: format("um nome", "Eva Gil"),
    integer: format("um número inteiro", "246"),
    number: format("um número", "246"),
    amount: format("uma quantia", "2 468"),
    money: format("um montante com a moeda", "246 €"),
    time: { ...format("uma hora", "14:45"), impossible },
    time12: { ...format("uma hora no formato de 12 horas", "2:45 pm"), impossible },
    time24: { ...format("uma hora no formato de 24 horas", "14:45"), impossible },
    dni: { ...identifier("um DNI ou NIE", "00246810C"), finalLetter },
    nie: { ...identifier("um NIE", "Y0246810B"), finalLetter },
    cif: {
      ...structured("um CIF", "B02468106"),
      length: "Deve ter 9 caracteres no total, entre letras e dígitos.",
      control,
    },
    nif: { ...identifier("um DNI, NIE ou CIF", "00246810C"), finalLetter, control },
    ibanEs: {
      ...structured("um IBAN espanhol", "ES8200000000000000000000"),
      invalid: wrongNumber,
      length: ibanLength,
    },
    phoneEs: { ...identifier("um telefone espanhol", "910000000"), digits },
    mobileEs: { ...identifier("um telemóvel espanhol", "610000000"), digits },
    costlessPrefixEs: {
      name: "um número de tarifa normal",
      invalid: "Não pode ser um número de valor acrescentado.",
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
    iban: {
      ...identifier("um IBAN", "ES8200000000000000000000"),
      invalid: wrongNumber,
      country: "Deve começar com um código de país válido, como PT.",
      length: ibanLength,
      structure: "Não tem o formato desse país.",
    },
    card: {
      ...identifier("um número de cartão de 12 a 19 dígitos", "4000000000000002"),
      control: wrongNumber,
      length: "O número do cartão tem dígitos a menos ou a mais.",
    },
    phone: {
      ...identifier("um telefone com o indicativo do país", "+34610000000"),
      length: "O número tem dígitos a menos ou a mais para o seu país.",
    },
    website: {
      ...format("um endereço web", "https://example.com"),
      strict: "Deve começar por https://.",
    },
    url: format("uma ligação", "https://example.com"),
    http: format("uma ligação http", "http://example.com"),
    https: format("uma ligação https", "https://example.com"),
    www: format("uma ligação www", "www.example.com"),
    ip: format("um endereço IP", "192.0.2.46"),
    ipv4: format("um endereço IPv4", "192.0.2.46"),
    ipv6: format("um endereço IPv6", "2001:db8::246"),
    base64: format("texto em base64", "aG9sYQ=="),
    binary: format("um número binário", "1001"),
    uuid: format("um UUID", "00000000-0000-0000-0000-000000000000"),
  },
};

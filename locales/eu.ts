/** Basque, model-written. Corrections are welcome. */
import type { FullLocale } from "./en";

const format = (name: string, example: string): Record<"name" | "invalid", string> => ({
  name,
  invalid: `${name} izan behar da (adibidez, ${example}).`,
});

const identifier = (
  name: string,
  example: string,
): Record<"name" | "invalid" | "strict", string> => ({
  ...format(name, example),
  strict: `Idatzi zuriunerik eta bereizlerik gabe, honela: ${example}.`,
});

/** For an identifier whose wrong shape has the key `structure`. */
const structured = (
  name: string,
  example: string,
): Record<"name" | "structure" | "strict", string> => {
  const { invalid, ...others } = identifier(name, example);
  return { ...others, structure: invalid };
};

const allow = { itsOnlyAllowed: "Hauek bakarrik onartzen dira: ", and: " eta " };
const number = {
  invalid: "Zenbaki bat izan behar da.",
  ambiguous: "Bereizlea anbiguoa da: kendu milakoena bada, edo gehitu zero bat hamartarrei.",
};
const date = {
  format: "Data bat izan behar da, formatu honetan: _%2.",
  impossible: "Data hori ez da existitzen.",
};
const impossible = "Ordu hori ez da existitzen.";
const finalLetter = "Letra ez dator bat zenbakiarekin: begiratu akatsik dagoen.";
const control = "Kontrol-kodea ez dator bat zenbakiarekin: begiratu akatsik dagoen.";
const wrongNumber = "Zenbakia ez da zuzena: begiratu akatsik dagoen.";
const ibanLength = "_%1 karaktere izan behar ditu, zuriuneak kontatu gabe (orain, _%2).";
const digits = "9 digitu izan behar ditu.";

export const eu: FullLocale = {
  language: "eu",
  messages: {
    notText: "Testua izan behar da.",
    tooLong: "Karaktere gehiegi ditu: gehienez _%1.",
    invalid: "Ez da baliozkoa.",
    strict: "Idatzi zuriunerik eta bereizlerik gabe.",
    spaces: "Ezin du zuriunerik izan hasieran edo amaieran.",
    characters: "«_%1»",
    unchecked: "Ezin izan da egiaztatu. Saiatu berriro.",
    thisField: "Eremu hau",
    invisible: "Karaktere ikusezin bat du, agian itsastean sartua: idatzi berriro.",
    character: "Ezin du «_%1» eduki.",
    innerSpace: "Ezin du zuriunerik eduki.",
    doubleSpace: "Ezin ditu bi zuriune jarraian izan.",
    tick: "Markatu lauki hau jarraitzeko.",
    choose: "Hautatu aukera bat.",
    chooseFile: "Aukeratu fitxategi bat.",
    tooManyValues: "Datu gehiegi ditu: gehienez _%1.",
    undeclared: "Eremu hau ez da espero.",
    useComma: "Erabili koma hamartarretarako.",
    usePoint: "Erabili puntua hamartarretarako.",
    decimalMark: ",",
    twoReadings: "Idatzi _%2 bereizlea milakoena bada, edo _%3 hamartarrena bada.",
    dateLetters: "uhe",
    timeFormat: "Ordu bat izan behar da, formatu honetan: _%2.",
    impossibleTime: impossible,
    hasTime: "Ordua du: eman data bakarrik.",
    tooOld: "Data hori zaharregia da: begiratu urtea.",
    grouping: "Idatzi milakoen bereizlerik gabe.",
    today: "gaur",
    now: "orain",
    unborn: "Data hori etorkizunean dago.",
    capitals: "Idatzi maiuskulaz.",
    prefix: "Idatzi aurrizkirik eta soberako zerorik gabe.",
    zeros: "Idatzi hasierako zeroekin.",
    noLetter: "Azken letra falta da.",
    fewDigits: "Baliteke digitu bat falta izatea: begiratu zenbakia eta letra.",
  },
  rules: {
    req: { error: "Ezin da hutsik egon." },
    min: {
      error: "Karaktere gutxiegi ditu: gutxienez _%1 (orain, _%2).",
      one: "Gutxienez karaktere bat izan behar du.",
    },
    max: { error: "Karaktere gehiegi ditu: gehienez _%1 (orain, _%2)." },
    minMax: { error: "Karaktere kopuruak _%1 izan behar du (orain, _%2)." },
    allow,
    allowOr: allow,
    disallow: {
      notAllowed: "Ezin ditu hauek eduki: ",
      and: " edo ",
      notFormat: "Ezin da hau izan: _%1.",
    },
    password: {
      lower: "Gutxienez _%1 minuskula behar ditu.",
      upper: "Gutxienez _%1 maiuskula behar ditu.",
      number: "Gutxienez _%1 zenbaki behar ditu.",
      special: "Gutxienez _%1 karaktere berezi behar ditu.",
      lowerOne: "Gutxienez minuskula 1 behar du.",
      upperOne: "Gutxienez maiuskula 1 behar du.",
      numberOne: "Gutxienez zenbaki 1 behar du.",
      specialOne: "Gutxienez karaktere berezi 1 behar du.",
    },
    failWith: { error: "Balio hori ez da onartzen." },
    notBlank: { error: "Ezin da zuriz egon." },
    match: { error: "Ez du espero zen formatua." },
    oneOf: {
      error: "Hauetako bat izan behar da: _%1.",
      unlisted: "Eskura dauden aukeretako bat izan behar da.",
    },
    equals: { error: "Ez dator bat espero zen balioarekin." },
    contain: {
      error: "Hauetatik gutxienez _%1 behar ditu: _%2.",
      one: "Hauetakoren bat behar du: _%2.",
      or: " edo ",
    },
    notMatch: { error: "Onartzen ez den testua du." },
    mask: { error: "Formatu hau izan behar du: _%1 (x bakoitza digitu bat da)." },
    startsWith: { error: "Honela hasi behar da: «_%1»." },
    endsWith: { error: "Honela amaitu behar da: «_%1»." },
    includes: {
      error: "«_%1» eduki behar du.",
      max: "«_%1» gehiegitan agertzen da: gehienez _%2.",
      before: "«_%1» eduki behar du «_%2» baino lehen.",
      after: "«_%1» eduki behar du «_%2» ondoren.",
      distance: "Karaktere gehiago behar dira «_%1» eta «_%2» artean: gutxienez _%3.",
      at: "«_%1» eduki behar du _%2. posizioan.",
      fromEnd: "«_%1» eduki behar du amaieratik hasita _%2. posizioan.",
    },
    minWords: { error: "Hitz gehiago behar ditu: gutxienez _%1." },
    maxWords: { error: "Hitz gehiegi ditu: gehienez _%1." },
    singleSpaces: { error: "Ezin da zuriunez hasi, ezta bi zuriune jarraian izan ere." },
    capitalized: { error: "Hitz bakoitza maiuskulaz hasi behar da." },
    maxRepeat: { error: "Karaktere bera gehiegitan errepikatzen du jarraian: gehienez _%1." },
    noSequence: { error: "Ezin ditu ondoz ondoko _%1 letra, zenbaki edo tekla izan." },
    as: {
      ...date,
      number: number.invalid,
      ambiguous: number.ambiguous,
      precision: "Zifra gehiegi ditu zehatz gordetzeko.",
      boolean: "Bai edo ez izan behar da.",
    },
    minValue: {
      ...number,
      error: "Gutxienez _%1 izan behar da.",
      field: "Ezin da _%1 baino txikiagoa izan.",
    },
    maxValue: {
      ...number,
      error: "Gehienez _%1 izan daiteke.",
      field: "Ezin da _%1 baino handiagoa izan.",
    },
    above: { ...number, error: "_%1 baino handiagoa izan behar da." },
    below: { ...number, error: "_%1 baino txikiagoa izan behar da." },
    maxDecimals: {
      ...number,
      error: "Hamartar gehiegi ditu: gehienez _%1.",
      whole: "Ezin du hamartarrik izan.",
    },
    date,
    minAge: {
      ...date,
      error: "Gutxieneko adina _%1 urte da.",
      oneYear: "Gutxieneko adina urte 1 da.",
    },
    maxAge: {
      ...date,
      error: "Gehieneko adina _%1 urte da.",
      oneYear: "Gehieneko adina urte 1 da.",
    },
    past: { ...date, error: "Gaur baino lehenagoko data izan behar da." },
    future: { ...date, error: "Gaur baino geroagoko data izan behar da." },
    notExpired: { ...date, error: "Data hori iraungita dago." },
    minDate: { ...date, error: "Ezin da _%1 baino lehenagokoa izan." },
    maxDate: { ...date, error: "Ezin da _%1 baino geroagokoa izan." },
    after: { ...date, error: "_%1 baino geroagokoa izan behar da." },
    before: { ...date, error: "_%1 baino lehenagokoa izan behar da." },
    fields: { invalid: "Eremu-talde bat izan behar da." },
    each: {
      invalid: "Zerrenda bat izan behar da.",
      joined:
        "Zenbaki bakarra bada, idatzi bereizlerik gabe. Bat baino gehiago badira, sartu banan-banan.",
    },
    keys: { invalid: "Izen hori ez da onartzen." },
    minItems: { error: "Gehitu edo aukeratu gutxienez _%1." },
    maxItems: { error: "Elementu gehiegi daude: gehienez _%1." },
    unique: { error: "Zerrendan dago jada." },
    file: {
      invalid: "Fitxategi bat izan behar da.",
      several: "Aukeratu fitxategi bakarra.",
      accept: "Fitxategia mota hauetako batekoa izan behar da: _%1.",
      maxSize: "Fitxategia handiegia da: gehienez _%1.",
      kinds: "Fitxategiak hau izan behar du: _%2.",
      image: "irudia",
      video: "bideoa",
      audio: "audioa",
      text: "testua",
      or: " edo ",
    },
    when: { missing: "_%1 eremuarekin batera bakarrik alda daiteke." },
    sameAs: { error: "Bi eremuak ez datoz bat." },
  },
  symbols: {
    a: { name: "minuskulak" },
    A: { name: "maiuskulak" },
    aA: { name: "letrak" },
    1: { name: "zenbakiak" },
    2: { name: "zenbaki hamartarrak" },
    _: { name: "zuriuneak" },
    "!": { name: "karaktere bereziak" },
    ñ: { name: "gaztelaniazko minuskula azentudunak" },
    Ñ: { name: "gaztelaniazko maiuskula azentudunak" },
    ñÑ: { name: "gaztelaniazko letra azentudunak" },
    letter: { name: "letrak" },
    latin: { name: "letra latindarrak" },
    punct: { name: "puntuazio-markak" },
    currency: { name: "moneta-ikurrak" },
    sign: { name: "ikurrak" },
    email: format("Helbide elektroniko bat", "info@example.com"),
    name: format("Izen bat", "Eva Gil"),
    integer: format("Zenbaki oso bat", "246"),
    number: format("Zenbaki bat", "246"),
    amount: format("Kopuru bat", "2 468"),
    money: format("Zenbateko bat eta haren moneta", "246 €"),
    time: { ...format("Ordu bat", "14:45"), impossible },
    time12: { ...format("12 orduko formatuko ordu bat", "2:45 pm"), impossible },
    time24: { ...format("24 orduko formatuko ordu bat", "14:45"), impossible },
    dni: { ...identifier("NAN edo AIZ bat", "00246810C"), finalLetter },
    nie: { ...identifier("AIZ bat", "Y0246810B"), finalLetter },
    cif: {
      ...structured("IFK bat", "B02468106"),
      length: "9 karaktere izan behar ditu guztira, letrak eta digituak barne.",
      control,
    },
    nif: { ...identifier("NAN, AIZ edo IFK bat", "00246810C"), finalLetter, control },
    ibanEs: {
      ...structured("Espainiako IBAN bat", "ES8200000000000000000000"),
      invalid: wrongNumber,
      length: ibanLength,
    },
    phoneEs: { ...identifier("Espainiako telefono bat", "910000000"), digits },
    mobileEs: { ...identifier("Espainiako mugikor bat", "610000000"), digits },
    costlessPrefixEs: {
      name: "Tarifa arrunteko zenbaki bat",
      invalid: "Ezin da tarifa bereziko zenbakia izan.",
    },
    postalCodeEs: {
      ...identifier("Espainiako posta-kode bat", "02468"),
      digits: "5 digitu izan behar ditu.",
    },
    nssEs: {
      ...identifier("Gizarte Segurantzako zenbaki bat", "082468101210"),
      province: "Baliozko probintzia-kode batekin hasi behar da.",
      control,
    },
    plateEs: identifier("Espainiako matrikula bat", "0246BCD"),
    cupsEs: { ...identifier("CUPS bat", "ES9999000000000001DS"), control },
    iban: {
      ...identifier("IBAN bat", "ES8200000000000000000000"),
      invalid: wrongNumber,
      country: "Baliozko herrialde-kode batekin hasi behar da (adibidez, ES).",
      length: ibanLength,
      structure: "Ez du herrialde horretako formatua.",
    },
    card: {
      ...identifier("12-19 digituko txartel-zenbaki bat", "4000000000000002"),
      control: wrongNumber,
      length: "Txartelaren zenbakiak digitu gutxiegi edo gehiegi ditu.",
    },
    phone: identifier("Herrialdeko aurrezenbakia duen telefono bat", "+34610000000"),
    website: {
      ...format("Web helbide bat", "https://example.com"),
      strict: "Honela hasi behar da: https://.",
    },
    url: format("Esteka bat", "https://example.com"),
    http: format("http esteka bat", "http://example.com"),
    https: format("https esteka bat", "https://example.com"),
    www: format("www esteka bat", "www.example.com"),
    ip: format("IP helbide bat", "192.0.2.46"),
    ipv4: format("IPv4 helbide bat", "192.0.2.46"),
    ipv6: format("IPv6 helbide bat", "2001:db8::246"),
    base64: format("Base64 testu bat", "aG9sYQ=="),
    binary: format("Zenbaki bitar bat", "1001"),
    uuid: format("UUID bat", "00000000-0000-0000-0000-000000000000"),
  },
};

/** French, model-written. Corrections are welcome. */
import type { FullLocale } from "./en";

const format = (name: string, example: string): Record<"name" | "invalid", string> => ({
  name,
  invalid: `Ce champ doit contenir ${name}, par exemple ${example}.`,
});

const identifier = (
  name: string,
  example: string,
): Record<"name" | "invalid" | "strict", string> => ({
  ...format(name, example),
  strict: `Écrivez-le sans espaces ni séparateurs, exactement comme ${example}.`,
});

/** For an identifier whose wrong shape has the key `structure`. */
const structured = (
  name: string,
  example: string,
): Record<"name" | "structure" | "strict", string> => {
  const { invalid, ...others } = identifier(name, example);
  return { ...others, structure: invalid };
};

const allow = { itsOnlyAllowed: "Ce champ accepte uniquement : ", and: " et " };
const number = {
  invalid: "Ce champ doit contenir un nombre.",
  ambiguous:
    "Le séparateur est ambigu : retirez-le s'il marque les milliers, ou ajoutez un zéro aux décimales.",
};
const date = {
  format: "Ce champ doit contenir une date au format _%2.",
  impossible: "Cette date n'existe pas.",
};
const impossible = "Cette heure n'existe pas.";
const finalLetter = "La lettre ne correspond pas au numéro : vérifiez la saisie.";
const control = "La clé de contrôle ne correspond pas au numéro : vérifiez la saisie.";
const wrongNumber = "Ce numéro est incorrect : vérifiez la saisie.";
const ibanLength = "Il faut _%1 caractères, sans compter les espaces, et il y en a _%2.";
const digits = "Il faut 9 chiffres.";

export const fr: FullLocale = {
  language: "fr",
  messages: {
    notText: "Ce champ doit contenir du texte.",
    tooLong: "Il y a trop de caractères : le maximum est de _%1.",
    invalid: "Cette valeur n'est pas valide.",
    strict: "Écrivez-le sans espaces ni séparateurs.",
    spaces: "Supprimez les espaces au début et à la fin.",
    characters: "« _%1 »",
    unchecked: "La vérification a échoué. Réessayez.",
    thisField: "Ce champ",
    invisible:
      "Il y a un caractère invisible, peut-être dû à un collage : saisissez à nouveau la valeur.",
    fullWidth:
      "Il contient des caractères pleine chasse ou des chiffres d'une autre écriture : saisissez les caractères ordinaires.",
    character: "Ce champ ne peut pas contenir « _%1 ».",
    innerSpace: "Ce champ ne peut pas contenir d'espaces.",
    doubleSpace: "Il ne peut pas y avoir deux espaces de suite.",
    tick: "Cochez cette case pour continuer.",
    choose: "Choisissez une option.",
    chooseFile: "Choisissez un fichier.",
    tooManyValues: "Il y a trop de données : le maximum est de _%1.",
    undeclared: "Ce champ n'est pas attendu.",
    useComma: "Utilisez une virgule pour les décimales.",
    usePoint: "Utilisez un point pour les décimales.",
    decimalMark: ",",
    twoReadings:
      "Écrivez _%2 si le séparateur marque les milliers, ou _%3 s'il marque les décimales.",
    oneReading: "Le séparateur est ambigu : si vous voulez dire _%2, écrivez-le ainsi.",
    dateLetters: "amj",
    timeFormat: "Ce champ doit contenir une heure au format _%2.",
    impossibleTime: impossible,
    incomplete: "La saisie est incomplète : vérifiez chacune de ses parties.",
    hasTime: "Une heure est indiquée : donnez seulement la date.",
    tooOld: "Cette date est trop ancienne : vérifiez l'année.",
    grouping: "Écrivez-le sans séparateur de milliers.",
    today: "aujourd'hui",
    now: "maintenant",
    unborn: "Cette date est dans le futur.",
    capitals: "Écrivez-le en majuscules.",
    prefix: "Écrivez-le sans préfixe ni zéros en trop.",
    zeros: "Écrivez-le avec ses zéros initiaux.",
    onlyDigits: "Saisissez uniquement les chiffres, sans lettres ni signes.",
    noLetter: "Il manque la lettre finale.",
    fewDigits: "Il manque peut-être un chiffre : vérifiez le numéro et sa lettre.",
    row: "Ligne _%1",
  },
  rules: {
    req: { error: "Ce champ ne peut pas être vide." },
    min: {
      error: "Il manque des caractères : le minimum est de _%1 et il y en a _%2.",
      one: "Il faut au moins 1 caractère.",
    },
    max: { error: "Il y a trop de caractères : le maximum est de _%1 et il y en a _%2." },
    minMax: { error: "Le nombre de caractères doit être de _%1, mais il y en a _%2." },
    allow,
    allowOr: allow,
    disallow: {
      notAllowed: "Ce champ n'accepte pas les ",
      and: " ou ",
      notFormat: "La valeur ne peut pas être _%1.",
    },
    password: {
      lower: "Il faut au moins _%1 minuscules.",
      upper: "Il faut au moins _%1 majuscules.",
      number: "Il faut au moins _%1 chiffres.",
      special: "Il faut au moins _%1 caractères spéciaux.",
      lowerOne: "Il faut au moins 1 minuscule.",
      upperOne: "Il faut au moins 1 majuscule.",
      numberOne: "Il faut au moins 1 chiffre.",
      specialOne: "Il faut au moins 1 caractère spécial.",
    },
    failWith: { error: "Cette valeur n'est pas autorisée." },
    notBlank: { error: "Ce champ ne peut pas rester en blanc." },
    match: { error: "Le format n'est pas celui attendu." },
    oneOf: {
      error: "Choisissez l'une de ces valeurs : _%1.",
      unlisted: "Choisissez l'une des options proposées.",
    },
    equals: { error: "Cette valeur n'est pas celle attendue." },
    contain: {
      error: "Il faut au moins _%1 _%2.",
      one: "Ce champ doit contenir des _%2.",
      or: " ou ",
    },
    notMatch: { error: "Ce champ contient du texte non autorisé." },
    mask: { error: "Le format doit être _%1, avec un chiffre pour chaque x." },
    startsWith: { error: "Le texte doit commencer par « _%1 »." },
    endsWith: { error: "Le texte doit se terminer par « _%1 »." },
    includes: {
      error: "Le texte doit contenir « _%1 ».",
      max: "Il y a trop de « _%1 » : le maximum est de _%2.",
      before: "Le texte doit contenir « _%1 » avant « _%2 ».",
      after: "Le texte doit contenir « _%1 » après « _%2 ».",
      distance: "Il manque des caractères entre « _%1 » et « _%2 » : il en faut au moins _%3.",
      at: "Le texte doit contenir « _%1 » en position _%2.",
      fromEnd: "Le texte doit contenir « _%1 » en position _%2 à partir de la fin.",
    },
    minWords: { error: "Il manque des mots : il en faut au moins _%1." },
    maxWords: { error: "Il y a trop de mots : le maximum est de _%1." },
    singleSpaces: { error: "Supprimez les espaces au début et les espaces doubles." },
    capitalized: { error: "Chaque mot doit commencer par une majuscule." },
    maxRepeat: { error: "Un caractère est répété trop de fois de suite : le maximum est de _%1." },
    noSequence: { error: "Évitez les suites de _%1 lettres, chiffres ou touches." },
    as: {
      ...date,
      number: number.invalid,
      ambiguous: number.ambiguous,
      precision: "Ce nombre a trop de chiffres pour être conservé exactement.",
      boolean: "La réponse doit être oui ou non.",
    },
    minValue: {
      ...number,
      error: "La valeur doit être d'au moins _%1.",
      field: "La valeur ne peut pas être inférieure à _%1.",
    },
    maxValue: {
      ...number,
      error: "La valeur ne doit pas dépasser _%1.",
      field: "La valeur ne peut pas être supérieure à _%1.",
    },
    above: { ...number, error: "La valeur doit être supérieure à _%1." },
    below: { ...number, error: "La valeur doit être inférieure à _%1." },
    maxDecimals: {
      ...number,
      error: "Il y a trop de décimales : le maximum est de _%1.",
      whole: "Les décimales ne sont pas acceptées.",
    },
    date,
    minAge: {
      ...date,
      error: "L'âge minimum est de _%1 ans.",
      oneYear: "L'âge minimum est de 1 an.",
    },
    maxAge: {
      ...date,
      error: "L'âge maximum est de _%1 ans.",
      oneYear: "L'âge maximum est de 1 an.",
    },
    past: { ...date, error: "La date doit être antérieure à aujourd'hui." },
    future: { ...date, error: "La date doit être postérieure à aujourd'hui." },
    notExpired: { ...date, error: "Cette date est expirée." },
    minDate: { ...date, error: "La date ne peut pas être antérieure à _%1." },
    maxDate: { ...date, error: "La date ne peut pas être postérieure à _%1." },
    after: { ...date, error: "La date doit être postérieure à _%1." },
    before: { ...date, error: "La date doit être antérieure à _%1." },
    fields: { invalid: "Un groupe de champs est attendu." },
    each: {
      invalid: "Une liste est attendue.",
      joined:
        "S'il s'agit d'un seul nombre, écrivez-le sans séparateurs. Sinon, saisissez-les un par un.",
    },
    keys: { invalid: "Ce nom n'est pas autorisé." },
    minItems: { error: "Ajoutez-en ou choisissez-en au moins _%1." },
    maxItems: { error: "Il y a trop d'éléments : le maximum est de _%1." },
    unique: { error: "Cet élément figure déjà dans la liste." },
    file: {
      invalid: "Un fichier est attendu.",
      several: "Choisissez un seul fichier.",
      accept: "Le fichier doit être de l'un de ces types : _%1.",
      maxSize: "Le fichier est trop volumineux : le maximum est de _%1.",
      kinds: "Le fichier doit être : _%2.",
      image: "une image",
      video: "une vidéo",
      audio: "un fichier audio",
      text: "un fichier texte",
      or: " ou ",
    },
    when: { missing: "Ce champ ne peut être modifié qu'avec _%1." },
    sameAs: { error: "Les deux champs ne correspondent pas." },
  },
  symbols: {
    a: { name: "minuscules" },
    A: { name: "majuscules" },
    aA: { name: "lettres" },
    1: { name: "chiffres" },
    2: { name: "nombres décimaux" },
    _: { name: "espaces" },
    "!": { name: "caractères spéciaux" },
    ñ: { name: "minuscules accentuées espagnoles" },
    Ñ: { name: "majuscules accentuées espagnoles" },
    ñÑ: { name: "lettres accentuées espagnoles" },
    letter: { name: "lettres" },
    latin: { name: "lettres latines" },
    punct: { name: "signes de ponctuation" },
    currency: { name: "symboles monétaires" },
    sign: { name: "symboles" },
    email: format("une adresse e-mail", "info@example.com"),
    name: format("un nom", "Eva Gil"),
    integer: format("un nombre entier", "246"),
    number: format("un nombre", "246"),
    amount: format("un montant", "2 468"),
    money: format("un montant avec sa devise", "246 €"),
    time: { ...format("une heure", "14:45"), impossible },
    time12: { ...format("une heure au format 12 heures", "2:45 pm"), impossible },
    time24: { ...format("une heure au format 24 heures", "14:45"), impossible },
    dni: { ...identifier("un DNI ou un NIE", "00246810C"), finalLetter },
    nie: { ...identifier("un NIE", "Y0246810B"), finalLetter },
    cif: {
      ...structured("un CIF", "B02468106"),
      length: "Il faut 9 caractères en tout, lettres et chiffres compris.",
      control,
    },
    nif: { ...identifier("un DNI, un NIE ou un CIF", "00246810C"), finalLetter, control },
    ibanEs: {
      ...structured("un IBAN espagnol", "ES8200000000000000000000"),
      invalid: wrongNumber,
      length: ibanLength,
    },
    phoneEs: { ...identifier("un numéro de téléphone espagnol", "910000000"), digits },
    mobileEs: { ...identifier("un numéro de mobile espagnol", "610000000"), digits },
    costlessPrefixEs: {
      name: "un numéro non surtaxé",
      invalid: "Les numéros surtaxés ne sont pas acceptés.",
    },
    postalCodeEs: {
      ...identifier("un code postal espagnol", "02468"),
      digits: "Il faut 5 chiffres.",
    },
    nssEs: {
      ...identifier("un numéro de sécurité sociale espagnol", "082468101210"),
      province: "Le numéro doit commencer par un code de province valide.",
      control,
    },
    plateEs: identifier("une immatriculation espagnole", "0246BCD"),
    cupsEs: { ...identifier("un code CUPS", "ES9999000000000001DS"), control },
    iban: {
      ...identifier("un IBAN", "ES8200000000000000000000"),
      invalid: wrongNumber,
      country: "Le numéro doit commencer par un code de pays valide, par exemple FR.",
      length: ibanLength,
      structure: "Le format n'est pas celui de ce pays.",
    },
    card: {
      ...identifier("un numéro de carte de 12 à 19 chiffres", "4000000000000002"),
      control: wrongNumber,
      length: "Le numéro de la carte a trop ou trop peu de chiffres.",
    },
    phone: {
      ...identifier("un numéro de téléphone avec l'indicatif du pays", "+34610000000"),
      length: "Le numéro a trop ou trop peu de chiffres pour son pays.",
    },
    website: {
      ...format("une adresse web", "https://example.com"),
      strict: "L'adresse doit commencer par https://.",
    },
    url: format("un lien", "https://example.com"),
    http: format("un lien http", "http://example.com"),
    https: format("un lien https", "https://example.com"),
    www: format("un lien www", "www.example.com"),
    ip: format("une adresse IP", "192.0.2.46"),
    ipv4: format("une adresse IPv4", "192.0.2.46"),
    ipv6: format("une adresse IPv6", "2001:db8::246"),
    base64: format("du texte en base64", "aG9sYQ=="),
    binary: format("un nombre binaire", "1001"),
    uuid: format("un UUID", "00000000-0000-0000-0000-000000000000"),
  },
};

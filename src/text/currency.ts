/** The currency beside an amount, as `Intl.NumberFormat` prints it and as people write it. */
import { digitAt } from "./digits";

/** The letters that `Intl` prints before a sign, and those that people write there. `M$` is millions. */
const LETTERS_AND_SIGN =
  /^(?:(?:A|A[RU]|C|C[ALO]|Cub|EC|HK|MOP|MX|N[TZ]|RD?|SG?|U[SY]|WS) ?\$|(?:CN|JP) ?¥|(?:[ELS]|F[Kl]|GB|SD) ?£|GH₵)$/u;
const SIGN_AND_LETTERS =
  /^(?:\$\p{Zs}?(?:A[RU]|B[MNZ]|C|C[ALO]|FJ|HK|MX|N[AZ]|S[BGR]|TT?|U|U[SY]|WS)|£\p{Zs}?(?:E|FK|G[BI]|LB?))$/u;
const SIGN_OR_WORD =
  /^(?:(?![¢￠₥])\p{Sc}|R|S\/\.?|U\$S|Fr\.?|Ft|Kč|[Kk]r\.?|zł|F\p{Zs}?CFA|Bs\.?|Bs\.S|Gs\.?|B\/\.?|Kz|MTn|Db|[Dd][oó]ll?ar(?:e?s)?|(?:[Ee]uro|EURO|[Pp]eso|[Ll]ibra|[Pp]ound)[Ss]?)$/u;
/** After a number, these are quintals, litres, trillions of dollars and cents. */
const ONLY_BEFORE = /^(?:Q\.?|L\.?|T\$|¢)$/;
const SIGN_AND_CODE = /^(\p{Sc})\p{Zs}?([A-Z]{3})$|^([A-Z]{3}) ?(\p{Sc})$/u;
/** Each name has one of these in it. Any other word is refused without asking `Intl`, which is slow to start. */
const NAME_STEM =
  /euro|d[oóò]l|peso|fran|li[bvu]|pound|pfund|sterl|[iy]en|[iy]u[aá]n|r[ou]{1,2}p|won|r[eé]a[il]|s[oó][il]|[ck]o?u?ro[an]|[ez]s?[lł]ot|rand/i;
/** The currencies that are also known by their names, in the languages of the library. */
const NAMED = "EUR USD GBP CHF JPY CNY INR KRW CAD AUD BRL MXN ARS CLP COP PEN SEK NOK DKK PLN ZAR";
const LANGUAGES = "es en ca eu gl pt fr de it";
const MAX_LENGTH = 40;

let codes: Set<string> | undefined;
let names: Set<string> | undefined;

function namesOf(currency: string): string[] {
  const printed = LANGUAGES.split(" ").flatMap((language) => {
    const options = {
      style: "currency",
      currency,
      currencyDisplay: "name",
      maximumFractionDigits: 0,
    } as const;
    const format = new Intl.NumberFormat(language, options);
    return [1, 2].map((amount) => format.format(amount).replace(/\d/, "").trim());
  });
  return printed.map((name) => name.toLowerCase());
}

function isCode(text: string): boolean {
  if (text.length === 3 && NAMED.split(" ").includes(text.toUpperCase())) return true;
  // An older platform cannot list its currencies, and then only the common ones are known.
  return (
    /^[A-Z]{3}$/.test(text) &&
    (codes ??= new Set(Intl.supportedValuesOf?.("currency") ?? NAMED.split(" "))).has(text)
  );
}

const signs = new Map<string, string>();

/** `$` for MXN. */
function signOf(currency: string): string {
  if (!signs.has(currency)) {
    const format = new Intl.NumberFormat("en", {
      style: "currency",
      currency,
      currencyDisplay: "narrowSymbol",
    });
    signs.set(currency, format.format(1).replace(/[\d.\s]/g, ""));
  }
  return signs.get(currency)!;
}

/** Whether a sign, such as `$` or `US$`, can be that of a code or a name. */
function isSignOf(sign: string, other: string): boolean {
  if (!isCode(other)) {
    const word = { $: /peso|d[oóò]l/i, "€": /euro/i, "£": /li[bvu]|pound/i }[sign.at(-1)!];
    return !!word?.test(other) && isCurrency(other) && isCurrency(sign);
  }
  const code = other.toUpperCase();
  const own = signOf(code);
  return sign === own || (sign.endsWith(own) && code.startsWith(sign.slice(0, -own.length)));
}

const agree = (one: string, other: string): boolean => isSignOf(one, other) || isSignOf(other, one);

const isName = (text: string): boolean =>
  NAME_STEM.test(text) &&
  (names ??= new Set(NAMED.split(" ").flatMap(namesOf))).has(text.toLowerCase());

function isCurrency(text: string): boolean {
  if (!text || text.length > MAX_LENGTH) return false;
  const isSign =
    SIGN_OR_WORD.test(text) || LETTERS_AND_SIGN.test(text) || SIGN_AND_LETTERS.test(text);
  const [, ...pair] = SIGN_AND_CODE.exec(text) ?? [];
  const [one, other] = pair.filter(Boolean);
  return isSign || isCode(text) || (one ? agree(one, other!) : isName(text));
}

const isDigitAt = (text: string, index: number): boolean =>
  digitAt(text, index) >= 0 && digitAt(text, index) <= 9;
/** Cape Verde writes its sign in the place of the decimal comma. `Intl` adds a space of no width. */
const ESCUDOS = /^([+−-]?\d[\d\p{Zs}]{0,30})\$(\d\d)(?:\p{Zs}\u200b)?$/u;
const SIGN = /^[+−-]?$/;
const PREFIX = /^([+−-]?)([^+−-]{1,40}?)\p{Zs}?([+−-]?)$/u;

/** A price list writes `100,-` for `100,00`. */
export const withZeroCents = (text: string): string =>
  text.replace(/(?<=\d[.,])[–—-]{1,2}(?!\d)/, "00");

/** The text without its currency, if it has one before it, after it, or in both places: `$100 MXN`. */
export function withoutCurrency(given: string): string {
  const escudos = given.includes("$") && ESCUDOS.exec(given);
  if (escudos) return `${escudos[1]},${escudos[2]}`;
  const text = withZeroCents(given);
  let start = 0;
  let end = text.length;
  while (start < end && !isDigitAt(text, start)) start++;
  while (end > start && !isDigitAt(text, end - 1)) end--;
  // The dot of `$.99` is a decimal mark, and that of `Fr.99` is not.
  if (start > 0 && /(?<![\p{L}/])[.,]$/u.test(text.slice(Math.max(start - 2, 0), start))) start--;
  const opening = text.slice(0, start);
  const after = text.slice(end).replace(/^\p{Zs}(?=.)/u, "");
  if (SIGN.test(opening)) return isCurrency(after) ? text.slice(0, end) : given;
  const [, first, before, second] = PREFIX.exec(opening) ?? [];
  if (!before) return given;
  const isRight = after ? agree(before, after) : ONLY_BEFORE.test(before) || isCurrency(before);
  return isRight ? first! + second! + text.slice(start, end) : given;
}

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
const CODE = /^(?:\p{Sc}\p{Zs}?)?([A-Z]{3})$|^([A-Z]{3}) ?\p{Sc}$/u;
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
  const [, after, code = after] = CODE.exec(text) ?? [];
  // An older platform cannot list its currencies, and then only the common ones are known.
  return (
    !!code &&
    (codes ??= new Set(Intl.supportedValuesOf?.("currency") ?? NAMED.split(" "))).has(code)
  );
}

const isName = (text: string): boolean =>
  NAME_STEM.test(text) &&
  (names ??= new Set(NAMED.split(" ").flatMap(namesOf))).has(text.toLowerCase());

function isCurrency(text: string): boolean {
  if (!text || text.length > MAX_LENGTH) return false;
  const isSign =
    SIGN_OR_WORD.test(text) || LETTERS_AND_SIGN.test(text) || SIGN_AND_LETTERS.test(text);
  return isSign || isCode(text) || isName(text);
}

const isDigitAt = (text: string, index: number): boolean =>
  digitAt(text, index) >= 0 && digitAt(text, index) <= 9;
/** Cape Verde writes its sign in the place of the decimal comma. `Intl` adds a space of no width. */
const ESCUDOS = /^([+−-]?\d[\d\p{Zs}]{0,30})\$(\d\d)(?:\p{Zs}\u200b)?$/u;
const SIGN = /^[+−-]?$/;
const PREFIX = /^([+−-]?)([^+−-]{1,40}?)\p{Zs}?([+−-]?)$/u;

/** The text without its currency, if it has one before or after it. */
export function withoutCurrency(text: string): string {
  const escudos = text.includes("$") && ESCUDOS.exec(text);
  if (escudos) return `${escudos[1]},${escudos[2]}`;
  let start = 0;
  let end = text.length;
  while (start < end && !isDigitAt(text, start)) start++;
  while (end > start && !isDigitAt(text, end - 1)) end--;
  // The dot of `$.99` is a decimal mark, and that of `Fr.99` is not.
  if (start > 0 && /(?<![\p{L}/])[.,]$/u.test(text.slice(Math.max(start - 2, 0), start))) start--;
  if (end < text.length) {
    const currency = text.slice(/\p{Zs}/u.test(text[end]!) ? end + 1 : end);
    return (!start || SIGN.test(text.slice(0, start))) && isCurrency(currency)
      ? text.slice(0, end)
      : text;
  }
  const prefix = start > 0 && PREFIX.exec(text.slice(0, start));
  return prefix && (ONLY_BEFORE.test(prefix[2]!) || isCurrency(prefix[2]!))
    ? prefix[1]! + prefix[3]! + text.slice(start)
    : text;
}

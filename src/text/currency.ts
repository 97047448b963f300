/** The currency beside an amount, as `Intl.NumberFormat` prints it and as people write it. */
import { digitAt } from "./digits";

/** A sign, with the letters of its country if any (`€`, `US$`, `$ CA`), or a common word. */
const SIGN_OR_WORD =
  /^(?:(?:[A-Z]{1,3} ?)?\p{Sc}|\p{Sc}\p{Zs}?[A-Z]{2,3}|R|S\/|Fr\.?|Ft|Kč|[Kk]r\.?|zł|F\p{Zs}?CFA|[Dd][oó]ll?ar(?:e?s)?|(?:[Ee]uro|EURO|[Pp]eso|[Ll]ibra|[Pp]ound)[Ss]?)$/u;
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
  return [currency, ...printed].map((name) => name.toLowerCase());
}

function isCurrency(text: string): boolean {
  if (!text || text.length > MAX_LENGTH) return false;
  if (SIGN_OR_WORD.test(text) || (codes ??= new Set(Intl.supportedValuesOf("currency"))).has(text))
    return true;
  return (
    /^\p{L}{2}/u.test(text) &&
    (names ??= new Set(NAMED.split(" ").flatMap(namesOf))).has(text.toLowerCase())
  );
}

const isDigitAt = (text: string, index: number): boolean =>
  digitAt(text, index) >= 0 && digitAt(text, index) <= 9;
const SIGN = /^[+−-]?$/;
const PREFIX = /^([+−-]?)([^+−-]{1,40}?)\p{Zs}?([+−-]?)$/u;

/** The text without its currency, if it has one before or after it. */
export function withoutCurrency(text: string): string {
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
  return prefix && isCurrency(prefix[2]!) ? prefix[1]! + prefix[3]! + text.slice(start) : text;
}

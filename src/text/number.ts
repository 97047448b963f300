/**
 * Reads numbers as people write them: a point or a comma for the decimals, and groups of three
 * digits, as in the Latin-digit patterns that `Intl.NumberFormat` prints.
 */
import { digitAt, numberAt } from "./digits";

export type DecimalMark = "," | ".";

const CURRENCY = /^([+−-]?)\p{Sc}\p{Zs}?|\p{Zs}?\p{Sc}$/u;

interface Notation {
  readonly mark: DecimalMark;
  readonly ungrouped: RegExp;
  readonly grouped: RegExp;
  readonly separators: RegExp;
}

const POINT: Notation = {
  mark: ".",
  ungrouped: /^[+−-]?\d+(?:\.\d+)?$/,
  grouped: /^[+−-]?(?:\d+|[1-9]\d{0,2}(?:(?:,\d{3})+|(?:\p{Zs}\d{3})+))(?:\.\d+)?$/u,
  separators: /[,\s]/g,
};
const COMMA: Notation = {
  mark: ",",
  ungrouped: /^[+−-]?\d+(?:,\d+)?$/,
  grouped: /^[+−-]?(?:\d+|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:\p{Zs}\d{3})+))(?:,\d+)?$/u,
  separators: /[.\s]/g,
};

const fits = (notation: Notation, text: string, grouping: boolean, mark?: DecimalMark): boolean =>
  (!mark || mark === notation.mark) &&
  (grouping ? notation.grouped : notation.ungrouped).test(text);

export const isNumber = (text: string, grouping: boolean, mark?: DecimalMark): boolean =>
  fits(COMMA, text, grouping, mark) || fits(POINT, text, grouping, mark);

/** The text without its currency sign, if it has one before or after it. */
export const withoutCurrency = (text: string): string => text.replace(CURRENCY, "$1");

/** The values that a text may mean, as `-123.45`: two for `1.500`, none for what is no number. */
export const readingsOf = (text: string, mark?: DecimalMark): string[] =>
  [POINT, COMMA]
    .filter((notation) => fits(notation, text, true, mark))
    .map(({ separators }) => text.replace(separators, "").replace(",", ".").replace("−", "-"));

/** The key of the message for a text that has no reading. */
export function whyNoNumber(text: string, grouping: boolean, mark?: DecimalMark): string {
  if (!mark || !isNumber(text, grouping)) return "invalid";
  return mark === "," ? "useComma" : "usePoint";
}

/** A double holds every decimal of up to this many digits. */
export const EXACT_DIGITS = 15;
const GROUP_DIGITS = 3;

/** The fast path of `readingsOf`: the value of a short, unsigned, ungrouped number, or else `NaN`. */
export function simpleNumber(text: string, mark?: DecimalMark): number {
  const { length } = text;
  if (!length || length > EXACT_DIGITS) return NaN;
  let end = 0;
  let whole = 0;
  for (; end < length; end++) {
    const digit = digitAt(text, end);
    if (digit < 0 || digit > 9) break;
    whole = whole * 10 + digit;
  }
  if (end === length) return whole;

  const decimals = length - end - 1;
  const found = text[end];
  const isMark = mark
    ? found === mark
    : (found === "." || found === ",") && decimals !== GROUP_DIGITS;
  const fraction = isMark && end && decimals ? numberAt(text, end + 1, length) : -1;
  if (fraction < 0) return NaN;
  let scale = 1;
  for (let place = 0; place < decimals; place++) scale *= 10;
  return (whole * scale + fraction) / scale;
}

/** Below 0, 0 or above 0 as a reading is to a bound, exact beyond the precision of a double. */
export function compareReading(reading: string, bound: number): number {
  if (+reading !== bound || String(bound).includes("e")) return +reading - bound;
  const width = reading.length + String(bound).length;
  const aligned = (text: string): string => {
    const [whole = "", fraction = ""] = text.replace(/^[+-]/, "").split(".");
    return whole.padStart(width, "0") + fraction.padEnd(width, "0");
  };
  const [own, other] = [aligned(reading), aligned(String(bound))];
  if (own === other) return 0;
  const sign = reading.startsWith("-") ? -1 : 1;
  return own > other ? sign : -sign;
}

/** The digits of a number from the first to the last that is not zero. */
function significantDigits(text: string): string {
  const digits = text.replace(/\D/g, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end).replace(/^0+/, "");
}

/** Whether a double holds every digit of a reading. */
const fitsDouble = (reading: string): boolean =>
  Number.isFinite(+reading) &&
  significantDigits((+reading).toExponential().split("e")[0]!) === significantDigits(reading);

/** The decimals of a reading or of a JavaScript number's text, without zeros at their end. */
export function countDecimals(reading: string): number {
  const exponent = reading.indexOf("e");
  let end = exponent < 0 ? reading.length : exponent;
  const point = reading.indexOf(".");
  while (point >= 0 && reading[end - 1] === "0") end--;
  const written = point < 0 ? 0 : end - point - 1;
  return exponent < 0 ? written : written - Number(reading.slice(exponent + 1));
}

/** The one number that a text spells, or the key of a message. */
export function readNumber(value: string, mark?: DecimalMark): number | string {
  const simple = simpleNumber(value, mark);
  if (!Number.isNaN(simple)) return simple;
  const text = withoutCurrency(value);
  const [reading, other = reading] = readingsOf(text, mark);
  if (reading === undefined) return whyNoNumber(text, true, mark);
  if (reading !== other) return "ambiguous";
  // Adding 0 turns -0 into 0.
  return fitsDouble(reading) ? Number(reading) + 0 : "precision";
}

/**
 * Reads numbers as people write them: a point or a comma for the decimals, and the groups of digits
 * that `Intl.NumberFormat` prints. Spaniards also write the decimals after an apostrophe.
 */
import { withZeroCents, withoutCurrency } from "./currency";
import { fitsDouble } from "./decimals";
import { digitAt, hasDigit, numberAt } from "./digits";

export type DecimalMark = "," | ".";

export interface Notation {
  /** Without one, both are read. */
  readonly mark: DecimalMark | undefined;
  /** Whether the thousands may be grouped. */
  readonly grouped: boolean;
}

/** The text of a JavaScript number, which may have an exponent and is always a number. */
export const JAVASCRIPT: Notation = { mark: ".", grouped: false };

interface Grammar {
  readonly mark: DecimalMark;
  readonly ungrouped: RegExp;
  readonly grouped: RegExp;
  readonly separators: RegExp;
}

const POINT: Grammar = {
  mark: ".",
  ungrouped: /^[+−-]?(?:\d+(?:\.\d+)?|\.\d+)$/,
  // The groups of two digits are India's, and the apostrophe is Switzerland's.
  grouped:
    /^[+−-]?(?:\d+|[1-9]\d{0,2}(?:(?:,\d{3})+|(?:\p{Zs}\d{3})+|(?:['’]\d{3})+)|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/u,
  separators: /[,\s'’]/g,
};
const COMMA: Grammar = {
  mark: ",",
  ungrouped: /^[+−-]?(?:\d+(?:,\d+)?|,\d+)$/,
  grouped: /^[+−-]?(?:\d+|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:\p{Zs}\d{3})+))(?:[,'’´]\d+)?$/u,
  separators: /[.\s]/g,
};

/** Colombia and Ecuador mark the millions with an apostrophe: `1'500.000`. */
const MILLIONS = /^([+−-]?\d{1,3})['’´](?=\d{3}\.\d{3}(?:,|$))/;

const fits = (grammar: Grammar, text: string, { mark, grouped }: Notation): boolean =>
  (!mark || mark === grammar.mark) &&
  ((grouped && grammar.grouped.test(text)) || grammar.ungrouped.test(text));

export const isNumber = (text: string, notation: Notation): boolean =>
  notation === JAVASCRIPT || fits(COMMA, text, notation) || fits(POINT, text, notation);

/** The values that a text may mean, as `-123.45`: two for `1.500`, none for what is no number. */
export function readingsOf(value: string, notation: Notation): string[] {
  if (notation === JAVASCRIPT) return [value];
  if (!hasDigit(value)) return [];
  const bare = withZeroCents(withoutCurrency(value));
  const readings: string[] = [];
  for (const grammar of [POINT, COMMA]) {
    const text = grammar === COMMA ? bare.replace(MILLIONS, "$1.") : bare;
    if (!fits(grammar, text, notation)) continue;
    const reading = text
      .replace(grammar.separators, "")
      .replace(/[,'’´]/, ".")
      .replace("−", "-");
    if (reading !== readings[0]) readings.push(reading);
  }
  return readings;
}

/** A word processor turns a minus into a dash. */
export const withMinus = (text: string): string => text.replace(/[‐‑‒–—]/, "-");

/** The key of the message for a text that has no reading. */
export function whyNoNumber(text: string, { mark, grouped }: Notation): string {
  if (!mark || !isNumber(withoutCurrency(text), { mark: undefined, grouped })) return "invalid";
  return mark === "," ? "useComma" : "usePoint";
}

/** A double holds every decimal of up to this many digits. */
export const EXACT_DIGITS = 15;
const GROUP_DIGITS = 3;

/** Whether a number has no more decimals than this power of ten has zeros. */
export const fitsScale = (number: number, scale: number): boolean =>
  Math.round(number * scale) / scale === number;

/** The fast path of `readingsOf`: the value of a short, unsigned, ungrouped number, or else `NaN`. */
export function simpleNumber(text: string, { mark }: Notation): number {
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
  const fraction = isMark && decimals ? numberAt(text, end + 1, length) : -1;
  if (fraction < 0) return NaN;
  let scale = 1;
  for (let place = 0; place < decimals; place++) scale *= 10;
  return (whole * scale + fraction) / scale;
}

/** The one number that a text spells, or the key of a message. */
export function readNumber(text: string, notation: Notation): number | string {
  const simple = simpleNumber(text, notation);
  if (!Number.isNaN(simple)) return simple;
  const [reading, other] = readingsOf(text, notation);
  if (reading === undefined) return whyNoNumber(text, notation);
  if (other !== undefined) return "ambiguous";
  // Adding 0 turns -0 into 0.
  return notation === JAVASCRIPT || fitsDouble(reading) ? Number(reading) + 0 : "precision";
}

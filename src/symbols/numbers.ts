/** Numbers as people write them. `../text/number.ts` has the grammar. */
import { finer } from "../engine/fault";
import type { Fault, FormatDefinition } from "../engine/types";
import { withZeroCents, withoutCurrency } from "../text/currency";
import { hasDigit } from "../text/digits";
import { JAVASCRIPT, type Notation, isNumber, readingsOf, whyNoNumber } from "../text/number";

function checkNumber(
  text: string,
  given: Notation | undefined,
  grouped: boolean,
): string | undefined {
  if (given === JAVASCRIPT) return undefined;
  if (!hasDigit(text)) return "invalid";
  const notation = { mark: given?.mark, grouped };
  if (isNumber(text, notation)) return undefined;
  return notation.mark && withoutCurrency(text) === text ? whyNoNumber(text, notation) : "invalid";
}

/** Names the grouping of a text that would be a number without it. */
function explainGrouping(value: string, notation: Notation, fits: RegExp): Fault | undefined {
  if (!/\d[.,'’\s]\d{3}/.test(value) || withoutCurrency(value) !== value) return undefined;
  const readings = readingsOf(value, { mark: notation.mark, grouped: true });
  return readings.some((reading) => fits.test(reading)) ? finer("invalid", "grouping") : undefined;
}

const INTEGER = /^[+−-]?\d+$/;

export const integer: FormatDefinition = {
  name: "integer",
  bounds: { scale: 1, digitsOnly: true },
  check: (text, notation) =>
    (notation === JAVASCRIPT ? Number.isInteger(+text) : INTEGER.test(text))
      ? undefined
      : "invalid",
  explain: (value, _text, notation) => explainGrouping(value, notation, INTEGER),
};

export const number: FormatDefinition = {
  name: "number",
  bounds: {},
  check: (text, notation) => checkNumber(text, notation, false),
  explain: (value, _text, notation) => explainGrouping(value, notation, /\d/),
};

export const amount: FormatDefinition = {
  name: "amount",
  bounds: {},
  check: (text, notation) => checkNumber(withZeroCents(text), notation, true),
};

export const money: FormatDefinition = {
  name: "money",
  check(text, notation) {
    const digits = withoutCurrency(text);
    return digits === text ? "invalid" : checkNumber(digits, notation, true);
  },
};

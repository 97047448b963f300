/** Numbers as people write them. `../text/number.ts` has the grammar. */
import type { FormatDefinition } from "../engine/types";
import { type DecimalMark, isNumber, whyNoNumber, withoutCurrency } from "../text/number";

const checkNumber = (text: string, grouping: boolean, mark?: DecimalMark): string | undefined =>
  isNumber(text, grouping, mark) ? undefined : whyNoNumber(text, grouping, mark);

export const INTEGER = /^[+−-]?\d+$/;

export const integer: FormatDefinition = {
  name: "integer",
  check: (text) => (INTEGER.test(text) ? undefined : "invalid"),
};

export const number: FormatDefinition = {
  name: "number",
  check: (text, mark) => checkNumber(text, false, mark),
};

export const amount: FormatDefinition = {
  name: "amount",
  check: (text, mark) => checkNumber(text, true, mark),
};

export const money: FormatDefinition = {
  name: "money",
  check(text, mark) {
    const digits = withoutCurrency(text);
    return digits === text ? "invalid" : checkNumber(digits, true, mark);
  },
};

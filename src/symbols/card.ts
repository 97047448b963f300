/** A payment card number: 12 to 19 digits, the last of them a Luhn digit. */
import { finer } from "../engine/fault";
import type { FormatDefinition } from "../engine/types";
import { digitAt, luhnDigit, numberAt } from "../text/digits";
import { compact } from "./identifier";

const SHAPE = /^(?!0+$)\d{12,19}$/;

/** One dropped digit in ten passes Luhn, so the three big brands are held to their lengths. */
function hasBrandsLength(text: string): boolean {
  const { length } = text;
  const start = numberAt(text, 0, 4);
  const isVisa = start >= 4000 && start < 5000;
  const isMastercard = (start >= 5100 && start < 5600) || (start >= 2221 && start <= 2720);
  const isAmericanExpress = text.startsWith("34") || text.startsWith("37");
  if (isVisa) return [13, 16, 18, 19].includes(length);
  if (isMastercard) return length === 16;
  return !isAmericanExpress || length === 15;
}

export const card: FormatDefinition = {
  name: "card",
  tidy: compact,
  check(text) {
    if (!SHAPE.test(text)) return "invalid";
    const last = text.length - 1;
    return hasBrandsLength(text) && luhnDigit(text, 0, last) === digitAt(text, last)
      ? undefined
      : "control";
  },
  explain: (_value, text) =>
    SHAPE.test(text) && !hasBrandsLength(text) ? finer("control", "length") : undefined,
};

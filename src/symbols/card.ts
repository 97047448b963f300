/** A payment card number: 12 to 19 digits, the last of them a Luhn digit. Source: ISO/IEC 7812-1. */
import type { FormatDefinition } from "../engine/types";
import { digitAt, luhnDigit } from "../text/digits";
import { compact } from "./identifier";

export const card: FormatDefinition = {
  name: "card",
  tidy: compact,
  check(text) {
    if (!/^\d{12,19}$/.test(text)) return "invalid";
    const last = text.length - 1;
    return luhnDigit(text, 0, last) === digitAt(text, last) ? undefined : "control";
  },
};

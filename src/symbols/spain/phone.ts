/**
 * Spanish telephone numbers: 9 digits, the first 6 or 7 for a mobile and 8 or 9 for any other line.
 * Ranges that are not allocated yet pass, as they do in validame 4.0.3: the numbering plan grows.
 */
import type { FormatDefinition } from "../../engine/types";
import { digitAt, numberAt } from "../../text/digits";
import { compact } from "../identifier";

const LENGTH = 9;
/** It reads past whatever stands between the digits. */
const PAID_PREFIX = /^\D*(?:(?:0\D*0\D*)?3\D*4\D*)?(?:8\D*0\D*[367]|9\D*0\D*[1257]|1\D*1\D*8)/;

function checkPhone(text: string, highestFirstDigit: number): string | undefined {
  if (numberAt(text, 0, text.length) < 0) return "invalid";
  if (text.length !== LENGTH) return "digits";
  const first = digitAt(text, 0);
  return first >= 6 && first <= highestFirstDigit ? undefined : "invalid";
}

function tidy(value: string): string {
  const text = compact(value, "()[]");
  if (text.startsWith("+34")) return text.slice(3);
  if (text.startsWith("0034")) return text.slice(4);
  // A bare `34` is the country only if a whole number follows.
  return text.length === LENGTH + 2 && text.startsWith("34") ? text.slice(2) : text;
}

export const phoneEs: FormatDefinition = {
  name: "phoneEs",
  tidy,
  check: (text) => checkPhone(text, 9),
};

export const mobileEs: FormatDefinition = {
  name: "mobileEs",
  tidy,
  check: (text) => checkPhone(text, 7),
};

/** Refuses the premium-rate and shared-cost prefixes, and the directory enquiries of 118. */
export const costlessPrefixEs: FormatDefinition = {
  name: "costlessPrefixEs",
  check: (text) => (PAID_PREFIX.test(text) ? "invalid" : undefined),
};

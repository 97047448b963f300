/** Locating and mending a value that a built-in function symbol refused. */
import type { Fault, FormatDefinition } from "../engine/types";
import { withoutInvisible } from "../text/invisible";
import type { Notation } from "../text/number";
import { type Range, rangesOf } from "../text/ranges";
import { trimmed } from "../text/spaces";
import {
  cupsSlips,
  digitSlips,
  emailSlips,
  nssSlips,
  phoneSlips,
  postalCodeSlips,
  taxIdSlips,
} from "./contacts";
import { withPlainDigits } from "../text/unicode";
import {
  brokenScheme,
  dashForMinus,
  timeSlips,
  missingScheme,
  nameSlips,
  numberSlips,
} from "./spellings";
import type { FormatHint } from "./types";

const HINTS: Record<string, FormatHint | undefined> = {
  email: emailSlips,
  phone: phoneSlips,
  phoneEs: phoneSlips,
  mobileEs: phoneSlips,
  dni: taxIdSlips,
  nie: taxIdSlips,
  cif: taxIdSlips,
  nif: taxIdSlips,
  card: digitSlips,
  postalCodeEs: postalCodeSlips,
  nssEs: nssSlips,
  cupsEs: cupsSlips,
  name: nameSlips,
  integer: numberSlips,
  number: numberSlips,
  amount: dashForMinus,
  money: dashForMinus,
  url: missingScheme,
  https: missingScheme,
  http: brokenScheme,
  website: brokenScheme,
  time: timeSlips,
  time12: timeSlips,
  time24: timeSlips,
};

/** @param format Absent for a user's symbol. */
export function locateInFormat(
  format: FormatDefinition | undefined,
  value: string,
  fault: Fault,
): Range[] {
  if (fault.key === "spaces") {
    const inner = trimmed(value);
    const start = value.indexOf(inner);
    return [
      [0, start],
      [start + inner.length, value.length],
    ];
  }
  if (fault.key === "capitals") return rangesOf(value, /[a-z]/g);
  return (format && HINTS[format.name]?.locate?.(value, fault)) ?? [];
}

/** No format with a repair is written longer. */
const MAX_LENGTH = 2048;

/** A repair is offered only if the format accepts what comes of it. */
export function repair(
  format: FormatDefinition,
  value: string,
  notation: Notation,
): string | undefined {
  if (value.length > MAX_LENGTH) return undefined;
  const { check, tidy } = format;
  const plain = withPlainDigits(trimmed(withoutInvisible(value)));
  const repaired = HINTS[format.name]?.repair?.(plain, notation) ?? plain;
  // An identifier comes from a spreadsheet with tabs, and from a PDF with line breaks.
  const candidates = [plain, repaired, repaired.replace(/[\t\r\n]+/g, " ")];
  return candidates.find((text) => !check(tidy?.(text) ?? text, notation));
}

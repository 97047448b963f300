/** Locating and mending a value that a built-in function symbol refused. */
import type { Fault, FormatDefinition } from "../engine/types";
import { withoutInvisible } from "../text/invisible";
import type { Notation } from "../text/number";
import { type Range, rangesOf } from "../text/ranges";
import { trimmed } from "../text/spaces";
import { emailSlips, phoneSlips, taxIdSlips } from "./contacts";
import { withPlainDigits } from "./folding";
import { type FormatHint, formatHints } from "./types";

/** Those of the commonest formats. Like those of the commonest rules in `lookup.ts`, they come with forms. */
const COMMON_HINTS: Record<string, FormatHint | undefined> = {
  email: emailSlips,
  phone: phoneSlips,
  phoneEs: phoneSlips,
  mobileEs: phoneSlips,
  dni: taxIdSlips,
  nie: taxIdSlips,
  cif: taxIdSlips,
  nif: taxIdSlips,
};

const hintOf = (format: FormatDefinition): FormatHint | undefined =>
  COMMON_HINTS[format.name] ?? formatHints.get(format);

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
  return (format && hintOf(format)?.locate?.(value, fault)) ?? [];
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
  const repaired = hintOf(format)?.repair?.(plain, notation) ?? plain;
  // An identifier comes from a spreadsheet with tabs, and from a PDF with line breaks.
  const candidates = [plain, repaired, repaired.replace(/[\t\r\n]+/g, " ")];
  return candidates.find((text) => !check(tidy?.(text) ?? text, notation));
}

/** Correcting a date that is real but not written in the format: `1-2-2024` under `dd/MM/yyyy`. */
import { knownLanguage } from "../engine/run";
import type { Run } from "../engine/types";
import { type DateReader, dateReader } from "../rules/dateReader";
import { type DateFormat, FORMAT_PIECE, PART_ORDER, isMonthName, widthOf } from "../text/date";
import { monthName, monthNumber } from "../text/months";
import { withPlainDigits } from "../text/unicode";
import type { Hint } from "./types";

/** No spelling of a date is longer. */
const MAX_LENGTH = 64;

/** The text for each token, in the format's order. */
function partsOf(value: string, tokens: readonly string[]): string[] {
  const parts: string[] = (value.match(/\d+|[\p{L}\p{M}]+/gu) ?? []).filter(
    (part) => /\d|.../.test(part) || monthNumber(part),
  );
  const [first = ""] = parts;
  if (parts.length === 1 && first.length === tokens.join("").length) {
    let end = 0;
    return tokens.map((token) => first.slice(end, (end += token.length)));
  }
  if (!/^\d{4}$/.test(first) || tokens[0]![0] === "y") return parts;
  // Only ISO 8601 opens with the year, so the order is certain.
  const order = [...PART_ORDER].filter((field) => tokens.some((token) => token[0] === field));
  return parts.map((_, index) => parts[order.indexOf(tokens[index]?.[0] ?? "")] ?? "");
}

/** One field in the spelling of its token, or `undefined` if that would take a guess. */
function spell(token: string, part: string, language: string): string | undefined {
  if (token === "yyyy") return /^\d{4}$/.test(part) ? part : undefined;
  if (token === "yy") return /^(\d\d){1,2}$/.test(part) ? part.slice(-2) : undefined;
  const named = token[0] === "M" && monthNumber(part);
  if (!named && !/^\d\d?$/.test(part)) return undefined;
  if (isMonthName(token)) {
    return named && monthNumber(part, widthOf(token))
      ? part
      : monthName(named || +part, widthOf(token), language);
  }
  return String(named || +part).padStart(token.length, "0");
}

function respell(
  value: string,
  format: DateFormat,
  reader: DateReader,
  run: Run,
): string | undefined {
  const parts = partsOf(withPlainDigits(value), format.tokens);
  if (parts.length !== format.tokens.length) return undefined;
  const year = parts[format.tokens.indexOf("yy")];
  const [language = ""] = knownLanguage(run).split("-");
  const text = format.pattern.replace(FORMAT_PIECE, (piece, letter?: string, quoted?: string) =>
    letter ? (spell(piece, parts.shift()!, language) ?? "?") : (quoted ?? piece),
  );
  const date = reader.read(text, run);
  // A year that was typed in full must not land in another century.
  return typeof date === "string" || (year?.length === 4 && date.year !== +year) ? undefined : text;
}

export const misspelledDate: Hint = {
  correct(value, step, { key, general }, run) {
    if ((general ?? key) !== "format" || value.length > MAX_LENGTH) return undefined;
    // To drop the `pm` of `10:30 pm`, or the `am` of `12:30 am`, would make it another time.
    if (/(\d ?p|12\D\d\d ?a)\.? ?m\b/i.test(value)) return undefined;
    const reader = dateReader(step, step.argument);
    return reader.formats.map((format) => respell(value, format, reader, run)).find(Boolean);
  },
};

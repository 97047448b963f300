/** Correcting a date that is real but not written in the format: `1-2-2024` under `dd/MM/yyyy`. */
import { readFormats } from "../rules/dateReader";
import { type DateFormat, FORMAT_PIECE, PART_ORDER, readDate } from "../text/date";
import { monthName, monthNumber } from "../text/months";
import type { Hint } from "./types";

/** No spelling of a date is longer. */
const MAX_LENGTH = 64;

/** The text for each token, in the format's order. */
function partsOf(value: string, tokens: readonly string[]): string[] {
  const parts: string[] = value.match(/\d+|[a-zA-Z]{3,}/g) ?? [];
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
function spell(token: string, part: string): string | undefined {
  if (token === "yyyy") return /^\d{4}$/.test(part) ? part : undefined;
  if (token === "yy") return /^(20)?\d\d$/.test(part) ? part.slice(-2) : undefined;
  const named = token[0] === "M" && monthNumber(part);
  if (!named && !/^\d\d?$/.test(part)) return undefined;
  if (token === "MMM") return named ? part : monthName(+part);
  return String(named || +part).padStart(token.length, "0");
}

function respell(value: string, format: DateFormat): string | undefined {
  const parts = partsOf(value, format.tokens);
  if (parts.length !== format.tokens.length) return undefined;
  const text = format.pattern.replace(FORMAT_PIECE, (piece, letter?: string, quoted?: string) =>
    letter ? (spell(piece, parts.shift()!) ?? "?") : (quoted ?? piece),
  );
  return typeof readDate(text, [format]) === "string" ? undefined : text;
}

export const misspelledDate: Hint = {
  correct: (value, { argument }, { key }) =>
    key === "format" && value.length <= MAX_LENGTH
      ? readFormats(argument)
          .map((format) => respell(value, format))
          .find(Boolean)
      : undefined,
};

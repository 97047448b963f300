/** The forms of ISO 8601 that date inputs, `JSON.stringify` and databases write. */
import { type DateParts, type DateProblem, MISSING, clockOf, problemWith } from "./calendar";

export const ISO_FORMAT = "yyyy-MM-dd";
const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(?:(Z)|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;
const MINUTE_IN_MS = 60_000;

/** The parts as they are written. One with an offset has its instant too. */
export function readIso(text: string): DateParts | DateProblem {
  const match = ISO.exec(text);
  if (!match) return "format";
  const part = (index: number): number => (match[index] ? Number(match[index]) : MISSING);
  const [fraction = "", utc, sign, hours = 0, minutes = 0] = match.slice(7);
  const parts: DateParts = {
    year: part(1),
    month: part(2),
    day: part(3),
    hour: part(4),
    minute: part(5),
    second: part(6),
    millisecond: Number(fraction.padEnd(3, "0").slice(0, 3)),
    instant: NaN,
    isUtc: !!utc,
  };
  const problem =
    problemWith(parts) ?? (+hours > 23 || +minutes > 59 ? "impossibleTime" : undefined);
  if (problem) return problem;
  const offset = (+hours * 60 + +minutes) * MINUTE_IN_MS;
  if (utc ?? sign) parts.instant = clockOf(parts) + (sign === "+" ? -offset : offset);
  return parts;
}

const padded = (part: number, width: number): string =>
  String(Math.max(part, 0)).padStart(width, "0");

export const writeIsoDay = ({ year, month, day }: DateParts): string =>
  `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;

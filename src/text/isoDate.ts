/** The forms of ISO 8601 that date inputs and `JSON.stringify` write. */
import { type DateParts, MISSING, exists, partsOfDate } from "./calendar";
import type { DateProblem } from "./date";

export const ISO_FORMAT = "yyyy-MM-dd";
const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** @param withTime Whether a time of day may follow. Midnight in a stated zone always may. */
export function readIso(text: string, withTime: boolean): DateParts | DateProblem {
  const match = ISO.exec(text);
  if (!match) return "format";
  const part = (index: number): number => (match[index] ? Number(match[index]) : MISSING);
  const [, , , , , , , fraction, zone] = match;
  const parts = {
    year: part(1),
    month: part(2),
    day: part(3),
    hour: part(4),
    minute: part(5),
    second: part(6),
    instant: fraction || zone ? Date.parse(text.replace(" ", "T")) : NaN,
  };
  if (!exists(parts) || (zone && Number.isNaN(parts.instant))) return "impossible";
  if (withTime) return zone ? partsOfDate(new Date(parts.instant)) : parts;
  const isMidnight = parts.hour + parts.minute === 0 && parts.second <= 0;
  return parts.hour === MISSING || (zone && isMidnight) ? { ...parts, hour: MISSING } : "format";
}

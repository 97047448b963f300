/** Where a value is at fault that a built-in function symbol refused. */
import { formatOf } from "../engine/symbolCheck";
import type { Fault } from "../engine/types";
import { foreignInEmail } from "../symbols/email";
import { DOUBLE_SPACE, FOREIGN_IN_NAME } from "../symbols/name";
import { type Range, rangesOf } from "../text/ranges";
import { everywhere } from "../text/regex";
import { trimmed } from "../text/spaces";

/**
 * Where each identifier has its check characters, among its letters and digits. A card and an IBAN
 * are not here: in so long a number the slip is more likely anywhere else.
 */
const CHECK_CHARACTERS: Record<string, [start: number, end?: number] | undefined> = {
  dni: [-1],
  nie: [-1],
  cif: [-1],
  nif: [-1],
  nssEs: [-2],
  cupsEs: [18, 20],
};

/** The separators of the thousands: all but a last one that differs from the first. */
export function groupSeparators(value: string): Range[] {
  const marks = rangesOf(value, /[.,'’\s]/g);
  const hasDecimals = marks.length > 1 && value[marks[0]![0]] !== value[marks.at(-1)![0]];
  return hasDecimals ? marks.slice(0, -1) : marks;
}

export function locateInFormat({ key, symbol }: Fault, value: string): Range[] {
  const format = formatOf(symbol!)?.name ?? "";
  if (key === "spaces") {
    const inner = trimmed(value);
    const start = value.indexOf(inner);
    return [
      [0, start],
      [start + inner.length, value.length],
    ];
  }
  if (key === "grouping") return groupSeparators(value);
  if (key === "doubleSpace") return rangesOf(value, everywhere(DOUBLE_SPACE));
  if (key === "innerSpace") return rangesOf(value, /\s/g);
  if (key === "capitals") return rangesOf(value, /[a-z]/g);
  if (key === "character") {
    if (format === "name") return rangesOf(value, everywhere(FOREIGN_IN_NAME));
    return [[foreignInEmail(value), foreignInEmail(value) + 1]];
  }
  const place = (key === "finalLetter" || key === "control") && CHECK_CHARACTERS[format];
  return place ? rangesOf(value, /[a-z\d]/gi).slice(...place) : [];
}

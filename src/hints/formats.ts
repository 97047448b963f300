/** Where a value is at fault that a built-in function symbol refused, and how to mend it. */
import { formatOf } from "../engine/symbolCheck";
import type { Fault, FormatDefinition } from "../engine/types";
import { foreignInEmail } from "../symbols/email";
import { DOUBLE_SPACE, FOREIGN_IN_NAME } from "../symbols/name";
import { withoutInvisible } from "../text/invisible";
import { type Notation, readingsOf } from "../text/number";
import { type Range, rangesOf } from "../text/ranges";
import { everywhere } from "../text/regex";
import { trimmed } from "../text/spaces";
import { withHalfWidth } from "../text/unicode";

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
function groupSeparators(value: string): Range[] {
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

function withoutGrouping(text: string, { mark }: Notation): string {
  if (readingsOf(text, { mark, grouped: true }).length !== 1) return text;
  const separator = text[groupSeparators(text)[0]?.[0] ?? -1];
  const ungrouped = separator ? text.replaceAll(separator, "") : text;
  const sameValue =
    readingsOf(ungrouped, { mark, grouped: false })[0] ===
    readingsOf(text, { mark, grouped: true })[0];
  return sameValue ? ungrouped : text;
}

const withScheme = (text: string): string => `https://${text}`;

/** The slips of each format whose meaning is beyond doubt. */
const REPAIRS: Record<string, ((text: string, notation: Notation) => string) | undefined> = {
  email: (text) =>
    text
      .split("@")
      .map((part, index) => (index ? part.replaceAll(",", ".") : part).trim())
      .join("@"),
  name: (text) => text.replace(everywhere(DOUBLE_SPACE), ""),
  integer: withoutGrouping,
  number: withoutGrouping,
  url: withScheme,
  https: withScheme,
};

/** No format with a repair is written longer. */
const MAX_LENGTH = 2048;

/** A repair is offered only if the format accepts what comes of it. */
export function repair(
  { name, check, tidy }: FormatDefinition,
  value: string,
  notation: Notation,
): string | undefined {
  if (value.length > MAX_LENGTH) return undefined;
  const plain = withHalfWidth(trimmed(withoutInvisible(value)));
  const candidates = [plain, REPAIRS[name]?.(plain, notation) ?? plain];
  return candidates.find((text) => !check(tidy?.(text) ?? text, notation));
}

/** Where a value is at fault that a built-in function symbol refused. */
import { type Range, rangesOf } from "../text/ranges";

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

export function locateInFormat(format: string | undefined, key: string, value: string): Range[] {
  if (key === "spaces") {
    return [
      [0, value.length - value.trimStart().length],
      [value.trimEnd().length, value.length],
    ];
  }
  const place = format && (key === "finalLetter" || key === "control") && CHECK_CHARACTERS[format];
  return place ? rangesOf(value, /[a-z\d]/gi).slice(...place) : [];
}

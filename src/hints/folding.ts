/** The plain forms of letters and digits. */

import { withHalfWidth } from "../text/unicode";

/** The letters that Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string | undefined> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ħ: "h",
};

const DIGIT = /\p{Nd}/u;

/** Each script has its digits in a row, from 0 to 9. */
function plainDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

export const withPlainDigits = (text: string): string =>
  withHalfWidth(text).replace(/(?![0-9])\p{Nd}/gu, plainDigit);

/** `ü` gives `u`, and `２` gives `2`. The `º` of `1º` is no `o`, and `²` is no `2`. */
export function fold(character: string): string {
  if (!/(?![ºª])\p{L}/u.test(character)) return withPlainDigits(character);
  const lower = character.toLowerCase();
  const plain = PLAIN_LETTERS[lower];
  if (plain) return lower === character ? plain : plain.toUpperCase();
  return character.normalize("NFKD").replace(/\p{M}/gu, "");
}

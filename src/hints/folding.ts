/** The plain form of a letter or a digit. */
import { withPlainDigits } from "../text/unicode";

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

/** `ü` gives `u`, and `２` gives `2`. The `º` of `1º` is no `o`, and `²` is no `2`. */
export function fold(character: string): string {
  if (!/(?![ºª])\p{L}/u.test(character)) return withPlainDigits(character);
  const lower = character.toLowerCase();
  const plain = PLAIN_LETTERS[lower];
  if (plain) return lower === character ? plain : plain.toUpperCase();
  return character.normalize("NFKD").replace(/\p{M}/gu, "");
}

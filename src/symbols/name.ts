/**
 * A person's name in any script: letters with their marks, joined by single spaces, hyphens,
 * apostrophes, dots and middle dots, by a comma and a space, or by a hyphen between spaces.
 */
import { finer } from "../engine/fault";
import type { FormatDefinition } from "../engine/types";
import { withoutInvisible } from "../text/invisible";

/** `Join_C` is the two joiners that Persian and the Indic scripts write inside a word. */
export const FOREIGN_IN_NAME = /[^\p{L}\p{M}\p{Join_C}\p{Zs}'‘’´.,·・‐–-]/u;
export const DOUBLE_SPACE = /(?<=\p{Zs})\p{Zs}/u;
const LONG_JOINT = /,\p{Zs}|\p{Zs}[‐–-]\p{Zs}/gu;
const NEEDS_A_LETTER_BEFORE = /(?<![\p{L}\p{M}])[\p{M}\p{Join_C}.·・]/u;
const NEEDS_A_WORD_BEFORE = /(?<![\p{L}\p{M}\p{Join_C}'‘’´.])[\p{Zs}‐–-]/u;
const LOOSE_END = /,|['‘’´]{2}|[\p{Zs}·・‐–-]$/u;

export function isName(value: string): boolean {
  if (FOREIGN_IN_NAME.test(value) || withoutInvisible(value) !== value) return false;
  const text = value.replace(LONG_JOINT, " ");
  return (
    /\p{L}/u.test(text) &&
    !NEEDS_A_LETTER_BEFORE.test(text) &&
    !NEEDS_A_WORD_BEFORE.test(text) &&
    !LOOSE_END.test(text)
  );
}

/** The fast path: a few words of Latin-1 letters. */
const COMMON = /^[A-Za-zÀ-ÖØ-öø-ÿ]{1,40}(?:[ '-][A-Za-zÀ-ÖØ-öø-ÿ]{1,40}){0,9}$/;

export const name: FormatDefinition = {
  name: "name",
  isCommon: (text) => COMMON.test(text),
  check: (text) => (COMMON.test(text) || isName(text) ? undefined : "invalid"),
  explain(value) {
    const [character] = FOREIGN_IN_NAME.exec(value) ?? [];
    if (character)
      return /\p{C}|\s/u.test(character) ? undefined : finer("invalid", "character", character);
    return DOUBLE_SPACE.test(value) ? finer("invalid", "doubleSpace") : undefined;
  },
};

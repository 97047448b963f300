/**
 * A person's name in any script: letters with their marks, joined by single spaces, hyphens,
 * apostrophes, dots and middle dots. Source: W3C, "Personal names around the world".
 */
import type { FormatDefinition } from "../engine/types";

/** `Join_C` is the two joiners that Persian and the Indic scripts write inside a word. */
const FOREIGN = /[^\p{L}\p{M}\p{Join_C}\p{Zs}'‘’´.·・‐-]/u;
const NEEDS_A_LETTER_BEFORE = /(?<![\p{L}\p{M}])[\p{M}\p{Join_C}.·・]/u;
const NEEDS_A_WORD_BEFORE = /(?<![\p{L}\p{M}\p{Join_C}'‘’´.])[\p{Zs}‐-]/u;
const LOOSE_END = /['‘’´]{2}|[\p{Zs}·・‐-]$/u;
const VISIBLE_LETTER = /(?!\p{DI})\p{L}/u;

export const isName = (text: string): boolean =>
  !FOREIGN.test(text) &&
  VISIBLE_LETTER.test(text) &&
  !NEEDS_A_LETTER_BEFORE.test(text) &&
  !NEEDS_A_WORD_BEFORE.test(text) &&
  !LOOSE_END.test(text);

/** The fast path: a few words of Latin-1 letters. */
const COMMON = /^[A-Za-zÀ-ÖØ-öø-ÿ]{1,40}(?:[ '-][A-Za-zÀ-ÖØ-öø-ÿ]{1,40}){0,9}$/;

export const name: FormatDefinition = {
  name: "name",
  check: (text) => (COMMON.test(text) || isName(text) ? undefined : "invalid"),
};

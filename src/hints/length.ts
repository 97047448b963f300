/** Too many characters, and too many words. */
import { readLimit } from "../engine/arguments";
import { rangesOf } from "../text/ranges";
import { lengthOf } from "../text/unicode";
import type { Hint } from "./types";

/** A flag, or a character with its marks, modifiers, Hangul vowels and finals, and joined sequels. */
const CHARACTER =
  /\r\n|\p{RI}{2}|[^](?:[\p{M}\p{Emoji_Modifier}\u1160-\u11ff]|\u200d\p{Extended_Pictographic}){0,30}/gu;
const WORD = /\S+/g;

/** Where the excess starts. A cut never parts a letter from its accents, or an emoji from itself. */
function startOfExcess(value: string, most: number): number {
  let length = 0;
  for (const { 0: character, index } of value.matchAll(CHARACTER)) {
    length += lengthOf(character);
    if (length > most) return index;
  }
  return value.length;
}

export const excessCharacters: Hint = {
  cuts: true,
  locate: (value, { argument }) => [[startOfExcess(value, readLimit(argument)), value.length]],
  correct: (value, { argument }) => value.slice(0, startOfExcess(value, readLimit(argument))),
};

export const excessWords: Hint = {
  cuts: true,
  locate(value, { argument }) {
    const words = rangesOf(value, WORD);
    return [[words[readLimit(argument)]![0], words.at(-1)![1]]];
  },
  correct: (value, { argument }) =>
    value.slice(0, rangesOf(value, WORD)[readLimit(argument) - 1]?.[1] ?? 0),
};

/** The failures of the rules that look for a pattern. */
import { readCount, readText } from "../engine/arguments";
import { readRegex } from "../rules/pattern";
import { findRepeat, sequenceSource } from "../rules/weakness";
import { EXTRA_SPACE, LOWER_INITIAL } from "../rules/words";
import { type Range, locateComposed, rangesOf, rangesWhere } from "../text/ranges";
import { everywhere } from "../text/regex";
import { countMatches, withPlainDigits } from "../text/unicode";
import type { Hint } from "./types";

const digitsOf = (text: string): string => text.replace(/\D/g, "");

export const forbiddenMatch: Hint = {
  locate: (value, { argument }) => rangesOf(value, everywhere(readRegex(argument))),
};

export const extraSpaces: Hint = {
  locate: (value) => rangesOf(value, everywhere(EXTRA_SPACE)),
  correct: (value) => value.replace(everywhere(EXTRA_SPACE), ""),
};

export const lowerInitials: Hint = {
  locate: (value) => rangesOf(value, everywhere(LOWER_INITIAL)),
  correct: (value) => value.replace(everywhere(LOWER_INITIAL), (letter) => letter.toUpperCase()),
};

export const unfilledMask: Hint = {
  locate(value, { argument }) {
    const pattern = readText(argument);
    return rangesWhere(value.length, (i) =>
      pattern[i] === "x" ? !digitsOf(value[i]!) : pattern[i] !== value[i],
    );
  },
  /** The value has a digit for each `x`, with or without the digits that the mask spells out. */
  correct(value, { argument }) {
    const pattern = readText(argument);
    const digits = digitsOf(withPlainDigits(value));
    const slots = pattern.replace(/[^x\d]/g, "");
    const spellsAll =
      digits.length === slots.length &&
      [...slots].every((slot, i) => slot === "x" || slot === digits[i]);
    const wanted = [...digits].filter((_, i) => !spellsAll || slots[i] === "x");
    return wanted.length === countMatches(pattern, /x/g)
      ? pattern.replace(/x/g, () => wanted.shift()!)
      : undefined;
  },
};

/** The part of each run of one character that comes after the first `most`. */
function excessRepeats(text: string, most: number): Range[] {
  const ranges: Range[] = [];
  for (let start = findRepeat(text, most); start >= 0;) {
    const character = String.fromCodePoint(text.codePointAt(start)!);
    let end = start;
    while (text.codePointAt(end) === character.codePointAt(0)) end += character.length;
    ranges.push([start, end]);
    start = findRepeat(text, most, end);
  }
  return ranges;
}

export const repeats: Hint = {
  locate: (value, { argument }) =>
    locateComposed(value, (text) => excessRepeats(text, readCount(argument))),
};

export const sequences: Hint = {
  locate(value, { argument }) {
    const length = readCount(argument);
    // It consumes nothing, so that runs which overlap are all found.
    const starts = new RegExp(`(?=${sequenceSource(length)})`, "gi");
    return locateComposed(value, (text) =>
      rangesOf(text, starts).map(([start]) => [start, start + length]),
    );
  },
};

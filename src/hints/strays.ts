/** Locating and correcting the characters that `allow`, `allowOr` and `disallow` refuse. */
import { COVERED, type Coverage, type Kind, UNCOVERED } from "../engine/coverage";
import { listOf } from "../engine/symbolList";
import type { Step } from "../engine/types";
import { type Range, locateComposed, rangesWhere } from "../text/ranges";
import { compose } from "../text/unicode";
import { fold } from "./folding";
import type { Hint } from "./types";

const coverageOf = (step: Step): Coverage => listOf(step.symbols).coverage;

/** The first half of a CRLF is whatever the second is. */
function kindsIn(text: string, coverage: Coverage): Uint8Array {
  const kinds = coverage.kindsIn(text);
  for (const { index } of text.matchAll(/\r\n/g)) kinds[index] = kinds[index + 1]!;
  return kinds;
}

const strayRanges = (value: string, coverage: Coverage, wanted: Kind): Range[] =>
  locateComposed(value, (text) => {
    const kinds = kindsIn(text, coverage);
    return rangesWhere(text.length, (index) => kinds[index] !== wanted);
  });

/** Folds each stray character, or else changes its case, where that makes it fit. It drops the others. */
function mend(value: string, coverage: Coverage, wanted: Kind): string {
  const text = compose(value);
  const kinds = kindsIn(text, coverage);
  const mended = new Map<string, string>();
  const mendStray = (character: string): string => {
    if (!mended.has(character)) {
      // The plain form comes first, since the capital of `ß` or `ı` is plain too, but in the wrong case.
      const plain = fold(character);
      const cases = [character, plain].flatMap((form) => [form.toLowerCase(), form.toUpperCase()]);
      mended.set(
        character,
        [plain, ...cases].find((other) => other !== character && coverage.isAll(other, wanted)) ??
          "",
      );
    }
    return mended.get(character)!;
  };
  let end = 0;
  // A stretch at a time, so that a long text is never held as a million pieces.
  return text.replace(/[^]{1,999}/gu, (stretch) =>
    Array.from(stretch, (character) => {
      const start = end;
      end += character.length;
      return kinds[start] === wanted && kinds[end - 1] === wanted
        ? character
        : mendStray(character);
    }).join(""),
  );
}

export const unlistedCharacters: Hint = {
  drops: true,
  locate: (value, step) => strayRanges(value, coverageOf(step), COVERED),
  correct: (value, step) => mend(value, coverageOf(step), COVERED),
};

export const forbiddenCharacters: Hint = {
  drops: true,
  locate: (value, step) => strayRanges(value, coverageOf(step), UNCOVERED),
  correct: (value, step) => mend(value, coverageOf(step), UNCOVERED),
};

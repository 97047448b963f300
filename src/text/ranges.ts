import { ACCENTED_LETTER, LAST_SINGLE_UNIT, compose } from "./unicode";

/** `[start, end)` in UTF-16 units. */
export type Range = [start: number, end: number];

/** Where a global regex matches. */
export const rangesOf = (text: string, regex: RegExp): Range[] =>
  Array.from(text.matchAll(regex), (match) => [match.index, match.index + match[0].length]);

/** The runs of indexes below `length` that pass the test. */
export function rangesWhere(length: number, test: (index: number) => boolean): Range[] {
  const ranges: Range[] = [];
  for (let index = 0; index < length; index++) {
    if (!test(index)) continue;
    const last = ranges.at(-1);
    if (last?.[1] === index) last[1]++;
    else ranges.push([index, index + 1]);
  }
  return ranges;
}

/** Finds ranges in the composed form of a text, and gives them as ranges of the text itself. */
export function locateComposed(text: string, locate: (composed: string) => Range[]): Range[] {
  const composed = compose(text);
  const ranges = locate(composed);
  if (composed === text) return ranges;

  // For each unit of the composed form, where it starts and ends in the text.
  const starts: number[] = [];
  const ends: number[] = [];
  let next = 0;
  const copyUpTo = (end: number): void => {
    while (next < end) {
      starts.push(next);
      ends.push(++next);
    }
  };
  for (const { 0: letter, index } of text.matchAll(ACCENTED_LETTER)) {
    copyUpTo(index);
    next = index + letter.length;
    for (let units = letter.normalize().length; units > 0; units--) {
      starts.push(index);
      ends.push(next);
    }
  }
  copyUpTo(text.length);
  return ranges.map(([start, end]) => [starts[start]!, ends[end - 1]!]);
}

/** Whether an offset lies between the halves of a surrogate pair. */
export const splitsPair = (text: string, offset: number): boolean =>
  text.codePointAt(offset - 1)! > LAST_SINGLE_UNIT;

/** A text that is missing, or that stands too often. */
import { readText } from "../engine/arguments";
import { rangesOf, splitsPair } from "../text/ranges";
import { escapeRegex } from "../text/regex";
import type { Hint } from "./types";

export const missingStart: Hint = {
  /** A value that opens with the text in another case, or with all but its end, is not doubled. */
  correct(value, { argument }) {
    const text = readText(argument);
    let shared = 0;
    while (shared < text.length && value[shared]?.toLowerCase() === text[shared]!.toLowerCase()) {
      shared++;
    }
    const onlySignsLeft = !/[\p{L}\p{N}]/u.test(text.slice(shared));
    const overlaps = (shared === value.length || onlySignsLeft) && !splitsPair(value, shared);
    return value ? text + value.slice(overlaps ? shared : 0) : undefined;
  },
};

export const inclusion: Hint = {
  locate(value, _step, { key, values }) {
    const [text, max] = values as [string, number];
    return key === "max" ? rangesOf(value, new RegExp(escapeRegex(text), "g")).slice(max) : [];
  },
  correct(value, _step, { key, values }) {
    const [text, position] = values as [string, number];
    // Counted from the end, a text that is there but misplaced would be added again at each key.
    const missing = key === "at" || (key === "fromEnd" && !value.includes(text));
    const index = key === "at" ? position - 1 : value.length - (position - 1);
    return missing && value && index >= 0 && index <= value.length && !splitsPair(value, index)
      ? value.slice(0, index) + text + value.slice(index)
      : undefined;
  },
};

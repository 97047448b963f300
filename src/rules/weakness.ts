/** The patterns that make a password easy to guess. */
import { readCount } from "../engine/arguments";
import { fault } from "../engine/fault";
import type { RuleDefinition } from "../engine/types";
import { withLf } from "../text/lineBreaks";
import { LAST_SINGLE_UNIT, compose } from "../text/unicode";

/** The digits, the alphabet without and with Ñ, and the rows of a QWERTY keyboard. */
const ROWS = [
  "0123456789",
  "1234567890",
  "abcdefghijklmnopqrstuvwxyz",
  "abcdefghijklmnñopqrstuvwxyz",
  "qwertyuiop",
  "asdfghjklñ",
  "zxcvbnm",
];

/** Where a character first stands for more than `most` times in a row, from `start` on, or -1. */
export function findRepeat(text: string, most: number, start = 0): number {
  let previous = -1;
  let times = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.codePointAt(index)!;
    times = code === previous ? times + 1 : 1;
    if (times > most) return index;
    previous = code;
    if (code > LAST_SINGLE_UNIT) index++;
  }
  return -1;
}

export const maxRepeat: RuleDefinition = {
  name: "maxRepeat",
  prepare(argument) {
    const most = readCount(argument, 1);
    const error = fault("error", most);
    return (value) => (findRepeat(compose(withLf(value)), most) < 0 ? undefined : error);
  },
};

/** The source of a regex for any run of this length. */
export function sequenceSource(length: number): string {
  const runs = ROWS.flatMap((row) => [row, [...row].reverse().join("")])
    .flatMap((row) => [...row].map((_, start) => row.slice(start, start + length)))
    .filter((run) => run.length === length);
  return [...new Set(runs)].join("|") || "[]";
}

export const noSequence: RuleDefinition = {
  name: "noSequence",
  prepare(argument) {
    const length = readCount(argument, 2);
    const regex = new RegExp(sequenceSource(length), "i");
    const error = fault("error", length);
    return (value) => (regex.test(compose(value)) ? error : undefined);
  },
};

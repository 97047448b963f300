/** Finds a value in the list of a rule such as `oneOf`. */
import { isString } from "../engine/arguments";
import { notationFor, notationOf } from "../engine/notation";
import { textOf } from "../engine/run";
import type { Lookup, Setup } from "../engine/types";
import { withLf } from "../text/lineBreaks";
import { readNumber } from "../text/number";

/** Nothing equals a missing value. */
export function expectedText(given: unknown): string | undefined {
  const text = given === undefined || given === null ? undefined : textOf(given);
  return text && withLf(text);
}

/** A shorter list is searched sooner than it is put into a set. */
const LONG_LIST = 16;

/** A listed `null` stands for `null` alone. */
export function textLookup(items: readonly unknown[]): Lookup {
  const texts = items.map((item) => (item === null ? item : expectedText(item ?? "")));
  const set = texts.length > LONG_LIST && new Set(texts);
  const has = (text: string | null): boolean => (set ? set.has(text) : texts.includes(text));
  return (value, run) => has(withLf(value)) || (run.input === null && has(null));
}

/** In a field that returns a number, a listed number stands for each of its spellings, and a listed text for its number. */
export function numberLookup(items: readonly unknown[], setup: Setup): Lookup {
  const notation = notationOf(setup);
  const numbers = items.filter(Number.isFinite);
  const spelled = items.filter(isString).map((text) => readNumber(text, notation));
  // Under a decimal comma, the text of 1.125 is read as another number.
  const isMisread = (item: unknown): boolean => {
    const reading = typeof item === "number" && readNumber(String(item), notation);
    return typeof reading === "number" && reading !== item;
  };
  const hasText = textLookup(items.filter((item) => !isMisread(item)));
  return (value, run) =>
    hasText(value, run) ||
    (typeof run.input === "number" && spelled.includes(run.input)) ||
    numbers.includes(readNumber(value, notationFor(run.input, notation)));
}

/** Patterns for classes of characters. They are exact for ASCII classes, and for Latin-1 text. */
import { COVERED, type Coverage, type Kind, countCovered } from "../engine/coverage";
import { listOf } from "../engine/symbolList";
import type { NamedSymbol } from "../engine/types";
import { rangesWhere } from "../text/ranges";
import { type JsonSchema, UNUSUAL } from "./keywords";

const LATIN_1 = 0x100;
const ASCII = 0x80;
const SINGLE_UNITS = 0x10000;
const BEYOND_LATIN_1 = "[^\\u0000-\\u00ff]";

function written(code: number): string {
  const character = String.fromCharCode(code);
  return /\w/.test(character) ? character : `\\u${code.toString(16).padStart(4, "0")}`;
}

/** The inside of a regex class for the Latin-1 characters that pass a test. */
const latinClass = (test: (code: number) => boolean): string =>
  rangesWhere(LATIN_1, test)
    .map(([start, end]) =>
      end - start > 1 ? `${written(start)}-${written(end - 1)}` : written(start),
    )
    .join("");

/** Whether the classes take nothing but ASCII, and no line break. */
export function isPlainAscii(classes: readonly NamedSymbol[]): boolean {
  const { coverage } = listOf(classes);
  const sources = classes.map(({ name, regex }) => String(regex ?? name)).join();
  if (!coverage.table || /[^ -~]|\\[pu]|\[\^/i.test(sources)) return false;
  const others = Array.from({ length: SINGLE_UNITS - ASCII }, (_, index) =>
    String.fromCharCode(ASCII + index),
  );
  return !coverage.kindsIn(`\r\n${others.join("")}`).includes(COVERED);
}

/** Every character is of this kind. */
export function allOfKind(classes: readonly NamedSymbol[], kind: Kind): JsonSchema {
  const { table } = listOf(classes).coverage;
  if (!table) return {};
  if (kind === COVERED && isPlainAscii(classes)) {
    return { pattern: `^[${latinClass((code) => table.kindOf(code) === kind)}]*$` };
  }
  const refused = latinClass((code) => code !== "\r".charCodeAt(0) && table.kindOf(code) !== kind);
  return refused ? { pattern: `^[^${refused}]*$|${UNUSUAL}` } : {};
}

/** Has a Latin-1 character that passes the test, or any that is beyond Latin-1. */
export const someCharacter = (test: (character: string) => boolean): JsonSchema => ({
  pattern: `[${latinClass((code) => test(String.fromCharCode(code)))}]|${BEYOND_LATIN_1}`,
});

export const someCovered = (coverage: Coverage): JsonSchema =>
  coverage.table ? someCharacter((character) => countCovered(coverage, character) > 0) : {};

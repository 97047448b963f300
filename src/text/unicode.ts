/**
 * Normalization in linear time. `normalize()` sorts each run of combining marks, in quadratic time,
 * so it never sees a run of more than 30 here, which is more than any script needs.
 */

import { withLf } from "./lineBreaks";

export const ACCENTED_LETTER = /\p{L}\p{M}{1,30}/gu;
const MARKS = /\p{M}{1,30}/gu;
const SURROGATE_PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

/** No combining mark comes before U+0300. */
export const FIRST_MARK = 0x300;
export const LAST_SINGLE_UNIT = 0xffff;

/** Anything outside the blocks of Latin, Greek, Cyrillic, punctuation and Han that have no mark. */
const MAY_COMBINE = /[^\0-\u02ff\u0370-\u0482\u1e00-\u20cf\u4e00-\u9fff]/;
/** Most strings are stored a byte a character, and for those the engine answers this at once. */
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

const isComposed = (text: string): boolean => !BEYOND_LATIN_1.test(text) || !MAY_COMBINE.test(text);

/** Up to this length, a loop is quicker than starting a regex. */
const SHORT = 16;
const CARRIAGE_RETURN = 13;

/** If true, each UTF-16 unit counts as a character. */
export function isPlain(text: string): boolean {
  if (text.length > SHORT) return isComposed(text) && !text.includes("\r");
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === CARRIAGE_RETURN || (code >= FIRST_MARK && MAY_COMBINE.test(text[index]!)))
      return false;
  }
  return true;
}

/**
 * Composes each letter with its accents, and nothing else: full NFC would turn the Kelvin sign into
 * `K`, and hide a `<` inside `≮`.
 */
export const compose = (text: string): string =>
  isComposed(text) ? text : text.replace(ACCENTED_LETTER, (letter) => letter.normalize());

function composedLength(text: string): number {
  // A space after the marks ends their run. It combines with nothing, and is not counted.
  const safe = text.replace(MARKS, "$& ");
  const composed = safe.normalize();
  return composed.length - countMatches(composed, SURROGATE_PAIRS) - (safe.length - text.length);
}

/** The number of code points of the NFC form, with a line break as one. */
export const lengthOf = (text: string): number =>
  isComposed(text) ? withLf(text).length : composedLength(withLf(text));

export const countMatches = (text: string, regex: RegExp): number => text.match(regex)?.length ?? 0;

/** The distance from ASCII to its full-width forms, which East Asian keyboards type. */
const FULL_WIDTH_OFFSET = 0xfee0;

const halfWidth = (character: string): string =>
  String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET);

export const withHalfWidth = (text: string): string =>
  BEYOND_LATIN_1.test(text) ? text.replace(/[！-～]/g, halfWidth) : text;

const DIGIT = /\p{Nd}/u;

/** Each script has its digits in a row, from 0 to 9. */
function plainDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

export const withPlainDigits = (text: string): string =>
  withHalfWidth(text).replace(/(?![0-9])\p{Nd}/gu, plainDigit);

/** What `withPlainDigits` replaces. */
export const NOT_PLAIN = /[！-～]|(?![0-9])\p{Nd}/gu;

/** A correction that drops or cuts characters must leave every number what it was. */
import { withoutInvisible } from "../text/invisible";
import { readingsOf } from "../text/number";
import { rangesOf } from "../text/ranges";
import { trimmed } from "../text/spaces";
import { withPlainDigits } from "../text/unicode";

/** What gives digits their value: a minus before them, a mark or an exponent among them, `½` or `²`. */
const NUMBER_SIGN =
  /(?<![\p{L}\d])[−–-](?=\P{L}?\d)|(?<!\p{L})[.,](?=\d)|(?<=\d)[.,'’´/:](?=\d)|(?<=\d)[eE](?=[+-]?\d)|[\p{No}\p{Nl}]/gu;

/** A letter beside digits that looks like one or multiplies them, or a word that does. */
const NUMBER_LETTER =
  /(?<=\d)(?:[oil|](?!\p{L}{3})|e(?=\d))|(?<!\p{L})[oil|]{1,3}(?=\d)|(?<=\d ?)(?:[kmb](?!\p{L})|mi[lo]|mrd|bn|bill|thous)/giu;
/** Dropping it would join the digits. A cut before it leaves them as they are. */
const AMONG_DIGITS = /(?<=\d)\p{L}{1,3}(?=\d)/gu;

const numeralsIn = (text: string): string => text.replace(/[^\p{No}\p{Nl}]/gu, "");
/** A text with this many digits is a code, such as a phone, and spaces or hyphens only group them. */
const CODE_DIGITS = 7;

function runsIn(text: string): string {
  const isCode = text.replace(/\D/g, "").length >= CODE_DIGITS;
  return `${(isCode ? text.replace(/[\s()-]/g, "") : text).match(/\d+/g)}`;
}

const valuesOf = (text: string): string =>
  readingsOf(trimmed(text), { mark: undefined, grouped: true }).map(Number).join();

const signsIn = (text: string): string =>
  [text.match(NUMBER_SIGN), text.match(NUMBER_LETTER), text.match(AMONG_DIGITS)]
    .join()
    .toLowerCase();

/** Whether a number goes on past this offset. */
function cutsNumber(text: string, at: number): boolean {
  const [kept, lost] = [text.slice(0, at), text.slice(at)];
  if (/\p{N}[.,']?$/u.test(kept.slice(-2)) && /^[.,']?\p{N}/u.test(lost)) return true;
  // A letter of the number lies at the cut, or a space after it.
  return rangesOf(text, NUMBER_LETTER).some(([start, end]) => start <= at + 1 && end >= at);
}

/** Whether both texts are numbers, and not the same one. Bare digits may be a code that a rule lays out. */
export function isOtherNumber(original: string, corrected: string): boolean {
  const [before, after] = [valuesOf(original), valuesOf(corrected)];
  return /\D/.test(original) && !!before && !!after && before !== after;
}

/** @param isCut Whether the corrected text is the start of the other. */
export function keepsNumbers(original: string, corrected: string, isCut: boolean): boolean {
  const [before, after] = [original, corrected].map((text) =>
    withPlainDigits(withoutInvisible(text)),
  ) as [string, string];
  // With no digit left there is no number to mistake for the one that was typed, but `½` had none.
  if (!/\d/.test(after)) return numeralsIn(before) === numeralsIn(after);
  const value = valuesOf(before);
  if (value) return value === valuesOf(after);
  if (isCut) return !cutsNumber(before, after.length);
  return signsIn(before) === signsIn(after) && runsIn(before) === runsIn(after);
}

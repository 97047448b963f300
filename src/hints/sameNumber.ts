/** A correction that drops or cuts characters must leave every number what it was. */
import { withoutInvisible } from "../text/invisible";
import { readingsOf } from "../text/number";
import { trimmed } from "../text/spaces";
import { withPlainDigits } from "./folding";

/** What gives digits their value: a minus before them, a mark or an exponent among them, `½` or `²`. */
const NUMBER_SIGN =
  /(?<![\p{L}\d])[−–-](?=\P{L}?\d)|(?<!\p{L})[.,](?=\d)|(?<=\d)[.,'’´/:](?=\d)|(?<=\d)[eE](?=[+-]?\d)|\p{No}/gu;

const valuesOf = (text: string): string =>
  readingsOf(trimmed(text), { mark: undefined, grouped: true }).map(Number).join();

const signsIn = (text: string): string => text.match(NUMBER_SIGN)?.join("") ?? "";

/** @param isCut Whether the corrected text is the start of the other. */
export function keepsNumbers(original: string, corrected: string, isCut: boolean): boolean {
  const [before, after] = [original, corrected].map((text) =>
    withPlainDigits(withoutInvisible(text)),
  ) as [string, string];
  // With no digit left there is no number to mistake for the one that was typed.
  if (!/\d/.test(after)) return true;
  const value = valuesOf(before);
  if (value) return value === valuesOf(after);
  if (isCut)
    return !(/\d[.,']?$/.test(after.slice(-2)) && /^[.,']?\d/.test(before.slice(after.length)));
  return signsIn(before) === signsIn(after);
}

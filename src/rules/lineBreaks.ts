/** One verdict for LF and for CRLF, in the rules that compare a value with a text. */
import { readText } from "../engine/arguments";
import type { Check } from "../engine/types";
import { hasLineBreak, withLf } from "../text/lineBreaks";

export const readLines = (argument: unknown): string => withLf(readText(argument));

/** The value's line breaks can matter only if the rule's text has one. */
export function acrossLineBreaks(text: string, check: Check): Check {
  if (!hasLineBreak(text)) return check;
  return (value, run) => check(withLf(value), run);
}

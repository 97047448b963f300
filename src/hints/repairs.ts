/**
 * Mending a value that a built-in function symbol refused. `autocorrect` applies these at each key, so
 * none may change the start of a valid value: the dot of `eva@example.co.` stays.
 */
import type { FormatDefinition } from "../engine/types";
import { DOUBLE_SPACE } from "../symbols/name";
import { website } from "../symbols/url";
import { withoutInvisible } from "../text/invisible";
import { type Notation, readingsOf, withMinus } from "../text/number";
import { everywhere } from "../text/regex";
import { trimmed } from "../text/spaces";
import { withPlainDigits } from "./folding";
import { groupSeparators } from "./formats";

type Repair = (text: string, notation: Notation) => string;

function withoutGrouping(text: string, { mark }: Notation): string {
  if (readingsOf(text, { mark, grouped: true }).length !== 1) return text;
  const separator = text[groupSeparators(text)[0]?.[0] ?? -1];
  const ungrouped = separator ? text.replaceAll(separator, "") : text;
  const sameValue =
    readingsOf(ungrouped, { mark, grouped: false })[0] ===
    readingsOf(text, { mark, grouped: true })[0];
  return sameValue ? ungrouped : text;
}

const asNumber: Repair = (text, notation) => withoutGrouping(withMinus(text), notation);

/** What a mail program copies with an address: `Eva <…>`, `mailto:` and `;`. */
function bareAddress(text: string): string {
  const [, bracketed] = /^[^<>@]*<([^<>]+)>;?$/.exec(text) ?? [];
  return (bracketed ?? text).replace(/^mailto:|;$/gi, "");
}

const asAddress = (text: string): string =>
  bareAddress(text)
    .replace("@@", "@")
    .split("@")
    .map((part, index) => (index ? part.replaceAll(",", ".") : part).trim())
    .join("@");

/** A scheme that lacks its colon or a slash, or has one too many. */
const withWholeScheme = (text: string): string =>
  text.replace(/^(https?)(?:[:;]\/{0,3}|\/\/)/i, "$1://");

const withScheme = (text: string): string => website.tidy!(withWholeScheme(text));

/** Where only digits can stand, the letter O is a zero. */
const withZeros = (text: string): string => text.replace(/o/gi, "0");
const asPhone = (text: string): string => withZeros(text.replace(/^tel:/i, ""));

const withColon = (text: string): string => text.replace(/^(\d\d?)[.,;h](?=\d\d)/, "$1:");

/** The slips of each format whose meaning is beyond doubt. */
const REPAIRS: Record<string, Repair | undefined> = {
  email: asAddress,
  name: (text) => text.replace(/\s/g, " ").replace(everywhere(DOUBLE_SPACE), ""),
  integer: asNumber,
  number: asNumber,
  amount: withMinus,
  money: withMinus,
  url: withScheme,
  https: withScheme,
  http: withWholeScheme,
  website: withWholeScheme,
  phone: asPhone,
  phoneEs: asPhone,
  mobileEs: asPhone,
  postalCodeEs: withZeros,
  nssEs: withZeros,
  card: withZeros,
  time: withColon,
  time12: withColon,
  time24: withColon,
};

/** No format with a repair is written longer. */
const MAX_LENGTH = 2048;

/** A repair is offered only if the format accepts what comes of it. */
export function repair(
  { name, check, tidy }: FormatDefinition,
  value: string,
  notation: Notation,
): string | undefined {
  if (value.length > MAX_LENGTH) return undefined;
  const plain = withPlainDigits(trimmed(withoutInvisible(value)));
  const repaired = REPAIRS[name]?.(plain, notation) ?? plain;
  // An identifier comes from a spreadsheet with tabs, and from a PDF with line breaks.
  const candidates = [plain, repaired, repaired.replace(/[\t\r\n]+/g, " ")];
  return candidates.find((text) => !check(tidy?.(text) ?? text, notation));
}

/** The slips in names, numbers, links and times. */
import { DOUBLE_SPACE, FOREIGN_IN_NAME } from "../symbols/name";
import { withHttps } from "../symbols/url";
import { type Notation, readingsOf, withMinus } from "../text/number";
import { type Range, rangesOf } from "../text/ranges";
import { everywhere } from "../text/regex";
import type { FormatHint } from "./types";

export const nameSlips: FormatHint = {
  locate(value, { key }) {
    if (key === "doubleSpace") return rangesOf(value, everywhere(DOUBLE_SPACE));
    return key === "character" ? rangesOf(value, everywhere(FOREIGN_IN_NAME)) : [];
  },
  repair: (text) => text.replace(/\s/g, " ").replace(everywhere(DOUBLE_SPACE), ""),
};

/** The separators of the thousands: all but a last one that differs from the first. */
function groupSeparators(value: string): Range[] {
  const marks = rangesOf(value, /[.,'’\s]/g);
  const hasDecimals = marks.length > 1 && value[marks[0]![0]] !== value[marks.at(-1)![0]];
  return hasDecimals ? marks.slice(0, -1) : marks;
}

function withoutGrouping(text: string, { mark }: Notation): string {
  if (readingsOf(text, { mark, grouped: true }).length !== 1) return text;
  const separator = text[groupSeparators(text)[0]?.[0] ?? -1];
  const ungrouped = separator ? text.replaceAll(separator, "") : text;
  const sameValue =
    readingsOf(ungrouped, { mark, grouped: false })[0] ===
    readingsOf(text, { mark, grouped: true })[0];
  return sameValue ? ungrouped : text;
}

export const numberSlips: FormatHint = {
  locate: (value, { key }) => (key === "grouping" ? groupSeparators(value) : []),
  repair: (text, notation) => withoutGrouping(withMinus(text), notation),
};

export const dashForMinus: FormatHint = { repair: withMinus };

/** A scheme that lacks its colon or a slash, or has one too many. */
const withWholeScheme = (text: string): string =>
  text.replace(/^(https?)(?:[:;]\/{0,3}|\/\/)/i, "$1://");

export const brokenScheme: FormatHint = { repair: withWholeScheme };

export const missingScheme: FormatHint = { repair: (text) => withHttps(withWholeScheme(text)) };

/** `9.30` lacks its colon, `10am` and `10 h` their minutes, and `10:30 h` has a unit. `10h` may go on as `10h30`. */
export const timeSlips: FormatHint = {
  repair: (text) =>
    text
      .replace(/^(\d\d?)[.,;h](?=\d\d)/, "$1:")
      .replace(/^(\d\d?)(?: ?(?=[ap]\.? ?m)| (?=h))/i, "$1:00 ")
      .replace(/ ?(?:hr?s?|horas|uhr)\.?$/i, ""),
};

/**
 * A time of day, with an hour of one or two digits. On the 12-hour clock it has a day period as
 * `Intl.DateTimeFormat` prints it in English and Spanish (`pm`, `p.m.`, `p. m.`).
 */
import type { FormatDefinition } from "../engine/types";

const SHAPE_24 = /^\d\d?:\d\d(?::\d\d)?$/;
const SHAPE_12 = /^\d\d?:\d\d(?::\d\d)?\p{Zs}?[AaPp]\.?\p{Zs}?[Mm]\.?$/u;
export const TIME_24 = /^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;
const TIME_12 = /^(?:0?[1-9]|1[0-2]):[0-5]\d(?::[0-5]\d)?\p{Zs}?[AaPp]\.?\p{Zs}?[Mm]\.?$/u;

const refusal = (hasShape: boolean): string => (hasShape ? "impossible" : "invalid");

export const time12: FormatDefinition = {
  name: "time12",
  isCommon: (text) => TIME_12.test(text),
  check: (text) => (TIME_12.test(text) ? undefined : refusal(SHAPE_12.test(text))),
};

export const time24: FormatDefinition = {
  name: "time24",
  isCommon: (text) => TIME_24.test(text),
  check: (text) => (TIME_24.test(text) ? undefined : refusal(SHAPE_24.test(text))),
};

const isTime = (text: string): boolean => TIME_24.test(text) || TIME_12.test(text);

export const time: FormatDefinition = {
  name: "time",
  isCommon: isTime,
  check(text) {
    if (!text.includes(":")) return "invalid";
    return isTime(text) ? undefined : refusal(SHAPE_24.test(text) || SHAPE_12.test(text));
  },
};

/** The types that `as` names. Rules judge text, so a type turns its input into text and back. */
import { isA, isString } from "../engine/arguments";
import { unknownName } from "../engine/errors";
import { fault } from "../engine/fault";
import { notationFor, notationOf } from "../engine/notation";
import { clock, textOf } from "../engine/run";
import { Failure, type Fault, type Plan, type Run, type Step } from "../engine/types";
import {
  type DateProblem,
  MISSING,
  inZone,
  instantOf,
  isSkipped,
  noParts,
  partsAt,
  partsOfDate,
} from "../text/calendar";
import { writeIsoDay } from "../text/isoDate";
import { withLf } from "../text/lineBreaks";
import { readNumber, withMinus } from "../text/number";
import { trimmed } from "../text/spaces";
import { withHalfWidth } from "../text/unicode";
import { ambiguity } from "./ambiguity";
import { dateFaults, dateReader, demandParts } from "./dateReader";
import { isFieldBound } from "./links";
import { numberShortcutFor } from "./numberShortcut";

export interface ValueType {
  /** The text of an input that is not empty, or `undefined` if it has none. */
  toText(input: unknown, run: Run): string | undefined;
  /** The value of the cleaned text, or a `Failure`. */
  parse(text: string, run: Run): unknown;
  /** The fault of an input that has no text. */
  unreadable(run: Run): Fault;
  /** The rules that read the text as this type does, to hold it against a bound. */
  readonly bounds?: readonly string[];
  /** Works out a default such as `"today"`, if the type knows it. */
  current?(word: unknown): ((run: Run) => unknown) | undefined;
  readonly numberShortcutFor?: typeof numberShortcutFor;
  readonly yesOrNoIn?: Plan["yesOrNoIn"];
  /** What the rules see of an empty input. Without it, an empty input fails. */
  readonly emptyText?: string;
}

export const isBlank = (input: unknown): boolean =>
  typeof input === "object" && input
    ? isA("Date", input) && Number.isNaN(Number(input))
    : input === "" || input === undefined || input === null || Number.isNaN(input);

function trimmedText(input: unknown): string | undefined {
  const text = textOf(input);
  return text && withHalfWidth(trimmed(text));
}

/** With the words of the nine languages, whose accents may be typed apart or left out. */
const YES = /^(?:true|1|on|yes|s[íì]|si[\u0300\u0301]?|sim|oui|ja|bai)$/i;
const NO = /^(?:false|0|off|no|non|n(?:ã|a\u0303?)o|nein|ez)$/i;

export function booleanText(input: unknown): string | undefined {
  const text = typeof input === "boolean" ? String(input) : trimmedText(input);
  if (!text) return text;
  if (YES.test(text)) return "true";
  return NO.test(text) ? "false" : undefined;
}

/** Frameworks put a hidden `0` before or after a checkbox, so a repeated name is true if any value is. */
function checkboxText(input: unknown): string | undefined {
  if (!Array.isArray(input)) return booleanText(input);
  const texts = new Set(input.map(booleanText));
  if (texts.has(undefined)) return undefined;
  return ["true", "false"].find((text) => texts.has(text)) ?? "";
}

/** Of a repeated name, the values that are not empty must agree. */
function answerText(input: unknown): string | undefined {
  const texts = Array.isArray(input) ? input.map(booleanText) : [];
  return texts.includes("true") && texts.includes("false") ? undefined : checkboxText(input);
}

function numberType(step: Step): ValueType {
  const notation = notationOf(step);
  return {
    toText: (input) => (isString(input) ? withMinus(trimmedText(input)!) : textOf(input)),
    unreadable: () => fault("number"),
    numberShortcutFor,
    bounds: ["minValue", "maxValue", "above", "below", "maxDecimals"],
    parse(text, run): unknown {
      const number = readNumber(text, notationFor(run.input, notation));
      if (!isString(number)) return number;
      const advice = number === "ambiguous" ? ambiguity(text, step, run) : undefined;
      const found = advice ?? fault(number === "invalid" ? "number" : number);
      return new Failure(step, found, text);
    },
  };
}

/** An earlier year is a slip: a date input sends `0020` for a typed `20`. */
export const FIRST_LIKELY_YEAR = 1000;

/** Whether the rule set has a lower bound of its own, or lists the date. */
function allowsEarly({ builtIns, inline }: Step, text: string, run: Run): boolean {
  // An inline plan does not hold the lists.
  const { passWith, oneOf } = inline ? run.rules : builtIns;
  return (
    [builtIns.minDate, builtIns.after].some(
      (bound) => bound !== undefined && !isFieldBound(bound),
    ) || [passWith, oneOf].flat().includes(text)
  );
}

function dateType(step: Step, asDate: boolean): ValueType {
  const reader = dateReader(step);
  demandParts(reader, "yMd", "a year, a month and a day");
  const faults = dateFaults(reader);
  return {
    unreadable: (run) => faults("format", run),
    bounds: "minDate maxDate after before minAge maxAge past future notExpired".split(" "),
    current: (word) =>
      word === "today" || word === "now"
        ? (run): unknown => currentDate(run, asDate, word === "now")
        : undefined,
    toText(input, { timeZone }): string | undefined {
      if (isString(input) || !isA("Date", input)) return trimmedText(input);
      const date = input as Date;
      return asDate ? date.toISOString() : writeIsoDay(inZone(partsOfDate(date), timeZone, true));
    },
    parse(text, run): unknown {
      const { input, timeZone } = run;
      const refuse = (problem: DateProblem): Failure =>
        new Failure(step, faults(problem, run), text);
      const parts = reader.read(text, run);
      if (isString(parts)) return refuse(parts);
      if (parts.year < FIRST_LIKELY_YEAR && !allowsEarly(step, text, run)) return refuse("tooOld");
      if (!asDate) return writeIsoDay(parts);
      if (isA("Date", input)) return input;
      const instant = instantOf(parts, timeZone);
      if (!isSkipped(parts, instant, timeZone)) return new Date(instant);
      return refuse(parts.hour === MISSING ? "impossible" : "impossibleTime");
    },
  };
}

/** `"today"` or `"now"`, as a date field returns it. */
function currentDate(run: Run, asDate: boolean, withTime: boolean): Date | string {
  const now = +clock(run);
  if (asDate && withTime) return new Date(now);
  const { year, month, day } = partsAt(now, run.timeZone);
  const today = { ...noParts(), year, month, day };
  return asDate ? new Date(instantOf(today, run.timeZone)) : writeIsoDay(today);
}

export const TEXT: ValueType = {
  toText: textOf,
  // A browser sends a line break as CRLF, and a script reads it as LF.
  parse: withLf,
  unreadable: () => fault("notText"),
  emptyText: "",
};

const YES_OR_NO: ValueType = {
  toText: checkboxText,
  yesOrNoIn: checkboxText,
  parse: (text) => text === "true",
  unreadable: () => fault("boolean"),
};

const TYPES: Record<string, (step: Step) => ValueType> = {
  string: () => TEXT,
  number: numberType,
  boolean: () => ({ ...YES_OR_NO, emptyText: "false" }),
  yesNo: () => ({ ...YES_OR_NO, toText: answerText }),
  isoDate: (step) => dateType(step, false),
  date: (step) => dateType(step, true),
  // No rule for text may stand beside it, and `req` asks only whether there is any.
  unknown: () => ({
    // A form hands over a symbol for what it could not read.
    toText: (input) => (typeof input === "symbol" ? undefined : "?"),
    parse: (_text, run) => run.input,
    unreadable: () => fault("invalid"),
    emptyText: "",
  }),
};

export const valueType = (name: string, step: Step): ValueType =>
  Object.hasOwn(TYPES, name) ? TYPES[name]!(step) : unknownName("type", name, TYPES);

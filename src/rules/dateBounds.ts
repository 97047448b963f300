/** The earliest and the latest date, or time of day. */
import { demand, isA, isString } from "../engine/arguments";
import { template } from "../engine/describe";
import { fault } from "../engine/fault";
import { clock } from "../engine/run";
import type {
  Check,
  Fault,
  OtherField,
  Prepared,
  Result,
  RuleDefinition,
  Run,
  Setup,
} from "../engine/types";
import {
  type DateParts,
  type DateProblem,
  MISSING,
  compareDates,
  compareTimes,
  instantOf,
  isInstant,
  partsAt,
  partsOfClock,
  partsOfDate,
} from "../text/calendar";
import { type DateFormat, hasPart, readDate, writeDate } from "../text/date";
import { readIso } from "../text/isoDate";
import { trimmed } from "../text/spaces";
import { withHalfWidth } from "../text/unicode";
import {
  dateFaults,
  dateReader,
  demandParts,
  localParts,
  readFormats,
  readsTimes,
} from "./dateReader";
import { againstField, isFieldBound } from "./links";

function fixedBound(argument: unknown): DateParts {
  const parts = isA("Date", argument)
    ? partsOfDate(argument as Date)
    : readIso(String(isString(argument) && argument));
  demand(!isString(parts) && parts.year > 0, 'ISO text, a Date, "today", "now" or { field }');
  return parts;
}

const HALF_OF_DAY = /\s?([ap])\.?\s?m\.?$/i;
const NOON = 12;

/** On a clock of 24 hours, or of 12, as the symbol `time` takes it. */
function readTime(text: string): DateParts | DateProblem {
  const [suffix = "", half] = HALF_OF_DAY.exec(text) ?? [];
  const parts = readDate(
    text.slice(0, text.length - suffix.length),
    readFormats(["H:mm", "H:mm:ss"]),
  );
  if (!half || isString(parts)) return parts;
  if (parts.hour > NOON) return "format";
  return { ...parts, hour: (parts.hour % NOON) + (half.toLowerCase() === "p" ? NOON : 0) };
}

const isTimeAlone = ({ year, month, day, hour }: DateParts): boolean =>
  hour !== MISSING && [year, month, day].every((part) => part === MISSING);

function fixedTime(argument: unknown): DateParts {
  const parts = readTime(String(argument));
  demand(!isString(parts), 'a time such as "09:30", "now" or { field }');
  return parts;
}

/** A `Date` that was made from a day alone has no time to compare, so its text is read. */
function dateOf({ value, input, source }: OtherField, run: Run): DateParts | DateProblem {
  // A default is returned as it was written, which may be in the field's own format.
  const iso = source.builtIns.as === "isoDate" && isString(value) ? readIso(value) : "format";
  if (iso !== "format") return iso;
  const isDate = isA("Date", value);
  const typed = isDate && isString(input) ? withHalfWidth(trimmed(input)) : "";
  if (isDate && !typed) return localParts(partsOfDate(value as Date), source, run);
  return dateReader(source).read(typed || String(value), { ...run, input });
}

/** A bound as a message shows it: its day, or its local day and time where the time counted. */
function shownBound(
  bound: DateParts,
  format: DateFormat,
  timed: boolean,
  { timeZone }: Run,
): string {
  const { pattern } = format;
  if (!timed) return writeDate({ ...bound, hour: 0, minute: 0, second: 0 }, pattern);
  if (format.isUtc) return writeDate(partsOfClock(instantOf(bound, timeZone)), pattern);
  const local = isInstant(bound) ? partsAt(bound.instant, timeZone) : bound;
  return writeDate(local, hasPart(format, "H") ? pattern : `${pattern} HH:mm`);
}

/** Whether a value is inside each bound, by how it compares with it. */
const IS_INSIDE = {
  minDate: (order: number): boolean => order >= 0,
  maxDate: (order: number): boolean => order <= 0,
  after: (order: number): boolean => order > 0,
  before: (order: number): boolean => order < 0,
};
type Side = keyof typeof IS_INSIDE;

/**
 * From 22:00 to 06:00 is a night. Where the two bounds of a time have crossed so, a time that is inside the
 * other one is inside both.
 */
function isPastMidnight(
  parts: DateParts,
  own: DateParts,
  side: Side,
  { builtIns }: Setup,
): boolean {
  const isLower = IS_INSIDE[side](1);
  return (isLower ? (["maxDate", "before"] as const) : (["minDate", "after"] as const)).some(
    (name) => {
      const other = readTime(String(builtIns[name]));
      const hasCrossed = !isString(other) && compareTimes(own, other) * (isLower ? 1 : -1) > 0;
      return hasCrossed && IS_INSIDE[name](compareTimes(parts, other));
    },
  );
}

function bounded(argument: unknown, setup: Setup, side: Side): Check | Prepared {
  const reader = dateReader(setup);
  const isTime = readsTimes(reader.formats);
  demandParts(reader, isTime ? "H" : "y", "a year, or a time of day alone");
  const isFixedTime = isTime && isString(argument) && argument !== "now";
  const faults = dateFaults(reader);
  const compare = (
    value: string,
    run: Run,
    bound: DateParts,
    refuse: (timed: boolean) => Fault,
  ): Result => {
    const parts = reader.read(value, run);
    if (isString(parts)) return faults(parts, run);
    const byTime = isTime || isTimeAlone(bound);
    if (byTime && parts.hour === MISSING) return undefined;
    const order: typeof compareDates = byTime ? compareTimes : compareDates;
    if (IS_INSIDE[side](order(parts, bound, run.timeZone))) return undefined;
    if (isFixedTime && isPastMidnight(parts, bound, side, setup)) return undefined;
    return refuse(parts.hour !== MISSING && bound.hour !== MISSING);
  };

  if (isFieldBound(argument)) {
    // A field that has no format of its own holds a time of day, or is written as this one is.
    const withoutFormat: typeof reader.read = (text, run) => {
      const time = readTime(text);
      return isTime || !isString(time) ? time : reader.read(text, run);
    };
    return againstField(argument, setup, (other, quoted, run) => {
      const theirs = dateOf(other, run);
      const bound = isString(theirs)
        ? withoutFormat(String(other.value), { ...run, input: other.input })
        : theirs;
      if (isString(bound)) return undefined;
      if ((isTime ? bound.hour : bound.year) === MISSING && !isTimeAlone(bound)) return undefined;
      return (value, own) => compare(value, own, bound, () => fault("error", quoted));
    });
  }
  if (argument === "now" || (argument === "today" && !isTime)) {
    const check: Check = (value, run) => {
      const bound = partsAt(+clock(run), run.timeZone);
      if (argument === "today") bound.hour = MISSING;
      return compare(value, run, bound, (timed) =>
        fault("error", template(undefined, timed ? "now" : "today", run)),
      );
    };
    return { check, needsOwnRun: true };
  }
  const fixed = isTime ? fixedTime(argument) : fixedBound(argument);
  return (value, run) => {
    const bound = localParts(fixed, setup, run);
    return compare(value, run, bound, (timed) =>
      fault("error", shownBound(bound, reader.formats[0]!, timed, run)),
    );
  };
}

export const minDate: RuleDefinition = {
  name: "minDate",
  prepare: (argument, setup) => bounded(argument, setup, "minDate"),
};

export const maxDate: RuleDefinition = {
  name: "maxDate",
  prepare: (argument, setup) => bounded(argument, setup, "maxDate"),
};

export const after: RuleDefinition = {
  name: "after",
  prepare: (argument, setup) => bounded(argument, setup, "after"),
};

export const before: RuleDefinition = {
  name: "before",
  prepare: (argument, setup) => bounded(argument, setup, "before"),
};

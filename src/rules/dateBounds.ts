/** The earliest and the latest date, or time of day. */
import { demand, isA, isString } from "../engine/arguments";
import { template } from "../engine/describe";
import { fault, reuser } from "../engine/fault";
import { clock } from "../engine/run";
import type { Check, Fault, OtherField, Result, RuleDefinition, Run, Setup } from "../engine/types";
import { type DateParts, MISSING, compareDates, compareTimes, partsOfDate } from "../text/calendar";
import { type DateProblem, hasPart, readDate, writeDate } from "../text/date";
import { readIso } from "../text/isoDate";
import { trimmed } from "../text/spaces";
import { dateFaults, dateReader, demandParts, readFormats, readsTimes } from "./dateReader";
import { againstField, isFieldBound } from "./links";

function fixedBound(argument: unknown): DateParts {
  const parts = isA("Date", argument)
    ? partsOfDate(argument as Date)
    : readIso(String(isString(argument) && argument), true);
  demand(!isString(parts) && parts.year > 0, 'ISO text, a Date, "today", "now" or { field }');
  return parts;
}

const readTime = (text: string): DateParts | DateProblem =>
  readDate(text, readFormats(["H:mm", "H:mm:ss"]));

function fixedTime(argument: unknown): DateParts {
  const parts = readTime(String(argument));
  demand(!isString(parts), 'a time such as "09:30", "now" or { field }');
  return parts;
}

/** A `Date` that was made from a day alone has no time to compare, so its text is read. */
function dateOf({ value, input, source }: OtherField, run: Run): DateParts | DateProblem {
  const typed = isString(input) ? trimmed(input) : "";
  if (isA("Date", value) && !typed) return partsOfDate(value as Date);
  return dateReader(source).read(isA("Date", value) ? typed : String(value), run);
}

function bounded(argument: unknown, setup: Setup, isInside: (order: number) => boolean): Check {
  const reader = dateReader(setup);
  const isTime = readsTimes(reader.formats);
  demandParts(reader, isTime ? "H" : "y", "a year, or a time of day alone");
  const order = isTime ? compareTimes : compareDates;
  const faults = dateFaults(reader);
  const compare = (
    value: string,
    run: Run,
    bound: DateParts,
    refuse: (timed: boolean) => Fault,
  ): Result => {
    const parts = reader.read(value, run);
    if (isString(parts)) return faults(parts, run);
    if (isInside(order(parts, bound))) return undefined;
    return refuse(parts.hour !== MISSING && bound.hour !== MISSING);
  };

  if (isFieldBound(argument)) {
    // A field that has no format of its own is written as this one is.
    const withoutFormat = isTime ? readTime : reader.read;
    return againstField(argument, setup, (other, quoted, run) => {
      const theirs = dateOf(other, run);
      const bound = isString(theirs) ? withoutFormat(String(other.value), run) : theirs;
      if (isString(bound) || (isTime ? bound.hour : bound.year) === MISSING) return undefined;
      return (value, own) => compare(value, own, bound, () => fault("error", quoted));
    });
  }
  if (argument === "now" || (argument === "today" && !isTime)) {
    setup.needsOwnRun = true;
    const reuse = reuser();
    return (value, run) => {
      const now = clock(run);
      const bound = {
        ...partsOfDate(now),
        year: now.getFullYear(),
        month: now.getMonth() + 1,
        day: now.getDate(),
      };
      if (argument === "today") bound.hour = MISSING;
      return compare(value, run, bound, (timed) =>
        reuse(fault("error", template(undefined, timed ? "now" : "today", run))),
      );
    };
  }
  const bound = isTime ? fixedTime(argument) : fixedBound(argument);
  const [format] = reader.formats;
  const dayError = fault("error", writeDate(bound, format!.pattern));
  const timeError = hasPart(format!, "H")
    ? dayError
    : fault("error", writeDate(bound, `${format!.pattern} HH:mm`));
  const refuse = (timed: boolean): Fault => (timed ? timeError : dayError);
  return (value, run) => compare(value, run, bound, refuse);
}

export const minDate: RuleDefinition = {
  name: "minDate",
  prepare: (argument, setup) => bounded(argument, setup, (order) => order >= 0),
};

export const maxDate: RuleDefinition = {
  name: "maxDate",
  prepare: (argument, setup) => bounded(argument, setup, (order) => order <= 0),
};

export const after: RuleDefinition = {
  name: "after",
  prepare: (argument, setup) => bounded(argument, setup, (order) => order > 0),
};

export const before: RuleDefinition = {
  name: "before",
  prepare: (argument, setup) => bounded(argument, setup, (order) => order < 0),
};

/** The earliest and the latest date. */
import { demand, isA, isString } from "../engine/arguments";
import { template } from "../engine/describe";
import { fault, reuser } from "../engine/fault";
import { clock } from "../engine/run";
import type { Check, Fault, OtherField, Result, RuleDefinition, Run, Setup } from "../engine/types";
import { type DateParts, MISSING, compareDates, partsOfDate } from "../text/calendar";
import { type DateProblem, hasPart, writeDate } from "../text/date";
import { readIso } from "../text/isoDate";
import { trimmed } from "../text/spaces";
import { dateFaults, dateReader, demandParts } from "./dateReader";
import { againstField, isFieldBound } from "./links";

function fixedBound(argument: unknown): DateParts {
  const parts = isA("Date", argument)
    ? partsOfDate(argument as Date)
    : readIso(String(isString(argument) && argument), true);
  demand(!isString(parts) && parts.year > 0, 'ISO text, a Date, "today", "now" or { field }');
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
  demandParts(reader, "y", "a year");
  const faults = dateFaults(reader);
  const compare = (
    value: string,
    run: Run,
    bound: DateParts,
    refuse: (timed: boolean) => Fault,
  ): Result => {
    const parts = reader.read(value, run);
    if (isString(parts)) return faults(parts, run);
    if (isInside(compareDates(parts, bound))) return undefined;
    return refuse(parts.hour !== MISSING && bound.hour !== MISSING);
  };

  if (isFieldBound(argument)) {
    return againstField(argument, setup, (value, other, quoted, run) => {
      const bound = dateOf(other, run);
      return isString(bound) ? undefined : compare(value, run, bound, () => fault("error", quoted));
    });
  }
  if (argument === "today" || argument === "now") {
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
  const bound = fixedBound(argument);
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

/** Dates, ages and expiry. They compare calendar days in the local zone. */
import { demand, readCount, readList, readSwitch, readText } from "../engine/arguments";
import { remember } from "../engine/cache";
import { fault } from "../engine/fault";
import { clock } from "../engine/run";
import type { Check, Fault, RuleDefinition, Setup } from "../engine/types";
import { type DateParts, YEAR, firstDay, lastDay, localDay } from "../text/calendar";
import { type DateFormat, type DateProblem, compileFormat, hasPart, readDate } from "../text/date";

const DEFAULT_FORMAT = "yyyy-MM-dd";
const compiled = new Map<string, DateFormat>();

export const readFormats = (argument: unknown): DateFormat[] =>
  readList(argument)
    .map(readText)
    .map((pattern) => compiled.get(pattern) ?? remember(compiled, pattern, compileFormat(pattern)));

const shown = (formats: DateFormat[]): string => formats.map(({ pattern }) => pattern).join(", ");

const faultsOf = (first: unknown, formats: DateFormat[]): Record<DateProblem, Fault> => ({
  format: fault("format", first, shown(formats)),
  impossible: fault("impossible", first, shown(formats)),
});

export const date: RuleDefinition = {
  name: "date",
  prepare(argument) {
    const formats = readFormats(argument);
    const faults = faultsOf(shown(formats), formats);
    return (value) => {
      const parts = readDate(value, formats);
      return typeof parts === "string" ? faults[parts] : undefined;
    };
  },
};

function againstToday(
  setup: Setup,
  test: (parts: DateParts, today: number) => boolean,
  years?: number,
): Check {
  const formats = readFormats(setup.rules.date ?? DEFAULT_FORMAT);
  demand(
    formats.every((format) => hasPart(format, "y")),
    "a date format with a year",
  );
  const faults = faultsOf(years, formats);
  const error = fault("error", years);
  setup.needsOwnRun = true;
  return (value, run) => {
    const parts = readDate(value, formats);
    if (typeof parts === "string") return faults[parts];
    return test(parts, localDay(clock(run))) ? undefined : error;
  };
}

export const minAge: RuleDefinition = {
  name: "minAge",
  prepare(argument, setup) {
    const years = readCount(argument);
    return againstToday(setup, (parts, today) => today - lastDay(parts) >= years * YEAR, years);
  },
};

export const maxAge: RuleDefinition = {
  name: "maxAge",
  prepare(argument, setup) {
    const years = readCount(argument);
    const tooOld = (years + 1) * YEAR;
    return againstToday(setup, (parts, today) => today - firstDay(parts) < tooOld, years);
  },
};

export const past: RuleDefinition = {
  name: "past",
  prepare: (argument, setup) =>
    readSwitch(argument)
      ? againstToday(setup, (parts, today) => lastDay(parts) < today)
      : undefined,
};

export const future: RuleDefinition = {
  name: "future",
  prepare: (argument, setup) =>
    readSwitch(argument)
      ? againstToday(setup, (parts, today) => firstDay(parts) > today)
      : undefined,
};

export const notExpired: RuleDefinition = {
  name: "notExpired",
  prepare: (argument, setup) =>
    readSwitch(argument)
      ? againstToday(setup, (parts, today) => lastDay(parts) >= today)
      : undefined,
};

/** Dates, ages and expiry. They compare calendar days in the zone of the call. */
import { readCount, readSwitch } from "../engine/arguments";
import { counting, fault, finer } from "../engine/fault";
import { clock } from "../engine/run";
import type { Fault, Prepared, RuleDefinition, Setup } from "../engine/types";
import { type DateParts, YEAR, firstDay, lastDay, localDay } from "../text/calendar";
import { dateFaults, dateReader, demandParts } from "./dateReader";

export const date: RuleDefinition = {
  name: "date",
  prepare(argument, setup) {
    const reader = dateReader(setup, argument);
    const faults = dateFaults(reader);
    return (value, run) => {
      const parts = reader.read(value, run);
      return typeof parts === "string" ? faults(parts, run) : undefined;
    };
  },
};

/** @param years What `_%1` stands for, if not the format. */
function againstToday(
  setup: Setup,
  check: (parts: DateParts, today: number) => Fault | undefined,
  years?: number,
): Prepared {
  const reader = dateReader(setup);
  demandParts(reader, "y", "a year");
  const faults = dateFaults(reader, years);
  return {
    needsOwnRun: true,
    check(value, run): Fault | undefined {
      const parts = reader.read(value, run);
      return typeof parts === "string"
        ? faults(parts, run)
        : check(parts, localDay(clock(run), run.timeZone));
    },
  };
}

function passingIf(setup: Setup, test: (parts: DateParts, today: number) => boolean): Prepared {
  const error = fault("error");
  return againstToday(setup, (parts, today) => (test(parts, today) ? undefined : error));
}

/** A greater age is a slip in the year: a date input sends `0015` for a typed `15`. */
const OLDEST = 150;

const isOlderThan = (years: number, parts: DateParts, today: number): boolean =>
  today - firstDay(parts) >= (years + 1) * YEAR;

export const minAge: RuleDefinition = {
  name: "minAge",
  prepare(argument, setup) {
    const years = readCount(argument);
    const tooYoung = counting("error", "oneYear", years);
    const unborn = finer("error", "unborn", years);
    const tooOld = finer("impossible", "tooOld", years);
    const check = (parts: DateParts, today: number): Fault | undefined => {
      if (isOlderThan(OLDEST, parts, today)) return tooOld;
      if (today - lastDay(parts) >= years * YEAR) return undefined;
      return firstDay(parts) > today ? unborn : tooYoung;
    };
    return againstToday(setup, check, years);
  },
};

export const maxAge: RuleDefinition = {
  name: "maxAge",
  prepare(argument, setup) {
    const years = readCount(argument);
    const overLimit = counting("error", "oneYear", years);
    const tooOld = finer("error", "tooOld", years);
    const check = (parts: DateParts, today: number): Fault | undefined => {
      if (isOlderThan(OLDEST, parts, today)) return tooOld;
      return isOlderThan(years, parts, today) ? overLimit : undefined;
    };
    return againstToday(setup, check, years);
  },
};

export const past: RuleDefinition = {
  name: "past",
  prepare: (argument, setup) =>
    readSwitch(argument) ? passingIf(setup, (parts, today) => lastDay(parts) < today) : undefined,
};

export const future: RuleDefinition = {
  name: "future",
  prepare: (argument, setup) =>
    readSwitch(argument) ? passingIf(setup, (parts, today) => firstDay(parts) > today) : undefined,
};

export const notExpired: RuleDefinition = {
  name: "notExpired",
  prepare: (argument, setup) =>
    readSwitch(argument) ? passingIf(setup, (parts, today) => lastDay(parts) >= today) : undefined,
};

/** Dates, ages and expiry. They compare calendar days in the local zone. */
import { readCount, readSwitch } from "../engine/arguments";
import { fault } from "../engine/fault";
import { clock } from "../engine/run";
import type { Check, RuleDefinition, Setup } from "../engine/types";
import { type DateParts, YEAR, firstDay, lastDay, localDay } from "../text/calendar";
import { dateFaults, dateReader, demandParts } from "./dateReader";

export const date: RuleDefinition = {
  name: "date",
  prepare(argument, setup) {
    const reader = dateReader(setup, argument);
    const faults = dateFaults(reader);
    return (value) => {
      const parts = reader.read(value);
      return typeof parts === "string" ? faults[parts] : undefined;
    };
  },
};

function againstToday(
  setup: Setup,
  test: (parts: DateParts, today: number) => boolean,
  years?: number,
): Check {
  const reader = dateReader(setup);
  demandParts(reader, "y", "a year");
  const faults = dateFaults(reader, years);
  const error = fault("error", years);
  setup.needsOwnRun = true;
  return (value, run) => {
    const parts = reader.read(value);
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

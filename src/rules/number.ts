/** Bounds on the number that a value spells. */
import { demand, readNumeric } from "../engine/arguments";
import { fault } from "../engine/fault";
import { markIn } from "../engine/symbolCheck";
import type { Check, RuleDefinition, Setup } from "../engine/types";
import {
  compareReading,
  readingsOf,
  simpleNumber,
  whyNoNumber,
  withoutCurrency,
} from "../text/number";

/** @param isInside Judges the value minus the bound. */
function bounded(argument: unknown, setup: Setup, isInside: (excess: number) => boolean): Check {
  const bound = readNumeric(argument);
  const { decimalMark } = setup.rules;
  const shown = String(bound).replace(".", decimalMark ?? ".");
  const error = fault("error", shown);
  return (value, run) => {
    const mark = markIn(run, decimalMark);
    const simple = typeof run.input === "number" ? Number(value) : simpleNumber(value, mark);
    if (!Number.isNaN(simple)) return isInside(simple - bound) ? undefined : error;

    const text = withoutCurrency(value);
    const readings = readingsOf(text, mark);
    if (!readings.length) return fault(whyNoNumber(text, true, mark), shown);
    const inside = readings.filter((reading) => isInside(compareReading(reading, bound)));
    if (inside.length === readings.length) return undefined;
    return inside.length ? fault("ambiguous", shown) : error;
  };
}

export const minValue: RuleDefinition = {
  name: "minValue",
  prepare: (argument, setup) => bounded(argument, setup, (excess) => excess >= 0),
};

export const maxValue: RuleDefinition = {
  name: "maxValue",
  prepare: (argument, setup) => bounded(argument, setup, (excess) => excess <= 0),
};

/** Checks nothing itself: the rules and symbols for numbers read it from the rule set. */
export const decimalMark: RuleDefinition = {
  name: "decimalMark",
  prepare(argument) {
    demand(argument === "," || argument === ".", '"," or "."');
    return undefined;
  },
};

/** Rules about the number that a value spells. */
import { demand, readCount, readNumeric } from "../engine/arguments";
import { fault } from "../engine/fault";
import { markIn } from "../engine/symbolCheck";
import type { Check, Fault, Result, RuleDefinition, Run, Setup } from "../engine/types";
import {
  type DecimalMark,
  EXACT_DIGITS,
  compareReading,
  countDecimals,
  readNumber,
  readingsOf,
  simpleNumber,
  whyNoNumber,
  withoutCurrency,
} from "../text/number";
import { againstField, isFieldBound } from "./links";

/** A text with two readings passes or fails only if both do. */
function checkReadings(
  value: string,
  mark: DecimalMark | undefined,
  run: Run,
  error: Fault,
  fits: (reading: string) => boolean,
): Result {
  const text = withoutCurrency(value);
  const readings = typeof run.input === "number" ? [value] : readingsOf(text, mark);
  if (!readings.length) return fault(whyNoNumber(text, true, mark), ...error.values);
  const fitting = readings.filter(fits).length;
  if (fitting === readings.length) return undefined;
  return fitting ? fault("ambiguous", ...error.values) : error;
}

/** The signs of the value minus the bound that a rule takes. */
type Signs = readonly [lowest: number, highest: number];

function boundCheck(
  bound: number,
  [lowest, highest]: Signs,
  error: Fault,
  setup: Setup,
): (value: string, run: Run) => Result {
  const { decimalMark } = setup.rules;
  const isInside = (excess: number): boolean =>
    excess < 0 ? lowest < 0 : excess > 0 ? highest > 0 : lowest !== highest;
  const fits = (reading: string): boolean => isInside(compareReading(reading, bound));
  if (!setup.link) setup.numberTest = (number): boolean => isInside(number - bound);
  return (value, run) => {
    const mark = markIn(run, decimalMark);
    const simple = simpleNumber(value, mark);
    if (Number.isNaN(simple)) return checkReadings(value, mark, run, error, fits);
    return isInside(simple - bound) ? undefined : error;
  };
}

function bounded(argument: unknown, setup: Setup, signs: Signs): Check {
  if (isFieldBound(argument)) {
    return againstField(argument, setup, (value, other, quoted, run) => {
      const { value: given, source } = other;
      const bound =
        typeof given === "number"
          ? given
          : readNumber(
              String(given),
              typeof other.input === "number" ? "." : source.rules.decimalMark,
            );
      if (typeof bound !== "number") return undefined;
      return boundCheck(
        bound,
        signs,
        fault(signs.includes(0) ? "field" : "error", quoted),
        setup,
      )(value, run);
    });
  }
  const bound = readNumeric(argument);
  const shown = String(bound).replace(".", setup.rules.decimalMark ?? ".");
  return boundCheck(bound, signs, fault("error", shown), setup);
}

export const minValue: RuleDefinition = {
  name: "minValue",
  prepare: (argument, setup) => bounded(argument, setup, [0, 1]),
};

export const maxValue: RuleDefinition = {
  name: "maxValue",
  prepare: (argument, setup) => bounded(argument, setup, [-1, 0]),
};

export const above: RuleDefinition = {
  name: "above",
  prepare: (argument, setup) => bounded(argument, setup, [1, 1]),
};

export const below: RuleDefinition = {
  name: "below",
  prepare: (argument, setup) => bounded(argument, setup, [-1, -1]),
};

export const maxDecimals: RuleDefinition = {
  name: "maxDecimals",
  prepare(argument, setup) {
    const { decimalMark } = setup.rules;
    const most = readCount(argument);
    const error = fault(most ? "error" : "whole", most);
    const fits = (reading: string): boolean => countDecimals(reading) <= most;
    const scale = 10 ** Math.min(most, EXACT_DIGITS);
    const isRound = (setup.numberTest = (number): boolean =>
      Math.round(number * scale) / scale === number);
    return (value, run) => {
      const mark = markIn(run, decimalMark);
      const simple = simpleNumber(value, mark);
      if (isRound(simple)) return undefined;
      if (!Number.isNaN(simple)) return countDecimals(String(simple)) <= most ? undefined : error;
      return checkReadings(value, mark, run, error, fits);
    };
  },
};

/** Checks nothing itself: the rules and symbols for numbers read it from the rule set. */
export const decimalMark: RuleDefinition = {
  name: "decimalMark",
  prepare(argument) {
    demand(argument === "," || argument === ".", '"," or "."');
    return undefined;
  },
};

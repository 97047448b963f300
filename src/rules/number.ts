/** Rules about the number that a value spells. */
import { demand, readCount, readNumeric } from "../engine/arguments";
import { allOf } from "../engine/combine";
import { decimalMarkOf } from "../engine/describe";
import { fault } from "../engine/fault";
import { notationFor, notationOf } from "../engine/notation";
import type {
  Bounds,
  Check,
  Fault,
  Prepared,
  Result,
  RuleDefinition,
  Run,
  Setup,
} from "../engine/types";
import { compareReading, countDecimals } from "../text/decimals";
import {
  EXACT_DIGITS,
  type Notation,
  fitsScale,
  readingsOf,
  simpleNumber,
  whyNoNumber,
} from "../text/number";
import { ambiguity } from "./ambiguity";
import { againstField, isFieldBound } from "./links";
import { withBoundsFused } from "./numberShortcut";

/** A text with two readings passes or fails only if both do. */
function checkReadings(
  value: string,
  notation: Notation,
  error: Fault,
  setup: Setup,
  run: Run,
  fits: (reading: string) => boolean,
): Result {
  const readings = readingsOf(value, notation);
  if (!readings.length) return fault(whyNoNumber(value, notation), ...error.values);
  const fitting = readings.filter(fits).length;
  if (fitting === readings.length) return undefined;
  return (fitting && ambiguity(value, setup, run, error.values[0])) || error;
}

/** The signs of the value minus the bound that a rule takes. */
type Signs = readonly [lowest: number, highest: number];
const SIGNS = { least: [0, 1], most: [-1, 0], above: [1, 1], below: [-1, -1] } as const;

function boundCheck(
  bound: number,
  [lowest, highest]: Signs,
  errorIn: (run: Run) => Fault,
  setup: Setup,
): (value: string, run: Run) => Result {
  const written = notationOf(setup);
  const isInside = (excess: number): boolean => {
    if (excess === 0) return lowest !== highest;
    return excess < 0 ? lowest < 0 : highest > 0;
  };
  const fits = (reading: string): boolean => isInside(compareReading(reading, bound));
  return (value, run) => {
    const notation = notationFor(run.input, written);
    const simple = simpleNumber(value, notation);
    if (Number.isNaN(simple)) return checkReadings(value, notation, errorIn(run), setup, run, fits);
    return isInside(simple - bound) ? undefined : errorIn(run);
  };
}

const withBounds = (check: Check, bounds: Bounds): Prepared => ({
  check,
  bounds,
  finish: withBoundsFused,
});

function bounded(argument: unknown, setup: Setup, side: keyof typeof SIGNS): Prepared {
  const signs: Signs = SIGNS[side];
  if (isFieldBound(argument)) {
    return againstField(argument, setup, (other, quoted) => {
      const isNumber = typeof other.value === "number";
      const notation = notationFor(isNumber ? other.value : other.input, notationOf(other.source));
      const error = fault(signs.includes(0) ? "field" : "error", quoted);
      // Whichever of its readings the other field means, the value must be within it.
      const checks = readingsOf(String(other.value), notation).map((reading) =>
        boundCheck(Number(reading), signs, () => error, setup),
      );
      return checks.length ? allOf(checks) : undefined;
    });
  }
  const bound = readNumeric(argument);
  const { mark } = notationOf(setup);
  const withPoint = fault("error", bound);
  const withComma = fault("error", String(bound).replace(".", ","));
  const errorIn = (run: Run): Fault =>
    Number.isInteger(bound) || (mark ?? decimalMarkOf(run)) === "." ? withPoint : withComma;
  return withBounds(boundCheck(bound, signs, errorIn, setup), { [side]: bound });
}

export const minValue: RuleDefinition = {
  name: "minValue",
  prepare: (argument, setup) => bounded(argument, setup, "least"),
};

export const maxValue: RuleDefinition = {
  name: "maxValue",
  prepare: (argument, setup) => bounded(argument, setup, "most"),
};

export const above: RuleDefinition = {
  name: "above",
  prepare: (argument, setup) => bounded(argument, setup, "above"),
};

export const below: RuleDefinition = {
  name: "below",
  prepare: (argument, setup) => bounded(argument, setup, "below"),
};

export const maxDecimals: RuleDefinition = {
  name: "maxDecimals",
  prepare(argument, setup) {
    const written = notationOf(setup);
    const most = readCount(argument);
    const error = fault(most ? "error" : "whole", most);
    const fits = (reading: string): boolean => countDecimals(reading) <= most;
    const scale = 10 ** Math.min(most, EXACT_DIGITS);
    const check: Check = (value, run) => {
      const notation = notationFor(run.input, written);
      const simple = simpleNumber(value, notation);
      if (fitsScale(simple, scale)) return undefined;
      const isExact = simple * scale < 10 ** EXACT_DIGITS;
      return isExact ? error : checkReadings(value, notation, error, setup, run, fits);
    };
    return withBounds(check, { scale });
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

/** The length of a value, in code points of its NFC form. */
import { readCount, readLimit } from "../engine/arguments";
import { counting, fault } from "../engine/fault";
import type { Check, Fault, RuleDefinition, Setup } from "../engine/types";
import { lengthOf } from "../text/unicode";

/** The faults for sizes below this are kept, and with them their worded messages. */
const KEPT_SIZES = 64;
/** NFC turns one UTF-16 unit into at most three code points. */
const MAX_GROWTH = 3;

/** The fault for each size that lies outside two bounds, one of which is the rule's. */
export function sizeFaults(least: number, most: number): (size: number) => Fault {
  const faults: Fault[] = [];
  return (size) => {
    const found =
      faults[size] ??
      (size < least ? counting("error", "one", least, size) : fault("error", most, size));
    if (size < KEPT_SIZES) faults[size] = found;
    return found;
  };
}

function between(least: number, most: number, setup: Setup): Check {
  const faultFor = sizeFaults(least, most);
  setup.shortcut = { least, most, needsPlain: true };
  return (value) => {
    if (least === 0 && value.length * MAX_GROWTH <= most) return undefined;
    const length = lengthOf(value);
    return length >= least && length <= most ? undefined : faultFor(length);
  };
}

export const min: RuleDefinition = {
  name: "min",
  prepare: (argument, setup) => between(readCount(argument), Infinity, setup),
};

export const max: RuleDefinition = {
  name: "max",
  prepare: (argument, setup) => between(0, readLimit(argument), setup),
};

export const minMax: RuleDefinition = {
  name: "minMax",
  prepare: (argument, setup) => between(readCount(argument), readCount(argument), setup),
};

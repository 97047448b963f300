/** The length of a value, in code points of its NFC form. */
import { readCount, readLimit } from "../engine/arguments";
import { counting, fault } from "../engine/fault";
import type { Check, Fault, Prepared, RuleDefinition } from "../engine/types";
import { lengthOf } from "../text/unicode";

/** NFC turns one UTF-16 unit into at most three code points. */
const MAX_GROWTH = 3;

/** For a size that lies outside two bounds, one of which is the rule's. */
export const sizeFault = (size: number, least: number, most: number): Fault =>
  size < least ? counting("error", "one", least, size) : fault("error", most, size);

function between(least: number, most: number): Prepared {
  const check: Check = (value) => {
    if (least === 0 && value.length * MAX_GROWTH <= most) return undefined;
    const length = lengthOf(value);
    return length >= least && length <= most ? undefined : sizeFault(length, least, most);
  };
  return { check, shortcut: { least, most, needsPlain: true } };
}

export const min: RuleDefinition = {
  name: "min",
  prepare: (argument) => between(readCount(argument), Infinity),
};

export const max: RuleDefinition = {
  name: "max",
  prepare: (argument) => between(0, readLimit(argument)),
};

export const minMax: RuleDefinition = {
  name: "minMax",
  prepare: (argument) => between(readCount(argument), readCount(argument)),
};

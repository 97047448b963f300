import type { Check, Failure, Fault } from "./types";

export const fault = (key: string, ...values: unknown[]): Fault => ({
  key,
  general: undefined,
  values,
  text: undefined,
  symbol: undefined,
  seen: undefined,
  template: "",
  filled: "",
});

/** A fault whose key says more than the general one. */
export function finer(general: string, key: string, ...values: unknown[]): Fault {
  const found = fault(key, ...values);
  found.general = general;
  return found;
}

/** For a message that has a sentence of its own for a count of one. */
export const counting = (
  key: string,
  keyForOne: string,
  count: number,
  ...values: unknown[]
): Fault => (count === 1 ? finer(key, keyForOne, count, ...values) : fault(key, count, ...values));

const isAlike = (a: Fault, b: Fault): boolean =>
  a.key === b.key &&
  a.general === b.general &&
  a.values.length === b.values.length &&
  a.values.every((value, index) => value === b.values[index]);

/**
 * For a check that cannot build its faults beforehand. It gives the last one again while the next is
 * alike, and with it the message that was worded for it.
 */
export function reuser(): (found: Fault) => Fault {
  let last = fault("");
  return (found) => (isAlike(found, last) ? last : (last = found));
}

export const ruleOf = (failure: Failure): string => failure.step?.name ?? failure.fault.key;

/** The check that has no objection. */
export const passes: Check = () => undefined;

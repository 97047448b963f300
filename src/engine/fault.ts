import type { Check, Failure, Fault } from "./types";

export const fault = (key: string, ...values: unknown[]): Fault => ({
  key,
  values,
  text: undefined,
  symbol: undefined,
  seen: undefined,
  template: "",
  filled: "",
});

export const ruleOf = (failure: Failure): string => failure.step?.name ?? failure.fault.key;

/** The check that has no objection. */
export const passes: Check = () => undefined;

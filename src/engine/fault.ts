import type { Check, Fault, Step } from "./types";

export const fault = (key: string, ...values: unknown[]): Fault => ({
  key,
  values,
  text: undefined,
  symbol: undefined,
  seen: undefined,
  template: "",
  filled: "",
});

/** A fault, with the step that found it and the text that the step refused. */
export class Failure {
  constructor(
    /** Absent for a value that no rule may see. */
    readonly step: Step | undefined,
    readonly fault: Fault,
    readonly value: string,
  ) {}
}

export const ruleOf = (failure: Failure): string => failure.step?.name ?? failure.fault.key;

/** The check that has no objection. */
export const passes: Check = () => undefined;

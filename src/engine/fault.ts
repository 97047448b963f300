import type { Check, Failure, Fault } from "./types";

export const fault = (key: string, ...values: unknown[]): Fault => ({
  key,
  general: undefined,
  values,
  text: undefined,
  symbol: undefined,
  seen: undefined,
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

/** Whether a function symbol refused the value, as against `disallow` refusing what one accepts. */
export const isSymbolsRefusal = ({ symbol, general }: Fault): boolean =>
  !!symbol && general !== "notAllowed";

export const ruleOf = (failure: Failure): string => failure.step?.name ?? failure.fault.key;

/** The check that has no objection. */
export const passes: Check = () => undefined;

/** Several checks as one. */
import type { Check, Fault, Prepared, Result, Run } from "./types";

export type Eventually<Value> = Value | Promise<Value>;

/** Goes on at once with a value, and later with a promise. */
export const whenReady = <Value, Next>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Next>,
): Eventually<Next> => (value instanceof Promise ? value.then(next) : next(value));

export const isFault = (result: Result): result is Fault => typeof result === "object";

function both(first: Check, second: Check): Check {
  const afterFirst = (result: Result, value: string, run: Run): Eventually<Result> => {
    if (result === undefined) return second(value, run);
    if (typeof result !== "string") return result;
    return whenReady(second(result, run), (next) =>
      isFault(next) ? { ...next, seen: next.seen ?? result } : (next ?? result),
    );
  };
  return inTurn(first, afterFirst);
}

function either(first: Check, second: Check): Check {
  const afterFirst = (result: Result, value: string, run: Run): Eventually<Result> =>
    isFault(result)
      ? whenReady(second(value, run), (next) => (isFault(next) ? result : next))
      : result;
  return inTurn(first, afterFirst);
}

function inTurn(
  first: Check,
  next: (result: Result, value: string, run: Run) => Eventually<Result>,
): Check {
  const later = (result: Promise<Result>, value: string, run: Run): Promise<Result> =>
    result.then((settled) => next(settled, value, run));
  return (value, run) => {
    const result = first(value, run);
    return result instanceof Promise ? later(result, value, run) : next(result, value, run);
  };
}

/** Runs checks in turn, each on the value that the last one left. The first failure wins. */
export const allOf = (checks: Check[]): Check =>
  checks.reduceRight((rest, first) => both(first, rest));

/** Passes if any check does, and otherwise gives the first failure. */
export const anyOf = (checks: Check[]): Check =>
  checks.reduceRight((rest, first) => either(first, rest));

/** `allOf` for needs that do not depend on each other, so that `inspect` can show every unmet one. */
export const allNeeds = (needs: Check[]): Prepared => ({ check: allOf(needs), needs });

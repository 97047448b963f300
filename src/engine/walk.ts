/** The one walk. Every way of validating a value comes through here. */
import { withLf } from "../text/lineBreaks";
import { fault } from "./fault";
import { textOf } from "./run";
import { Failure, type Plan, type Reader, type Result, type Run, type Step } from "./types";

/** The cleaned text, or the first failure. */
export type Outcome = string | Failure;

/**
 * Runs the steps in order.
 *
 * @param failures If given, the walk notes each failure there, goes on, and ends with a text.
 */
export function walk(
  steps: readonly Step[],
  start: string,
  run: Run,
  failures?: Failure[],
): Outcome | Promise<Outcome> {
  let value = start;
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index]!;
    const result = step.check(value, run);
    if (result === undefined) continue;
    if (typeof result === "string") value = result;
    else if (result === true) break;
    else if (result instanceof Promise) {
      return resume(result, steps.slice(index), value, run, failures);
    } else {
      const failure = new Failure(step, result, result.seen ?? value);
      if (!failures) return failure;
      failures.push(failure);
      return walk(stepsAfterFailure(steps, index), failure.value, run, failures);
    }
  }
  return value;
}

/** Goes on from the step that returned the promise, with its answer. */
async function resume(
  promise: Promise<Result>,
  [step, ...later]: readonly Step[],
  value: string,
  run: Run,
  failures?: Failure[],
): Promise<Outcome> {
  const answer = await promise;
  return walk([{ ...step!, check: () => answer }, ...later], value, run, failures);
}

/** No server is asked about a malformed value. */
const stepsAfterFailure = (steps: readonly Step[], index: number): Step[] =>
  steps[index]!.definition?.final ? [] : steps.slice(index + 1).filter((step) => !step.costly);

/** Ends a reading with a failure, in the way that its caller asked for. */
export function fail(failure: Failure, failures?: Failure[]): Outcome {
  failures?.push(failure);
  return failures ? failure.value : failure;
}

/** A line break counts as one unit however it is sent, so it can at most double a text. */
const isTooLong = (text: string, { config }: Run): boolean =>
  text.length > 2 * config.maxInputLength || withLf(text).length > config.maxInputLength;

/** Walks a plan over any input: one that is no text, or is too long, reaches no rule. */
export function walkText(
  plan: Plan,
  input: unknown,
  run: Run,
  failures?: Failure[],
): Outcome | Promise<Outcome> {
  const text = typeof input === "string" ? input : textOf(input);
  if (text === undefined) return fail(new Failure(undefined, fault("notText"), ""), failures);
  if (text.length > run.config.maxInputLength && isTooLong(text, run))
    return fail(
      new Failure(undefined, fault("tooLong", run.config.maxInputLength), text),
      failures,
    );
  return walk(plan.steps, text, run, failures);
}

export const runPlan: Reader = (plan, input, run, failures) =>
  plan.read ? plan.read(plan, input, run, failures) : walkText(plan, input, run, failures);

/** Checking a value by itself: no user's function is asked, and no other field. */
import type { Failure, Plan, Run } from "./types";
import { runPlan } from "./walk";

/** All that a walk found when it went on past its failures. */
export interface Findings {
  /** What the field returns. After a failure it is the cleaned text. */
  readonly value: unknown;
  readonly failures: Failure[];
}

export function checkLocally(plan: Plan, input: unknown, run: Run): Findings {
  const steps = plan.steps.map((step) => (step.local ? { ...step, check: step.local } : step));
  const failures: Failure[] = [];
  const value = runPlan({ ...plan, steps }, input, { ...run, input }, failures);
  return { value, failures };
}

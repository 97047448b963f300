/** Checking a value by itself: no user's function is asked, and no other field. */
import type { Failure, Plan, Run } from "./types";
import { runPlan } from "./walk";

/** All that a walk found when it went on past its failures. */
export interface Findings {
  /** What the field returns. After a failure it is the cleaned text. */
  readonly value: unknown;
  readonly failures: Failure[];
}

/** The plan itself, if it asks no one. */
export function localPlan(plan: Plan): Plan {
  if (!plan.steps.some((step) => step.local)) return plan;
  const steps = plan.steps.map((step) => (step.local ? { ...step, check: step.local } : step));
  return { ...plan, steps };
}

export function checkLocally(plan: Plan, input: unknown, run: Run): Findings {
  const failures: Failure[] = [];
  const value = runPlan(localPlan(plan), input, { ...run, input }, failures);
  return { value, failures };
}

/** Checking a value by itself: no user's function is asked, and no other field. */
import type { Failure } from "./fault";
import type { Plan, Run } from "./types";
import { runPlan } from "./walk";

/** All that a walk found when it went on past its failures. */
export interface Findings {
  /** The cleaned text. */
  readonly text: string;
  readonly failures: Failure[];
}

export function checkLocally(plan: Plan, input: unknown, run: Run): Findings {
  const steps = plan.steps.map((step) => (step.local ? { ...step, check: step.local } : step));
  const failures: Failure[] = [];
  const text = runPlan({ ...plan, steps }, input, { ...run, input }, failures) as string;
  return { text, failures };
}

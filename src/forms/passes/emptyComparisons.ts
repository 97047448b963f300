/** Judge, for the comparisons of a field that was left empty. The walk has passed over them. */
import { isNamed } from "../../engine/plan";
import { Failure, type Run } from "../../engine/types";
import { runPlan, walk } from "../../engine/walk";
import { isEmpty } from "../../rules/valueTypes";
import type { ValueNode } from "../definition/nodes";

const ORDERED_KEYS = ["sameAs", "optional", "nullable", "requiredIf"];

/** As before `optional`, a `sameAs` before `nullable` or `requiredIf` judges an empty text too. */
function confirmEmpty({ plan, type }: ValueNode, run: Run): Failure | undefined {
  const [first] = Object.keys(plan.builtIns).filter((key) => ORDERED_KEYS.includes(key));
  if (first !== "sameAs" || type !== "string") return undefined;
  const steps = plan.steps.filter((step) => isNamed(step, "sameAs"));
  const failure = walk(steps, "", run);
  return failure instanceof Failure ? failure : undefined;
}

/** The program vouches for a default, but not for what a person has typed into the other field. */
function compareDefault({ plan }: ValueNode, value: unknown, run: Run): Failure | undefined {
  const steps = plan.steps.filter((step) => step.link || isNamed(step, "passWith"));
  const failure = runPlan({ ...plan, steps }, value, { ...run, input: value });
  const isOutside =
    failure instanceof Failure && failure.step?.link && /^(error|field)$/.test(failure.fault.key);
  return isOutside ? failure : undefined;
}

/** @param fallback What the field returns in the place of nothing. */
export const judgeEmpty = (node: ValueNode, fallback: unknown, run: Run): Failure | undefined =>
  isEmpty(fallback) ? confirmEmpty(node, run) : compareDefault(node, fallback, run);

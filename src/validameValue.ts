import { coded } from "./engine/codes";
import { describe } from "./engine/describe";
import { planFor } from "./engine/planCache";
import { type ValidameOptions, validameConfig } from "./engine/registry";
import type { AnyRules, Param } from "./engine/ruleSet";
import { inlineRulesOf } from "./engine/rulesOf";
import { startRun } from "./engine/run";
import { Failure, type Plan, type Run } from "./engine/types";
import { runPlan } from "./engine/walk";
import type { WithCallbacks } from "./forms/types/callbacks";
import type { FieldDefinition } from "./forms/types/definition";
import type { OutputOf } from "./forms/types/output";

/** What `validameValue` returns. Check `valid` to get at the value, or at the code. */
export type ValueResult<Value = string> =
  | { valid: true; value: Value; error: ""; code?: undefined; params?: undefined }
  | { valid: false; value?: undefined; error: string; code: string; params: Param[] };

/** What a valid input stands for. The walk gives `undefined` for an empty one that may be left out. */
function valueOf(outcome: unknown, plan: Plan, run: Run): unknown {
  if (outcome === undefined) {
    const isNull = plan.builtIns.nullable === true && run.input !== undefined;
    return isNull ? null : plan.defaultIn?.(run);
  }
  return plan.transform && outcome !== null ? plan.transform(outcome, run) : outcome;
}

/**
 * Checks a value as `validame` does, and gives the cleaned value or the error with its code.
 *
 * @example
 * validameValue("12.345.678-z", { allow: "dni" }); // { valid: true, value: "12345678Z", error: "" }
 */
export function validameValue<const Definition extends FieldDefinition, const Sketch = unknown>(
  value: unknown,
  rules: Definition & WithCallbacks<Sketch>,
  options?: ValidameOptions,
): ValueResult<OutputOf<Definition>>;
/** For `fields[name]`, which may be any field of a field map. */
export function validameValue<Given extends AnyRules = never>(
  value: unknown,
  rules: Given,
  options?: ValidameOptions,
): ValueResult<OutputOf<Given>>;
export function validameValue(
  value: unknown,
  ruleSet: unknown,
  options?: ValidameOptions,
): ValueResult<unknown> {
  const rules = inlineRulesOf(ruleSet);
  const plan = planFor(rules, validameConfig);
  const run = startRun(validameConfig, rules, value, options, false);
  const outcome = runPlan(plan, value, run);
  return outcome instanceof Failure
    ? { valid: false, error: describe(outcome, plan, run), ...coded(outcome) }
    : { valid: true, value: valueOf(outcome, plan, run), error: "" };
}

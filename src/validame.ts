import { describe } from "./engine/describe";
import { Failure } from "./engine/fault";
import { planFor } from "./engine/planCache";
import { type ValidameOptions, validameConfig } from "./engine/registry";
import type { Rules } from "./engine/ruleSet";
import { startRun } from "./engine/run";
import { passesAtOnce } from "./engine/shortcut";
import { runPlan } from "./engine/walk";

/**
 * Checks a value against the rules, in the order of their keys.
 *
 * @returns The first error, in the language of the call, or `""` if the value is valid.
 * @throws {ValidameConfigError} If the rule set has an unknown name or a senseless argument.
 * @example
 * validame("Dog", { min: 4 }, { language: "en" });
 * // "It should have 4 minimum characters but it has 3."
 */
export function validame(value: unknown, rules: Rules, options?: ValidameOptions): string {
  const plan = planFor(rules, validameConfig);
  if (passesAtOnce(plan, value, validameConfig)) return "";
  const run = startRun(validameConfig, rules, value, options, false);
  const outcome = runPlan(plan, value, run);
  return outcome instanceof Failure ? describe(outcome, rules, run) : "";
}

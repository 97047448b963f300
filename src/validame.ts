import { describe } from "./engine/describe";
import { planFor } from "./engine/planCache";
import { type ValidameOptions, validameConfig } from "./engine/registry";
import type { AnyRules, PreparedRules, Rules, TypedRules } from "./engine/ruleSet";
import { inlineRulesOf } from "./engine/rulesOf";
import { startRun, zoneOf } from "./engine/run";
import { passesAtOnce } from "./engine/shortcut";
import { Failure } from "./engine/types";
import { runPlan } from "./engine/walk";

/** Beside `as`, `check` receives the typed value. */
export function validame(
  value: unknown,
  rules: TypedRules | PreparedRules,
  options?: ValidameOptions,
): string;
/** For `fields[name]`. A rule set whose functions have yet to be typed infers nothing, and goes on to the next signature. */
export function validame<Given extends AnyRules = never>(
  value: unknown,
  rules: Given,
  options?: ValidameOptions,
): string;
/**
 * Checks a value against the rules, in the order of their keys.
 *
 * @returns The first error, in the language of the call, or `""` if the value is valid.
 * @throws {ValidameConfigError} If the rule set has an unknown name or a senseless argument.
 * @example
 * validame("Dog", { min: 4 }, { language: "en" });
 * // "It should have 4 minimum characters but it has 3."
 */
export function validame(value: unknown, rules: Rules, options?: ValidameOptions): string;
export function validame(value: unknown, ruleSet: unknown, options?: ValidameOptions): string {
  const rules = inlineRulesOf(ruleSet);
  const plan = planFor(rules, validameConfig);
  zoneOf(options, validameConfig);
  if (passesAtOnce(plan, value, validameConfig)) return "";
  const run = startRun(validameConfig, rules, value, options, false);
  const outcome = runPlan(plan, value, run);
  return outcome instanceof Failure ? describe(outcome, plan, run) : "";
}

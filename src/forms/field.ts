import { whenReady } from "../engine/combine";
import { describe } from "../engine/describe";
import { Failure, ruleOf } from "../engine/fault";
import { createPlan } from "../engine/plan";
import { type ValidameOptions, validameConfig } from "../engine/registry";
import type { Rules } from "../engine/ruleSet";
import { startRun } from "../engine/run";
import { passesAtOnce } from "../engine/shortcut";
import type { Plan, Run } from "../engine/types";
import { type Outcome, runPlan } from "../engine/walk";
import { ValidameError } from "./error";
import { inspect } from "./inspection";
import { standardProps } from "./standard";
import type { AssertOptions, Field, FieldInspection } from "./types";

/**
 * Prepares a rule set. Its rules and symbols are looked up at the first call; the language, `strict`
 * and the messages are read at every call.
 *
 * @example
 * const taxId = validameField({ req: 2, allow: "nif" });
 * taxId.assert("12.345.678-z"); // "12345678Z"
 */
export function validameField(rules: Rules): Field {
  let prepared: Plan | undefined;
  const plan = (): Plan => (prepared ??= createPlan(rules, validameConfig));
  const start = (input: unknown, options: unknown, awaits: boolean): Run =>
    startRun(validameConfig, rules, input, options as ValidameOptions, awaits);

  function field(input: unknown, options?: unknown): string {
    prepared ??= plan();
    if (passesAtOnce(prepared, input, validameConfig)) return "";
    const run = startRun(validameConfig, rules, input, options as ValidameOptions, false);
    const outcome = runPlan(prepared, input, run);
    return outcome instanceof Failure ? describe(outcome, rules, run) : "";
  }

  return Object.assign(field, {
    inspect: (input: unknown, options?: unknown) =>
      inspect(plan(), start(input, options, false)) as FieldInspection,
    inspectAsync: async (input: unknown, options?: unknown) =>
      inspect(plan(), start(input, options, true)),
    assert(input: unknown, options?: unknown): string {
      const run = start(input, options, false);
      const outcome = runPlan(plan(), input, run) as Outcome;
      if (!(outcome instanceof Failure)) return outcome;
      const { key } = (options ?? {}) as AssertOptions;
      throw new ValidameError(describe(outcome, rules, run), ruleOf(outcome), input, key);
    },
    "~standard": standardProps<string>((input, options) => {
      const run = start(input, options, true);
      return whenReady(runPlan(plan(), input, run), (value) =>
        value instanceof Failure
          ? { issues: [{ message: describe(value, rules, run) }] }
          : { value },
      );
    }),
  });
}

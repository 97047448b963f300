import { describe } from "../engine/describe";
import { type ValidameOptions, validameConfig } from "../engine/registry";
import { startRun, zoneOf } from "../engine/run";
import { passesAtOnce } from "../engine/shortcut";
import { Failure, type Plan } from "../engine/types";
import { runPlan } from "../engine/walk";
import { definitionIn } from "./definition/build";
import { lazyTree } from "./definition/tree";
import { inspectField } from "./passes/inspection";
import { prepared, problemsOf } from "./prepared";
import type { WithCallbacks } from "./types/callbacks";
import type { AnyField, Outline } from "./types/definition";
import type { InputOf } from "./types/input";
import type { OutputOf } from "./types/output";
import type { Field } from "./types/prepared";

/**
 * Prepares a rule set. Its rules and symbols are looked up at the first call; the language, `strict`
 * and the messages are read at every call.
 *
 * @example
 * const taxId = validameField({ req: 2, allow: "nif" });
 * taxId.assert("12.345.678-z"); // "12345678Z"
 */
export function validameField<const Definition extends AnyField, const Sketch = unknown>(
  ruleSet: Definition & WithCallbacks<Sketch>,
): Field<InputOf<Definition>, OutputOf<Definition>, Outline<Definition>> {
  const rules = definitionIn(ruleSet);
  const tree = lazyTree(rules);
  /** Set at the first call, if the field is one value that needs no form around it. */
  let plan: Plan | undefined;

  function throughTree(input: unknown, options: unknown): string {
    const node = tree();
    if (node.kind === "value" && !node.when && !node.requiredIf && node.type !== "unknown")
      plan = node.plan;
    return problemsOf(node, input, options)[0]?.message ?? "";
  }

  function field(input: unknown, options?: unknown): string {
    // An object may throw when it is read, which only Read is ready for.
    if (!plan || (typeof input === "object" && input)) return throughTree(input, options);
    zoneOf(options as ValidameOptions, validameConfig);
    if (passesAtOnce(plan, input, validameConfig)) return "";
    const run = startRun(validameConfig, rules, input, options as ValidameOptions, false);
    const outcome = runPlan(plan, input, run);
    return outcome instanceof Failure ? describe(outcome, plan, run) : "";
  }

  return prepared(field, rules, tree, inspectField) as never;
}

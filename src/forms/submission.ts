/** One body under validation, and what can be wrong with it. */
import { describe } from "../engine/describe";
import { ruleOf } from "../engine/fault";
import { stepNamed } from "../engine/plan";
import { Failure, type Fault, type FormScope, type Plan, type Run } from "../engine/types";
import type { Slot } from "./slot";

export interface Submission {
  /** The settings of the call. It also serves as the run of every text that needs no more. */
  readonly run: Run;
  /** What the caller wants: the first error, the first of each field, or every failure. */
  readonly goal: "first" | "values" | "inspection";
  /** Whether every field gets a slot, where a valid one would otherwise need none. */
  readonly keepsSlots: boolean;
  /** The plan to run for a slot. */
  planOf(slot: Slot): Plan;
  /** The rest of the form, as a field sees it. */
  scopeOf(slot: Slot): FormScope | undefined;
}

/** The first failure of a field, in words. */
export interface Problem {
  readonly slot: Slot;
  readonly rule: string;
  readonly message: string;
}

/** The result of a field that failed, or that has failed fields inside it. */
export class Invalid {
  constructor(readonly problems: Problem[]) {}
}

export function runOf(slot: Slot, submission: Submission): Run {
  const { config, language, strict, now, awaits } = submission.run;
  const { input, node } = slot;
  return {
    config,
    language,
    strict,
    now,
    awaits,
    rules: node.rules,
    input,
    form: submission.scopeOf(slot),
  };
}

export function invalid(slot: Slot, failure: Failure, submission: Submission): Invalid {
  const message = describe(failure, slot.node.plan, runOf(slot, submission));
  return new Invalid([{ slot, rule: ruleOf(failure), message }]);
}

/** For the keys whose work is done here and not in a step. */
export function refuse(slot: Slot, rule: string, fault: Fault, submission: Submission): Invalid {
  const { rules, plan, blamed } = slot.node;
  const source = { config: submission.run.config, rules, builtIns: plan.builtIns, inline: false };
  return invalid(
    slot,
    new Failure((blamed[rule] ??= stepNamed(rule, source)), fault, ""),
    submission,
  );
}

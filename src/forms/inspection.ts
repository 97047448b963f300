import { whenReady } from "../engine/combine";
import { describe } from "../engine/describe";
import { type Failure, ruleOf } from "../engine/fault";
import { type Findings, checkLocally } from "../engine/local";
import { textOf } from "../engine/run";
import type { Plan, Run } from "../engine/types";
import { runPlan } from "../engine/walk";
import { locate } from "../hints/lookup";
import { rangesInInput } from "../hints/ranges";
import { suggest } from "../hints/suggestion";
import type { FieldInspection, Issue } from "./types";

function issueOf(failure: Failure, run: Run): Issue {
  const { symbol } = failure.fault;
  return {
    rule: ruleOf(failure),
    ...(symbol && { symbol: symbol.name }),
    message: describe(failure, run.rules, run),
    ranges: rangesInInput(locate(failure, run), failure.value, textOf(run.input) ?? ""),
  };
}

/**
 * The cleaned value. A rule that failed may accept what a later one left (`allow` before `trim`), so
 * a failed value that was changed is cleaned again: cleaning the result must change nothing.
 */
function cleanedValue(plan: Plan, { text, failures }: Findings, run: Run): string {
  const changed = failures.length > 0 && text !== failures[0]!.value;
  return changed ? checkLocally(plan, text, run).text : text;
}

export function inspect(plan: Plan, run: Run): FieldInspection | Promise<FieldInspection> {
  const failures: Failure[] = [];
  return whenReady(runPlan(plan, run.input, run, failures), (text) => {
    const findings = { text: text as string, failures };
    return {
      valid: !failures.length,
      value: cleanedValue(plan, findings, run),
      issues: failures.map((failure) => issueOf(failure, run)),
      suggestion: suggest(plan, findings, run),
    };
  });
}

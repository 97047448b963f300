/** All that there is to say about a body, once it has been checked. */
import { describe } from "../engine/describe";
import { ruleOf } from "../engine/fault";
import { checkLocally } from "../engine/local";
import { inLanguage, textOf } from "../engine/run";
import { Failure, type Fault, type Plan, type Run } from "../engine/types";
import { locate } from "../hints/lookup";
import { rangesInInput } from "../hints/ranges";
import { suggest } from "../hints/suggestion";
import { setField } from "./body";
import { type Slot, UNCHECKED } from "./slot";
import { Invalid, type Problem, type Submission, runOf } from "./submission";
import type { FieldInspection, Issue } from "./types";

type Inspection = FieldInspection<unknown>;

const labelled = (plan: Plan, run: Run): Pick<Issue, "label"> =>
  plan.label ? { label: inLanguage(plan.label, run) } : {};

function issueOf(failure: Failure, plan: Plan, run: Run): Issue {
  const { symbol } = failure.fault;
  return {
    rule: ruleOf(failure),
    ...(symbol && { symbol: symbol.name }),
    ...labelled(plan, run),
    message: describe(failure, plan, run),
    ranges: rangesInInput(locate(failure, run), failure.value, textOf(run.input) ?? ""),
  };
}

/** One issue for each unmet need of a rule, as far as their messages differ. */
function issuesOf(failure: Failure, plan: Plan, run: Run): Issue[] {
  const { step, value } = failure;
  if (!step?.needs) return [issueOf(failure, plan, run)];
  const faults = step.needs.flatMap((need) => (need(value, run) as Fault | undefined) ?? []);
  const issues = faults.map((fault) => issueOf(new Failure(step, fault, value), plan, run));
  return issues.filter(({ message }, index) => message !== issues[index - 1]?.message);
}

/**
 * The cleaned text of a failed field. A rule that failed may accept what a later one left (`allow`
 * before `trim`), so a text that was changed is cleaned again: cleaning the result must change nothing.
 */
function failedText({ node, findings }: Slot, run: Run): unknown {
  const { as } = node.plan.builtIns;
  if (!findings || (as && as !== "string")) return undefined;
  const { value, failures } = findings;
  const changed = failures.length > 0 && value !== failures[0]!.value;
  return changed ? checkLocally(node.plan, value, run).value : value;
}

/** What a slot returns, as far as it can be read. */
export function valueOf(slot: Slot, submission: Submission): unknown {
  const { result, node } = slot;
  if (result === UNCHECKED) return undefined;
  if (!(result instanceof Invalid)) return result;
  if (!node.children.length) return failedText(slot, runOf(slot, submission));
  const entries = slot.members
    .map((member) => [member.key, valueOf(member, submission)])
    .filter(([, value]) => value !== undefined);
  return node.kind === "list" ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** @param problems Those to show where the slot has no failure of its own rules. */
export function inspectSlot(slot: Slot, problems: Problem[], submission: Submission): Inspection {
  const { plan } = slot.node;
  const { findings } = slot;
  const run = runOf(slot, submission);
  const issues = findings?.failures.length
    ? findings.failures.flatMap((failure) => issuesOf(failure, plan, run))
    : problems.map(({ rule, message, slot: { input } }) => ({
        rule,
        ...labelled(plan, run),
        message,
        ranges: rangesInInput([], "", textOf(input) ?? ""),
      }));
  return {
    valid: !issues.length,
    value: valueOf(slot, submission),
    issues,
    suggestion: findings && suggest(plan, findings, run),
  };
}

export const problemsIn = (result: unknown): Problem[] =>
  result instanceof Invalid ? result.problems : [];

export function addErrors(errors: Record<string, string>, result: unknown): Record<string, string> {
  if (result instanceof Invalid)
    for (const { slot, message } of result.problems) setField(errors, slot.path, message);
  return errors;
}

/** Every value and file that was checked, and each group or list that failed by itself. */
export function inspectFields(root: Slot, submission: Submission): Record<string, Inspection> {
  const problems = new Map(problemsIn(root.result).map((problem) => [problem.slot, problem]));
  const fields: Record<string, Inspection> = {};
  function visit(slot: Slot): void {
    const isLeaf = !slot.node.children.length && slot.parent;
    const isLacking = slot.node.partial && slot.input === undefined;
    if (slot.result === UNCHECKED || slot.included === false || isLacking) return;
    const problem = problems.get(slot);
    if (isLeaf || problem)
      setField(fields, slot.path, inspectSlot(slot, problem ? [problem] : [], submission));
    if (!isLeaf) slot.members.forEach(visit);
  }
  visit(root);
  return fields;
}

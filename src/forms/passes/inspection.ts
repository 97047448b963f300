/** Report, for an inspection: all that there is to say about each field. */
import { coded } from "../../engine/codes";
import { describe, labelOf } from "../../engine/describe";
import { ruleOf } from "../../engine/fault";
import { type Findings, checkLocally } from "../../engine/local";
import { textOf } from "../../engine/run";
import { Failure, type Fault, type Plan, type Run } from "../../engine/types";
import { locate } from "../../hints/lookup";
import { rangesInInput } from "../../hints/ranges";
import { suggest } from "../../hints/suggestion";
import { assemble } from "../body/assemble";
import { type Cell, isLeaf, outputOf, remembered, setField } from "../body/cell";
import { hasType } from "../definition/nodes";
import type { CodedIssue, FieldInspection, Issue } from "../types/prepared";
import { type Problem, errorsFrom, pathOf, problemsIn } from "./report";
import { scopedRun } from "./scope";
import type { Submission } from "./submission";

type Inspection = FieldInspection<unknown, CodedIssue>;

function labelled(plan: Plan, run: Run): Pick<Issue, "label"> {
  const label = labelOf(plan, run);
  return label ? { label } : {};
}

function issueOf(failure: Failure, plan: Plan, run: Run): CodedIssue {
  const { symbol } = failure.fault;
  return {
    rule: ruleOf(failure),
    ...coded(failure),
    ...(symbol && { symbol: symbol.name }),
    ...labelled(plan, run),
    message: describe(failure, plan, run),
    ranges: rangesInInput(locate(failure, run), failure.value, textOf(run.input) ?? ""),
  };
}

/** One issue for each unmet need of a rule, as far as their messages differ. */
function issuesOf(failure: Failure, plan: Plan, run: Run): CodedIssue[] {
  const { step, value } = failure;
  if (!step?.needs) return [issueOf(failure, plan, run)];
  const faults = step.needs.flatMap((need) => (need(value, run) as Fault | undefined) ?? []);
  const issues = faults.map((fault) => issueOf(new Failure(step, fault, value), plan, run));
  return issues.filter(({ message }, index) => message !== issues[index - 1]?.message);
}

/** Every failure of a refused value's own rules. Those that are all built in are simply run again. */
function findingsOf(cell: Cell, submission: Submission): Findings | undefined {
  const { node, verdict, input } = cell;
  if (node.kind !== "value" || verdict?.kind !== "refused") return undefined;
  const runAgain = (): Findings => checkLocally(node.plan, input, submission.runFor(cell));
  return verdict.findings ?? remembered(cell, "findings", runAgain);
}

/**
 * The cleaned text of a failed field. A rule that failed may accept what a later one left (`allow`
 * before `trim`), so a text that was changed is cleaned again: cleaning the result must change nothing.
 */
function failedText(cell: Cell, submission: Submission): unknown {
  if (!hasType(cell.node, "string")) return undefined;
  const { value, failures } = findingsOf(cell, submission)!;
  const changed = failures.length > 0 && value !== failures[0]!.value;
  return changed ? checkLocally(cell.node.plan, value, submission.runFor(cell)).value : value;
}

/** What a cell returns, as far as it can be read. */
function inspectedValue(cell: Cell, submission: Submission): unknown {
  if (cell.verdict?.kind !== "refused") return outputOf(cell);
  if (isLeaf(cell)) return failedText(cell, submission);
  return assemble(cell, cell.members, (member) => inspectedValue(member, submission));
}

/** @param problems Those to show where the cell has no failure of its own rules. */
function inspectCell(cell: Cell, problems: readonly Problem[], submission: Submission): Inspection {
  const value = inspectedValue(cell, submission);
  if (!problems.length) return { valid: true, value, issues: [], suggestion: undefined };
  const { plan } = cell.node;
  const findings = findingsOf(cell, submission);
  const run = scopedRun(cell, submission);
  const [first] = findings?.failures ?? [];
  const isOwn =
    first &&
    !first.fault.blames &&
    ruleOf(first) === problems[0]!.rule &&
    problems[0]!.source === cell;
  const issues = isOwn
    ? findings!.failures.flatMap((failure) => issuesOf(failure, plan, run))
    : problems.map(({ failure, rule, message, cell: { input } }) => ({
        rule,
        ...coded(failure),
        ...labelled(plan, run),
        message,
        ranges: rangesInInput([], "", textOf(input) ?? ""),
      }));
  return {
    valid: false,
    value,
    issues,
    suggestion: isOwn ? suggest(plan, findings!, run) : undefined,
  };
}

const truncationOf = ({ truncated }: Submission): Pick<Inspection, "truncated"> =>
  truncated ? { truncated } : {};

export const inspectField = (submission: Submission): Inspection => ({
  ...inspectCell(submission.root, problemsIn(submission.root, submission), submission),
  ...truncationOf(submission),
});

/** `fields` has every value and file that was checked, and each group or list that failed by itself. */
export function inspectForm(submission: Submission): unknown {
  const { root } = submission;
  const problems = problemsIn(root, submission);
  const byCell = new Map(
    problems.flatMap((problem) => (problem.below.length ? [] : [[problem.cell, problem]])),
  );
  const errors = errorsFrom(problems);
  const fields: Record<string, Inspection> = {};
  function addFailed(problem: Problem): void {
    const { cell, below, failure, rule, message } = problem;
    const inspection = below.length
      ? {
          valid: false,
          value: undefined,
          issues: [{ rule, ...coded(failure), message, ranges: [] }],
          suggestion: undefined,
        }
      : inspectCell(cell, [problem], submission);
    setField(fields, pathOf(problem), inspection);
  }
  function visit(cell: Cell, path: string): void {
    const { verdict } = cell;
    if (!verdict || verdict.kind === "off") return;
    // Two fields may have one path, and a failure past `maxErrors` is in no report.
    if (isLeaf(cell) && verdict.kind !== "refused" && !Object.hasOwn(errors, path))
      setField(fields, path, inspectCell(cell, [], submission));
    else if (byCell.has(cell)) addFailed(byCell.get(cell)!);
    for (const member of cell.members)
      visit(member, cell.parent ? `${path}.${member.key}` : String(member.key));
  }
  visit(root, "");
  for (const problem of problems) if (!Object.hasOwn(fields, pathOf(problem))) addFailed(problem);
  return {
    valid: !problems.length,
    value: inspectedValue(root, submission),
    errors,
    fields,
    ...truncationOf(submission),
  };
}

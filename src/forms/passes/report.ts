/** Report: the errors and the output, from the verdicts. */
import { describe } from "../../engine/describe";
import { ruleOf } from "../../engine/fault";
import { validameConfig } from "../../engine/registry";
import { type Cell, setField } from "../body/cell";
import { scopedRun } from "./scope";
import type { Submission } from "./submission";

/** The first failure of a field, in words. */
export interface Problem {
  readonly cell: Cell;
  readonly rule: string;
  readonly message: string;
}

function addProblems(cell: Cell, submission: Submission, problems: Problem[]): void {
  const { verdict } = cell;
  if (verdict?.kind !== "refused") return;
  if (problems.length && problems.length >= validameConfig.maxErrors) return;
  const { failure, by = cell } = verdict;
  if (failure) {
    const message = describe(failure, by.node.plan, scopedRun(by, submission));
    problems.push({ cell, rule: ruleOf(failure), message });
  }
  for (const member of cell.members) addProblems(member, submission, problems);
}

/** Those of a cell and of all inside it, in the order of the fields. */
export function problemsIn(cell: Cell, submission: Submission): Problem[] {
  const problems: Problem[] = [];
  addProblems(cell, submission, problems);
  return problems;
}

export function errorsFrom(problems: readonly Problem[]): Record<string, string> {
  const errors: Record<string, string> = {};
  for (const { cell, message } of problems) setField(errors, cell.path, message);
  return errors;
}

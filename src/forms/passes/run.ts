/**
 * The way of a body. Every member of a field or a form comes through `runPasses`, and then asks Report.
 *
 *     form.assert(new URLSearchParams("kind=person&cif=B1&age=&lines[3][units]=2"))
 *
 *     read.ts          makes the cells kind, cif, age, lines, lines.3 and lines.3.units
 *     judge.ts         goes through them in order, and for each asks
 *       conditions.ts    whether it is on: cif is off, by the reading of kind
 *       clean.ts         what the built-in rules make of it: "2" is 2
 *       blank.ts         what it gives if it is blank: age is optional, and is left out
 *                        (it asks presence.ts how much was sent, and defaults.ts what a default would undo)
 *                      and then runs users' functions and the comparisons, and records a verdict
 *     report.ts        gives { kind: "person", lines: [{ units: 2 }] }, or words the errors
 *
 * What Judge asks is worked out once for a cell, and only when it is needed. So the binder can judge one
 * cell of a page, and read no more than that takes.
 */
import { type Eventually, whenReady } from "../../engine/combine";
import { fault } from "../../engine/fault";
import { type ValidameOptions, validameConfig } from "../../engine/registry";
import { startRun } from "../../engine/run";
import { Failure, type Run } from "../../engine/types";
import { Cell, type Refused } from "../body/cell";
import type { FieldNode } from "../definition/nodes";
import { CONDITIONS } from "./conditions";
import { wrongGuesses } from "./guesses";
import { judge, judgeAll } from "./judge";
import { Tally, readCell } from "./read";
import { type Manner, Submission } from "./submission";

/** A body with its verdicts, ready for Report. It is a promise only if a rule returned one. */
export function runPasses(
  tree: FieldNode,
  body: unknown,
  options: unknown,
  manner: Manner,
): Eventually<Submission> {
  const run = startRun(validameConfig, tree.rules, "", options as ValidameOptions, manner.awaits);
  const start = (): Submission => readBody(tree, body, run, manner);
  return conclude(start(), { cellIn: ({ root }) => root, start });
}

const refusedFor = (key: string, ...values: unknown[]): Refused => ({
  kind: "refused",
  failure: new Failure(undefined, fault(key, ...values), ""),
});

function readBody(tree: FieldNode, body: unknown, run: Run, manner: Manner): Submission {
  const tally = new Tally();
  const root = readCell(tree, body, undefined, "", tally);
  if (tally.left >= 0) return new Submission(root, tally.undeclared, run, manner, CONDITIONS);
  const refused = new Submission(
    new Cell(tree, undefined, "", "tooMany", body),
    [],
    run,
    manner,
    CONDITIONS,
  );
  refused.record(refused.root, refusedFor("tooManyValues", validameConfig.maxValues));
  return refused;
}

/** What to judge, and how to read it again for another round. */
export interface Task {
  cellIn(submission: Submission): Cell | undefined;
  start(): Submission;
  /** For a page, which checks one field at a time: whether a field that it saw is checked too. */
  isChecked?(cell: Cell, submission: Submission): boolean;
}

/** Functions that undo each other's answers never settle. */
const MAX_ROUNDS = 8;

/** Judges a cell. Nearly always that takes one round; `guesses.ts` says when it takes another. */
export function conclude(submission: Submission, task: Task, round = 1): Eventually<Submission> {
  const cell = task.cellIn(submission);
  const verdict = cell && judge(cell, submission);
  if (verdict?.kind === "waiting")
    return verdict.done.then(() => conclude(submission, task, round));
  const { guesses, corrections = [] } = submission;
  if (!cell || !guesses) return submission;
  const seen = [...guesses.keys()].filter((other) => task.isChecked?.(other, submission));
  return whenReady(judgeAll(seen, submission), () => {
    const wrong = wrongGuesses(submission);
    if (!wrong.length) return submission;
    if (round === MAX_ROUNDS) {
      submission.record(cell, refusedFor("unchecked"));
      return submission;
    }
    submission.next ??= Object.assign(task.start(), {
      corrections: new Map([...corrections, ...wrong]),
    });
    return conclude(submission.next, task, round + 1);
  });
}

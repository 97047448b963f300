/** Runs the passes in order. Clean and Decide work on each cell when Judge first needs it. */
import { isA } from "../../engine/arguments";
import { type Eventually, whenReady } from "../../engine/combine";
import { fault } from "../../engine/fault";
import { type ValidameOptions, validameConfig } from "../../engine/registry";
import { startRun } from "../../engine/run";
import { Failure, type Run } from "../../engine/types";
import { type Accepted, Cell, type Reading, type Refused } from "../body/cell";
import type { FieldNode } from "../definition/nodes";
import { judge } from "./judge";
import { Tally, readCell } from "./read";
import { type Manner, Submission } from "./submission";

/** Functions that undo each other's answers never settle. */
const MAX_ROUNDS = 8;

const refusedFor = (key: string, ...values: unknown[]): Refused => ({
  kind: "refused",
  failure: new Failure(undefined, fault(key, ...values), ""),
});

/** Judges these cells. It gives a promise if any has to wait. */
export function judgeAll(cells: readonly Cell[], submission: Submission): Eventually<unknown> {
  const waits = cells.flatMap((cell) => {
    const verdict = judge(cell, submission);
    return verdict.kind === "waiting" ? verdict.done : [];
  });
  return waits.length ? Promise.all(waits) : undefined;
}

function isAsSeen({ value }: Accepted, seen: Reading): boolean {
  if (seen.kind === "refused") return false;
  return isA("Date", value) ? Number(value) === Number(seen.value) : value === seen.value;
}

/** The values that others saw wrongly, because a user's function then changed what they return. */
function wrongGuesses({ guesses }: Submission): [string, Accepted][] {
  return [...guesses!].flatMap(([{ verdict, path }, seen]): [string, Accepted][] =>
    verdict?.kind === "valid" && !verdict.isTransformed && !isAsSeen(verdict, seen)
      ? [[path, verdict]]
      : [],
  );
}

/** What to judge, and how to read it again for another round. */
export interface Task {
  cellIn(submission: Submission): Cell | undefined;
  start(): Submission;
  /** For a page, which checks one field at a time: whether a field that it saw is checked too. */
  isChecked?(cell: Cell, submission: Submission): boolean;
}

/** Gives the round in which all that the cell's rules saw was what is returned. */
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
      cell.verdict = refusedFor("unchecked");
      return submission;
    }
    submission.next ??= Object.assign(task.start(), {
      corrections: new Map([...corrections, ...wrong]),
    });
    return conclude(submission.next, task, round + 1);
  });
}

function submit(tree: FieldNode, body: unknown, run: Run, manner: Manner): Submission {
  const tally = new Tally();
  const root = readCell(tree, body, undefined, "", tally);
  if (tally.left >= 0) return new Submission(root, tally.undeclared, run, manner);
  const refused = new Cell(tree, undefined, "", "tooMany", body);
  refused.verdict = refusedFor("tooManyValues", validameConfig.maxValues);
  return new Submission(refused, [], run, manner);
}

/** A body with its verdicts, ready for Report. It is a promise only if a rule returned one. */
export function runPasses(
  tree: FieldNode,
  body: unknown,
  options: unknown,
  manner: Manner,
): Eventually<Submission> {
  const run = startRun(validameConfig, tree.rules, "", options as ValidameOptions, manner.awaits);
  const start = (): Submission => submit(tree, body, run, manner);
  return conclude(start(), { cellIn: ({ root }) => root, start });
}

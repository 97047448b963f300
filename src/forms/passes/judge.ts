/**
 * Judge: runs users' rules and the comparisons, then `unique`, then the checks of groups and lists, from
 * the inside out. It is the only pass that asks those, and the only one that may wait.
 */
import { isNamed } from "../../engine/plan";
import { Failure, type Plan } from "../../engine/types";
import { runPlan, walk } from "../../engine/walk";
import { isEmpty } from "../../rules/valueTypes";
import {
  type Accepted,
  type Cell,
  FAULT_INSIDE,
  type Reading,
  type Refused,
  type Verdict,
  setField,
} from "../body/cell";
import { isWholeForm } from "../definition/build";
import type { ValueNode } from "../definition/nodes";
import { fallbackOf, readingFrom, readingOf } from "./clean";
import { isOn, isUntouched, membersOf, shapeRefusal } from "./decide";
import { scopedRun } from "./scope";
import type { Submission } from "./submission";
import { refuseRepeats } from "./unique";

/** Each open question holds memory, and perhaps a connection. */
const MAX_WAITING = 1000;
const OFF: Verdict = { kind: "off" };

export function judge(cell: Cell, submission: Submission): Verdict {
  return cell.verdict ?? note(cell, verdictOf(cell, submission), submission);
}

function note(cell: Cell, verdict: Verdict, submission: Submission): Verdict {
  if (verdict.kind === "refused" && verdict.failure) submission.errors++;
  return (cell.verdict = verdict);
}

/** The verdict of a cell that has to wait for something, and is then given by `next`. */
function after<Answer>(
  promise: Promise<Answer>,
  cell: Cell,
  submission: Submission,
  next: (answer: Answer) => Verdict,
): Verdict {
  const done = promise.then((answer) => {
    const verdict = note(cell, next(answer), submission);
    return verdict.kind === "waiting" ? verdict.done : undefined;
  });
  // If another field throws, nobody awaits this one.
  done.catch(() => {});
  return { kind: "waiting", done };
}

/** Goes on with the outcome of a walk, which is a promise once a user's function has returned one. */
function withOutcome(
  outcome: unknown,
  cell: Cell,
  submission: Submission,
  next: (outcome: unknown) => Verdict,
): Verdict {
  if (!(outcome instanceof Promise)) return next(outcome);
  submission.waiting++;
  return after(outcome, cell, submission, (settled) => {
    submission.waiting--;
    return next(settled);
  });
}

const planOf = (cell: Cell, { live }: Submission): Plan => live?.planOf(cell) ?? cell.node.plan;

function verdictOf(cell: Cell, submission: Submission): Verdict {
  const { node } = cell;
  if (!isOn(cell, submission)) return OFF;
  if (node.kind === "value") {
    // Where Clean has run every rule, the reading is the verdict.
    if (!node.asks) return readingOf(cell, submission);
    return judgeValue(cell as Cell<ValueNode>, submission);
  }
  if (node.kind === "file") {
    const reading = readingOf(cell, submission);
    const isChosen = reading.kind === "valid" && reading.value;
    return isChosen ? runChecks(cell, reading, submission) : reading;
  }
  // An inspection wants a verdict for each field of a group that Read has found valid.
  if (cell.reading?.kind === "valid" && !submission.thorough) return cell.reading;
  if (isUntouched(cell, submission)) return fallbackOf(cell);
  const refusal = shapeRefusal(cell, submission);
  const hasMembersToJudge =
    !refusal || refusal.failure!.step!.name === "minItems" || isWholeForm(node);
  if (!hasMembersToJudge) return refusal;
  return judgeMembers(cell, membersOf(cell, submission), 0, refusal, submission);
}

function judgeValue(cell: Cell<ValueNode>, submission: Submission): Verdict {
  const failures = submission.thorough ? [] : undefined;
  const outcome = runPlan(
    planOf(cell, submission),
    cell.input,
    scopedRun(cell, submission),
    failures,
  );
  return withOutcome(outcome, cell, submission, (value) => {
    if (failures?.[0])
      return { kind: "refused", failure: failures[0], findings: { value, failures } };
    const reading = readingFrom(value, cell);
    return reading.kind === "defaulted" ? compareDefault(cell, reading, submission) : reading;
  });
}

/** The program vouches for a default, but not for what a person has typed into the other field. */
function compareDefault(cell: Cell, reading: Accepted, submission: Submission): Reading {
  const { plan } = cell.node;
  const steps = plan.steps.filter((step) => step.link);
  if (!steps.length || isEmpty(reading.value)) return reading;
  const run = { ...scopedRun(cell, submission), input: reading.value };
  const failure = runPlan({ ...plan, steps }, reading.value, run);
  const isOutside =
    failure instanceof Failure && failure.step?.link && /^(error|field)$/.test(failure.fault.key);
  return isOutside ? { kind: "refused", failure } : reading;
}

/** Runs the `check` of a group, a list or a file. The walk hands its value on unread. */
function runChecks(cell: Cell, reading: Accepted, submission: Submission): Verdict {
  if (!cell.node.asks) return reading;
  const checks = planOf(cell, submission).steps.filter((step) => isNamed(step, "check"));
  const outcome = walk(checks, reading.value as string, scopedRun(cell, submission));
  return withOutcome(outcome, cell, submission, (failure) =>
    failure instanceof Failure ? { kind: "refused", failure } : reading,
  );
}

/** Judges the members from `start` on, all at once as far as the limits allow, and then the whole. */
function judgeMembers(
  cell: Cell,
  members: readonly Cell[],
  start: number,
  refusal: Refused | undefined,
  submission: Submission,
): Verdict {
  let waits: Promise<void>[] | undefined;
  let index = start;
  for (; index < members.length && !submission.isFull; index++) {
    if (waits && submission.waiting >= MAX_WAITING) break;
    const verdict = judge(members[index]!, submission);
    if (verdict.kind === "waiting") (waits ??= []).push(verdict.done);
  }
  if (!waits) return judgeWhole(cell, members, refusal, submission);
  const next = index;
  return after(Promise.all(waits), cell, submission, () =>
    judgeMembers(cell, members, next, refusal, submission),
  );
}

/** The values of the members, or nothing if one of them is refused or was never judged. */
function valuesOf({ node }: Cell, members: readonly Cell[]): unknown {
  const values = node.kind === "list" ? [] : {};
  for (let index = 0; index < members.length; index++) {
    const { verdict, key } = members[index]!;
    if (!verdict || verdict.kind === "refused") return undefined;
    const { value } = verdict as Accepted;
    if (value === undefined) continue;
    if (typeof key === "number") (values as unknown[]).push(value);
    else setField(values, key, value);
  }
  return values;
}

function judgeWhole(
  cell: Cell,
  members: readonly Cell[],
  refusal: Refused | undefined,
  submission: Submission,
): Verdict {
  const { node } = cell;
  if (node.kind === "list" && node.unique) refuseRepeats(cell, members, submission);
  const value = valuesOf(cell, members);
  // A body of the wrong shape reads as an empty form, and is blamed itself only if that would pass.
  if (!value) return refusal && node.kind === "list" ? refusal : FAULT_INSIDE;
  return refusal ?? runChecks(cell, { kind: "valid", value }, submission);
}

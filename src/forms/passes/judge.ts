/**
 * Judge: runs users' rules and the comparisons, then `unique`, then the checks of groups and lists, from
 * the inside out. It is the only pass that asks those, and the only one that may wait.
 */
import type { Eventually } from "../../engine/combine";
import { quoted } from "../../engine/describe";
import { ValidameConfigError } from "../../engine/errors";
import { fault } from "../../engine/fault";
import { isNamed } from "../../engine/plan";
import { Failure, type Plan } from "../../engine/types";
import { runPlan, walk } from "../../engine/walk";
import { emptyFault } from "../../rules/presence";
import { isBlank } from "../../rules/valueTypes";
import { assemble, keyCellOf, returnedKey } from "../body/assemble";
import {
  type Accepted,
  BLANK,
  type Cell,
  FAULT_INSIDE,
  LEFT_OUT,
  type Refused,
  type Verdict,
  outputOf,
} from "../body/cell";
import { isWholeForm } from "../definition/build";
import { type ValueNode, isRecord } from "../definition/nodes";
import {
  givesWay,
  isBlankAndOptional,
  isKept,
  isPlaceholder,
  membersOf,
  readingOf,
  shapeRefusal,
  valueForBlank,
} from "./blank";
import { readingFrom } from "./clean";
import { isOn, isRequiredButBlank, undecidedClause } from "./conditions";
import { presenceOf } from "./presence";
import { otherName, scopedRun } from "./scope";
import type { Submission } from "./submission";
import { refuseRepeatedKeys, refuseRepeats } from "./unique";

/** Each open question holds memory, and perhaps a connection. */
const MAX_WAITING = 1000;
const OFF: Verdict = { kind: "off" };

export function judge(cell: Cell, submission: Submission): Verdict {
  return cell.verdict ?? submission.record(cell, verdictOf(cell, submission));
}

/** It gives a promise if any has to wait. */
export function judgeAll(cells: readonly Cell[], submission: Submission): Eventually<unknown> {
  const waits = cells.flatMap((cell) => {
    const verdict = judge(cell, submission);
    return verdict.kind === "waiting" ? verdict.done : [];
  });
  return waits.length ? Promise.all(waits) : undefined;
}

function verdictOf(cell: Cell, submission: Submission): Verdict {
  if (!isOn(cell, submission)) return OFF;
  const list = cell.node.parent;
  const hasKey = list?.kind === "list" && list.keys && list.keys !== cell.node;
  return hasKey ? judgeEntry(cell, submission) : judgeField(cell, submission);
}

/** An item of a record, which is judged once its key has passed. */
function judgeEntry(item: Cell, submission: Submission): Verdict {
  const key = keyCellOf(item);
  const verdict = judge(key, submission);
  if (verdict.kind === "waiting")
    return after(verdict.done, item, submission, () => judgeEntry(item, submission));
  if (verdict.kind === "refused") {
    // The item takes over the error of its key.
    submission.errors--;
    return { kind: "refused", failure: verdict.failure, by: key };
  }
  const isReserved = item.key === "__proto__" || returnedKey(item) === "__proto__";
  return isReserved
    ? submission.refusal(item, "keys", fault("invalid"))
    : judgeField(item, submission);
}

function judgeField(cell: Cell, submission: Submission): Verdict {
  const { node } = cell;
  const undecided = node.when && undecidedClause(cell, submission);
  if (undecided) {
    const { run } = submission;
    const missing = quoted(otherName(node, undecided.name, run), run);
    return submission.refusal(cell, "when", fault("missing", missing));
  }
  if (isRequiredButBlank(cell, submission)) {
    const rule = node.rules.messages?.requiredIf ? "requiredIf" : "req";
    return submission.refusal(cell, rule, emptyFault(node.plan.builtIns));
  }
  if (node.kind === "value") {
    // Where Clean has run every rule, the reading is the verdict.
    return node.asks
      ? judgeValue(cell as Cell<ValueNode>, submission)
      : readingOf(cell, submission);
  }
  if (node.kind === "file") {
    const reading = readingOf(cell, submission);
    const isChosen = reading.kind === "valid" && reading.value;
    return isChosen ? runChecks(cell, reading, submission) : reading;
  }
  // Read has found the whole group valid. An inspection still wants a verdict for each of its fields.
  if (cell.reading && !submission.manner.thorough) return cell.reading;
  if (givesWay(cell, submission)) return valueForBlank(cell, submission);
  const refusal = shapeRefusal(cell, submission);
  // A list with too few items reports the errors of those that it has.
  const hasMembersToJudge =
    !refusal || refusal.failure!.step!.name === "minItems" || isWholeForm(node);
  if (!hasMembersToJudge) return refusal;
  return judgeMembers(cell, membersToJudge(cell, submission), 0, refusal, submission);
}

// One value

const planOf = (cell: Cell, { live }: Submission): Plan => live?.planOf(cell) ?? cell.node.plan;

/** Walks all of its rules again, now with users' functions and the comparisons. */
function judgeValue(cell: Cell<ValueNode>, submission: Submission): Verdict {
  const failures = submission.manner.thorough ? [] : undefined;
  const outcome = runPlan(
    planOf(cell, submission),
    cell.input,
    scopedRun(cell, submission),
    failures,
  );
  return withOutcome(outcome, cell, submission, (value) => {
    if (failures?.[0])
      return { kind: "refused", failure: failures[0], findings: { value, failures } };
    const reading = readingFrom(value);
    if (reading.kind === "refused") return reading;
    const accepted = reading === LEFT_OUT ? valueForBlank(cell, submission) : reading;
    const { compares, optional } = cell.node;
    const wasSkipped = compares && optional && presenceOf(cell) === BLANK;
    const failure = wasSkipped && compareBlank(cell, accepted.value, submission);
    return failure ? { kind: "refused", failure } : accepted;
  });
}

/**
 * The walk skips a blank that may pass, and so its comparisons, which the other field can still break.
 *
 * `again: { optional: true, sameAs: "password" }`, sent `{ password: "x" }`, fails.
 * So does `until: { as: "number", default: 5, above: { field: "from" } }`, sent `{ from: 7 }`.
 */
function compareBlank(
  cell: Cell<ValueNode>,
  value: unknown,
  submission: Submission,
): Failure | undefined {
  const { plan } = cell.node;
  const run = scopedRun(cell, submission);
  if (isBlank(value)) {
    const outcome = walk(
      plan.steps.filter((step) => isNamed(step, "sameAs")),
      "",
      run,
    );
    return outcome instanceof Failure ? outcome : undefined;
  }
  const steps = plan.steps.filter((step) => step.link || isNamed(step, "passWith"));
  const outcome = runPlan({ ...plan, steps }, value, { ...run, input: value });
  const isOutside =
    outcome instanceof Failure && outcome.step?.link && /^(error|field)$/.test(outcome.fault.key);
  return isOutside ? outcome : undefined;
}

// A group or a list

/** To other fields, a blank item under `requiredIf` is left out. It fails all the same while that holds. */
function membersToJudge(cell: Cell, submission: Submission): readonly Cell[] {
  const kept = membersOf(cell, submission);
  if (
    cell.node.kind !== "list" ||
    !cell.node.item.requiredIf ||
    isBlankAndOptional(cell, submission)
  )
    return kept;
  const isMissing = (item: Cell): boolean =>
    isOn(item, submission) &&
    !isPlaceholder(item, submission) &&
    isRequiredButBlank(item, submission);
  return cell.members.filter((item) => isKept(item, submission) || isMissing(item));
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
    const verdict = judgeMember(members[index]!, submission);
    if (verdict.kind === "waiting") (waits ??= []).push(verdict.done);
  }
  if (index < members.length && submission.isFull) submission.truncated = true;
  if (!waits) return judgeWhole(cell, members, refusal, submission);
  const next = index;
  return after(Promise.all(waits), cell, submission, () =>
    judgeMembers(cell, members, next, refusal, submission),
  );
}

/** A user's function may count on the fields before it, and throw if one of them is wrong. */
function judgeMember(member: Cell, submission: Submission): Verdict {
  if (!submission.manner.prefersFailure || !submission.errors) return judge(member, submission);
  try {
    return judge(member, submission);
  } catch (thrown) {
    if (thrown instanceof ValidameConfigError) throw thrown;
    return FAULT_INSIDE;
  }
}

const hasPassed = ({ verdict }: Cell): boolean => !!verdict && verdict.kind !== "refused";

function judgeWhole(
  cell: Cell,
  members: readonly Cell[],
  refusal: Refused | undefined,
  submission: Submission,
): Verdict {
  const { node } = cell;
  if (node.kind === "list" && node.unique) refuseRepeats(cell, members, submission);
  if (isRecord(node)) refuseRepeatedKeys(cell, members, submission);
  // A body of the wrong shape reads as an empty form, and is blamed itself only if that would pass.
  if (!members.every(hasPassed)) return refusal && node.kind === "list" ? refusal : FAULT_INSIDE;
  if (refusal) return refusal;
  return runChecks(cell, { kind: "valid", value: assemble(cell, members, outputOf) }, submission);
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

// Waiting

/** The verdict of a cell that has to wait for something, and is then given by `next`. */
function after<Answer>(
  promise: Promise<Answer>,
  cell: Cell,
  submission: Submission,
  next: (answer: Answer) => Verdict,
): Verdict {
  const done = promise.then((answer) => {
    const verdict = submission.record(cell, next(answer));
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

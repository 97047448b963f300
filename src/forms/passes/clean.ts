/** Clean: gives each value its reading, and says how much of a field was answered. */
import { fault } from "../../engine/fault";
import { checkLocally } from "../../engine/local";
import { textOf } from "../../engine/run";
import { Failure, type Run } from "../../engine/types";
import { runPlan } from "../../engine/walk";
import { isEmpty } from "../../rules/valueTypes";
import { trimmed } from "../../text/spaces";
import {
  CLEARED,
  type Cell,
  EMPTY,
  FILLED,
  type Presence,
  type Reading,
  UNTICKED,
} from "../body/cell";
import {
  type FieldNode,
  type FileNode,
  type ValueNode,
  isNullable,
  isRecord,
  mayBeSpare,
  nodesIn,
} from "../definition/nodes";
import { fallbackOf } from "./fallback";
import type { Submission } from "./submission";
import { readingOfUpload } from "./upload";

/** Whether an update says nothing about it. */
export const isLacking = ({ node, arrival }: Cell): boolean => node.partial && arrival === "absent";

/** Whether it is not sent, or is an optional file input that nobody touched. */
export function saysNothing(cell: Cell): boolean {
  const { node, arrival } = cell;
  if (arrival === "absent" || arrival === "disabled") return true;
  return node.kind === "file" && mayBeSpare(node) && presenceOf(cell) === EMPTY;
}

function presenceOfValue({ type, plan }: ValueNode, input: unknown): Presence {
  if (isEmpty(input)) return EMPTY;
  if (plan.yesOrNoIn) {
    const text = plan.yesOrNoIn(input);
    if (text === "false" && type === "boolean") return UNTICKED;
    return text === "" ? EMPTY : FILLED;
  }
  const trims = plan.builtIns.trim || (type !== "string" && type !== "unknown");
  return trims && typeof input === "string" && !trimmed(input) ? EMPTY : FILLED;
}

/** Whether an empty item of a record clears something: itself, or in an update a list or a field in it. */
function clearsKey(item: FieldNode): boolean {
  if (isNullable(item)) return true;
  const canBeCleared = (node: FieldNode): boolean => node.kind === "list" || isNullable(node);
  return item.parent!.partial && !mayBeSpare(item) && nodesIn(item).some(canBeCleared);
}

/** What a member counts for in its group or list. To send a key with `null` is to clear that key, and not the others. */
export const addedBy = ({ node, arrival }: Cell, own: Presence): Presence =>
  own < CLEARED && isRecord(node.parent) && arrival !== "absent" && clearsKey(node) ? CLEARED : own;

/**
 * The one place that says whether something was answered. A group or a list is what the fullest of its
 * members is.
 *
 * @param withConditions Whether the members count that a condition may switch off.
 */
export function presenceOf(cell: Cell, withConditions = true): Presence {
  const { node, arrival, input } = cell;
  if (arrival === "malformed" || arrival === "tooMany") return FILLED;
  if (arrival !== "sent") return EMPTY;
  if (node.kind === "value") return presenceOfValue(node, input);
  if (node.kind === "file") return (input as unknown[]).length ? FILLED : EMPTY;
  let fullest: Presence = EMPTY;
  for (const member of cell.members) {
    if (!withConditions && member.node.when) continue;
    const presence = addedBy(member, presenceOf(member, withConditions));
    if (presence === FILLED) return presence;
    if (presence > fullest) fullest = presence;
  }
  return fullest;
}

/** The outcome of a walk, as a reading. */
export function readingFrom(outcome: unknown, cell: Cell, submission: Submission): Reading {
  if (outcome instanceof Failure) return { kind: "refused", failure: outcome };
  return outcome === undefined ? fallbackOf(cell, submission) : { kind: "valid", value: outcome };
}

const runFor = (cell: Cell, submission: Submission): Run =>
  typeof cell.input === "string" && !cell.node.plan.needsOwnRun
    ? submission.run
    : submission.runFor(cell);

const cleanValue = (cell: Cell<ValueNode>, submission: Submission): Reading =>
  readingFrom(runPlan(cell.node.local, cell.input, runFor(cell, submission)), cell, submission);

function cleanFile(cell: Cell<FileNode>, submission: Submission): Reading {
  if (presenceOf(cell) !== EMPTY) return readingOfUpload(cell, submission);
  return cell.node.optional
    ? fallbackOf(cell, submission)
    : submission.refusal(cell, "req", fault("error"));
}

/** For a value or a file. It is worked out once, when a later pass first needs it. */
export const readingOf = (cell: Cell, submission: Submission): Reading =>
  (cell.reading ??=
    cell.node.kind === "value"
      ? cleanValue(cell as Cell<ValueNode>, submission)
      : cleanFile(cell as Cell<FileNode>, submission));

/** A user's function that comes before the failed rule may pass the value at once. */
function guess(cell: Cell, { plan, beforeUser }: ValueNode, submission: Submission): Reading {
  const reading = readingOf(cell, submission);
  const first = plan.steps[beforeUser!.steps.length]!;
  if (reading.kind !== "refused" || reading.failure!.step?.name === first.name) return reading;
  const outcome = runPlan(beforeUser!, cell.input, runFor(cell, submission));
  return outcome === undefined ? reading : readingFrom(outcome, cell, submission);
}

/** The reading as other fields see it. Where a user's function may change it, that is noted. */
export function seenReading(cell: Cell, submission: Submission): Reading {
  const reading = readingOf(cell, submission);
  const { node } = cell;
  if (node.kind !== "value" || !node.beforeUser) return reading;
  const guesses = (submission.guesses ??= new Map<Cell, Reading>());
  if (!guesses.has(cell))
    guesses.set(cell, submission.corrections?.get(cell.path) ?? guess(cell, node, submission));
  return guesses.get(cell)!;
}

/** What a value is once cleaned, valid or not. */
export function cleanedValue(cell: Cell<ValueNode>, submission: Submission): unknown {
  const reading = seenReading(cell, submission);
  if (reading.kind !== "refused") return reading.value;
  return checkLocally(cell.node.plan, cell.input, runFor(cell, submission)).value;
}

/** The same as text, for `context.values`. */
export function cleanedText(cell: Cell<ValueNode>, submission: Submission): string {
  const isDefaulted = readingOf(cell, submission).kind === "defaulted";
  const value = isDefaulted ? undefined : cleanedValue(cell, submission);
  if (typeof value === "string") return value;
  return value === true ? "true" : (textOf(cell.input)?.trim() ?? "");
}

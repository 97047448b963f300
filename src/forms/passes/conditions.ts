/**
 * Whether a field is on, and whether it is required. Each condition is worked out when it is first needed,
 * so they are settled in the order of what they read. Nothing here waits.
 */
import { misuse } from "../../engine/errors";
import type { FormContext } from "../../engine/ruleSet";
import type { Clause, Condition, FormScope } from "../../engine/types";
import { isThenable } from "../../engine/userCode";
import { clausesOf } from "../../rules/conditions";
import { isBlank } from "../../rules/valueTypes";
import { BLANK, type Cell, FILLED, type Reading, isLeaf, notesOf, remembered } from "../body/cell";
import { meets } from "../definition/meets";
import {
  type FieldNode,
  type Reference,
  hasType,
  isInUpdate,
  mayBeLeftOut,
} from "../definition/nodes";
import { answerIn, givesWay, isAccepted, valueForBlank } from "./blank";
import { contentOf, contextIn, dataOf, groupDataOf, textsOf } from "./context";
import { ignoresConditions, isAroundCondition, onceForAllRows, settle } from "./decisions";
import { givesNull } from "./defaults";
import { seenReading } from "./guesses";
import { hasBlankInput, isAbsentFromUpdate, presenceOf } from "./presence";
import type { Conditions, Submission } from "./submission";

/** Whether a field is checked, given that its group is. One with an `undecidedClause` is on, so that it can fail. */
export function isOn(cell: Cell, submission: Submission): boolean {
  if (cell.arrival === "disabled" || isAbsentFromUpdate(cell)) return false;
  return !cell.node.when || whenHolds(cell, submission) || !!undecidedClause(cell, submission);
}

/** Whether a field and all around it are on. */
export const isShown = (cell: Cell, submission: Submission): boolean =>
  (!cell.parent || isShown(cell.parent, submission)) && isOn(cell, submission);

/** Whether a field that is on fails its `requiredIf`. */
export function isRequiredButBlank(cell: Cell, submission: Submission): boolean {
  const { requiredIf } = cell.node;
  return (
    !!requiredIf && answerIn(cell, submission) !== FILLED && holds(requiredIf, cell, submission)
  );
}

function whenHolds(cell: Cell, submission: Submission): boolean {
  const notes = notesOf(cell);
  // A function that reads its own field finds it off.
  if (notes.conditionHolds === undefined && submission.deciding.at(-1) === cell) return false;
  return (notes.conditionHolds ??= settle(cell, "condition", submission, () =>
    holds(cell.node.when!, cell, submission),
  ));
}

function holds(condition: Condition, cell: Cell, submission: Submission): boolean {
  if (typeof condition !== "function")
    return condition.every((clause) => clauseHolds(clause, cell, submission));
  const context = contextIn(new ConditionScope(cell, submission), submission.runFor(cell));
  const answer = condition(context as FormContext);
  if (isThenable(answer))
    misuse(`Field "${cell.path}": a condition must return true or false, not a promise.`);
  return !!answer;
}

function clauseHolds(clause: Clause, cell: Cell, submission: Submission): boolean {
  const reference = cell.node.references.get(clause.name)!;
  return onceForAllRows(cell, reference, clause, () => {
    const { target } = reference;
    const sighting = look(cell, reference, submission);
    const { kind, value } = sighting;
    // An update says nothing about a field that it does not return, not even that it is `null`.
    const isUnknown = kind === "absent" || (kind === "off" && target.partial);
    if (isUnknown || kind === "refused") return false;
    const values = isUntickedBox(sighting, target) ? [value, false] : [value];
    return clause.expected.some((expected) => values.some((each) => meets(each, expected, target)));
  });
}

/**
 * A page sends nothing for an unticked box, so a blank one counts as `false` too, unless a condition has switched it off.
 *
 * With `same: { as: "boolean", optional: true }`, sent `{}`, `when: { same: false }` holds.
 */
function isUntickedBox({ kind, value, cell }: Sighting, target: FieldNode): boolean {
  if (!hasType(target, "boolean") || target.partial || !isBlank(value)) return false;
  return kind !== "off" || (cell ? cell.arrival === "disabled" : !target.when);
}

/** The form as a function under `when` sees it. */
class ConditionScope implements FormScope {
  constructor(
    private readonly cell: Cell,
    private readonly submission: Submission,
  ) {}

  get path(): string {
    return this.cell.path;
  }

  get group(): FormScope["group"] {
    return groupDataOf(this.cell, this.submission, true);
  }

  get values(): FormScope["values"] {
    return textsOf(this.submission);
  }

  get data(): FormScope["data"] {
    return dataOf(this.submission, true);
  }
}

/** A field that another names. It is `absent` only from an update. */
export interface Sighting {
  readonly kind: Reading["kind"] | "off" | "absent";
  readonly value?: unknown;
  /** The value itself, or what is off or absent on the way to it. */
  readonly cell?: Cell;
}

/** Follows a name such as `address.zip`. The way may end early, at a group that is off or that gives way. */
export function look(from: Cell, reference: Reference, submission: Submission): Sighting {
  const { route } = reference;
  let cell = from.scopeOf(reference);
  for (let step = 0; step < route.length; step++) {
    cell = cell.field(route[step]!);
    if (isAroundCondition(cell, submission)) continue;
    if (!isOn(cell, submission)) {
      const isOnlyAbsent = isAbsentFromUpdate(cell) && isLeaf(cell) && !cell.node.when;
      return { kind: isOnlyAbsent ? "absent" : "off", cell };
    }
    if (isLeaf(cell) || !givesWay(cell, submission)) continue;
    // The rest of the name leads into the group's default, if it has one.
    const rest = route.slice(step + 1);
    const value = rest.reduce(
      (outer, { name }) => (outer as Record<string, unknown>)?.[name],
      valueForBlank(cell, submission).value,
    );
    return { kind: value === undefined && rest.length ? "off" : "defaulted", value };
  }
  if (isLeaf(cell)) return { ...seenReading(cell, submission), cell };
  const isRefused = cell.node.kind === "list" && !isAccepted(cell, submission, seenReading);
  return isRefused
    ? { kind: "refused" }
    : { kind: "valid", value: contentOf(cell, submission, true) };
}

/**
 * The clause that keeps an update from telling whether an edited field is on. To drop the field would lose the edit.
 *
 * With `cif: { when: { kind: "company" } }`, an update that sends `{ cif: "B1" }` alone fails at `cif`.
 */
export function undecidedClause(cell: Cell, submission: Submission): Clause | undefined {
  const clauses = clausesOf(cell.node.when);
  if (!clauses.length || !isInUpdate(cell.node) || whenHolds(cell, submission)) return undefined;
  const findClause = (): Clause | undefined => {
    const failing = clauses.filter((clause) => !clauseHolds(clause, cell, submission));
    return failing.every((clause) => namesUnsent(clause, cell, submission))
      ? failing[0]
      : undefined;
  };
  return remembered(cell, "undecided", () =>
    isEdit(cell) ? settle(cell, "condition", submission, findClause) : undefined,
  );
}

/** Whether an update has an answer for a field: a value, a `false`, a `null` that clears it, or a list. */
const isEdit = (cell: Cell): boolean =>
  presenceOf(cell) !== BLANK ||
  givesNull(cell) ||
  (cell.node.kind === "list" ? cell.arrival === "sent" : cell.members.some(isEdit));

/** Whether an update leaves some field of a group as it is stored: `{ zip: "" }` for a group of `{ zip, city }`. */
const isSentInPart = (cell: Cell, submission: Submission): boolean =>
  cell.node.kind === "group" &&
  !hasBlankInput(cell) &&
  cell.members.some((member) => isUnsent(member, submission));

/** Whether an update lacks a field, or one inside it. A field that the update itself switches off does not count. */
function isUnsent(cell: Cell, submission: Submission): boolean {
  const { node } = cell;
  const isAbsent = node.partial && isAbsentOrUnchosen(cell);
  const namesOthers = node.partial && clausesOf(node.when).length > 0;
  if (!isAbsent && !namesOthers && node.kind !== "group") return false;
  if (!node.when || ignoresConditions(cell.parent) || whenHolds(cell, submission))
    return isAbsent || isSentInPart(cell, submission);
  // `cif: { when: { kind: "company" } }` is not switched off by an update that merely lacks `kind`.
  return settle(cell, "condition", submission, () =>
    clausesOf(node.when).some((clause) => namesUnsent(clause, cell, submission)),
  );
}

/** An edit page cannot fill in a file input, so an optional one that is blank leaves the stored file. */
function isAbsentOrUnchosen(cell: Cell): boolean {
  const { node, arrival } = cell;
  if (arrival === "absent" || arrival === "disabled") return true;
  return node.kind === "file" && mayBeLeftOut(node) && presenceOf(cell) === BLANK;
}

function namesUnsent({ name }: Clause, cell: Cell, submission: Submission): boolean {
  const { kind, cell: named } = look(cell, cell.node.references.get(name)!, submission);
  return (kind === "absent" || kind === "off") && !!named && isUnsent(named, submission);
}

export const CONDITIONS: Conditions = { isOn, isSentInPart };

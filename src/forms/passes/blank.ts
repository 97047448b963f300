/**
 * What a blank field gives. "Optional" means any of `optional`, `nullable`, `default` and `requiredIf` here.
 *
 *     a value that is not optional   what its rules make of it: "" for a text, false for a box, else an error
 *     an optional value or file      `valueForBlank`
 *     a group or a list              `valueForBlank` if it `givesWay`, and otherwise what its members give
 *
 * The questions about a group call those about its members, so they always lead down the tree.
 */
import { warn } from "../../engine/errors";
import { fault } from "../../engine/fault";
import { validameConfig } from "../../engine/registry";
import {
  type Accepted,
  BLANK,
  type Cell,
  FILLED,
  LEFT_OUT,
  type Presence,
  type Reading,
  type Refused,
  UNTICKED,
  isItem,
  isLeaf,
  notesOf,
} from "../body/cell";
import { isJoinedNumbers } from "../body/lists";
import {
  type FieldNode,
  type ListNode,
  ancestorsOf,
  declaredPath,
  hasDefault,
  hasFallback,
  hasType,
  isInUpdate,
  isNullable,
  isRecord,
  mayBeLeftOut,
} from "../definition/nodes";
import { clean } from "./clean";
import { ignoresConditions, settle } from "./decisions";
import { defaultOf, givesNull, wouldBeRefilled, wouldBeTicked } from "./defaults";
import { hasBlankInput, isSurelyFilled, presenceInParent, presenceOf } from "./presence";
import type { Submission } from "./submission";

const NULL: Accepted = { kind: "defaulted", value: null };
const NO_TEXT: Accepted = { kind: "valid", value: "" };

/** `null` under `nullable`, or else the default, or else `""` for a field of plain text, or else nothing. */
export function valueForBlank(cell: Cell, submission: Submission): Accepted {
  const { node } = cell;
  if (givesNull(cell)) return NULL;
  const given = defaultOf(cell, submission);
  if (given) return given;
  const isPlainText = node.kind === "value" && !node.plan.builtIns.as && !isNullable(node);
  if (isPlainText && !isItem(cell)) return NO_TEXT;
  warnIfEmptiedInVain(cell);
  return LEFT_OUT;
}

/** What the built-in rules make of a value or a file, blank or not. */
export function readingOf(cell: Cell, submission: Submission): Reading {
  const reading = clean(cell, submission);
  return reading === LEFT_OUT ? valueForBlank(cell, submission) : reading;
}

const warned = new WeakSet<FieldNode>();

/** An update that empties `{ as: "number", optional: true }` leaves it out, so the stored number stays. */
function warnIfEmptiedInVain({ node, arrival }: Cell): void {
  if (!node.partial || node.kind !== "value" || arrival !== "sent" || warned.has(node)) return;
  warned.add(node);
  warn(
    `Field "${declaredPath(node)}": an update emptied it, and it is left out, so the stored value stays. To clear it, use nullable.`,
  );
}

/**
 * Whether a group or a list gives `valueForBlank`, and nothing in it is checked.
 *
 * `{ optional: true, fields: { zip: { req: 2 } } }`, sent `{ zip: "" }`, is left out.
 */
export function givesWay(cell: Cell, submission: Submission): boolean {
  if (!isBlankAndOptional(cell, submission)) return false;
  return !(notesOf(cell).blankIsAnswer ??= blankIsAnswer(cell, submission));
}

export const isBlankAndOptional = (cell: Cell, submission: Submission): boolean =>
  cell.node.optional && answerIn(cell, submission) === BLANK;

/** Whether a group or a list was sent blank on purpose, so that it is returned as it is. */
function blankIsAnswer(cell: Cell, submission: Submission): boolean {
  const { node, arrival } = cell;
  if (arrival !== "sent") return false;
  if (node.partial) return isEmptiedByUpdate(cell, submission);
  if (wouldBeRefilled(cell, submission, keptItems)) return true;
  if (node.kind === "list") return isEmptyList(cell, submission);
  // A form with `partial` may stand for a group of a form without it.
  return (
    hasFallback(node) && settle(cell, "content", submission, () => submission.isSentInPart(cell))
  );
}

/** `{ nullable: true, each: {} }`, sent `[]`, gives `[]`. Sent `["", ""]`, it gives `null`. */
const isEmptyList = (list: Cell, submission: Submission): boolean =>
  hasFallback(list.node) && !keptItems(list, submission).length;

/** What an update leaves out stays as it is stored, so there a blank that was sent is mostly returned. */
function isEmptiedByUpdate(cell: Cell, submission: Submission): boolean {
  const { node } = cell;
  // An optional list, sent `[]`, gives `[]`.
  if (node.kind === "list") return !isNullable(node) || isEmptyList(cell, submission);
  return settle(cell, "content", submission, () => {
    // A nullable `{ zip, city }`, sent `{ zip: "" }`, must not clear the city too.
    if (hasFallback(node) && submission.isSentInPart(cell)) return true;
    if (isNullable(node)) return false;
    // In a circle of conditions, its members cannot be asked.
    if (ignoresConditions(cell)) return true;
    // An optional `{ note: {} }`, sent `{ note: "" }`, gives `{ note: "" }`.
    const givesValue = (member: Cell): boolean =>
      submission.isOn(member) && hasValue(member, submission);
    return acceptsMembers(cell, submission) && cell.members.some(givesValue);
  });
}

/** For a field that its rules accept: whether it is not left out. */
function hasValue(cell: Cell, submission: Submission): boolean {
  if (isLeaf(cell)) return (readingOf(cell, submission) as Accepted).value !== undefined;
  return !givesWay(cell, submission) || valueForBlank(cell, submission).value !== undefined;
}

// How much was answered

/** The presence of a cell, without what is off and without a `false` that is no answer. */
export function answerIn(cell: Cell, submission: Submission): Presence {
  if (isLeaf(cell)) return presenceOf(cell);
  return (notesOf(cell).answer ??= isSurelyFilled(cell)
    ? FILLED
    : settle(cell, "content", submission, () => fullestAnswerIn(cell, submission)));
}

function fullestAnswerIn(cell: Cell, submission: Submission): Presence {
  if (ignoresConditions(cell)) return presenceOf(cell);
  let fullest: Presence = BLANK;
  for (const member of cell.members) {
    // The condition of a member that could add nothing is not asked.
    if (presenceInParent(member, presenceOf(member)) > fullest && submission.isOn(member))
      fullest = Math.max(
        fullest,
        presenceInParent(member, answerIn(member, submission)),
      ) as Presence;
  }
  return fullest === UNTICKED && !untickedIsAnswer(cell, submission) ? BLANK : fullest;
}

/**
 * Whether a group with nothing but `false` and blanks was answered. A form library holds `false` for every
 * checkbox, also in a group that nobody touched. So it was only if its rules accept it, or if to drop it would
 * tick a box again.
 *
 * An optional `{ gift: { as: "boolean" }, to: { req: 2 } }`, sent `{ gift: false, to: "" }`, is left out.
 * Without the `req`, it gives `{ gift: false, to: "" }`.
 */
function untickedIsAnswer(cell: Cell, submission: Submission): boolean {
  const { node } = cell;
  if (node.kind === "list") return true;
  const isValid = (): boolean => node.presenceRule !== "req" && acceptsMembers(cell, submission);
  // An update that dropped a `false` would keep a stored `true`. Only an optional row may still be a spare one.
  if (isInUpdate(node)) return !(isItem(cell) && mayBeLeftOut(node)) || isValid();
  if (mayBeSpareRow(node)) return false;
  return isValid() || wouldBeTicked(cell, submission);
}

const hasOnlyBooleans = (node: FieldNode): boolean =>
  node.kind === "group" ? node.fields.every(hasOnlyBooleans) : hasType(node, "boolean");

/**
 * The exception for rows: a page offers more of them than a person needs, so a `false` alone does not fill one.
 * That does not hold for a row of only checkboxes, one that a default would replace, or one that a record demands.
 *
 * Optional rows of `{ sku: {}, gift: { as: "boolean" } }`, sent `[{ sku: "", gift: false }]`, give `[]`.
 */
function mayBeSpareRow(row: FieldNode): boolean {
  if (row.parent?.kind !== "list" || hasOnlyBooleans(row)) return false;
  return row.optional
    ? !hasDefault(row)
    : !isRecord(row.parent) && !ancestorsOf(row).some(hasDefault);
}

// Which items a list returns

/** The fields of a group, or the items that a list returns. */
export function membersOf(cell: Cell, submission: Submission): readonly Cell[] {
  if (cell.node.kind !== "list") return cell.members;
  return isBlankAndOptional(cell, submission) ? [] : keptItems(cell, submission);
}

export function keptItems(list: Cell, submission: Submission): readonly Cell[] {
  const { item } = list.node as ListNode;
  // Of several rows, only an optional or a conditional one can be dropped.
  if (item.kind === "group" && !item.optional && !item.when && list.members.length > 1)
    return list.members;
  return (notesOf(list).items ??= settle(list, "content", submission, () =>
    list.members.filter((each) => isKept(each, submission)),
  ));
}

/** `{ each: { optional: true } }`, sent `["a", ""]`, gives `["a"]`. Without `optional`, the blank keeps its place. */
export function isKept(item: Cell, submission: Submission): boolean {
  if (!submission.isOn(item)) return false;
  if (mayBeLeftOut(item.node) && answerIn(item, submission) === BLANK) return false;
  return !isPlaceholder(item, submission);
}

/**
 * The hidden `""` by which a page says that a list has no item. It is known by standing alone, or by a `oneOf`
 * that refuses it.
 *
 * `{ each: { oneOf: ["a"] } }`, sent `["", "a"]`, gives `["a"]`. `{ each: {} }`, sent `[""]`, gives `[]`.
 * `{ each: { req: 2 } }`, sent `[""]`, fails: there it is an input that was left blank.
 */
export function isPlaceholder(item: Cell, submission: Submission): boolean {
  const { node, input, parent } = item;
  if (isLeaf(item) ? presenceOf(item) !== BLANK : !hasBlankInput(item)) return false;
  // An `undefined` that its rules would hand on as it is leaves no gap in the list.
  const staysUndefined = (hasType(node, "unknown") && !node.asks) || isNullable(node);
  if (input === undefined && staysUndefined) return !hasDefault(node);
  if (hasType(node, "unknown") || isRecord(node.parent)) return false;
  const reading = isLeaf(item) ? readingOf(item, submission) : LEFT_OUT;
  const isAlone = parent!.members.length === 1;
  const mayFail = reading.kind === "refused" || (node.requiredIf && !hasFallback(node));
  // A lone `null` for a text is read as `""`, and goes the same way.
  if (!mayFail) return isAlone && (input === "" || reading.value === "");
  const saysReq = reading.kind === "refused" && node.presenceRule === "req";
  return input === "" && ((isAlone && !saysReq) || "oneOf" in node.plan.builtIns);
}

// Whether the built-in rules accept a field as it stands

const acceptsMembers = ({ members }: Cell, submission: Submission): boolean =>
  members.every((member) => isAccepted(member, submission));

/** `requiredIf` has no say, since its condition may ask about this very group. */
export function isAccepted(cell: Cell, submission: Submission, read = readingOf): boolean {
  if (!submission.isOn(cell)) return true;
  if (isLeaf(cell)) return read(cell, submission).kind !== "refused";
  if (givesWay(cell, submission)) return true;
  return (
    !shapeRefusal(cell, submission) &&
    membersOf(cell, submission).every((member) => isAccepted(member, submission, read))
  );
}

/** What is wrong with a group or a list as a whole: its shape, `req`, or the number of its items. */
export function shapeRefusal(cell: Cell, submission: Submission): Refused | undefined {
  const { node, arrival } = cell;
  if (arrival === "malformed")
    return submission.refusal(
      cell,
      node.kind === "list" && !node.keys ? "each" : "fields",
      fault("invalid"),
    );
  const { presenceRule } = node;
  const mayBeBlank = presenceRule === "optional" || node.requiredIf;
  if (mayBeBlank && answerIn(cell, submission) === BLANK) return undefined;
  if (presenceRule === "req" && answerIn(cell, submission) !== FILLED)
    return submission.refusal(cell, "req", fault("error"));
  if (node.kind !== "list") return undefined;
  if (isJoinedNumbers(cell) && membersOf(cell, submission).length)
    return submission.refusal(cell, "each", fault("joined"));
  const count = arrival === "tooMany" ? Infinity : membersOf(cell, submission).length;
  if (count < node.least)
    return submission.refusal(cell, "minItems", fault("error", node.least, count));
  const most = Math.min(node.most, validameConfig.maxItems);
  return count > most ? submission.refusal(cell, "maxItems", fault("error", most)) : undefined;
}

/**
 * Decide: which fields are on, which groups and rows are there, and so what one field sees of another.
 * Each answer is worked out from readings when it is first needed, which orders the conditions by what
 * they depend on. Nothing here waits, and no function is asked but a condition.
 */
import { misuse } from "../../engine/errors";
import { fault } from "../../engine/fault";
import { validameConfig } from "../../engine/registry";
import type { FormContext } from "../../engine/ruleSet";
import type { Clause, Condition, FormScope } from "../../engine/types";
import { isThenable } from "../../engine/userCode";
import { clausesOf } from "../../rules/conditions";
import { emptyFault } from "../../rules/presence";
import {
  type Cell,
  EMPTY,
  FILLED,
  type Presence,
  type Reading,
  type Refused,
  UNTICKED,
  decisionOf,
  isLeaf,
  isSentBare,
} from "../body/cell";
import { assemble } from "../body/assemble";
import {
  type GroupNode,
  type ListNode,
  type Reference,
  hasFallback,
  isNullable,
  mayBeSpare,
} from "../definition/nodes";
import { meets } from "../definition/meets";
import { isJoinedNumbers } from "../body/joinedNumbers";
import { ignoresConditions, isAroundCondition, settle } from "./circles";
import { addedBy, isLacking, presenceOf, readingOf, saysNothing, seenReading } from "./clean";
import { contextIn } from "./context";
import { defaultsFor, isTickedByList } from "./defaults";
import { fallbackOf } from "./fallback";
import { isPlaceholder, isSpareIfUnticked } from "./items";
import { lazyRecord } from "./lazyRecord";
import { onceForAllRows, remembered } from "./memo";
import type { Submission } from "./submission";
import { textsOf } from "./texts";

/** Whether a field is checked and returned, given that its group is. */
export function isOn(cell: Cell, submission: Submission): boolean {
  const { when } = cell.node;
  if (cell.arrival === "disabled" || isLacking(cell)) return false;
  return !when || (cell.decision?.isOn ?? decideCondition(when, cell, submission));
}

function decideCondition(when: Condition, cell: Cell, submission: Submission): boolean {
  // A function that reads its own field finds it switched off.
  if (submission.deciding.at(-1) === cell) return false;
  const answer = settle(cell, "condition", submission, () => holds(when, cell, submission));
  return (decisionOf(cell).isOn = answer);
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
    const sighting = look(cell, reference, submission);
    // An update says nothing about a field that it does not return.
    const isUnknown =
      sighting.kind === "lacking" || (sighting.kind === "off" && reference.target.partial);
    if (isUnknown || sighting.kind === "refused") return false;
    return clause.expected.some((each) => meets(sighting.value, each, reference.target));
  });
}

/** Whether a field and all around it are on. */
export const isShown = (cell: Cell, submission: Submission): boolean =>
  (!cell.parent || isShown(cell.parent, submission)) && isOn(cell, submission);

/** A named field. It has a cell if it is checked, and a value if it returns one. */
export interface Sighting {
  readonly kind: Reading["kind"] | "off" | "lacking";
  readonly value?: unknown;
  readonly cell?: Cell;
}

export function look(from: Cell, reference: Reference, submission: Submission): Sighting {
  const { route } = reference;
  let cell = from.scopeOf(reference);
  for (let step = 0; step < route.length; step++) {
    cell = cell.field(route[step]!);
    if (isAroundCondition(cell, submission)) continue;
    if (!isOn(cell, submission)) {
      const isOnlyLacking = isLacking(cell) && isLeaf(cell) && !cell.node.when;
      return { kind: isOnlyLacking ? "lacking" : "off", cell };
    }
    if (isLeaf(cell) || !isUntouched(cell, submission)) continue;
    const value = route
      .slice(step + 1)
      .reduce(
        (outer, { name }) => (outer as Record<string, unknown>)?.[name],
        fallbackOf(cell, submission).value,
      );
    const isInLeftOut = value === undefined && step < route.length - 1;
    return { kind: isInLeftOut ? "off" : "defaulted", value };
  }
  if (isLeaf(cell)) return { ...seenReading(cell, submission), cell };
  const isRefused = cell.node.kind === "list" && !isAccepted(cell, submission, seenReading);
  return isRefused
    ? { kind: "refused" }
    : { kind: "valid", value: contentOf(cell, submission, true) };
}

/** The presence of a cell, without what is switched off and without a `false` that is no answer. */
function answerIn(cell: Cell, submission: Submission): Presence {
  if (isLeaf(cell)) return presenceOf(cell);
  const decision = decisionOf(cell);
  if (decision.presence !== undefined) return decision.presence;
  if (presenceOf(cell, false) === FILLED) return (decision.presence = FILLED);
  return (decision.presence = settle(cell, "content", submission, () =>
    fullestIn(cell, submission),
  ));
}

function fullestIn(cell: Cell, submission: Submission): Presence {
  if (ignoresConditions(cell)) return presenceOf(cell);
  let fullest: Presence = EMPTY;
  for (const member of cell.members) {
    if (addedBy(member, presenceOf(member)) > fullest && isOn(member, submission))
      fullest = Math.max(fullest, addedBy(member, answerIn(member, submission))) as Presence;
  }
  return fullest === UNTICKED && !keepsFalse(cell, submission) ? EMPTY : fullest;
}

/** A form library holds `false` for every checkbox, also in a group or a spare row that nobody touched. */
function keepsFalse(cell: Cell, submission: Submission): boolean {
  const { node } = cell;
  if (node.kind === "list") return true;
  if (isSpareIfUnticked(node)) return false;
  if (node.presenceRule !== "req" && acceptsMembers(cell, submission)) return true;
  return !node.optional && isTickedByList(cell, submission);
}

const acceptsMembers = ({ members }: Cell, submission: Submission): boolean =>
  members.every((member) => isAccepted(member, submission));

/** Whether the built-in rules accept a field as it stands. `requiredIf` has no say: it may lead back here. */
function isAccepted(cell: Cell, submission: Submission, read = readingOf): boolean {
  if (!isOn(cell, submission)) return true;
  if (isLeaf(cell)) return read(cell, submission).kind !== "refused";
  if (isUntouched(cell, submission)) return true;
  return (
    !shapeRefusal(cell, submission) &&
    membersOf(cell, submission).every((member) => isAccepted(member, submission, read))
  );
}

/** `requiredIf`, for a field that is on. */
export function missingRefusal(cell: Cell, submission: Submission): Refused | undefined {
  const { requiredIf, rules } = cell.node;
  if (!requiredIf || answerIn(cell, submission) === FILLED) return undefined;
  if (!holds(requiredIf, cell, submission)) return undefined;
  return submission.refusal(
    cell,
    rules.messages?.requiredIf ? "requiredIf" : "req",
    emptyFault(cell.node.plan.builtIns),
  );
}

/** Whether this default would put items into a list that was sent without any: the cell, or one inside it. */
function wouldRefill(cell: Cell, given: unknown, submission: Submission): boolean {
  if (cell.arrival !== "sent" || typeof given !== "object" || !given) return false;
  if (cell.node.kind === "list") return wouldRefillList(cell, Object.values(given), submission);
  return cell.members.some(
    (member) =>
      !isLeaf(member) &&
      (ignoresConditions(cell) || isOn(member, submission)) &&
      wouldRefill(member, (given as Record<string, unknown>)[member.node.name], submission),
  );
}

/** An item has no share of its own in a default, so it is held against each of the default's items. */
function wouldRefillList(list: Cell, givenItems: unknown[], submission: Submission): boolean {
  if (!givenItems.length) return false;
  const items = keptItems(list, submission);
  return (
    !items.length || items.some((item) => !isLeaf(item) && holdsOff(item, givenItems, submission))
  );
}

/** Whether any of these defaults would refill it. */
function holdsOff(cell: Cell, defaults: unknown[], submission: Submission): boolean {
  const work = (): boolean => defaults.some((given) => wouldRefill(cell, given, submission));
  // The items of a list are settled by themselves.
  return defaults.length && cell.node.kind === "group"
    ? settle(cell, "content", submission, work)
    : work();
}

/** Whether an update says nothing about a field, or about one inside it, that may apply to what is stored. */
function isUnsaid(cell: Cell, submission: Submission): boolean {
  const { node } = cell;
  const isUnsent = node.partial && saysNothing(cell);
  if (!isUnsent && node.kind !== "group" && !(node.partial && clausesOf(node.when).length))
    return false;
  const applies =
    !node.when ||
    ignoresConditions(cell.parent) ||
    (cell.decision?.isOn ?? decideCondition(node.when, cell, submission));
  if (!applies) return settle(cell, "condition", submission, () => namesUnsaid(cell, submission));
  return isUnsent || lacksAnything(cell, submission);
}

/** A condition that fails for want of the field that it names may hold for what is stored. */
const namesUnsaid = (cell: Cell, submission: Submission): boolean =>
  clausesOf(cell.node.when).some(({ name }) => {
    const { kind, cell: named } = look(cell, cell.node.references.get(name)!, submission);
    return (kind === "lacking" || kind === "off") && !!named && isUnsaid(named, submission);
  });

const lacksAnything = (cell: Cell, submission: Submission): boolean =>
  cell.node.kind === "group" &&
  !isSentBare(cell) &&
  cell.members.some((member) => isUnsaid(member, submission));

/** Whether an update, or a list under a default, has been sent empty on purpose. */
function isEmptied(cell: Cell, submission: Submission): boolean {
  const { node, arrival } = cell;
  if (arrival !== "sent") return false;
  if (!node.partial && holdsOff(cell, defaultsFor(cell, submission), submission)) return true;
  if (node.kind === "list")
    return (
      (node.partial && !isNullable(node)) ||
      (hasFallback(node) && !keptItems(cell, submission).length)
    );
  return settle(cell, "content", submission, () => {
    // An update clears or resets a whole group only if it empties the whole group.
    if (hasFallback(node) && lacksAnything(cell, submission)) return true;
    if (isNullable(node) || !node.partial) return false;
    const returnsValue = (member: Cell): boolean =>
      isOn(member, submission) && valueOf(member, submission, true) !== undefined;
    return (
      ignoresConditions(cell) ||
      (acceptsMembers(cell, submission) && cell.members.some(returnsValue))
    );
  });
}

export const isEmptyOptional = (cell: Cell, submission: Submission): boolean =>
  cell.node.optional && answerIn(cell, submission) === EMPTY;

/** An optional group or list with no answer in it. It is left out, or gets its default. */
export function isUntouched(cell: Cell, submission: Submission): boolean {
  if (!isEmptyOptional(cell, submission)) return false;
  return !(decisionOf(cell).isEmptied ??= isEmptied(cell, submission));
}

/** Whether an item is returned. A spare one is not: nobody filled it in, and it has no default. */
export function isKept(item: Cell, submission: Submission): boolean {
  if (!isOn(item, submission)) return false;
  if (mayBeSpare(item.node) && answerIn(item, submission) === EMPTY) return false;
  return !isPlaceholder(item, submission);
}

function keptItems(list: Cell, submission: Submission): readonly Cell[] {
  const { item } = list.node as ListNode;
  // Of several rows, only an optional or a conditional one can be dropped.
  if (item.kind === "group" && !item.optional && !item.when && list.members.length > 1)
    return list.members;
  return (decisionOf(list).items ??= settle(list, "content", submission, () =>
    list.members.filter((item) => isKept(item, submission)),
  ));
}

/** The fields of a group, or the items that a list returns. */
export function membersOf(cell: Cell, submission: Submission): readonly Cell[] {
  if (cell.node.kind !== "list") return cell.members;
  return isEmptyOptional(cell, submission) ? [] : keptItems(cell, submission);
}

/** What is wrong with a group or a list as a whole, before any function is asked. */
export function shapeRefusal(cell: Cell, submission: Submission): Refused | undefined {
  const { node, arrival } = cell;
  if (arrival === "malformed")
    return submission.refusal(
      cell,
      node.kind === "list" && !node.keys ? "each" : "fields",
      fault("invalid"),
    );
  const { presenceRule } = node;
  const mayBeEmpty = presenceRule === "optional" || node.requiredIf;
  if (mayBeEmpty && answerIn(cell, submission) === EMPTY) return undefined;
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

/**
 * `context.data`.
 *
 * @param lazily Whether a field is looked at only when it is read, as a condition needs.
 */
export function dataOf(submission: Submission, lazily: boolean): FormContext["data"] {
  const { root } = submission;
  const data = lazily
    ? valueOf(root, submission, true)
    : (submission.data ??= valueOf(root, submission, false));
  return data as FormContext["data"];
}

/** `context.group`. A row cannot find itself in `data`, whose lists are compact. */
export function groupDataOf(
  cell: Cell,
  submission: Submission,
  lazily: boolean,
): FormScope["group"] {
  const { parent } = cell;
  if (!parent) return undefined;
  if (parent.node.kind !== "group") return groupDataOf(parent, submission, lazily);
  const content = (): unknown => contentOf(parent, submission, lazily);
  return (lazily ? content() : remembered(parent, "content", content)) as FormScope["group"];
}

/** What others see of a field: nothing if it is off or refused. */
function valueOf(cell: Cell, submission: Submission, lazily: boolean): unknown {
  if (isAroundCondition(cell, submission)) return contentOf(cell, submission, lazily);
  if (!isOn(cell, submission)) return undefined;
  if (isLeaf(cell)) return contentOf(cell, submission, lazily);
  if (isUntouched(cell, submission)) return fallbackOf(cell, submission).value;
  const isReadable = !cell.parent || (cell.arrival !== "malformed" && cell.arrival !== "tooMany");
  return isReadable ? contentOf(cell, submission, lazily) : undefined;
}

function contentOf(cell: Cell, submission: Submission, lazily: boolean): unknown {
  if (isLeaf(cell)) {
    const reading = seenReading(cell, submission);
    return reading.kind === "refused" ? undefined : reading.value;
  }
  if (cell.node.kind === "list") return itemValues(cell, submission, lazily);
  if (!lazily) return assemble(cell, cell.members, (field) => valueOf(field, submission, false));
  const { byName } = cell.node as GroupNode;
  const read = (name: string): unknown =>
    byName.has(name) ? valueOf(cell.field(byName.get(name)!), submission, lazily) : undefined;
  return (decisionOf(cell).view ??= lazyRecord(() => byName.keys(), read));
}

function itemValues(list: Cell, submission: Submission, lazily: boolean): unknown {
  const isInside = isAroundCondition(list, submission);
  // While a row waits for a condition in it, that condition sees every row in which something was sent.
  if (isInside && submission.deciding.some((cell) => cell === list || cell.parent === list)) {
    return remembered(list, "sent", () => {
      const sent = list.members.filter((item) => !item.node.optional || presenceOf(item) !== EMPTY);
      return assemble(list, sent, (item) => contentOf(item, submission, true));
    });
  }
  const values = (): unknown => {
    const items = isInside ? keptItems(list, submission) : membersOf(list, submission);
    return assemble(list, items, (item) => valueOf(item, submission, lazily));
  };
  return lazily ? (decisionOf(list).view ??= values()) : values();
}

/** The defaults that could take the place of a cell, and whether one of them would undo an answer. */
import { isBlank } from "../../rules/valueTypes";
import { type Accepted, BLANK, type Cell, isLeaf, notesOf, remembered } from "../body/cell";
import { type FieldNode, hasDefault, hasType, isNullable } from "../definition/nodes";
import { ignoresConditions, settle } from "./decisions";
import { isSurelyFilled, presenceOf } from "./presence";
import type { Submission } from "./submission";

/** Whether a blank gives `null`. Beside `nullable`, a default is only for a field that is absent. */
export const givesNull = ({ node, arrival }: Cell): boolean =>
  isNullable(node) && arrival !== "absent";

/** A default may be a function that counts, so it is called once for a cell. */
export function defaultOf(cell: Cell, { run }: Submission): Accepted | undefined {
  const { defaultIn } = cell.node.plan;
  if (!defaultIn || givesNull(cell)) return undefined;
  return (notesOf(cell).default ??= { kind: "defaulted", value: defaultIn(run) });
}

const isUnderDefault = ({ parent }: FieldNode): boolean =>
  parent?.kind === "group" && (hasDefault(parent) || isUnderDefault(parent));

/** A cell's own default, and what the defaults of the unfilled groups around it have under its name. */
function defaultsFor(cell: Cell, submission: Submission): unknown[] {
  const { node, parent } = cell;
  const own = hasDefault(node) ? [defaultOf(cell, submission)?.value] : [];
  if (!isUnderDefault(node) || isSurelyFilled(parent!)) return own;
  return [...own, ...defaultsFor(parent!, submission).map((outer) => Object(outer)[node.name])];
}

/** Whether this value for a field ticks a checkbox, at any depth. */
function ticks(node: FieldNode, given: unknown): boolean {
  if (!given) return false;
  if (node.kind === "list") return Object.values(given).some((item) => ticks(node.item, item));
  if (node.kind !== "group") return hasType(node, "boolean");
  return node.fields.some((field) => ticks(field, Object(given)[field.name]));
}

/**
 * Whether a default that ticks a checkbox would take the place of a group: its own, or that of a group or a list around it.
 *
 * `{ on, name: { req: 2 } }` with the default `{ on: true, name: "A" }`, sent `{ on: false, name: "" }`, fails at `name`.
 */
export const wouldBeTicked = (group: Cell, submission: Submission): boolean =>
  defaultsFor(group, submission).some((given) => ticks(group.node, given)) ||
  (!group.node.optional && isTickedByList(group, submission));

function isTickedByList({ parent }: Cell, submission: Submission): boolean {
  if (!parent) return false;
  const { node } = parent;
  const isTicked =
    node.kind === "list" &&
    remembered(parent, "ticks", () => ticks(node, defaultOf(parent, submission)?.value));
  return isTicked || isTickedByList(parent, submission);
}

/** Gives the items that a list returns. It is `keptItems` of `blank.ts`, which imports this file. */
type ItemsOf = (list: Cell, submission: Submission) => readonly Cell[];

/**
 * Whether a default would fill what was emptied on purpose, in the cell or inside it. The whole default is then
 * not used: the group's other fields give what was sent for them, too.
 */
export function wouldBeRefilled(cell: Cell, submission: Submission, itemsOf: ItemsOf): boolean {
  const refills = (given: unknown): boolean =>
    refillsList(cell, given, submission, itemsOf) || refillsNull(cell, given, submission);
  return someDefault(cell, defaultsFor(cell, submission), submission, refills);
}

/** Looking into a group asks the conditions in it, so that is an open question. The items of a list are one by themselves. */
function someDefault(
  cell: Cell,
  defaults: unknown[],
  submission: Submission,
  test: (given: unknown) => boolean,
): boolean {
  const work = (): boolean => defaults.some(test);
  return defaults.length && cell.node.kind === "group"
    ? settle(cell, "content", submission, work)
    : work();
}

const counts = (field: Cell, submission: Submission): boolean =>
  ignoresConditions(field.parent) || submission.isOn(field);

/** `{ default: { tags: ["a"] }, fields: { tags: { each: {} } } }`, sent `{ tags: [] }`, gives `{ tags: [] }`. */
function refillsList(
  cell: Cell,
  given: unknown,
  submission: Submission,
  itemsOf: ItemsOf,
): boolean {
  if (cell.arrival !== "sent" || typeof given !== "object" || !given) return false;
  if (cell.node.kind === "group") {
    return cell.members.some(
      (field) =>
        !isLeaf(field) &&
        counts(field, submission) &&
        refillsList(field, Object(given)[field.key], submission, itemsOf),
    );
  }
  const givenItems = Object.values(given);
  if (!givenItems.length) return false;
  const items = itemsOf(cell, submission);
  // No item of the default is a row's own, so a list inside the row is held against each of them.
  const isRefilled = (item: Cell): boolean =>
    !isLeaf(item) &&
    someDefault(item, givenItems, submission, (each) =>
      refillsList(item, each, submission, itemsOf),
    );
  return !items.length || items.some(isRefilled);
}

/** `{ default: { n: 5 }, fields: { n: { nullable: true } } }`, sent `{ n: null }`, gives `{ n: null }`. */
function refillsNull(cell: Cell, given: unknown, submission: Submission): boolean {
  if (isBlank(given) || cell.node.kind === "list") return false;
  if (isLeaf(cell)) return givesNull(cell) && presenceOf(cell) === BLANK;
  return cell.members.some(
    (field) =>
      refillsNull(field, Object(given)[field.key], submission) && counts(field, submission),
  );
}

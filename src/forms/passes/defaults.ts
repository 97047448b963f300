/** The defaults that could take the place of a cell, and whether one of them would undo an answer. */
import { type Accepted, type Cell, isLeaf, notesOf, remembered } from "../body/cell";
import { type FieldNode, hasDefault, hasType, isNullable } from "../definition/nodes";
import { ignoresConditions, settle } from "./decisions";
import { isSurelyFilled } from "./presence";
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

/** A cell's own default, and its share in those of the groups around it in which nothing is filled. */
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
 * Whether a list around a cell has a default that ticks a checkbox.
 *
 * Rows of `{ on, name }` with the default `[{ on: true, name: "A" }]`, sent `[{ on: false, name: "" }]`, fail at `name`.
 */
export function isTickedByList({ parent }: Cell, submission: Submission): boolean {
  if (!parent) return false;
  const { node } = parent;
  const isTicked =
    node.kind === "list" &&
    remembered(parent, "ticks", () => ticks(node, defaultOf(parent, submission)?.value));
  return isTicked || isTickedByList(parent, submission);
}

/**
 * Whether a default would put items into a list that was sent without any: the cell, or one inside it.
 *
 * `{ default: { tags: ["a"] }, fields: { tags: { each: {} } } }`, sent `{ tags: [] }`, gives `{ tags: [] }`.
 *
 * @param itemsOf Gives the items that a list returns.
 */
export function wouldBeRefilled(
  cell: Cell,
  submission: Submission,
  itemsOf: (list: Cell, submission: Submission) => readonly Cell[],
): boolean {
  function byAny(outer: Cell, defaults: unknown[]): boolean {
    const work = (): boolean => defaults.some((given) => by(outer, given));
    // The items of a list are settled by themselves.
    return defaults.length && outer.node.kind === "group"
      ? settle(outer, "content", submission, work)
      : work();
  }
  function by(outer: Cell, given: unknown): boolean {
    if (outer.arrival !== "sent" || typeof given !== "object" || !given) return false;
    if (outer.node.kind === "group") {
      const isOn = (field: Cell): boolean => ignoresConditions(outer) || submission.isOn(field);
      return outer.members.some(
        (field) => !isLeaf(field) && isOn(field) && by(field, Object(given)[field.key]),
      );
    }
    const givenItems = Object.values(given);
    if (!givenItems.length) return false;
    // An item has no share of its own in a default, so it is held against each of the default's items.
    const items = itemsOf(outer, submission);
    return !items.length || items.some((item) => !isLeaf(item) && byAny(item, givenItems));
  }
  return byAny(cell, defaultsFor(cell, submission));
}

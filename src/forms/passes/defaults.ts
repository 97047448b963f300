/** The defaults that could take the place of a cell, and whether one of them would undo an answer. */
import { isBlank } from "../../rules/valueTypes";
import { type Accepted, BLANK, type Cell, isItem, isLeaf, notesOf, remembered } from "../body/cell";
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

/**
 * Whether a default would fill what was emptied on purpose: a list that was sent without items, or a nullable
 * field that was sent blank. That may be the cell, or lie inside it.
 *
 * `{ default: { tags: ["a"] }, fields: { tags: { each: {} } } }`, sent `{ tags: [] }`, gives `{ tags: [] }`.
 * `{ default: { n: 5 }, fields: { n: { nullable: true } } }`, sent `{ n: null }`, gives `{ n: null }`.
 *
 * @param itemsOf Gives the items that a list returns.
 */
export function wouldBeRefilled(
  cell: Cell,
  submission: Submission,
  itemsOf: (list: Cell, submission: Submission) => readonly Cell[],
): boolean {
  // A list whose rows are all blank has none to return, so a `null` in one of them cannot be kept.
  const isInRow = (inner: Cell): boolean =>
    inner !== cell && (isItem(inner) || isInRow(inner.parent!));
  const isCleared = (field: Cell): boolean =>
    givesNull(field) && presenceOf(field) === BLANK && !isInRow(field);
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
      return outer.members.some((field) => {
        const share: unknown = Object(given)[field.key];
        return isLeaf(field)
          ? isCleared(field) && !isBlank(share) && isOn(field)
          : isOn(field) && by(field, share);
      });
    }
    const givenItems = Object.values(given);
    if (!givenItems.length) return false;
    // An item has no share of its own in a default, so it is held against each of the default's items.
    const items = itemsOf(outer, submission);
    return !items.length || items.some((item) => !isLeaf(item) && byAny(item, givenItems));
  }
  return byAny(cell, defaultsFor(cell, submission));
}

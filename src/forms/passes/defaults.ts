/** What Decide needs to know about defaults, and that no condition bears on. */
import { type Cell, FILLED } from "../body/cell";
import { type FieldNode, hasDefault, hasType } from "../definition/nodes";
import { presenceOf } from "./clean";
import { fallbackOf } from "./fallback";
import { remembered } from "./memo";
import type { Submission } from "./submission";

const isUnderDefault = ({ parent }: FieldNode): boolean =>
  parent?.kind === "group" && (hasDefault(parent) || isUnderDefault(parent));

/**
 * What could be returned in the place of a cell: its own default, and its share in those of the groups
 * around it in which nothing is filled in.
 */
export function defaultsFor(cell: Cell, submission: Submission): unknown[] {
  const { node, parent } = cell;
  const own = hasDefault(node) ? [fallbackOf(cell, submission).value] : [];
  if (!isUnderDefault(node) || presenceOf(parent!, false) === FILLED) return own;
  return [...own, ...defaultsFor(parent!, submission).map((outer) => Object(outer)[node.name])];
}

/** Whether a default of this field ticks a checkbox, at any depth. */
function ticks(node: FieldNode, given: unknown): boolean {
  if (!given) return false;
  if (node.kind === "list") return Object.values(given).some((item) => ticks(node.item, item));
  if (node.kind !== "group") return hasType(node, "boolean");
  return node.fields.some((field) => ticks(field, Object(given)[field.name]));
}

/** Whether a list around a cell has a default that ticks a checkbox. */
export function isTickedByList({ parent }: Cell, submission: Submission): boolean {
  if (!parent) return false;
  const { node } = parent;
  const isTicked =
    node.kind === "list" &&
    remembered(parent, "ticks", () => ticks(node, fallbackOf(parent, submission).value));
  return isTicked || isTickedByList(parent, submission);
}

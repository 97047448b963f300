/** What Decide needs to know about defaults, and that no condition bears on. */
import { type Cell, FILLED } from "../body/cell";
import { type FieldNode, hasDefault } from "../definition/nodes";
import { presenceOf } from "./clean";
import { fallbackOf } from "./fallback";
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

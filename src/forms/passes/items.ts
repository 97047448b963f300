/** What Decide needs to know about the items of a list, and that no condition bears on. */
import { type Cell, EMPTY, LEFT_OUT, isLeaf, isSentBare } from "../body/cell";
import {
  type FieldNode,
  ancestorsOf,
  hasDefault,
  hasFallback,
  hasType,
  isNullable,
  isRecord,
} from "../definition/nodes";
import { presenceOf, readingOf } from "./clean";
import type { Submission } from "./submission";

const hasOnlyBooleans = (node: FieldNode): boolean =>
  node.kind === "group" ? node.fields.every(hasOnlyBooleans) : hasType(node, "boolean");

/**
 * Whether a row with nothing but `false` in it is one that nobody touched. It is not if a default
 * would then take its place, nor if a record demands it under its key.
 */
export function isSpareIfUnticked(row: FieldNode): boolean {
  if (row.parent?.kind !== "list" || hasOnlyBooleans(row)) return false;
  return row.optional
    ? !hasDefault(row)
    : !isRecord(row.parent) && !ancestorsOf(row).some(hasDefault);
}

/** The hidden `""` that a page sends beside the boxes of a checkbox group, or an item that is `undefined`. */
export function isPlaceholder(item: Cell, submission: Submission): boolean {
  const { node, input, parent } = item;
  if (isLeaf(item) ? presenceOf(item) !== EMPTY : !isSentBare(item)) return false;
  const mayBeLeftOut = (hasType(node, "unknown") && !node.asks) || isNullable(node);
  if (input === undefined && mayBeLeftOut) return !hasDefault(node);
  if (hasType(node, "unknown") || isRecord(node.parent)) return false;
  const reading = isLeaf(item) ? readingOf(item, submission) : LEFT_OUT;
  const isAlone = parent!.members.length === 1;
  if (reading.kind !== "refused" && (!node.requiredIf || hasFallback(node)))
    return isAlone && (input === "" || reading.value === "");
  return input === "" && (isAlone || "oneOf" in node.plan.builtIns);
}

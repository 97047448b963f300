/** What Decide needs to know about the items of a list, and that no condition bears on. */
import { isEmpty } from "../../rules/valueTypes";
import { type Cell, EMPTY, LEFT_OUT, isLeaf } from "../body/cell";
import {
  type FieldNode,
  type ListNode,
  hasDefault,
  hasType,
  isNullable,
  isRecord,
} from "../definition/nodes";
import { presenceOf, readingOf } from "./clean";
import type { Submission } from "./submission";

/** A longer text is too large a number anyway. */
const MAX_NUMBER_LENGTH = 64;

export const hasOnlyBooleans = (node: FieldNode): boolean =>
  node.kind === "group" ? node.fields.every(hasOnlyBooleans) : hasType(node, "boolean");

/** The hidden `""` that a page sends beside the boxes of a checkbox group, or an item that is `undefined`. */
export function isPlaceholder(item: Cell, submission: Submission): boolean {
  const { node, input, parent } = item;
  if (isLeaf(item) ? presenceOf(item) !== EMPTY : !isEmpty(input)) return false;
  const mayBeLeftOut = (hasType(node, "unknown") && !node.asks) || isNullable(node);
  if (input === undefined && mayBeLeftOut) return !hasDefault(node);
  if (hasType(node, "unknown") || isRecord(node.parent)) return false;
  const reading = isLeaf(item) ? readingOf(item, submission) : LEFT_OUT;
  const isAlone = parent!.members.length === 1;
  if (reading.kind !== "refused") return isAlone && (input === "" || reading.value === "");
  return input === "" && (isAlone || "oneOf" in node.plan.builtIns);
}

/** A lone `101,102,103` may be three numbers, or one with its thousands marked. */
export function isJoinedNumbers({ node, members }: Cell): boolean {
  const { item, keys, separator } = node as ListNode;
  if (members.length !== 1 || keys || separator || !hasType(item, "number")) return false;
  const { input } = members[0]!;
  const groups =
    item.rules.decimalMark === ","
      ? /^\d{3}( \d{3})+$/
      : /^\d{1,3}(,\d{2,3})*,\d{3}$|^\d{3}( \d{3})+$/;
  return typeof input === "string" && input.length < MAX_NUMBER_LENGTH && groups.test(input.trim());
}

/** What Decide needs to know about the items of a list, and that no condition bears on. */
import { type Cell, EMPTY, LEFT_OUT, isLeaf, isSentBare } from "../body/cell";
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
const BY_COMMAS = /^\d{1,3}(,\d{2,3})*,\d{3}$/;
const BY_SPACES = /^\d{3}( \d{3})+$/;

export const hasOnlyBooleans = (node: FieldNode): boolean =>
  node.kind === "group" ? node.fields.every(hasOnlyBooleans) : hasType(node, "boolean");

/** The hidden `""` that a page sends beside the boxes of a checkbox group, or an item that is `undefined`. */
export function isPlaceholder(item: Cell, submission: Submission): boolean {
  const { node, input, parent } = item;
  if (isLeaf(item) ? presenceOf(item) !== EMPTY : !isSentBare(item)) return false;
  const mayBeLeftOut = (hasType(node, "unknown") && !node.asks) || isNullable(node);
  if (input === undefined && mayBeLeftOut) return !hasDefault(node);
  if (hasType(node, "unknown") || isRecord(node.parent)) return false;
  const reading = isLeaf(item) ? readingOf(item, submission) : LEFT_OUT;
  const isAlone = parent!.members.length === 1;
  if (reading.kind !== "refused" && !node.requiredIf)
    return isAlone && (input === "" || reading.value === "");
  return input === "" && (isAlone || "oneOf" in node.plan.builtIns);
}

/** A lone `101,102,103` may be three numbers, or one with its thousands marked. */
export function isJoinedNumbers({ node, members }: Cell): boolean {
  const { item, keys, separator } = node as ListNode;
  if (keys || !hasType(item, "number") || (members.length !== 1 && !separator)) return false;
  const isJoined = (text: string): boolean =>
    BY_SPACES.test(text) || (item.rules.decimalMark !== "," && !separator && BY_COMMAS.test(text));
  return members.some(
    ({ input }) =>
      typeof input === "string" && input.length < MAX_NUMBER_LENGTH && isJoined(input.trim()),
  );
}

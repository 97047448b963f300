import { notationOf } from "../../engine/notation";
import { type ListNode, hasType, sourceOf } from "../definition/nodes";
import type { Cell } from "./cell";

/** A longer text is too large a number anyway. */
const MAX_NUMBER_LENGTH = 64;
const BY_COMMAS = /^\d{1,3}(,\d{2,3})*,\d{3}$/;
const BY_SPACES = /^\d{3}( \d{3})+$/;

/** A lone `101,102,103` may be three numbers, or one with its thousands marked. */
export function isJoinedNumbers({ node, members }: Cell): boolean {
  const { item, keys, separator } = node as ListNode;
  if (keys || !hasType(item, "number") || (members.length !== 1 && !separator)) return false;
  const { mark } = notationOf(sourceOf(item));
  const isJoined = (text: string): boolean =>
    BY_SPACES.test(text) || (mark !== "," && !separator && BY_COMMAS.test(text));
  return members.some(
    ({ input }) =>
      typeof input === "string" && input.length < MAX_NUMBER_LENGTH && isJoined(input.trim()),
  );
}

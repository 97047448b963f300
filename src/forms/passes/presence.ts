/** How much of a field was sent, going by its input alone. `blank.ts` adds what conditions and rules say. */
import { isBlank } from "../../rules/valueTypes";
import { trimmed } from "../../text/spaces";
import { BLANK, CLEARED, type Cell, FILLED, type Presence, UNTICKED, isLeaf } from "../body/cell";
import {
  type FieldNode,
  type ValueNode,
  isNullable,
  isRecord,
  mayBeLeftOut,
  nodesIn,
} from "../definition/nodes";

/** Such a field is neither checked nor returned, so what is stored stays. */
export const isAbsentFromUpdate = ({ node, arrival }: Cell): boolean =>
  node.partial && arrival === "absent";

/** Whether a group or a list came as `""` or `null`, and not with members. Its input may throw if it is looked into. */
export const hasBlankInput = ({ input }: Cell): boolean =>
  input === "" || input === null || input === undefined;

/** A group or a list is what the fullest of its members is. */
export function presenceOf(cell: Cell): Presence {
  const { node, arrival, input } = cell;
  if (arrival === "malformed" || arrival === "tooMany") return FILLED;
  if (arrival !== "sent") return BLANK;
  if (node.kind === "value") return presenceOfValue(node, input);
  if (node.kind === "file") return (input as unknown[]).length ? FILLED : BLANK;
  let fullest: Presence = BLANK;
  for (const member of cell.members) {
    const presence = presenceInParent(member, presenceOf(member));
    if (presence === FILLED) return presence;
    if (presence > fullest) fullest = presence;
  }
  return fullest;
}

/** `"0"` is unticked under `as: "boolean"` and filled under `as: "yesNo"`. `" "` is blank where it would be trimmed. */
function presenceOfValue({ type, plan }: ValueNode, input: unknown): Presence {
  if (isBlank(input)) return BLANK;
  if (plan.yesOrNoIn) {
    const text = plan.yesOrNoIn(input);
    if (text === "false" && type === "boolean") return UNTICKED;
    return text === "" ? BLANK : FILLED;
  }
  const trims = plan.builtIns.trim || (type !== "string" && type !== "unknown");
  return trims && typeof input === "string" && !trimmed(input) ? BLANK : FILLED;
}

/** Whether something in it is filled that no condition can switch off. This spares most forms the questions of `blank.ts`. */
export const isSurelyFilled = (cell: Cell): boolean =>
  isLeaf(cell) || cell.arrival !== "sent"
    ? presenceOf(cell) === FILLED
    : cell.members.some((member) => !member.node.when && isSurelyFilled(member));

/**
 * What a member counts for in its group or list. A blank item of a record may clear its own key, and not the others.
 *
 * `{ nullable: true, keys: {}, each: { nullable: true } }`, sent `{ mon: null }`, gives `{ mon: null }` and not `null`.
 */
export const presenceInParent = ({ node, arrival }: Cell, own: Presence): Presence =>
  own < CLEARED && isRecord(node.parent) && arrival !== "absent" && clearsKey(node) ? CLEARED : own;

/** Whether a blank item clears something: itself, or in an update a list or a field in it. */
function clearsKey(item: FieldNode): boolean {
  if (isNullable(item)) return true;
  const canBeCleared = (node: FieldNode): boolean => node.kind === "list" || isNullable(node);
  return item.parent!.partial && !mayBeLeftOut(item) && nodesIn(item).some(canBeCleared);
}

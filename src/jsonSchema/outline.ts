/**
 * Loose schemas of a field. A tool reads `properties` and `items` where it finds the type, and may close
 * the object there, so a group or a list has them also where its demands hang on something else.
 */
import {
  type FieldNode,
  type GroupNode,
  type ListNode,
  hasMembers,
  isNullable,
} from "../forms/definition/nodes";
import { BLANK, type JsonSchema } from "./keywords";

export const propertiesOf = (
  { fields }: GroupNode,
  describe: (node: FieldNode) => JsonSchema,
): JsonSchema => Object.fromEntries(fields.map((field) => [field.name, describe(field)]));

/** The type of a group or a list, with a schema for each member and no demand of its own. */
export function outlineOf(
  node: GroupNode | ListNode,
  describe: (node: FieldNode) => JsonSchema,
): JsonSchema {
  if (node.kind === "group") return { type: "object", properties: propertiesOf(node, describe) };
  const items = describe(node.item);
  return node.keys ? { type: "object", additionalProperties: items } : { type: "array", items };
}

/** What an optional group or list takes as not filled in. */
export function blankSchema(node: FieldNode): JsonSchema {
  // A field that is switched off may hold anything.
  const inner = (member: FieldNode): JsonSchema =>
    member.when || isNullable(member) || (member.kind === "list" && member.separator)
      ? {}
      : blankSchema(member);
  if (hasMembers(node)) return outlineOf(node, inner);
  if (node.plan.builtIns.as === "boolean") return { enum: [false] };
  return node.plan.builtIns.as === "unknown" ? {} : { type: "string", ...BLANK };
}

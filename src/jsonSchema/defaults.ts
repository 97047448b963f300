/** Which defaults a schema may state. A server such as Fastify puts them into the body before the form reads it. */
import { isA } from "../engine/arguments";
import { checkLocally } from "../engine/local";
import { type FieldNode, ancestorsOf, hasDefault, isNullable } from "../forms/definition/nodes";
import { runFor } from "./conditions";

/** Whether its default is worked out at each use. */
export function hasComputedDefault({ plan: { builtIns } }: FieldNode): boolean {
  const { as, default: given } = builtIns;
  const isClock = (as === "date" || as === "isoDate") && (given === "today" || given === "now");
  return isClock || typeof given === "function";
}

/** Whether the field, given this value, surely returns it as it is. */
export function returnsAsGiven(node: FieldNode, value: unknown): boolean {
  if (node.when || node.requiredIf || node.asks || node.transforms) return false;
  if (value === null) return isNullable(node);
  if (node.kind === "value") {
    const own = checkLocally(node.plan, value, runFor(node));
    return !own.failures.length && own.value === value && !isA("Date", value);
  }
  if (node.kind === "file" || node.presenceRule === "req") return false;
  if (node.kind === "group") {
    const members = value as Record<string, unknown>;
    const hasItsFields = isA("Object", value) && Object.keys(members).length === node.fields.length;
    return (
      hasItsFields &&
      node.fields.every(
        (field) => field.name in members && returnsAsGiven(field, members[field.name]),
      )
    );
  }
  const items =
    !node.keys && !node.separator && Array.isArray(value) ? (value as unknown[]) : undefined;
  const isItem = (item: unknown): boolean => item !== "" && returnsAsGiven(node.item, item);
  const fits = items && items.length >= node.least && items.length <= node.most;
  return !!fits && items.every(isItem) && (!node.unique || items.length < 2);
}

/** Whether sending the default gives what sending nothing does. In a group that may be empty, it would fill that in. */
export function statesDefault(node: FieldNode): boolean {
  const isApplied =
    hasDefault(node) && !hasComputedDefault(node) && !node.partial && !node.segments;
  const isInFirmGroups = ancestorsOf(node)
    .slice(0, -1)
    .every(({ optional, presenceRule, when }) => !optional && !presenceRule && !when);
  return (
    isApplied &&
    isInFirmGroups &&
    node.parent?.kind !== "list" &&
    returnsAsGiven(node, node.plan.builtIns.default)
  );
}

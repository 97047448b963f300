/** What a schema can say of `requiredIf`: the bodies for which it surely holds. */
import { checkLocally } from "../engine/local";
import { validameConfig } from "../engine/registry";
import { startRun } from "../engine/run";
import type { Clause, Run } from "../engine/types";
import { meets } from "../forms/definition/meets";
import { type FieldNode, hasDefault, hasType } from "../forms/definition/nodes";
import { ANSWERED, clausesOf } from "../rules/conditions";
import type { JsonSchema } from "./keywords";

export const runFor = ({ rules }: FieldNode): Run =>
  startRun(validameConfig, rules, undefined, undefined, false);

function clauseSchema({ name, expected }: Clause, node: FieldNode): JsonSchema | undefined {
  const { target } = node.references.get(name)!;
  const isPlainSibling =
    target.parent === node.parent && !target.when && !target.asks && !target.segments;
  if (!isPlainSibling) return undefined;
  if (expected.includes(null))
    return hasDefault(target) || target.kind === "group"
      ? undefined
      : { not: { required: [name] } };
  const having = (schema: JsonSchema): JsonSchema => ({
    required: [name],
    properties: { [name]: schema },
  });
  if (expected[0] === ANSWERED) {
    if (hasType(target, "string")) return having({ type: "string", pattern: "[!-~]" });
    return hasType(target, "boolean") || hasType(target, "yesNo")
      ? having({ enum: [true] })
      : undefined;
  }
  const unchanged = expected.filter(
    (value) =>
      target.kind === "value" &&
      meets(checkLocally(target.plan, value, runFor(target)).value, value, target),
  );
  return unchanged.length ? having({ enum: unchanged }) : undefined;
}

/** A demand on the group of a field: that it has the field, unless the condition may fail. */
export function requiredIfSchema(node: FieldNode): JsonSchema | undefined {
  const clauses = clausesOf(node.requiredIf).map((clause) => clauseSchema(clause, node));
  if (!clauses.length || !clauses.every(Boolean) || node.when || node.partial || node.segments)
    return undefined;
  return {
    anyOf: [{ required: [node.name] }, ...clauses.map((holds) => holds!.not ?? { not: holds })],
  };
}

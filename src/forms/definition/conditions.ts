/** Ties the conditions of a definition to the fields that they name, and finds those that cannot be meant. */
import { misuse } from "../../engine/errors";
import { validameConfig } from "../../engine/registry";
import { startRun } from "../../engine/run";
import { Failure } from "../../engine/types";
import { runPlan } from "../../engine/walk";
import { ANSWERED, clausesOf } from "../../rules/conditions";
import { meets } from "./meets";
import { type FieldNode, ancestorsOf, atField, clausesIn, hasDefault, nodesIn } from "./nodes";
import { addReference } from "./references";

export const IN_A_CIRCLE =
  "forms a circle. For fields that stand in for one another, use requiredIf.";

/** Throws if whether a field is on depends, through the names in `when`, on itself. */
function refuseCircles(nodes: readonly FieldNode[]): void {
  const states = new Map<FieldNode, "open" | "clear">();
  function visit(node: FieldNode): void {
    if (states.has(node)) return;
    states.set(node, "open");
    for (const { name } of clausesOf(node.when)) {
      const { target } = node.references.get(name)!;
      for (const needed of [...ancestorsOf(target), ...nodesIn(target)]) {
        if (states.get(needed) === "open")
          atField(node, () => misuse(`Its condition on "${name}" ${IN_A_CIRCLE}`));
        visit(needed);
      }
    }
    states.set(node, "clear");
  }
  nodes.forEach(visit);
}

export function connectConditions(nodes: readonly FieldNode[]): void {
  for (const node of nodes) {
    for (const { name, expected } of clausesIn(node)) {
      const asksIfEmpty = expected.every((value) => value === null || value === ANSWERED);
      const fits = ({ kind }: FieldNode): boolean =>
        kind === "value" || kind === "list" || asksIfEmpty;
      atField(node, () => addReference(node, name, fits));
    }
  }
  refuseCircles(nodes.filter(({ when, requiredIf }) => when ?? requiredIf));
}

/** It errs on the side of yes. */
function canReturn(field: FieldNode, expected: unknown): boolean {
  const { rules, plan, parent } = field;
  const { oneOf, passWith, default: given } = plan.builtIns;
  const mayBeDefault =
    typeof given === "function" || (given !== undefined && meets(given, expected, field));
  if (expected === null || expected === ANSWERED || mayBeDefault) return true;
  if (field.kind === "list") return canReturn(field.item, expected);
  if (field.kind !== "value" || plan.needsOwnRun) return true;
  const inDefault = parent?.kind === "group" && hasDefault(parent);
  const [own, ...others] = [String(expected), expected, oneOf, passWith, "on", "0", ""]
    .flat()
    .map((input) => runPlan(plan, input, startRun(validameConfig, rules, input, undefined, false)));
  // Another spelling of a refused text may yet be cleaned into it.
  const isUnknown = own instanceof Failure && own.step?.name !== "as" && oneOf === undefined;
  return inDefault || isUnknown || [own, ...others].some((value) => meets(value, expected, field));
}

/** One for each clause that can never hold. */
export function conditionWarnings(node: FieldNode): string[] {
  const impossible = clausesIn(node).filter(({ name, expected }) =>
    expected.every((value) => !canReturn(node.references.get(name)!.target, value)),
  );
  return impossible.map(({ name, expected }) => {
    const shown = expected.map((value) => (typeof value === "string" ? `"${value}"` : value));
    return `a condition under when or requiredIf can never hold, as "${name}" never returns ${shown.join(" or ")}. Name a value that it returns, such as one of its oneOf.`;
  });
}

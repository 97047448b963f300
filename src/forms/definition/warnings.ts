/** Definitions that work, and that nobody can mean. */
import { validameConfig } from "../../engine/registry";
import { startRun } from "../../engine/run";
import { Failure } from "../../engine/types";
import { runPlan } from "../../engine/walk";
import { ANSWERED } from "../../rules/conditions";
import { lengthWarning } from "../../rules/typed";
import { meets } from "./meets";
import { type FieldNode, clausesIn, declaredPath } from "./nodes";

/** It errs on the side of yes. */
function canReturn(field: FieldNode, expected: unknown): boolean {
  const { rules, plan, parent } = field;
  const { oneOf, passWith, default: given } = plan.builtIns;
  const mayBeDefault =
    typeof given === "function" || (given !== undefined && meets(given, expected, field));
  if (expected === null || expected === ANSWERED || mayBeDefault) return true;
  if (field.kind === "list") return canReturn(field.item, expected);
  if (field.kind !== "value" || plan.needsOwnRun) return true;
  const inDefault = parent?.kind === "group" && "default" in parent.plan.builtIns;
  const [own, ...others] = [String(expected), expected, oneOf, passWith, "on", "0", ""]
    .flat()
    .map((input) => runPlan(plan, input, startRun(validameConfig, rules, input, undefined, false)));
  // Another spelling of a refused text may yet be cleaned into it.
  const isUnknown = own instanceof Failure && own.step?.name !== "as" && oneOf === undefined;
  return inDefault || isUnknown || [own, ...others].some((value) => meets(value, expected, field));
}

export function warningsFor(node: FieldNode): string[] {
  const impossible = clausesIn(node).filter(({ name, expected }) =>
    expected.every((value) => !canReturn(node.references.get(name)!.target, value)),
  );
  const warnings = impossible.map(({ name, expected }) => {
    const shown = expected.map((value) => (typeof value === "string" ? `"${value}"` : value));
    return `a condition under when or requiredIf can never hold, as "${name}" never returns ${shown.join(" or ")}. Name a value that it returns, such as one of its oneOf.`;
  });
  const where = node.parent ? `Field "${declaredPath(node)}": ` : "";
  return [...warnings, lengthWarning(node.plan)].flatMap((text) => (text ? where + text : []));
}

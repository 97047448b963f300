/** Finds the fields that conditions, `sameAs` and `{ field }` name. */
import { demand } from "../../engine/arguments";
import { unknownName } from "../../engine/errors";
import { isNamed } from "../../engine/plan";
import { type FieldNode, type Reference, hasType, ancestorsOf } from "./nodes";

function fieldsAlong(name: string, from: FieldNode): FieldNode[] | undefined {
  if (from.kind !== "group") return undefined;
  const exact = from.byName.get(name);
  if (exact) return [exact];
  const dot = name.indexOf(".");
  const inner = dot < 0 ? undefined : from.byName.get(name.slice(0, dot));
  const rest = inner && fieldsAlong(name.slice(dot + 1), inner);
  return rest && [inner, ...rest];
}

/** Among the siblings, and then outward. */
function findField(node: FieldNode, name: string): Reference {
  const scopes = ancestorsOf(node).slice(0, -1).reverse();
  let isShared = false;
  for (const scope of scopes) {
    const route = fieldsAlong(name, scope);
    const target = route?.at(-1);
    if (scope.kind === "list") isShared = true;
    else if (scope.kind === "group" && route && target && target !== node)
      return { scope, route, target, isShared };
  }
  demand(name !== node.name, "the name of another field");
  demand(scopes.length, `a field of a validameForm that also has "${name}"`);
  const known = scopes.flatMap((scope) => (scope.kind === "group" ? [...scope.byName] : []));
  unknownName("field", name, Object.fromEntries(known));
}

/** @param fits Whether what is asked of the named field can be asked of a field of its kind. */
export function addReference(
  node: FieldNode,
  name: string,
  fits: (target: FieldNode) => boolean,
): void {
  const reference = findField(node, name);
  demand(fits(reference.target), `"${name}" to be a field with one value`);
  node.references.set(name, reference);
}

export function connectComparisons(node: FieldNode): void {
  for (const { link } of node.plan.steps)
    if (link) addReference(node, link, ({ kind }) => kind === "value");
}

/** A date is never read as a number, so such a comparison is always skipped. */
export function comparisonWarnings({ plan, references }: FieldNode): string[] {
  return plan.steps.flatMap((step) => {
    if (!step.link || !isNamed(step, "minValue", "maxValue", "above", "below")) return [];
    const { target } = references.get(step.link)!;
    return hasType(target, "date") || hasType(target, "isoDate")
      ? `${step.name} compares numbers, and "${step.link}" is a date. Use minDate, maxDate, after or before.`
      : [];
  });
}

/** Finds the fields that conditions, `sameAs` and `{ field }` name. */
import { demand } from "../../engine/arguments";
import { misuse, unknownName } from "../../engine/errors";
import { atField } from "./build";
import { ANSWERED, clausesOf } from "../../rules/conditions";
import { type FieldNode, type Reference, ancestorsOf, clausesIn, nodesIn } from "./nodes";

function routeTo(name: string, from: FieldNode): FieldNode[] | undefined {
  if (from.kind !== "group") return undefined;
  const exact = from.byName.get(name);
  if (exact) return [exact];
  const dot = name.indexOf(".");
  const inner = dot < 0 ? undefined : from.byName.get(name.slice(0, dot));
  const rest = inner && routeTo(name.slice(dot + 1), inner);
  return rest && [inner, ...rest];
}

/** Among the siblings, and then outward. */
function findField(node: FieldNode, name: string): Reference {
  const scopes = ancestorsOf(node).slice(0, -1).reverse();
  let isShared = false;
  for (const scope of scopes) {
    const route = routeTo(name, scope);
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

export function addReferences(node: FieldNode): void {
  const add = (name: string, fits: (target: FieldNode) => boolean): void => {
    const reference = findField(node, name);
    demand(fits(reference.target), `"${name}" to be a field with one value`);
    node.references.set(name, reference);
  };
  for (const { link } of node.plan.steps) if (link) add(link, ({ kind }) => kind === "value");
  for (const { name, expected } of clausesIn(node)) {
    const asksIfEmpty = expected.every((value) => value === null || value === ANSWERED);
    add(name, ({ kind }) => kind === "value" || kind === "list" || asksIfEmpty);
  }
}

export const IN_A_CIRCLE =
  "forms a circle. For fields that stand in for one another, use requiredIf.";

/** Throws if whether a field is on depends, through the names in `when`, on itself. */
export function refuseCircles(nodes: readonly FieldNode[]): void {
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

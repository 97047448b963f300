/** Finds the fields that `when`, `sameAs` and `{ field }` name. */
import { demand, isA } from "../engine/arguments";
import { misuse, unknownName } from "../engine/errors";
import {
  type FieldNode,
  type Reference,
  ancestorsOf,
  atField,
  buildTree,
  declaredPath,
} from "./tree";

function descend(group: FieldNode, name: string): FieldNode | undefined {
  const exact = group.byName.get(name);
  const dot = name.indexOf(".");
  if (exact || dot < 0) return exact;
  const inner = group.byName.get(name.slice(0, dot));
  return inner && descend(inner, name.slice(dot + 1));
}

/** Among the siblings, and then outward. */
function findField(node: FieldNode, name: string): Reference {
  const scopes = ancestorsOf(node).slice(0, -1).reverse();
  for (const scope of scopes) {
    const target = descend(scope, name);
    if (target && target !== node) return { target, scope, mutual: false };
  }
  demand(name !== node.name, "the name of another field");
  demand(scopes.length, `a field of a validameForm that also has "${name}"`);
  unknownName("field", name, Object.fromEntries(scopes.flatMap((scope) => [...scope.byName])));
}

const isPrimitive = (value: unknown): boolean => Object(value) !== value && value !== undefined;

/** The names in a `when`. A function has none. */
function conditionNames({ plan }: FieldNode): string[] {
  const { when } = plan.builtIns;
  if (when === undefined || typeof when === "function") return [];
  demand(isA("Object", when), "{ field: value } or a function as when");
  const expected = Object.values(when as object).flat();
  demand(
    expected.length && expected.every(isPrimitive),
    "a value or a list of them for each field in when",
  );
  return Object.keys(when as object);
}

function addReferences(node: FieldNode): void {
  const links = node.plan.steps.flatMap((step) => step.link ?? []);
  for (const name of [...links, ...conditionNames(node)]) {
    const reference = findField(node, name);
    const { target } = reference;
    const isComparable =
      target.kind === "value" || (target.kind === "list" && !links.includes(name));
    demand(isComparable, `"${name}" to be a field with one value`);
    target.standsAlone = false;
    node.references.set(name, reference);
  }
}

/** The fields that decide whether this one, or any inside it, is checked at all. */
const conditionsOf = (node: FieldNode): FieldNode[] => [
  ...ancestorsOf(node).flatMap((each) =>
    conditionNames(each).map((name) => each.references.get(name)!.target),
  ),
  ...node.children,
];

const dependenciesOf = (node: FieldNode): FieldNode[] => [
  ...conditionsOf(node),
  ...Array.from(node.references.values(), ({ target }) => target),
];

/** Every field that can be reached from these, themselves included. */
function reachable(starts: FieldNode[], next: (node: FieldNode) => FieldNode[]): Set<FieldNode> {
  const found = new Set(starts);
  // A set's iterator also visits what is added on the way.
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

const allNodes = (root: FieldNode): FieldNode[] => [...reachable([root], (node) => node.children)];

function checkCircles(node: FieldNode): void {
  const inside = allNodes(node);
  for (const [name, reference] of node.references) {
    const leadsBack = (next: typeof conditionsOf): boolean => {
      const found = reachable([reference.target], next);
      return inside.some((each) => found.has(each));
    };
    if (conditionNames(node).includes(name) && leadsBack(conditionsOf)) {
      misuse(`Its condition on "${name}" forms a circle.`);
    }
    reference.mutual = leadsBack(dependenciesOf);
  }
}

/** The tree is built at its first use, so a form may be declared before its custom rules are. */
export function lazyTree(ruleSet: unknown): () => FieldNode {
  let tree: FieldNode | undefined;
  return () => {
    if (tree) return tree;
    const root = buildTree(ruleSet);
    const nodes = allNodes(root);
    for (const task of [addReferences, checkCircles]) {
      for (const node of nodes)
        atField(
          () => declaredPath(node.parent, node.name),
          () => task(node),
        );
    }
    for (const node of nodes.reverse())
      if (node.parent && !node.standsAlone) node.parent.standsAlone = false;
    return (tree = root);
  };
}

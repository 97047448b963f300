/** From a definition to its tree: the nodes, the fields that they name, and the warnings. */
import { warnOnce } from "../../engine/errors";
import { isIndex } from "../body/lists";
import { buildTree } from "./build";
import { conditionWarnings, connectConditions } from "./conditions";
import {
  type FieldNode,
  type GroupNode,
  type ListNode,
  atField,
  declaredPath,
  hasMembers,
  nodesIn,
} from "./nodes";
import { comparisonWarnings, connectComparisons } from "./references";

/** Finds the fields that others name. */
function connect(nodes: readonly FieldNode[]): void {
  for (const node of nodes) atField(node, () => connectComparisons(node));
  connectConditions(nodes);
}

/** Whether a name goes on below that of a field, which would read it or refuse it. */
function claims(outer: GroupNode | ListNode, segments: readonly string[]): boolean {
  const path = outer.segments ?? [outer.name];
  const key = segments[path.length];
  if (!key || path.some((part, place) => part !== segments[place])) return false;
  if (outer.kind === "list") return !!outer.keys || isIndex(key);
  return outer.heads.has(key) || outer.refusesUndeclared;
}

/** A declared name is never split, so a list `phones` does not see what is sent as a declared `phones[0]`. */
function overlapWarnings({ fields }: GroupNode): string[] {
  const holders = fields.filter(hasMembers);
  return fields.flatMap(({ name, segments }) => {
    const outer = segments && holders.find((holder) => claims(holder, segments));
    return outer
      ? `"${name}" lies inside "${outer.name}", which may miss it. Declare it there.`
      : [];
  });
}

/** About what works, and nobody can mean. */
function warningsFor(node: FieldNode): string[] {
  const ofNames = node.kind === "group" ? overlapWarnings(node) : [];
  const where = node.parent ? `Field "${declaredPath(node)}": ` : "";
  return [
    ...conditionWarnings(node),
    ...comparisonWarnings(node),
    ...ofNames,
    node.plan.warning,
  ].flatMap((text) => (text ? where + text : []));
}

/**
 * The tree is built at its first use, so a form may be declared before its custom rules are.
 *
 * @param warned The warnings that have been given, for a definition that is built more than once.
 */
export function lazyTree(ruleSet: unknown, warned = new Set<string>()): () => FieldNode {
  let tree: FieldNode | undefined;
  return () => {
    if (tree) return tree;
    const root = buildTree(ruleSet);
    const nodes = nodesIn(root);
    connect(nodes);
    for (const warning of nodes.flatMap(warningsFor)) warnOnce(warning, warned);
    return (tree = root);
  };
}

import { warnOnce } from "../../engine/errors";
import { buildTree } from "./build";
import { conditionWarnings, connectConditions } from "./conditions";
import { type FieldNode, atField, declaredPath, nodesIn } from "./nodes";
import { overlapWarnings } from "./overlaps";
import { comparisonWarnings, connectComparisons } from "./references";

/** Finds the fields that others name. */
function connect(nodes: readonly FieldNode[]): void {
  for (const node of nodes) atField(node, () => connectComparisons(node));
  connectConditions(nodes);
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

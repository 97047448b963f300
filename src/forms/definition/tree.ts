import { warnOnce } from "../../engine/errors";
import { parts } from "../parts";
import { buildTree } from "./build";
import { type FieldNode, atField, declaredPath, nodesIn } from "./nodes";
import { overlapWarnings } from "./overlaps";

const hasCondition = ({ when, requiredIf }: FieldNode): boolean => !!(when ?? requiredIf);

/** Finds the fields that others name. */
function connect(nodes: readonly FieldNode[]): void {
  for (const node of nodes) if (node.compares) atField(node, () => parts.comparisons.connect(node));
  const conditional = nodes.filter(hasCondition);
  if (conditional.length) parts.conditions.connect(conditional);
}

/** About what works, and nobody can mean. */
function warningsFor(node: FieldNode): string[] {
  const ofConditions = hasCondition(node) ? parts.conditions.warningsFor(node) : [];
  const ofComparisons = node.compares ? parts.comparisons.warningsFor(node) : [];
  const ofNames = node.kind === "group" ? overlapWarnings(node) : [];
  const where = node.parent ? `Field "${declaredPath(node)}": ` : "";
  return [...ofConditions, ...ofComparisons, ...ofNames, node.plan.warning].flatMap((text) =>
    text ? where + text : [],
  );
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

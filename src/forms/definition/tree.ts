import { atField, buildTree } from "./build";
import { type FieldNode, nodesIn } from "./nodes";
import { addReferences, refuseCircles } from "./references";
import { warningsFor } from "./warnings";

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
    for (const node of nodes) atField(node, () => addReferences(node));
    refuseCircles(nodes);
    for (const warning of nodes.flatMap(warningsFor)) {
      if (!warned.has(warning)) console.warn(`validame-ts: ${warning}`);
      warned.add(warning);
    }
    return (tree = root);
  };
}

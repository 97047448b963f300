/** A definition as a tree, with a node for each field. The item of a list is one node for all rows. */
import type { FormContext, Rules } from "../../engine/ruleSet";
import type { Plan, Step } from "../../engine/types";

/** How to get from a field to one that it names. */
export interface Reference {
  /** The group that holds both. */
  readonly scope: GroupNode;
  /** The fields that lead from there to the target, which is the last. */
  readonly route: readonly FieldNode[];
  readonly target: FieldNode;
  /** Whether many rows name the same value through it. */
  readonly isShared: boolean;
}

/** One entry of `when: { name: expected }`. */
export interface Clause {
  readonly name: string;
  readonly expected: readonly unknown[];
}

export type Condition = readonly Clause[] | ((context: FormContext) => unknown);

/** Where a field stands, and what a body calls it. */
export interface Place {
  readonly name: string;
  /** Its place among the fields of its group. */
  readonly index: number;
  readonly parent: GroupNode | ListNode | undefined;
  /** The parts of a name such as `address.zip`. */
  readonly segments: readonly string[] | undefined;
  /** Whether every object inherits a member of this name. */
  readonly inherited: boolean;
  /** A field that the body lacks is passed over. */
  readonly partial: boolean;
}

export interface BaseNode extends Place {
  readonly rules: Rules;
  readonly plan: Plan;
  /** It may be empty, and is then left out or given its default. */
  readonly optional: boolean;
  /** Which of `optional` and `req` comes first. */
  readonly presenceRule: string | undefined;
  readonly when: Condition | undefined;
  /** The fields that it names. */
  readonly references: Map<string, Reference>;
  /** The steps that stand for its keys in a failure, made when first needed. */
  readonly blamed: Record<string, Step>;
}

export interface ValueNode extends BaseNode {
  readonly kind: "value";
  /** What `as` says, and `"string"` without it. */
  readonly type: string;
  /** Its built-in rules and the `clean` members. It is `plan` itself where that has no more. */
  readonly local: Plan;
  /** The steps before a user's function, where that function may change what the field returns. */
  readonly beforeUser: Plan | undefined;
}

export interface FileNode extends BaseNode {
  readonly kind: "file";
  /** Extensions and media types, in lower case. Empty if any will do. */
  readonly accept: readonly string[];
  readonly maxSize: number;
}

export interface GroupNode extends BaseNode {
  readonly kind: "group";
  readonly fields: FieldNode[];
  readonly byName: Map<string, FieldNode>;
  /** The first parts of the flat names that it reads as paths. */
  readonly heads: Set<string>;
}

export interface ListNode extends BaseNode {
  readonly kind: "list";
  item: FieldNode;
  readonly least: number;
  readonly most: number;
  /** What must differ between items: the item itself, or one of its fields. */
  unique: FieldNode | undefined;
}

export type FieldNode = ValueNode | FileNode | GroupNode | ListNode;

export function childrenOf(node: FieldNode): readonly FieldNode[] {
  if (node.kind === "group") return node.fields;
  return node.kind === "list" ? [node.item] : [];
}

/** The node and all that are below it, the outer ones first. */
export const nodesIn = (node: FieldNode): FieldNode[] => [
  node,
  ...childrenOf(node).flatMap(nodesIn),
];

/** From the root down to the node itself. */
export const ancestorsOf = (node: FieldNode): FieldNode[] =>
  node.parent ? [...ancestorsOf(node.parent), node] : [node];

/** `lines.*.price`. */
export const declaredPath = ({ parent, name }: Pick<Place, "parent" | "name">): string =>
  parent?.parent ? `${declaredPath(parent)}.${name}` : name;

export const hasType = (node: FieldNode, type: string): node is ValueNode =>
  node.kind === "value" && node.type === type;

export const hasDefault = ({ plan }: FieldNode): boolean => "default" in plan.builtIns;

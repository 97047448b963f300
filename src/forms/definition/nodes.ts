/** A definition as a tree, with a node for each field. The item of a list is one node for all rows. */
import { readCount, readLimit } from "../../engine/arguments";
import { ValidameConfigError, misuse } from "../../engine/errors";
import { localPlan } from "../../engine/local";
import { asksUser } from "../../engine/plan";
import type { Rules } from "../../engine/ruleSet";
import type { Clause, Condition, Plan, Source, Step } from "../../engine/types";
import { clausesOf } from "../../rules/conditions";
import { firstPresenceRule, isOptional } from "../../rules/typed";
import { valueShortcutFor } from "./shortcuts";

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
  /** It is a field of an update, outside any list: if the body lacks it, it is passed over. */
  readonly partial: boolean;
  /** In a group, a name that no field has gets a message. */
  readonly refusesUndeclared: boolean;
}

/** They are classes so that each kind has one layout, which the passes read quickly. */
abstract class BaseNode implements Place {
  declare readonly name: Place["name"];
  declare readonly index: Place["index"];
  declare readonly parent: Place["parent"];
  declare readonly segments: Place["segments"];
  declare readonly inherited: Place["inherited"];
  declare readonly partial: Place["partial"];
  declare readonly refusesUndeclared: Place["refusesUndeclared"];
  /** It may be blank: it has `optional`, `nullable`, `default` or `requiredIf`. */
  readonly optional: boolean;
  /** Which of `optional` and `req` comes first. */
  readonly presenceRule: string | undefined;
  readonly when: Condition | undefined;
  readonly requiredIf: Condition | undefined;
  /** Whether it has a user's function or a comparison, which only Judge can run. */
  readonly asks: boolean;
  /** Whether it is compared with another field. */
  readonly compares: boolean;
  /** Whether it has a `transform`, or a field inside it has. */
  transforms = false;
  /** The fields that it names. */
  readonly references = new Map<string, Reference>();
  /** The steps that stand for its keys in a failure, made when first needed. */
  readonly blamed: Record<string, Step> = {};

  constructor(
    place: Place,
    readonly rules: Rules,
    readonly plan: Plan,
  ) {
    Object.assign(this, place);
    this.optional = isOptional(plan);
    this.presenceRule = firstPresenceRule(plan);
    this.when = plan.when;
    this.requiredIf = plan.requiredIf;
    this.asks = plan.steps.some((step) => step.local);
    this.compares = plan.steps.some((step) => step.link);
  }
}

/** The steps before a user's function, where that function may change what the field returns. */
function planBeforeUser(plan: Plan): Plan | undefined {
  const { steps } = plan;
  const first = steps.findIndex(asksUser);
  const changesValue = first >= 0 && (first < steps.length - 1 || !!steps[first]!.entry.clean);
  return changesValue ? localPlan({ ...plan, steps: steps.slice(0, first) }) : undefined;
}

export class ValueNode extends BaseNode {
  readonly kind = "value";
  /** What `as` says, and `"string"` without it. */
  readonly type = (this.plan.builtIns.as as string | undefined) ?? "string";
  /** Its built-in rules and the `clean` members. */
  readonly local = localPlan(this.plan);
  readonly beforeUser = planBeforeUser(this.plan);
  readonly shortcut = this.plan.shortcut;
  readonly numberShortcut = this.plan.numberShortcut;
  readonly valueShortcut = valueShortcutFor(this.plan, this.type);
}

export class FileNode extends BaseNode {
  readonly kind = "file";
}

export class GroupNode extends BaseNode {
  readonly kind = "group";
  readonly fields: FieldNode[] = [];
  readonly byName = new Map<string, FieldNode>();
  /** The first parts of the flat names that it reads as paths. */
  readonly heads = new Set<string>();
  /** It is valid if each of its fields has a valid reading: Judge has nothing to add. */
  isPlain = false;
}

export class ListNode extends BaseNode {
  readonly kind = "list";
  readonly least = readCount(this.plan.builtIns.minItems ?? 0);
  readonly most = readLimit(this.plan.builtIns.maxItems ?? Infinity);
  readonly separator = this.plan.builtIns.split as string | undefined;
  item!: FieldNode;
  /** The rule set of the keys, where the result is an object. */
  keys: ValueNode | undefined;
  /** What must differ between items: the item itself, or one of its fields. */
  unique: FieldNode | undefined;
}

export type FieldNode = ValueNode | FileNode | GroupNode | ListNode;

export function childrenOf(node: FieldNode): readonly FieldNode[] {
  if (node.kind === "group") return node.fields;
  if (node.kind !== "list") return [];
  return node.keys ? [node.keys, node.item] : [node.item];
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

/** Runs a task, and puts the field's path before any mistake that it finds. */
export function atField<Result>(place: Place, task: () => Result): Result {
  try {
    return task();
  } catch (error) {
    if (error instanceof ValidameConfigError && place.parent)
      misuse(`Field "${declaredPath(place)}": ${error.message}`);
    throw error;
  }
}

/** An item without a label has that of its list. */
export const labelIn = ({ plan, parent }: FieldNode): Plan["label"] =>
  plan.label ?? (parent?.kind === "list" ? labelIn(parent) : undefined);

/** What the readers of numbers and dates go by. */
export const sourceOf = ({ rules, plan }: FieldNode): Pick<Source, "rules" | "builtIns"> => ({
  rules,
  builtIns: plan.builtIns,
});

export const hasType = (node: FieldNode, type: string): node is ValueNode =>
  node.kind === "value" && node.type === type;

export const hasMembers = (node: FieldNode): node is GroupNode | ListNode =>
  node.kind === "group" || node.kind === "list";

export const hasDefault = ({ plan }: FieldNode): boolean => "default" in plan.builtIns;

export const isNullable = ({ plan }: FieldNode): boolean => plan.builtIns.nullable === true;

/** Whether something takes its place when it is blank. */
export const hasFallback = (node: FieldNode): boolean => hasDefault(node) || isNullable(node);

/** Whether it may be blank, and nothing then takes its place. */
export const mayBeLeftOut = (node: FieldNode): boolean => node.optional && !hasFallback(node);

/** Whether it lies in an update. Unlike `partial`, this holds inside a list too, whose rows are whole. */
export const isInUpdate = ({ partial, parent }: FieldNode): boolean =>
  partial || (!!parent && isInUpdate(parent));

export const isRecord = (node: FieldNode | undefined): boolean =>
  node?.kind === "list" && !!node.keys;

/** Those of `when` and of `requiredIf`. */
export const clausesIn = ({ when, requiredIf }: FieldNode): Clause[] => [
  ...clausesOf(when),
  ...clausesOf(requiredIf),
];

/** At the top of a form, a field of plain text is read by its exact name alone. */
export const hasExactName = (field: FieldNode): boolean =>
  field.kind === "value" && !field.plan.read && !field.parent?.parent;

/** A definition as a tree of fields, looked up in the registry. A bad one throws, and names the path. */
import { demand, isA, readCount, readLimit } from "../engine/arguments";
import { ValidameConfigError, misuse, unknownName } from "../engine/errors";
import { reuser } from "../engine/fault";
import { createPlan, isNamed } from "../engine/plan";
import { validameConfig } from "../engine/registry";
import type { Rules } from "../engine/ruleSet";
import { rulesOf, withInherited } from "../engine/rulesOf";
import type { Fault, Plan, Step } from "../engine/types";
import { isOptional, textRuleIn } from "../rules/typed";
import { type FileRule, readFileRule } from "./file";
import { segmentsOf } from "./flatNames";

/** How to get from a field to one that it names. */
export interface Reference {
  readonly target: FieldNode;
  /** The group that holds both. */
  readonly scope: FieldNode;
  /** Whether the target depends on the field in turn, so that neither can wait for the other. */
  mutual: boolean;
}

export interface ListRule {
  readonly least: number;
  readonly most: number;
  /** Keeps its last fault, and the message of that. */
  readonly reuse: (found: Fault) => Fault;
  /** What must differ between items: the item itself, or one of its fields. */
  readonly unique: FieldNode | undefined;
}

export interface FieldNode {
  readonly kind: "value" | "file" | "group" | "list";
  readonly name: string;
  /** Its path in every body. Inside a list it has none, since that depends on the item. */
  readonly path: string | undefined;
  /** Its place among the fields of its group. */
  readonly index: number;
  readonly parent: FieldNode | undefined;
  readonly rules: Rules;
  readonly plan: Plan;
  /** It may be empty, and is then left out or given its default. */
  readonly optional: boolean;
  /** A field that the body lacks is passed over. */
  readonly partial: boolean;
  /** It has `when`. */
  readonly conditional: boolean;
  /** A group that refuses a body which is no object. A whole form reads that as empty. */
  readonly wantsObject: boolean;
  /** Whether every object inherits a member of this name. */
  readonly inherited: boolean;
  /** Whether it reads text, for which `true` and `false` stand as a checkbox's would. */
  readonly takesText: boolean;
  /** The parts of a name such as `address.zip`. */
  readonly segments: readonly string[] | undefined;
  /** The fields of a group, or the one item of a list. */
  readonly children: FieldNode[];
  readonly byName: Map<string, FieldNode>;
  /** The first parts of the flat names that a group reads as paths. */
  readonly heads: Set<string>;
  /** The steps that stand for its keys in a failure, made when first needed. */
  readonly blamed: Record<string, Step>;
  readonly references: Map<string, Reference>;
  /** A group with a group, a list or a dotted name in it, for which a flat object may have flat names. */
  readsPaths: boolean;
  list: ListRule | undefined;
  file: FileRule | undefined;
  /** Nothing in it reads another field or is named by one, and it has no demand on the whole. */
  standsAlone: boolean;
}

/** Deeper than this, a definition contains itself. */
const MAX_DEPTH = 64;
const SHAPES = { fields: "group", each: "list", file: "file" } as const;
const LIST_KEYS = ["minItems", "maxItems", "unique"];

/** The rule sets that stand for forms. They are groups even where a program has its own rule `fields`. */
const forms = new WeakMap<object, { readonly partial: boolean }>();

export function formRules(fields: unknown, partial = false): Rules {
  const rules = { fields };
  forms.set(rules, { partial });
  return rules;
}

export const ancestorsOf = (node: FieldNode): FieldNode[] =>
  node.parent ? [...ancestorsOf(node.parent), node] : [node];

/** Runs a task, and puts the field's path before any mistake that it finds. */
export function atField<Result>(path: () => string, task: () => Result): Result {
  try {
    return task();
  } catch (error) {
    if (error instanceof ValidameConfigError && path())
      misuse(`Field "${path()}": ${error.message}`);
    throw error;
  }
}

/** `lines.*.price`. */
export const declaredPath = (parent: FieldNode | undefined, name: string): string =>
  parent?.parent ? `${declaredPath(parent.parent, parent.name)}.${name}` : name;

function kindOf(plan: Plan): FieldNode["kind"] {
  const { builtIns } = plan;
  const [shape, second] = Object.keys(SHAPES).filter((key) => key in builtIns);
  const stray = LIST_KEYS.find((key) => key in builtIns);
  if (stray && shape !== "each") misuse(`"${stray}" is a rule for a list, and needs each.`);
  if (!shape) return "value";
  if (second) misuse(`"${shape}" and "${second}" exclude each other.`);
  const misplaced = "as" in builtIns ? "as" : textRuleIn(plan)?.name;
  if (misplaced) misuse(`"${misplaced}" is a rule for text: ${insteadOf(misplaced, shape)}.`);
  return SHAPES[shape as keyof typeof SHAPES];
}

function insteadOf(rule: string, shape: string): string {
  if (shape === "fields") return "put it on one of the fields, or use check";
  if (shape === "file") return "use file: { accept, maxSize }, or check";
  if (rule === "minMax") return "use minItems and maxItems";
  return rule === "min" || rule === "max" ? `use ${rule}Items` : "put it inside each";
}

function planOfField(rules: Rules): Plan {
  if (!forms.has(rules)) return createPlan(rules, validameConfig);
  return { ...createPlan({}, validameConfig), builtIns: Object.assign(Object.create(null), rules) };
}

const isDemanding = (plan: Plan): boolean => plan.steps.length > 0 || isOptional(plan);

function createNode(ruleSet: unknown, name: string, index: number, parent?: FieldNode): FieldNode {
  demand(
    !parent || ancestorsOf(parent).length < MAX_DEPTH,
    "a definition that does not contain itself",
  );
  const rules = rulesOf(ruleSet);
  const plan = planOfField(rules);
  const { builtIns } = plan;
  const kind = kindOf(plan);
  const segments = segmentsOf(name);
  return {
    kind,
    name,
    path:
      parent && (parent.kind === "list" || parent.path === undefined)
        ? undefined
        : declaredPath(parent, name),
    index,
    parent,
    rules,
    // No text passes for a group, a list or a file.
    plan: kind === "value" ? plan : { ...plan, shortcut: undefined },
    optional: isOptional(plan),
    partial: parent?.kind === "group" && (parent.partial || !!forms.get(parent.rules)?.partial),
    conditional: "when" in builtIns,
    wantsObject: !!parent || !forms.has(rules),
    inherited: name in Object.prototype,
    takesText: kind === "value" && (builtIns.as ?? "string") === "string",
    segments: segments.length > 1 ? segments : undefined,
    children: [],
    byName: new Map(),
    heads: new Set(),
    blamed: {},
    references: new Map(),
    readsPaths: false,
    list: undefined,
    file: kind === "file" ? readFileRule(builtIns.file) : undefined,
    standsAlone:
      kind !== "file" &&
      !plan.needsOwnRun &&
      !("when" in builtIns) &&
      (kind === "value" || !isDemanding(plan)),
  };
}

function readListRule({ plan: { builtIns }, children: [item] }: FieldNode): ListRule {
  const { minItems = 0, maxItems = Infinity, unique = false } = builtIns;
  let compared = unique ? item : undefined;
  if (typeof unique !== "boolean") {
    demand(typeof unique === "string", "true or the name of a field as unique");
    compared =
      item!.byName.get(unique) ?? unknownName("field", unique, Object.fromEntries(item!.byName));
  }
  if (compared) compared.standsAlone = false;
  return {
    least: readCount(minItems),
    most: readLimit(maxItems),
    reuse: reuser(),
    unique: compared,
  };
}

export function buildTree(ruleSet: unknown, name = "", index = 0, parent?: FieldNode): FieldNode {
  const here = <Result>(task: () => Result): Result =>
    atField(() => declaredPath(parent, name), task);
  const node = here(() => createNode(ruleSet, name, index, parent));
  const { fields, each } = node.plan.builtIns;
  if (node.kind === "list") {
    node.children.push(buildTree(each, "*", 0, node));
    node.list = here(() => readListRule(node));
  } else if (node.kind === "group") {
    here(() => demand(isA("Object", fields), "an object with a rule set for each field"));
    for (const [key, rules] of Object.entries(withInherited(fields) as object)) {
      const child = buildTree(rules, key, node.children.length, node);
      node.children.push(child);
      node.byName.set(key, child);
      node.readsPaths ||= child.children.length > 0 || !!child.segments;
      // At the top, a field of plain text is read by its exact name alone.
      const isPlainText = child.kind === "value" && !child.plan.read && !parent;
      if (child.segments || !isPlainText) node.heads.add(child.segments?.[0] ?? key);
    }
  }
  return node;
}

export const isRequired = ({ plan, optional }: FieldNode): boolean =>
  !optional && plan.steps.some((step) => isNamed(step, "req"));

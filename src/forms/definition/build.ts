/** Builds the nodes of a definition from the registry. A bad one throws, and names the path. */
import { demand, isA } from "../../engine/arguments";
import { ValidameConfigError, misuse, unknownName } from "../../engine/errors";
import { createPlan } from "../../engine/plan";
import { validameConfig } from "../../engine/registry";
import type { Rules } from "../../engine/ruleSet";
import { rulesOf, withInherited } from "../../engine/rulesOf";
import type { Plan } from "../../engine/types";
import { textRuleIn } from "../../rules/typed";
import { segmentsOf } from "../../text/flatNames";
import type { FormOptions } from "../types/prepared";
import {
  type FieldNode,
  FileNode,
  GroupNode,
  ListNode,
  type Place,
  ValueNode,
  ancestorsOf,
  declaredPath,
} from "./nodes";

/** Deeper than this, a definition contains itself. */
const MAX_DEPTH = 64;
const SHAPES = ["fields", "each", "file"];
const LIST_KEYS = ["minItems", "maxItems", "unique"];

/** The rule sets that stand for forms. They are groups even where a program has its own rule `fields`. */
const forms = new WeakMap<object, FormOptions>();

export function formRules(fields: unknown, options: FormOptions = {}): Rules {
  const rules = { fields };
  forms.set(rules, options);
  return rules;
}

export const isWholeForm = ({ rules, parent }: FieldNode): boolean => !parent && forms.has(rules);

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

function insteadOf(rule: string, shape: string): string {
  if (shape === "fields") return "put it on one of the fields, or use check";
  if (shape === "file") return "use file: { accept, maxSize }, or check";
  if (rule === "minMax") return "use minItems and maxItems";
  return rule === "min" || rule === "max" ? `use ${rule}Items` : "put it inside each";
}

/** The key that makes it a group, a list or a file. */
function shapeOf(plan: Plan): string | undefined {
  const { builtIns } = plan;
  const [shape, second] = SHAPES.filter((key) => key in builtIns);
  const stray = LIST_KEYS.find((key) => key in builtIns);
  if (stray && shape !== "each") misuse(`"${stray}" is a rule for a list, and needs each.`);
  if (second) misuse(`"${shape}" and "${second}" exclude each other.`);
  const misplaced = "as" in builtIns ? "as" : textRuleIn(plan)?.name;
  if (shape && misplaced)
    misuse(`"${misplaced}" is a rule for text: ${insteadOf(misplaced, shape)}.`);
  return shape;
}

function planOfField(rules: Rules): Plan {
  if (!forms.has(rules)) return createPlan(rules, validameConfig);
  return { ...createPlan({}, validameConfig), builtIns: Object.assign(Object.create(null), rules) };
}

/** A node without those inside it. */
function createNode(ruleSet: unknown, place: Place): FieldNode {
  const depth = place.parent ? ancestorsOf(place.parent).length : 0;
  demand(depth < MAX_DEPTH, "a definition that does not contain itself");
  const rules = rulesOf(ruleSet);
  const plan = planOfField(rules);
  const shape = shapeOf(plan);
  if (shape === "each") return new ListNode(place, rules, plan);
  if (shape === "file") return new FileNode(place, rules, plan);
  if (!shape) return new ValueNode(place, rules, plan);
  demand(isA("Object", plan.builtIns.fields), "an object with a rule set for each field");
  return new GroupNode(place, rules, plan);
}

function addFields(group: GroupNode): void {
  const { fields, byName, heads, parent } = group;
  const ruleSets = withInherited(group.plan.builtIns.fields) as object;
  for (const [name, ruleSet] of Object.entries(ruleSets)) {
    const field = buildTree(ruleSet, name, fields.length, group);
    fields.push(field);
    byName.set(name, field);
    // At the top of a form, a field of plain text is read by its exact name alone.
    const isPlainText = field.kind === "value" && !field.plan.read;
    if (field.segments || parent || !isPlainText) heads.add(field.segments?.[0] ?? name);
  }
  const demandsMore = group.optional || group.presenceRule || group.asks;
  group.isPlain = !demandsMore && fields.every(({ when, asks }) => !when && !asks);
}

function uniqueIn({ plan, item }: ListNode): FieldNode | undefined {
  const { unique = false } = plan.builtIns;
  if (typeof unique === "boolean") return unique ? item : undefined;
  demand(typeof unique === "string", "true or the name of a field as unique");
  const fields = item.kind === "group" ? item.byName : new Map<string, FieldNode>();
  return fields.get(unique) ?? unknownName("field", unique, Object.fromEntries(fields));
}

export function buildTree(
  ruleSet: unknown,
  name = "",
  index = 0,
  parent?: GroupNode | ListNode,
): FieldNode {
  const segments = segmentsOf(name);
  const place: Place = {
    name,
    index,
    parent,
    segments: segments.length > 1 ? segments : undefined,
    inherited: name in Object.prototype,
    partial: parent?.kind === "group" && (parent.partial || !!forms.get(parent.rules)?.partial),
  };
  const node = atField(place, () => createNode(ruleSet, place));
  if (node.kind === "group") addFields(node);
  if (node.kind === "list") {
    node.item = buildTree(node.plan.builtIns.each, "*", 0, node);
    node.unique = atField(place, () => uniqueIn(node));
    // The compared field needs a verdict of its own.
    if (node.unique?.parent?.kind === "group") node.unique.parent.isPlain = false;
  }
  return node;
}

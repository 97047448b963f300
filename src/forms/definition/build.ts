/** Builds the nodes of a definition from the registry. A bad one throws, and names the path. */
import { demand, isA } from "../../engine/arguments";
import { misuse, unknownName } from "../../engine/errors";
import { createPlan, createStep, planOf } from "../../engine/plan";
import { validameConfig } from "../../engine/registry";
import type { Rules } from "../../engine/ruleSet";
import { preparedRules, rulesOf, withInherited } from "../../engine/rulesOf";
import type { Plan } from "../../engine/types";
import { check } from "../../rules/check";
import { textRuleIn } from "../../rules/typed";
import { segmentsOf } from "../../text/flatNames";
import { foreignPlan, isStandardSchema } from "./foreign";
import {
  type FieldNode,
  FileNode,
  GroupNode,
  ListNode,
  type Place,
  ValueNode,
  ancestorsOf,
  atField,
  childrenOf,
  hasExactName,
} from "./nodes";

/** Deeper than this, a definition contains itself. */
const MAX_DEPTH = 64;
const SHAPES = ["fields", "each", "file"];
const LIST_KEYS = ["minItems", "maxItems", "unique", "split", "keys"];

/** The rule sets that stand for forms. They are groups even where a program has its own rule `fields`. */
const forms = new WeakMap<object, FormSettings>();

/** The options of a form, whatever its types. */
export interface FormSettings {
  readonly partial?: boolean | undefined;
  readonly undeclared?: "drop" | "refuse" | undefined;
  readonly check?: unknown;
}

/** @param fields A field map, or a prepared form, whose options then apply unless these say otherwise. */
export function formRules(fields: unknown, settings: FormSettings): Rules {
  const given = preparedRules.get(fields as object);
  const inherited = given && forms.get(given);
  const { partial = inherited?.partial, undeclared = inherited?.undeclared ?? "drop" } = settings;
  const checks = [inherited?.check ?? [], settings.check ?? []].flat();
  demand(undeclared === "drop" || undeclared === "refuse", '"drop" or "refuse" as undeclared');
  demand(
    checks.every((each) => typeof each === "function"),
    "a function as check",
  );
  const rules = { fields: inherited ? given.fields : fields };
  forms.set(rules, { partial, undeclared, check: checks.length ? checks : undefined });
  return rules;
}

export const isWholeForm = ({ rules, parent }: FieldNode): boolean => !parent && forms.has(rules);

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

/** A form needs no entry of the registry for itself. */
function planOfForm(rules: Rules, settings: FormSettings): Plan {
  const source = { config: validameConfig, rules, builtIns: { ...rules }, inline: false };
  const entry = { fnc: (): string => "", messages: {} };
  const key = { name: "check", argument: settings.check, entry, definition: check };
  return planOf(settings.check ? [createStep(key, source)] : [], source);
}

/** The plain rule set of whatever may stand for one, or else another library's schema. */
export const definitionIn = (ruleSet: unknown): Rules =>
  preparedRules.get(ruleSet as object) ??
  (isStandardSchema(ruleSet) ? (ruleSet as Rules) : rulesOf(ruleSet));

/** A node without those inside it. */
function createNode(ruleSet: unknown, place: Place): FieldNode {
  const depth = place.parent ? ancestorsOf(place.parent).length : 0;
  demand(depth < MAX_DEPTH, "a definition that does not contain itself");
  const rules = definitionIn(ruleSet);
  if (isStandardSchema(rules)) return new ValueNode(place, {}, foreignPlan(rules));
  const settings = forms.get(rules);
  const plan = settings ? planOfForm(rules, settings) : createPlan(rules, validameConfig);
  const shape = shapeOf(plan);
  if (shape === "each") return new ListNode(place, rules, plan);
  if (shape === "file") return new FileNode(place, rules, plan);
  if (!shape) return new ValueNode(place, rules, plan);
  demand(isA("Object", plan.builtIns.fields), "an object with a rule set for each field");
  const refusesUndeclared = place.refusesUndeclared || settings?.undeclared === "refuse";
  return new GroupNode({ ...place, refusesUndeclared }, rules, plan);
}

function addFields(group: GroupNode): void {
  const { fields, byName, heads } = group;
  const ruleSets = withInherited(group.plan.builtIns.fields) as object;
  for (const [name, ruleSet] of Object.entries(ruleSets)) {
    const field = buildTree(ruleSet, name, fields.length, group);
    fields.push(field);
    byName.set(name, field);
    if (field.segments || !hasExactName(field)) heads.add(field.segments?.[0] ?? name);
  }
  const demandsMore = group.optional || group.presenceRule || group.asks;
  group.isPlain =
    !demandsMore &&
    fields.every((field) => !(field.when || field.requiredIf || field.asks || field.transforms));
}

function uniqueIn({ plan, item }: ListNode): FieldNode | undefined {
  const { unique = false } = plan.builtIns;
  if (typeof unique === "boolean") return unique ? item : undefined;
  demand(typeof unique === "string", "true or the name of a field as unique");
  const fields = item.kind === "group" ? item.byName : new Map<string, FieldNode>();
  return fields.get(unique) ?? unknownName("field", unique, Object.fromEntries(fields));
}

/** @param key The node of `keys`, if the list has that. */
function completeList(list: ListNode, key: FieldNode | undefined): void {
  const { item, separator } = list;
  demand(!separator || (item.kind === "value" && !key), "a list of single values beside split");
  demand(
    !key || (key.kind === "value" && !key.when && !key.transforms),
    "the rules of one text as keys",
  );
  list.keys = key as ValueNode | undefined;
  list.unique = uniqueIn(list);
  // The compared field needs a verdict of its own.
  if (item.kind === "group" && list.unique) item.isPlain = false;
}

function addItem(list: ListNode): void {
  const { each, keys } = list.plan.builtIns;
  list.item = buildTree(each, "*", 0, list);
  const key = keys === undefined ? undefined : buildTree(keys, "keys", 0, list);
  atField(list, () => completeList(list, key));
}

export function buildTree(
  ruleSet: unknown,
  name = "",
  index = 0,
  parent?: GroupNode | ListNode,
): FieldNode {
  const segments = segmentsOf(name);
  // A parser drops the brackets of `extras[]`. Beside a field `extras`, what it leaves is that one's.
  const isAppended =
    segments[0] === name.slice(0, -2) && !(segments[0] in Object(parent?.plan.builtIns.fields));
  const place: Place = {
    name,
    index,
    parent,
    segments: segments.length > 1 || isAppended ? segments : undefined,
    inherited: name in Object.prototype,
    partial: parent?.kind === "group" && (parent.partial || !!forms.get(parent.rules)?.partial),
    refusesUndeclared: !!parent?.refusesUndeclared,
  };
  const node = atField(place, () => createNode(ruleSet, place));
  if (node.kind === "group") addFields(node);
  if (node.kind === "list") addItem(node);
  node.transforms =
    "transform" in node.plan.builtIns || childrenOf(node).some(({ transforms }) => transforms);
  return node;
}

/**
 * Random definitions with bodies. A case is `{ fields, partial, body }`.
 *
 * A form is first drawn as a tree of nodes. Each of `KEYS` may then add to the rules of each node.
 * A condition looks only at nodes that were finished before its own, so none form a circle.
 */
import { fc } from "../../support";
import { Dice } from "./dice";
import { Fn, RULES } from "./functions";
import { COMPARISONS, KINDS, UNTOUCHED_FILE } from "./kinds";
import { smallerCases } from "./shrink";
import { entriesOf, lineOf, lookUp, mayBeEmpty } from "./tree";

/** They are few, so that an inner field often hides an outer one. */
const NAMES = ["a", "b", "c", "d", "e"];

function drawNode(dice, parent, name, depth) {
  const node = { parent, name, path: parent ? [...parent.path, name] : [], children: [] };
  const shapes = ["value", "value", "value", "group", "list"];
  const shape = !parent ? "group" : depth > 2 ? "value" : dice.pick(shapes);
  if (shape === "value") return drawValue(dice, node, dice.pick(KINDS));
  if (shape === "group") return drawGroup(dice, node, depth);
  const item = dice.chance(0.3)
    ? drawGroup(dice, { parent: node, name: 0, path: [...node.path, 0] }, depth + 1)
    : drawNode(dice, node, 0, depth + 1);
  return Object.assign(node, { children: [item], rules: { each: item.rules } });
}

const drawValue = (dice, node, kind) =>
  Object.assign(node, { kind, children: [], rules: { ...dice.pick(kind.rules) } });

function drawGroup(dice, node, depth) {
  const names = dice.shuffle(NAMES).slice(0, depth ? dice.between(1, 3) : dice.between(2, 5));
  const nodeAt = (name) => ({ parent: node, name, path: [...node.path, name] });
  // Fields of one family, so that there are groups of checkboxes, and fields to compare.
  const family = dice.chance(0.3) && dice.pick(["boolean", "boolean", "number", "text", "day"]);
  const kinds = KINDS.filter((kind) => kind.family === family);
  node.children = names.map((name) =>
    family && dice.chance(0.8)
      ? drawValue(dice, nodeAt(name), dice.pick(kinds))
      : drawNode(dice, node, name, depth + 1),
  );
  const text = node.children.find(({ kind }) => kind?.family === "text");
  if (!depth && text && dice.chance(0.2))
    node.children.push(drawValue(dice, nodeAt(`${text.name}.ext`), KINDS[0]));
  const fields = dice.shuffle(node.children).map(({ name, rules }) => [name, rules]);
  return Object.assign(node, { rules: { fields: Object.fromEntries(fields) } });
}

const nodesOf = (node) => [...node.children.flatMap(nodesOf), node];

/** Adds a key at an index among the others. */
function insert(rules, index, key, argument) {
  delete rules[key];
  const later = entriesOf(rules).slice(index);
  for (const [name] of later) delete rules[name];
  Object.assign(rules, { [key]: argument }, Object.fromEntries(later));
}

const insertAnywhere = (dice, rules, key, argument) =>
  insert(rules, dice.between(0, Object.keys(rules).length), key, argument);

/** Those of `others` that a node can name, each with one of its names. */
const nameable = (dice, node, others) =>
  others.flatMap((other) => {
    const names = other.path
      .map((_, start) => other.path.slice(start).join("."))
      .filter((name) => !/0/.test(name) && lookUp(node, name) === other);
    return names.length ? [{ name: dice.pick(names), other }] : [];
  });

const outsideLists = (nodes) => nodes.filter(({ path }) => !path.includes(0));

/** A `when` may name a value, or a list of values. */
const kindOf = (node) => (node.rules.each ? node.children[0] : node).kind;

/** What a node returns for a good input, as far as that can be written without its rules. */
function sampleOf(dice, node) {
  if (node.kind) return dice.pick(node.kind.defaults);
  if (node.rules.each) return [sampleOf(dice, node.children[0])];
  return Object.fromEntries(node.children.map((child) => [child.name, sampleOf(dice, child)]));
}

function drawRule(dice, nodes) {
  const does = dice.pick(["accept", "accept", "refuseEqual", "refuseAlone", "refuseBad", "waive"]);
  if (does === "refuseBad" || does === "waive") return new Fn(does);
  return new Fn(does, does === "accept" && dice.chance(0.6) ? [] : dice.pick(nodes).path);
}

/** Each takes `(dice, node, { earlier, others })`, and they run in this order. */
const KEYS = {
  comparison(dice, node, { others }) {
    const family = node.kind?.family;
    if (!COMPARISONS[family] || !dice.chance(family === "text" ? 0.12 : 0.45)) return;
    const peers = others.filter(({ kind }) => kind?.family === family);
    const { name } = dice.pick(nameable(dice, node, peers)) ?? {};
    const key = dice.pick(COMPARISONS[family]);
    if (name) insertAnywhere(dice, node.rules, key, key === "sameAs" ? name : { field: name });
  },

  ownRule(dice, node, { others }) {
    if (!["text", "number"].includes(node.kind?.family) || !dice.chance(0.25)) return;
    const fn = dice.chance(0.5) ? new Fn("waive") : drawRule(dice, outsideLists(others));
    insertAnywhere(dice, node.rules, dice.pick(Object.keys(RULES)), fn);
  },

  check(dice, node, { others }) {
    if (dice.chance(0.25))
      insertAnywhere(dice, node.rules, "check", drawRule(dice, outsideLists(others)));
  },

  named(dice, node, { earlier }) {
    const targets = dice
      .shuffle(nameable(dice, node, earlier.filter(kindOf)))
      .slice(0, dice.pick([1, 1, 1, 2]));
    if (!targets.length || !dice.chance(0.3)) return;
    const entries = targets.map(({ name, other }) => [name, dice.pick(kindOf(other).expected)]);
    insertAnywhere(dice, node.rules, "when", Object.fromEntries(entries));
  },

  computed(dice, node, { earlier }) {
    const target = dice.pick(outsideLists(earlier));
    if (!target || node.rules.when || !dice.chance(0.2)) return;
    const does = dice.pick(["ifAnswered", "ifAnswered", "unlessAnswered", "ifUpperCase"]);
    insertAnywhere(dice, node.rules, "when", new Fn(does, target.path));
  },

  limits(dice, { rules }) {
    if (!rules.each) return;
    if (dice.chance(0.2)) rules.minItems = dice.between(1, 2);
    if (dice.chance(0.2)) rules.maxItems = dice.between(2, 3);
  },

  unique(dice, { rules, children: [item] }) {
    if (!rules.each || !dice.chance(0.3)) return;
    const comparable = ({ kind }) => kind?.family in COMPARISONS;
    const column = item.rules.fields && item.children.find(comparable);
    if (comparable(item) || column) rules.unique = column ? column.name : true;
  },

  presence(dice, node) {
    const { rules, kind } = node;
    if (dice.chance(kind ? 0.25 : 0.35)) insert(rules, 0, "optional", true);
    else if (dice.chance(0.2))
      rules.default = !kind && dice.chance(0.3) ? null : sampleOf(dice, node);
    else if (!kind && dice.chance(0.15)) rules.req = 2;
    if (rules.optional && rules.sameAs && dice.chance(0.5))
      insert(rules, 0, "sameAs", rules.sameAs);
  },
};

function drawDefinition(dice) {
  const root = drawNode(dice, undefined, undefined, 0);
  const nodes = nodesOf(root);
  nodes.slice(0, -1).forEach((node, index) => {
    const earlier = nodes.slice(0, index).filter((other) => !lineOf(other).includes(node));
    const others = nodes.filter((other) => other !== node);
    for (const add of Object.values(KEYS)) add(dice, node, { earlier, others });
  });
  return root;
}

/** `slips` is the chance of a mistake. `quiet` asks for no answer but `false`. */
function drawInput(dice, node, mood) {
  const { rules, kind, children, parent } = node;
  const slip = () => dice.chance(mood.slips);
  if (parent && mood.partial && !node.path.includes(0) && dice.chance(0.2)) return undefined;
  const spare = mayBeEmpty(rules) || kind?.blankPasses || (rules.each && !rules.req);

  if (kind) {
    if (mood.quiet && kind.family === "boolean" && dice.chance(0.7)) return dice.pick([false, "0"]);
    if (dice.chance(mood.quiet ? 0.9 : spare ? 0.3 : mood.slips)) {
      if (rules.file) return dice.pick([undefined, null, UNTOUCHED_FILE]);
      const spaces = rules.trim || !["text", "unknown"].includes(kind.family) ? [" "] : [];
      return dice.pick([undefined, "", "", null, ...spaces, ...(rules.as ? [] : [false])]);
    }
    return dice.pick(slip() || (rules.when && dice.chance(0.15)) ? kind.bad : kind.good);
  }

  if (parent && dice.chance(spare ? 0.15 : mood.slips))
    return dice.pick([undefined, null, "", ...(rules.each ? [[], [], [""]] : [{}])]);
  if (parent && slip() && dice.chance(0.3)) return "junk";
  const inner = { ...mood, quiet: mood.quiet || (mayBeEmpty(rules) && dice.chance(0.35)) };
  if (rules.fields) {
    const entries = children.map((child) => [child.name, drawInput(dice, child, inner)]);
    return Object.fromEntries(dice.shuffle(entries).filter(([, input]) => input !== undefined));
  }
  const length = dice.between(rules.minItems ?? 1, slip() ? 4 : 3);
  const items = Array.from({ length }, () => drawInput(dice, children[0], inner) ?? null);
  if (rules.each.oneOf && dice.chance(0.3)) items.unshift("");
  const isLone = children[0].kind && typeof items[0] === "string" && dice.chance(0.1);
  return isLone ? items[0] : items;
}

export function drawCase(seed) {
  const dice = new Dice(seed);
  const root = drawDefinition(dice);
  const partial = dice.chance(0.2);
  const body = drawInput(dice, root, { partial, slips: dice.pick([0, 0, 0, 0.05, 0.2]) });
  return { fields: root.rules.fields, partial, body };
}

class Cases extends fc.Arbitrary<ReturnType<typeof drawCase>> {
  generate(random) {
    return new fc.Value(drawCase(random.nextInt()), undefined);
  }

  canShrinkWithoutContext(value): value is never {
    return Boolean(value?.fields);
  }

  shrink(value) {
    return fc.stream(smallerCases(value)).map((smaller) => new fc.Value(smaller, undefined));
  }
}

export const cases = new Cases();

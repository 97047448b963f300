/** The keys that the generator adds to the rules of a node. */
import { Fn, RULES } from "./functions";
import { COMPARISONS } from "./kinds";
import { entriesOf, holderOf, lineOf, lookUp } from "./tree";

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

/** The entries of a condition may name a value, or a list of values. */
const kindOf = (node) => (node.rules.each && !node.keyKind ? node.children[0] : node).kind;

/** What a node returns for a good input, as far as that can be written without its rules. */
function sampleOf(dice, node) {
  if (node.kind) return dice.pick(node.kind.defaults);
  if (node.keyKind) return { [node.keyKind.good[0]]: sampleOf(dice, node.children[0]) };
  if (node.rules.each) return [sampleOf(dice, node.children[0])];
  return Object.fromEntries(node.children.map((child) => [child.name, sampleOf(dice, child)]));
}

/** A function that reads one of `nodes`, through `data` or through the `group` of `node`. */
function drawReader(dice, does, node, nodes) {
  const holder = holderOf(node);
  const near = nodes
    .filter((other) => lineOf(other).includes(holder))
    .map(({ path }) => path.slice(holder.path.length))
    .filter((path) => !path.includes(0));
  if (node.parent && near.length && dice.chance(0.4)) return new Fn(does, dice.pick(near), "group");
  const target = dice.pick(outsideLists(nodes));
  return target && new Fn(does, target.path);
}

function drawRule(dice, node, nodes) {
  const does = dice.pick(["accept", "accept", "refuseEqual", "refuseAlone", "refuseBad", "waive"]);
  if (does === "refuseBad" || does === "waive") return new Fn(does);
  if (does === "accept" && dice.chance(0.4)) return new Fn(does, []);
  return drawReader(dice, does, node, nodes);
}

export function drawCheck(dice, node, nodes) {
  if (node.kind || dice.chance(0.5)) return drawRule(dice, node, nodes);
  const lacks = node.rules.fields?.a ? ["blameMissing"] : [];
  return new Fn(dice.pick(["blameFirst", "blameAll", ...lacks]));
}

/** A name, an object or a function that looks at some of `nodes`, if there are any that it can. */
function drawCondition(dice, node, nodes) {
  if (dice.chance(0.35)) {
    const does = dice.pick(["ifAnswered", "ifAnswered", "unlessAnswered", "ifUpperCase"]);
    return drawReader(dice, does, node, nodes);
  }
  if (dice.chance(0.35)) return dice.pick(nameable(dice, node, nodes))?.name;
  const entries = dice
    .shuffle(nameable(dice, node, nodes.filter(kindOf)))
    .slice(0, dice.pick([1, 1, 1, 2]))
    .map(({ name, other }) => [name, dice.pick(kindOf(other).expected)]);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function addDefault(dice, node) {
  const { rules, kind } = node;
  if (kind?.clock && dice.chance(0.6)) {
    const [defaultAs, value] = dice.pick(entriesOf(kind.clock));
    return Object.assign(rules, { default: value, defaultAs });
  }
  rules.default = !kind && dice.chance(0.3) ? null : sampleOf(dice, node);
  if (rules.as !== "unknown" && dice.chance(0.35)) rules.defaultAs = "function";
}

/** Each takes `(dice, node, { earlier, others })`, and they run in this order. */
export const KEYS = {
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
    const fn = dice.chance(0.5) ? new Fn("waive") : drawRule(dice, node, others);
    insertAnywhere(dice, node.rules, dice.pick(Object.keys(RULES)), fn);
  },

  check(dice, node, { others }) {
    if (dice.chance(0.25)) insertAnywhere(dice, node.rules, "check", drawCheck(dice, node, others));
  },

  when(dice, node, { earlier }) {
    const condition = dice.chance(0.4) && drawCondition(dice, node, earlier);
    if (condition) insertAnywhere(dice, node.rules, "when", condition);
  },

  requiredIf(dice, node, { others }) {
    if (node.rules.requiredIf || !dice.chance(0.15)) return;
    const apart = others.filter(
      (other) => !lineOf(other).includes(node) && !lineOf(node).includes(other),
    );
    const condition = drawCondition(dice, node, apart);
    if (condition) insertAnywhere(dice, node.rules, "requiredIf", condition);
  },

  /** Two fields that name each other. */
  either(dice, node) {
    const isFit = ({ kind, rules, name }) => kind && !rules.schema && !/[.0]/.test(name);
    const other = dice.pick(node.parent.children.filter((one) => one !== node && isFit(one)));
    if (!other || !isFit(node) || !dice.chance(0.07)) return;
    const naming = dice.pick([(name) => name, (name) => ({ [name]: null })]);
    insertAnywhere(dice, node.rules, "requiredIf", naming(other.name));
    insertAnywhere(dice, other.rules, "requiredIf", naming(node.name));
  },

  transform(dice, node, { others }) {
    if (!dice.chance(0.15)) return;
    const does = dice.pick(["wrap", "wrap", "wrap", "wrap", "toNull", "toBlank"]);
    const fn = does === "wrap" && dice.chance(0.5) && drawReader(dice, does, node, others);
    insertAnywhere(dice, node.rules, "transform", fn || new Fn(does));
  },

  split(dice, { rules, children: [item] }) {
    const isCut = item?.kind && !["file", "unknown"].includes(item.kind.family);
    if (rules.each && !rules.keys && isCut && dice.chance(0.3)) rules.split = dice.pick([",", "|"]);
  },

  keyCheck(dice, { rules }) {
    if (rules.keys && dice.chance(0.3)) rules.keys.check = new Fn("accept");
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
    else if (dice.chance(0.2)) addDefault(dice, node);
    else if (!kind && dice.chance(0.15)) rules.req = 2;
    if (rules.optional && rules.sameAs && dice.chance(0.5))
      insert(rules, 0, "sameAs", rules.sameAs);
  },

  nullable(dice, { rules }) {
    if (dice.chance(0.15)) insertAnywhere(dice, rules, "nullable", true);
  },

  /** A group that says no more than the options of a form can. */
  prepared(dice, { rules }) {
    const fits = Object.keys(rules).every((key) => key === "fields" || key === "check");
    if (!rules.fields || !fits || !dice.chance(0.5)) return;
    rules.prepared = true;
    if (dice.chance(0.3)) rules.undeclared = "refuse";
  },
};

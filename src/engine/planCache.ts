/**
 * Remembers plans by the keys and arguments of their rule sets, so that a fresh literal at each call
 * is looked up and not built again. The rule sets form a tree, with one level for each key.
 *
 * The cache outlives every request, so it holds nothing that a caller gave it. Functions, messages and
 * what a value is compared with are withheld, and read at each call. Any other argument is copied.
 */
import { demand, isA } from "./arguments";
import { definitionOf } from "./builtIns";
import { checkMessages, createPlan, findRule } from "./plan";
import type { RuleEntry, ValidameConfig } from "./registry";
import type { Rules } from "./ruleSet";
import { rulesOf } from "./rulesOf";
import { WITHHELD, copyOf, matchesCopy, sizeOf } from "./snapshot";
import { areCurrent } from "./symbolList";
import type { Plan } from "./types";

/** The tree is dropped when it has this many nodes. A large argument counts as several. */
const MAX_NODES = 2000;
const SIZE_OF_A_NODE = 256;
/** How many lists and objects one key remembers. They are compared one by one. */
const MAX_OBJECTS = 16;

/** A rule set, as far as it has been read. */
interface Node {
  /** A copy of the last argument. */
  readonly argument: unknown;
  plan: Plan | undefined;
  keys: Map<string, Key> | undefined;
  /** The key that followed last time, which is tried first. */
  recent: Key | undefined;
}

/** A key that follows a node, with its entry as the registry had it. */
interface Key {
  readonly name: string;
  /** Absent for `messages`. */
  readonly entry: RuleEntry | undefined;
  readonly fnc: unknown;
  readonly clean: unknown;
  readonly withholds: ((argument: unknown) => boolean) | undefined;
  /** The one node of all the arguments that are withheld. */
  withheld: Node | undefined;
  readonly byValue: Map<unknown, Node>;
  readonly byContent: Node[];
  recent: Node | undefined;
}

const createNode = (argument?: unknown): Node => ({
  argument,
  plan: undefined,
  keys: undefined,
  recent: undefined,
});

let root = createNode();
let nodes = 0;

function addNode(argument?: unknown): Node {
  nodes += 1 + sizeOf(argument) / SIZE_OF_A_NODE;
  if (nodes >= MAX_NODES) {
    root = createNode();
    nodes = 0;
  }
  return createNode(argument);
}

function isCurrent({ name, entry, fnc, clean }: Key, config: ValidameConfig): boolean {
  return !entry || (config.rules[name] === entry && entry.fnc === fnc && entry.clean === clean);
}

/** Other rules read these, even once a program has wrapped them. */
const READ_BY_OTHERS = ["allow", "date", "decimalMark"];
const always = (): boolean => true;

function withholdsOf(name: string, config: ValidameConfig): Key["withholds"] {
  const definition = name === "messages" ? undefined : definitionOf(findRule(name, config));
  if (definition) return definition.withholds;
  return READ_BY_OTHERS.includes(name) ? undefined : always;
}

function addKey(node: Node, name: string, config: ValidameConfig): Key {
  const entry = name === "messages" ? undefined : findRule(name, config);
  const key: Key = {
    name,
    entry,
    fnc: entry?.fnc,
    clean: entry?.clean,
    withholds: withholdsOf(name, config),
    withheld: undefined,
    byValue: new Map(),
    byContent: [],
    recent: undefined,
  };
  (node.keys ??= new Map()).set(name, key);
  return key;
}

function nodeByValue({ byValue }: Key, argument: unknown): Node {
  let node = byValue.get(argument);
  if (!node) {
    node = addNode(copyOf(argument));
    byValue.set(node.argument, node);
  }
  return node;
}

function nodeByContent({ byContent }: Key, argument: unknown): Node {
  for (const known of byContent) if (matchesCopy(argument, known.argument)) return known;
  const node = addNode(copyOf(argument));
  if (byContent.unshift(node) > MAX_OBJECTS) byContent.pop();
  return node;
}

function nodeFor(key: Key, argument: unknown): Node {
  if (key.withholds?.(argument)) return (key.withheld ??= addNode());
  if (typeof argument === "object" || typeof argument === "function")
    return nodeByContent(key, argument);
  if (argument !== key.recent?.argument) key.recent = nodeByValue(key, argument);
  return key.recent!;
}

/** The rule set that a cached plan is built from. */
function copyOfRules(rules: Rules, config: ValidameConfig): Rules {
  const given = Object.entries(rules).filter(([, argument]) => argument !== undefined);
  const copies = given.map(([name, argument]) => {
    if (name === "messages") return [name, {}];
    return [name, withholdsOf(name, config)?.(argument) ? WITHHELD : copyOf(argument)];
  });
  return Object.fromEntries(copies) as Rules;
}

export function planFor(rules: Rules, config: ValidameConfig): Plan {
  let node = root;
  for (const name in rules) {
    if (!Object.prototype.hasOwnProperty.call(rules, name)) {
      if (Object.getPrototypeOf(rules) === Object.prototype) continue;
      return planFor(rulesOf(rules), config);
    }
    const argument = (rules as Record<string, unknown>)[name];
    if (argument === undefined) continue;
    let key = node.recent;
    if (key?.name !== name) key = node.recent = node.keys?.get(name);
    if (!key || !isCurrent(key, config)) key = node.recent = addKey(node, name, config);
    if (!key.entry) checkMessages(argument, config);
    node = nodeFor(key, argument);
  }

  if (node === root) demand(isA("Object", rules), "a rule set");
  const { plan } = node;
  if (plan && areCurrent(plan.symbols, config)) return plan;
  demand(isA("Object", rules), "a rule set");
  return (node.plan = createPlan(copyOfRules(rules, config), config, true));
}

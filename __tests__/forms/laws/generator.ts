/**
 * Random definitions with bodies. A case is `{ fields, body }` and the options of its form.
 *
 * A form is first drawn as a tree of nodes. Each of `KEYS` may then add to the rules of each node.
 * A `when` looks only at nodes that were finished before its own, so none form a circle.
 */
import { fc } from "../../support";
import { Dice } from "./dice";
import { drawInput } from "./inputs";
import { drawCheck, KEYS } from "./keys";
import { FOREIGN_KINDS, KEY_KINDS, KINDS } from "./kinds";
import { smallerCases } from "./shrink";
import { lineOf } from "./tree";

/** They are few, so that an inner field often hides an outer one. */
const NAMES = ["a", "b", "c", "d", "e"];

function drawNode(dice, parent, name, depth) {
  const node = { parent, name, path: parent ? [...parent.path, name] : [], children: [] };
  const shapes = ["value", "value", "value", "group", "list"];
  const shape = !parent ? "group" : depth > 2 ? "value" : dice.pick(shapes);
  if (shape === "value")
    return drawValue(dice, node, dice.pick(dice.chance(0.1) ? FOREIGN_KINDS : KINDS));
  if (shape === "group") return drawGroup(dice, node, depth);
  const item = dice.chance(0.3)
    ? drawGroup(dice, { parent: node, name: 0, path: [...node.path, 0] }, depth + 1)
    : drawNode(dice, node, 0, depth + 1);
  const keyKind = dice.chance(0.2) && dice.pick(KEY_KINDS);
  const rules = { each: item.rules, ...(keyKind && { keys: { ...keyKind.rules } }) };
  return Object.assign(node, { children: [item], keyKind, rules });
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

function drawDefinition(dice) {
  const root = drawNode(dice, undefined, undefined, 0);
  const nodes = nodesOf(root);
  nodes.slice(0, -1).forEach((node, index) => {
    if (node.rules.schema) return;
    const earlier = nodes.slice(0, index).filter((other) => !lineOf(other).includes(node));
    const others = nodes.filter((other) => other !== node);
    for (const add of Object.values(KEYS)) add(dice, node, { earlier, others });
  });
  if (dice.chance(0.25)) root.rules.check = drawCheck(dice, root, nodes);
  if (dice.chance(0.2)) root.rules.undeclared = "refuse";
  return root;
}

export function drawCase(seed) {
  const dice = new Dice(seed);
  const root = drawDefinition(dice);
  const partial = dice.chance(0.2);
  const body = drawInput(dice, root, { partial, slips: dice.pick([0, 0, 0, 0.05, 0.2]) });
  return { ...root.rules, partial, body };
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

/** Random bodies for the nodes of the generator. */
import { UNTOUCHED_FILE } from "./kinds";
import { mayBeEmpty } from "./tree";

/** Items in one text, or in two. */
function joined(dice, items, separator) {
  const texts = items.map((item) => (typeof item === "object" ? "" : item));
  if (dice.chance(0.2)) texts.splice(dice.between(0, texts.length), 0, dice.pick(["", " "]));
  const [first, ...rest] = texts;
  return dice.chance(0.7) ? texts.join(separator) : [`${first}`, rest.join(separator)];
}

/** `slips` is the chance of a mistake. `quiet` asks for no answer but `false`. */
export function drawInput(dice, node, mood) {
  const { rules, kind, keyKind, children, parent } = node;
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
    return dice.pick([undefined, null, "", ...(rules.each && !keyKind ? [[], [], [""]] : [{}])]);
  if (parent && slip() && dice.chance(0.3)) return "junk";
  const inner = { ...mood, quiet: mood.quiet || (mayBeEmpty(rules) && dice.chance(0.35)) };
  if (rules.fields) {
    const entries = children.map((child) => [child.name, drawInput(dice, child, inner)]);
    if (dice.chance(0.06)) entries.push(["stray", dice.pick(["x", "", { a: "x" }, ["x", "y"]])]);
    return Object.fromEntries(dice.shuffle(entries).filter(([, input]) => input !== undefined));
  }
  const length = dice.between(rules.minItems ?? 1, slip() ? 4 : 3);
  const items = Array.from({ length }, () => drawInput(dice, children[0], inner) ?? null);
  if (keyKind) {
    if (slip()) return items;
    const keys = dice.shuffle(keyKind.good).map((key) => (slip() ? dice.pick(keyKind.bad) : key));
    return Object.fromEntries(items.map((item, index) => [keys[index], item]));
  }
  if (rules.split && dice.chance(0.7)) return joined(dice, items, rules.split);
  if (rules.each.as === "number" && slip()) return dice.pick(["101,102,103", "101 102"]);
  if (rules.each.oneOf && dice.chance(0.3)) items.unshift("");
  const isLone = children[0].kind && typeof items[0] === "string" && dice.chance(0.1);
  return isLone ? items[0] : items;
}

import { isA } from "./arguments";
import { validameConfig } from "./registry";
import type { Rules } from "./ruleSet";

/** The rule set that each prepared field or form stands for. */
export const preparedRules = new WeakMap<object, Rules>();

/** The names that an object has or inherits, the base's first. `Object.prototype` adds none. */
function namesIn(object: object | null): string[] {
  const parent = object && (Object.getPrototypeOf(object) as object | null);
  if (!object || (!parent && Object.hasOwn(object, "hasOwnProperty"))) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object))
    // A class's method counts only if it is named after a rule.
    .filter(
      ([name, { enumerable, get }]) =>
        enumerable || get || Object.hasOwn(validameConfig.rules, name),
    )
    .map(([name]) => name);
  return [...namesIn(parent), ...own];
}

/** An object with what it inherits, from `Object.create(base)` or a class, as its own. */
export function withInherited(object: unknown): unknown {
  if (!isA("Object", object)) return object;
  const members = object as Record<string, unknown>;
  return Object.fromEntries(namesIn(members).map((name) => [name, members[name]]));
}

/** Quicker than `rulesOf`, and enough for `planFor`, which finds the enumerable keys that a rule set inherits. */
export const inlineRulesOf = (ruleSet: unknown): Rules =>
  (ruleSet as object | undefined)?.constructor === Object ? (ruleSet as Rules) : rulesOf(ruleSet);

/** The plain rule set of whatever may stand for one. */
export function rulesOf(ruleSet: unknown): Rules {
  if (typeof ruleSet === "function") return (preparedRules.get(ruleSet) ?? ruleSet) as Rules;
  const isLiteral = ruleSet && Object.getPrototypeOf(ruleSet) === Object.prototype;
  return (isLiteral ? ruleSet : withInherited(ruleSet)) as Rules;
}

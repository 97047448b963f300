import type { Rules } from "./ruleSet";

/** The rule set that each prepared field or form stands for. */
export const preparedRules = new WeakMap<object, Rules>();

/** The plain rule set of whatever may stand for one. */
export const rulesOf = (ruleSet: unknown): Rules =>
  (typeof ruleSet === "function" ? (preparedRules.get(ruleSet) ?? ruleSet) : ruleSet) as Rules;

/** What a condition and a comparison say of the values that two fields return. */
import { Fn } from "./functions";
import { entriesOf, isBlank, isValue, mayBeEmpty } from "./tree";

const WORDS = { true: /^(true|1|on|yes)$/i, false: /^(false|0|off|no|)$/i };

/** Whether the entry `expected` of a condition holds for a field with these rules and this value. */
function matches(expected, value, rules) {
  if (Array.isArray(expected)) return expected.some((one) => matches(one, value, rules));
  if (rules.fields) return expected === null && !isFilledIn(value, rules);
  if (rules.keys && value) value = Object.values(value);
  if (Array.isArray(value) && expected === null)
    return (
      value.includes(null) || value.every((item) => rules.each && matches(null, item, rules.each))
    );
  if (Array.isArray(value)) return value.some((item) => matches(expected, item, rules.each ?? {}));
  if (expected === null)
    return (
      isBlank(value) ||
      (value === false && rules.as === "boolean" && (!mayBeEmpty(rules) || "requiredIf" in rules))
    );

  if (typeof value === "string" && typeof expected === "boolean")
    return WORDS[`${expected}`].test(value.trim());
  if (typeof value === "string" && typeof expected === "number") return value === `${expected}`;
  return value === expected || (typeof value === "boolean" && `${value}` === expected);
}

/** Whether a name by itself holds for a field with these rules and this value. */
function isFilledIn(value, rules) {
  if (isBlank(value) || value === false) return false;
  if (isValue(rules)) return true;
  return entriesOf(value).some(([key, part]) => isFilledIn(part, rules.each ?? rules.fields[key]));
}

/** The names in a condition. */
export function namesOf(condition): string[] {
  if (!condition || condition instanceof Fn) return [];
  return typeof condition === "string" ? [condition] : Object.keys(condition);
}

/** Whether a name or an object holds, as far as the field `name` is concerned. */
export const holdsFor = (condition, name, value, rules) =>
  condition === name ? isFilledIn(value, rules) : matches(condition[name], value, rules);

export const BOUNDS = {
  minValue: (own, other) => own >= other,
  maxValue: (own, other) => own <= other,
  above: (own, other) => own > other,
  below: (own, other) => own < other,
  minDate: (own, other) => own >= other,
  maxDate: (own, other) => own <= other,
  after: (own, other) => own > other,
  before: (own, other) => own < other,
};

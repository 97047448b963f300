/** What a condition is written as, and which values meet it. */
import { demand, isA } from "../../engine/arguments";
import { booleanText, isEmpty } from "../../rules/valueTypes";
import { type Clause, type Condition, type FieldNode, hasType } from "./nodes";

const isPrimitive = (value: unknown): boolean => Object(value) !== value && value !== undefined;

export function readCondition(argument: unknown, key: string): Condition | undefined {
  if (argument === undefined || typeof argument === "function") return argument as Condition;
  demand(isA("Object", argument), `{ field: value } or a function as ${key}`);
  const clauses = Object.entries(argument as object).map(([name, value]) => ({
    name,
    expected: [value].flat() as unknown[],
  }));
  const all = clauses.flatMap(({ expected }) => expected);
  demand(
    all.length && all.every(isPrimitive),
    `a value or a list of them for each field in ${key}`,
  );
  return clauses;
}

/** A function has none. */
export const clausesOf = (condition: Condition | undefined): readonly Clause[] =>
  typeof condition === "object" ? condition : [];

/** What `as: "unknown"` returns may throw when it is read. */
function itemsOf(value: unknown): unknown[] | undefined {
  try {
    return Array.isArray(value) ? Object.values(value) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a field that returns this value meets what a clause expects of it. */
export function meets(value: unknown, expected: unknown, field: FieldNode): boolean {
  const items = itemsOf(value);
  if (items && expected === null) return !items.length || items.includes(null);
  if (items) {
    const isMet = (item: unknown): boolean =>
      field.kind === "list"
        ? meets(item, expected, field.item)
        : isPrimitive(item) && meets(item, expected, field);
    return items.some(isMet);
  }
  // A checkbox that may not be left out returns `false` for no answer.
  if (expected === null)
    return isEmpty(value) || (value === false && hasType(field, "boolean") && !field.optional);
  if (typeof value === "boolean") return String(value) === String(expected);
  if (typeof value !== "string") return value === expected;
  const text = typeof expected === "boolean" ? booleanText(value) : value;
  return text === String(expected) || (text === "" && expected === false);
}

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

/** Whether a field that returns this value meets what a clause expects of it. */
export function meets(value: unknown, expected: unknown, field: FieldNode): boolean {
  if (Array.isArray(value)) {
    const item = field.kind === "list" ? field.item : field;
    return value.length ? value.some((each) => meets(each, expected, item)) : expected === null;
  }
  // A checkbox that may not be left out returns `false` for no answer.
  if (expected === null)
    return isEmpty(value) || (value === false && hasType(field, "boolean") && !field.optional);
  if (typeof value === "boolean") return String(value) === String(expected);
  if (typeof value !== "string") return value === expected;
  const text = typeof expected === "boolean" ? booleanText(value) : value;
  return text === String(expected) || (text === "" && expected === false);
}

/** What a condition is written as. */
import { demand, isA } from "../engine/arguments";
import type { FormContext } from "../engine/ruleSet";

/** One entry of `when: { name: expected }`. */
export interface Clause {
  readonly name: string;
  readonly expected: readonly unknown[];
}

export type Condition = readonly Clause[] | ((context: FormContext) => unknown);

/** What a name by itself expects: that the field is filled in, or ticked. */
export const ANSWERED = Symbol("answered");

export const isPrimitive = (value: unknown): boolean =>
  Object(value) !== value && value !== undefined;

export function readCondition(argument: unknown, key: string): Condition | undefined {
  if (argument === undefined || typeof argument === "function") return argument as Condition;
  if (typeof argument === "string") return [{ name: argument, expected: [ANSWERED] }];
  demand(isA("Object", argument), `a field's name, { field: value } or a function as ${key}`);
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

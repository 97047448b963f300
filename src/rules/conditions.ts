/** `when` and `requiredIf`. They read their conditions here, and `forms/` settles them. */
import { demand, isA } from "../engine/arguments";
import type { Clause, Condition, Plan, RuleDefinition } from "../engine/types";
import { shapesForm } from "./links";
import { passingEmpty } from "./typed";

/** What a name by itself expects: that the field is filled in, or ticked. */
export const ANSWERED = Symbol("answered");

export const isPrimitive = (value: unknown): boolean =>
  Object(value) !== value && value !== undefined;

function readCondition(argument: unknown, key: string): Condition {
  if (typeof argument === "function") return argument as Condition;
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

export const when: RuleDefinition = {
  name: "when",
  prepare(argument, setup) {
    shapesForm(setup);
    const condition = readCondition(argument, "when");
    return { finish: (plan): Plan => ({ ...plan, when: condition }) };
  },
};

export const requiredIf: RuleDefinition = {
  name: "requiredIf",
  prepare(argument, setup) {
    shapesForm(setup);
    const condition = readCondition(argument, "requiredIf");
    const typed = passingEmpty(setup).finish;
    return {
      finish: (plan, own): Plan => ({ ...(typed?.(plan, own) ?? plan), requiredIf: condition }),
    };
  },
};

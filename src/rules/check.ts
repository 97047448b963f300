import { demand, readList } from "../engine/arguments";
import { allOf } from "../engine/combine";
import { contextFor } from "../engine/context";
import { passes } from "../engine/fault";
import type { CheckFunction } from "../engine/ruleSet";
import type { Check, RuleDefinition } from "../engine/types";
import { readAnswer } from "../engine/userCode";

/** `check(value, context)` has one parameter before the context. */
const CONTEXT_POSITION = 1;

/** Inline rules, run in order. */
export const check: RuleDefinition = {
  name: "check",
  prepare(argument, setup) {
    setup.needsOwnRun = setup.costly = true;
    setup.local = passes;
    const checks = readList(argument).map((item, index): Check => {
      demand(typeof item === "function", "a function");
      return (value, run) => {
        const given = setup.argumentIn(run);
        const inline = (Array.isArray(given) ? given[index] : given) as CheckFunction;
        const context = contextFor(inline.length, CONTEXT_POSITION, run);
        return readAnswer(inline(value, context), "check", run);
      };
    });
    return allOf(checks);
  },
};

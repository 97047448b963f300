/** The keys that give a form its shape. They are registry entries, and `forms/` does their work. */
import { demand, readText } from "../engine/arguments";
import { contextFor } from "../engine/context";
import type { RuleContext } from "../engine/ruleSet";
import type { Plan, RuleDefinition, Run, Setup } from "../engine/types";
import { awaited, isThenable } from "../engine/userCode";
import { shapesForm } from "./links";
import { refuseWrapper } from "./wrappers";

const prepare = (_argument: unknown, setup: Setup): undefined => void shapesForm(setup);

export const fields: RuleDefinition = { name: "fields", prepare };
export const each: RuleDefinition = { name: "each", prepare };
export const minItems: RuleDefinition = { name: "minItems", prepare };
export const maxItems: RuleDefinition = { name: "maxItems", prepare };
export const unique: RuleDefinition = { name: "unique", prepare };
export const keys: RuleDefinition = { name: "keys", prepare };

export const split: RuleDefinition = {
  name: "split",
  prepare: (argument, setup) => prepare(readText(argument), setup),
};

type Transform = (value: unknown, context: RuleContext) => unknown;

/** It changes no verdict, so `validame` takes it too. */
export const transform: RuleDefinition = {
  name: "transform",
  prepare(argument, setup) {
    refuseWrapper(setup);
    demand(typeof argument === "function", "a function");
    const apply = (value: unknown, run: Run): unknown => {
      const result = (setup.argumentIn(run) as Transform)(value, contextFor(0, 0, run));
      return isThenable(result) ? awaited(result, "transform", run) : result;
    };
    return { finish: (plan): Plan => ({ ...plan, transform: apply }) };
  },
};

/** The keys that give a form its shape. They are registry entries, and `forms/` does their work. */
import { demand, readText } from "../engine/arguments";
import type { RuleDefinition, Setup } from "../engine/types";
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

/** It changes no verdict, so `validame` takes it too. */
export const transform: RuleDefinition = {
  name: "transform",
  prepare(argument, setup) {
    refuseWrapper(setup);
    demand(typeof argument === "function", "a function");
    return undefined;
  },
};

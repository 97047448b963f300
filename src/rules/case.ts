/** Rules that change the case of a value, and never fail. */
import { readSwitch } from "../engine/arguments";
import type { RuleDefinition } from "../engine/types";

const toLowerCase = (value: string): string => value.toLowerCase();
const toUpperCase = (value: string): string => value.toUpperCase();

export const lowerCase: RuleDefinition = {
  name: "lowerCase",
  cleans: true,
  prepare: (argument) => (readSwitch(argument) ? toLowerCase : undefined),
};

export const upperCase: RuleDefinition = {
  name: "upperCase",
  cleans: true,
  prepare: (argument) => (readSwitch(argument) ? toUpperCase : undefined),
};

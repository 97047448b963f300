import { en } from "../locales/en";
import { es } from "../locales/es";
import { characterClasses } from "./catalogue";
import { FORMATS, RULES } from "./definitions";
import { formatEntry, ruleEntry } from "./engine/entries";
import { completeLocales } from "./engine/register";
import { validameConfig } from "./engine/registry";

/** Registers every built-in, in Spanish and English. What a program has put there already stays. */
export function registerBuiltIns(): void {
  const { rules, symbols } = validameConfig;
  for (const rule of RULES) rules[rule.name] ??= ruleEntry(rule);
  for (const [name, entry] of Object.entries(characterClasses)) symbols[name] ??= entry;
  for (const format of FORMATS) symbols[format.name] ??= formatEntry(format);
  completeLocales([es, en]);
}

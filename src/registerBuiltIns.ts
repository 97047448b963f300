import { en } from "../locales/en";
import { es } from "../locales/es";
import * as catalogue from "./catalogue";
import { completeLocales } from "./engine/register";
import { validameConfig } from "./engine/registry";
import type { KnownRules, KnownSymbols } from "./engine/ruleSet";

/** The entries that have no type in `engine/ruleSet.ts`. The compiler refuses any, by its name. */
type Untyped = Exclude<
  keyof typeof catalogue,
  keyof KnownRules | keyof KnownSymbols | "characterClasses"
>;

/** Registers every built-in, in Spanish and English. What a program has put there already stays. */
export function registerBuiltIns(): void {
  const { rules, symbols } = validameConfig;
  const { characterClasses, ...entries } = catalogue satisfies Record<Untyped, never>;
  for (const [name, entry] of Object.entries({ ...characterClasses, ...entries })) {
    if ("fnc" in entry) rules[name] ??= entry;
    else symbols[name] ??= entry;
  }
  completeLocales([es, en]);
}

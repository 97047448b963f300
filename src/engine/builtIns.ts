/**
 * The definitions behind the functions of the built-in entries. A plan runs a definition directly for
 * as long as an entry has that function and the `clean` that came with it, under whatever name.
 */
import type { RuleEntry, SymbolEntry } from "./registry";
import type { RuleContext } from "./ruleSet";
import type { FormatDefinition, RuleDefinition, Source } from "./types";

interface BuiltIn<Definition, Entry extends RuleEntry | SymbolEntry> {
  readonly definition: Definition;
  readonly clean: Entry["clean"];
}

export const builtInRules = new WeakMap<object, BuiltIn<RuleDefinition, RuleEntry>>();
export const builtInFormats = new WeakMap<object, BuiltIn<FormatDefinition, SymbolEntry>>();
export const builtInEntries = new WeakSet<object>();
export const builtInClasses = new WeakSet<object>();
/** The sentences that come with the sets. They never overwrite a message that a program has changed. */
export const setLocales = new WeakSet<object>();

/** What `createRule` was given. */
export interface CreatedRule {
  test(value: unknown, argument: unknown, context: RuleContext): unknown;
  readonly as: string | undefined;
}

/** The functions that `createRule` and `createSymbol` have made. Their failures have message keys too. */
export const createdRules = new WeakMap<object, CreatedRule>();
export const createdSymbols = new WeakSet<object>();

export function definitionOf(entry: RuleEntry): RuleDefinition | undefined {
  const builtIn = builtInRules.get(entry.fnc);
  return builtIn?.clean === entry.clean ? builtIn?.definition : undefined;
}

/** For a key that the rules beside it go by, also where it is wrapped or has another name. */
export const argumentOf = (
  name: "allow" | "date" | "decimalMark",
  { rules, builtIns }: Pick<Source, "rules" | "builtIns">,
): unknown => builtIns[name] ?? rules[name];

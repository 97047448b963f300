import { setLocales } from "../engine/builtIns";
import type { RuleEntry, SymbolEntry } from "../engine/registry";
import type { Locale } from "../messages/types";

/** What a file of this folder exports. */
type Entries = Record<string, RuleEntry | SymbolEntry | Record<string, SymbolEntry>>;
type Sentences = () => Omit<Locale, "language">;

/** An argument for `validameUtils.register`. */
export interface BuiltInSet {
  readonly rules: Record<string, RuleEntry>;
  readonly symbols: Record<string, SymbolEntry>;
  readonly locales: Locale[];
}

export function setOf(...families: [entries: Entries, es: Sentences, en: Sentences][]): BuiltInSet {
  const set: BuiltInSet = { rules: {}, symbols: {}, locales: [] };
  for (const [entries, es, en] of families) {
    for (const [name, entry] of Object.entries(entries)) {
      if ("fnc" in entry) set.rules[name] = entry as RuleEntry;
      else Object.assign(set.symbols, "regex" in entry ? { [name]: entry } : entry);
    }
    set.locales.push({ language: "es", ...es() }, { language: "en", ...en() });
  }
  for (const locale of set.locales) setLocales.add(locale);
  return set;
}

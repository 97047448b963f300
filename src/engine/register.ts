/** Putting entries and languages into the registry. */
import { mergeSentences } from "../messages/addLocale";
import type { Locale } from "../messages/types";
import { demand } from "./arguments";
import { builtInEntries, setLocales } from "./builtIns";
import {
  type DeclaredRuleEntries,
  type RuleEntry,
  type SymbolEntry,
  addedLanguages,
  validameConfig,
} from "./registry";

export interface Registration {
  /** A rule may take any argument, unless `KnownRules` names it. */
  rules?: (Readonly<Record<string, RuleEntry<never>>> & Partial<DeclaredRuleEntries>) | undefined;
  symbols?: Readonly<Record<string, SymbolEntry>> | undefined;
  locales?: readonly Locale[] | undefined;
}

/** Programs had entries of their own under these names before they were built in. */
const CONTESTED =
  /^(as|above|below|maxDecimals|m(in|ax)(Date|Items)|after|before|fields|each|file|unique|keys|split|phone|website)$/;

/** The library's own locales that have been added, for the built-ins that are registered later. */
const loaded = new Map<string, Locale>();

/** @param gapsOnly Whether it is for the built-ins alone, and leaves the sentences that they have. */
function merge(locale: Locale, gapsOnly: boolean): void {
  const { language, messages } = locale;
  // Only a locale of the library has this key, and its sentences are not meant for a program's entries.
  const isOurs = !!messages?.thisField;
  if (isOurs && !setLocales.has(locale)) loaded.set(language, locale);
  mergeSentences(validameConfig.messages, language, messages, gapsOnly);
  for (const kind of ["rules", "symbols"] as const) {
    for (const [name, entry] of Object.entries(validameConfig[kind])) {
      const sentences = locale[kind]?.[name];
      const isForeign =
        !builtInEntries.has(entry) && (gapsOnly || (isOurs && CONTESTED.test(name)));
      if (sentences && !isForeign)
        mergeSentences((entry.messages ??= {}), language, sentences, gapsOnly);
    }
  }
}

/** Merges a language into the registry. Sentences for an entry that it lacks are passed over. */
export function addLocale(locale: Locale): void {
  demand(locale?.language, "a locale with a language");
  addedLanguages.add(locale.language);
  merge(locale, false);
}

/** Gives the built-ins the sentences that they lack, from the loaded locales and from these. */
export function completeLocales(locales: readonly Locale[] = []): void {
  for (const locale of [...loaded.values(), ...locales]) merge(locale, true);
}

/** Registers sets, entries of the catalogue or of your own, and then languages. */
export function register(...registrations: Registration[]): void;
/** For `list.forEach(register)`, which passes an index and the list too. They have nothing to register. */
export function register(registration: Registration): void;
export function register(...registrations: Registration[]): void {
  for (const { rules = {}, symbols = {} } of registrations) {
    for (const [name, entry] of Object.entries(rules)) demand(entry?.fnc, `a rule as "${name}"`);
    for (const [name, entry] of Object.entries(symbols))
      demand(entry?.regex, `a symbol as "${name}"`);
    Object.assign(validameConfig.rules, rules);
    Object.assign(validameConfig.symbols, symbols);
  }
  const locales = registrations.flatMap(({ locales = [] }) => locales);
  completeLocales(locales.filter((locale) => setLocales.has(locale)));
  for (const locale of locales) if (!setLocales.has(locale)) addLocale(locale);
}

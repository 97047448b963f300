import { mergeSentences } from "../messages/addLocale";
import type { Locale } from "../messages/types";
import { demand } from "./arguments";
import { builtInEntries } from "./builtIns";
import { validameConfig } from "./registry";

/** Programs had entries of their own under these names before they were built in. */
const CONTESTED =
  /^(as|above|below|maxDecimals|m(in|ax)(Date|Items)|after|before|fields|each|file|unique|phone|website)$/;

/** Merges a language into the registry. Sentences for an entry that it lacks are passed over. */
export function addLocale(locale: Locale): void {
  demand(locale?.language, "a locale with a language");
  const { language, messages } = locale;
  mergeSentences(validameConfig.messages, language, messages);
  // A locale of the library has this key, and its sentences are not meant for a program's own entries.
  const isOurs = !!messages?.thisField;
  for (const kind of ["rules", "symbols"] as const) {
    for (const [name, entry] of Object.entries(validameConfig[kind])) {
      const sentences = locale[kind]?.[name];
      if (!sentences || (isOurs && CONTESTED.test(name) && !builtInEntries.has(entry))) continue;
      mergeSentences((entry.messages ??= {}), language, sentences);
    }
  }
}

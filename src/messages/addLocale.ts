import type { Locale, Messages } from "./types";

type Entries = Record<string, { messages?: Messages }>;

/** Merges a language into tables. Sentences for an entry that they lack are passed over. */
export function mergeLocale(
  tables: { messages: Messages; rules: Entries; symbols: Entries },
  locale: Locale,
): void {
  const merge = (messages: Messages, sentences: Record<string, string> = {}): void => {
    for (const [key, text] of Object.entries(sentences)) {
      if (!Object.hasOwn(messages, key)) messages[key] = {};
      messages[key]![locale.language] = text;
    }
  };
  merge(tables.messages, locale.messages);
  for (const kind of ["rules", "symbols"] as const) {
    for (const [name, entry] of Object.entries(tables[kind])) {
      if (locale[kind]?.[name]) merge((entry.messages ??= {}), locale[kind][name]);
    }
  }
}

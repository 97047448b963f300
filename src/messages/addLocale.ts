import { originals } from "./finer";
import type { Messages } from "./types";

/** Merges sentences into an entry's messages. */
export function mergeSentences(
  messages: Messages,
  language: string,
  sentences: Record<string, string> | undefined,
  gapsOnly: boolean,
): void {
  for (const [key, text] of Object.entries(sentences ?? {})) {
    if (!Object.hasOwn(messages, key)) messages[key] = {};
    const texts = messages[key]!;
    if (!Object.hasOwn(texts, language))
      originals.set(texts, { ...originals.get(texts), [language]: text });
    else if (gapsOnly) continue;
    texts[language] = text;
  }
}

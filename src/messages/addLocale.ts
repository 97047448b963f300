import { noteOriginal } from "./finer";
import type { Messages } from "./types";

/** Merges sentences into an entry's messages. */
export function mergeSentences(
  messages: Messages,
  language: string,
  sentences: Record<string, string> | undefined,
  gapsOnly: boolean,
): void {
  if (!sentences) return;
  for (const key of Object.keys(sentences)) {
    if (!Object.hasOwn(messages, key)) messages[key] = {};
    const texts = messages[key]!;
    if (!Object.hasOwn(texts, language)) noteOriginal(texts, language, sentences[key]!);
    else if (gapsOnly) continue;
    texts[language] = sentences[key]!;
  }
}

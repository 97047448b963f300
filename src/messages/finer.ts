/** A finer message gives way to the general one that a program has written for its own users. */
import { type Preference, isText } from "./language";
import type { Translations } from "./types";

/** The text that each message first had in each language. */
const originals = new WeakMap<Translations, Record<string, string>>();

export function noteOriginal(texts: Translations, language: string, text: string): void {
  if (!originals.has(texts)) originals.set(texts, {});
  originals.get(texts)![language] = text;
}

const isOriginal = (texts: Translations, language: string): boolean =>
  originals.get(texts)?.[language] === texts[language];

/** The finer text, unless the language lacks it, or a program has changed the general one alone. */
export function finerText(
  finer: Translations | undefined,
  general: Translations | undefined,
  preference: Preference,
): string | undefined {
  const language = general && preference.languageIn(general);
  if (!language || !finer || !isText(finer[language])) return undefined;
  return isOriginal(general, language) || !isOriginal(finer, language)
    ? finer[language]
    : undefined;
}

const normal = (tag: unknown): string => String(tag).toLowerCase().replaceAll("_", "-");

/** Of the available tags: the exact one, its base, the fallback language, then any. */
export function resolveLanguage(
  available: string[],
  language: string,
  fallback: string,
): string | undefined {
  if (available.includes(language)) return language;
  return (
    [language, fallback]
      .map(normal)
      // A whole Accept-Language header reads as its first language.
      .flatMap((tag) => [tag, tag.split(/[-,;]/, 1)[0]])
      .map((tag) => available.find((other) => normal(other) === tag))
      .find(Boolean) ?? available[0]
  );
}

export const isText = (text: unknown): text is string => typeof text === "string" && text !== "";

/** The best text of a string or of `{ es, en, … }`, or `""` if there is none. */
export function translate(message: unknown, language: string, fallback: string): string {
  if (typeof message === "string") return message;
  if (!message) return "";
  const texts = message as Record<string, unknown>;
  const text = texts[language];
  return isText(text) ? text : bestText(texts, language, fallback);
}

function bestText(texts: Record<string, unknown>, language: string, fallback: string): string {
  const available = Object.keys(texts).filter((tag) => isText(texts[tag]));
  const best = resolveLanguage(available, language, fallback);
  return best ? (texts[best] as string) : "";
}

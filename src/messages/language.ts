const normal = (tag: string): string => tag.trim().toLowerCase().replaceAll("_", "-");

/** A real `Accept-Language` header is far shorter. The rest of a longer one is not read. */
const MAX_HEADER_LENGTH = 512;

/** The tags of a language or of a whole header, best first, each followed by its base. */
function wantedTags(language: unknown): string[] {
  return String(language)
    .slice(0, MAX_HEADER_LENGTH)
    .split(",")
    .map((range) => {
      const [tag = "", weight = "q=1"] = range.split(";").map(normal);
      return { tag, quality: Number(weight.slice("q=".length)) };
    })
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality)
    .flatMap(({ tag }) => [tag, tag.split("-", 1)[0]!]);
}

/** One call looks up many messages, so the last request is parsed once. */
let last = { language: "", fallback: "", tags: [] as string[] };

/** Of the available tags: the best that is asked for or its base, the fallback language, then any. */
export function resolveLanguage(
  available: string[],
  language: string,
  fallback: string,
): string | undefined {
  if (available.includes(language)) return language;
  if (last.language !== language || last.fallback !== fallback) {
    last = { language, fallback, tags: [...wantedTags(language), ...wantedTags(fallback)] };
  }
  const normals = available.map(normal);
  const best = last.tags.find((tag) => normals.includes(tag));
  return available[best ? normals.indexOf(best) : 0];
}

export const isText = (text: unknown): text is string => typeof text === "string" && text !== "";

/** The language in which `{ es, en, … }` is best read, if it has any text. */
export function languageIn(
  texts: Record<string, unknown>,
  language: string,
  fallback: string,
): string | undefined {
  if (isText(texts[language])) return language;
  const available = Object.keys(texts).filter((tag) => isText(texts[tag]));
  return resolveLanguage(available, language, fallback);
}

/** The best text of a string or of `{ es, en, … }`, or `""` if there is none. */
export function translate(message: unknown, language: string, fallback: string): string {
  if (typeof message === "string") return message;
  if (!message) return "";
  const texts = message as Record<string, unknown>;
  const text = texts[language];
  if (isText(text)) return text;
  const best = languageIn(texts, language, fallback);
  return best ? (texts[best] as string) : "";
}

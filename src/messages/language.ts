const normal = (tag: string): string => tag.trim().toLowerCase().replaceAll("_", "-");

/** A real `Accept-Language` header is far shorter. The rest of a longer one is not read. */
const MAX_HEADER_LENGTH = 512;

/** The tags of a language or of a whole header, best first. Those with `q=0` are refused. */
function rangesIn(language: unknown): { tag: string; quality: number }[] {
  return String(language)
    .slice(0, MAX_HEADER_LENGTH)
    .split(",")
    .map((range) => {
      const [tag = "", weight = "q=1"] = range.split(";").map(normal);
      return { tag, quality: Number(weight.slice("q=".length)) };
    })
    .filter(({ quality }) => quality >= 0)
    .sort((a, b) => b.quality - a.quality);
}

/** In a header, `*` asks for the language that the program has configured, unless it refuses that. */
export function withoutWildcard(language: string, configured: string): string {
  if (typeof language !== "string" || !language.includes("*")) return language;
  const isRefused = refusedBy(language);
  const wanted = isRefused(normal(configured)) ? "*" : configured;
  return language.replace(/\*(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i, wanted);
}

const isWithin = (tag: string, range: string): boolean =>
  tag === range || tag.startsWith(`${range}-`);

function refusedBy(language: string): (tag: string) => boolean {
  const ranges = rangesIn(language);
  const isWanted = (tag: string): boolean =>
    ranges.some((range) => range.quality && isWithin(range.tag, tag));
  return (tag) =>
    !isWanted(tag) && ranges.some((range) => !range.quality && isWithin(tag, range.tag));
}

/** One call looks up many messages, so the last request is parsed once. */
let last:
  | { language: string; fallback: string; tags: string[]; isRefused(tag: string): boolean }
  | undefined;

/** The longest tag that the wanted one lies within, or else another of the same language. */
function nearest(wanted: string, tags: readonly string[]): string | undefined {
  const [longest] = tags.filter((tag) => isWithin(wanted, tag)).sort((a, b) => b.length - a.length);
  const base = wanted.split("-", 1)[0]!;
  return (
    longest ?? tags.find((tag) => isWithin(tag, wanted)) ?? tags.find((tag) => isWithin(tag, base))
  );
}

/** Of the available tags: the nearest to the best that is asked for, the fallback language, then any. */
export function resolveLanguage(
  available: string[],
  language: string,
  fallback: string,
): string | undefined {
  if (available.includes(language)) return language;
  if (last?.language !== language || last.fallback !== fallback) {
    const tags = [...rangesIn(language), ...rangesIn(fallback)].flatMap(({ tag, quality }) =>
      quality ? tag : [],
    );
    last = { language, fallback, tags, isRefused: refusedBy(language) };
  }
  const { tags, isRefused } = last;
  const normals = available.map(normal);
  const acceptable = normals.filter((tag) => !isRefused(tag));
  for (const wanted of tags) {
    const found = nearest(wanted, acceptable);
    if (found) return available[normals.indexOf(found)];
  }
  return available[acceptable[0] ? normals.indexOf(acceptable[0]) : 0];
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

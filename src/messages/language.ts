const normal = (tag: string): string => tag.trim().toLowerCase().replaceAll("_", "-");

/** A real `Accept-Language` header is far shorter. The rest of a longer one is not read. */
const MAX_HEADER_LENGTH = 512;

interface LanguageRange {
  readonly tag: string;
  readonly quality: number;
}

/** The tags of a language or of a whole header, best first. Those with `q=0` are refused. */
function rangesIn(language: unknown): LanguageRange[] {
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
  const wanted = isRefused(normal(configured), rangesIn(language)) ? "*" : configured;
  return language.replace(/\*(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i, wanted);
}

const isWithin = (tag: string, range: string): boolean =>
  tag === range || tag.startsWith(`${range}-`);

function isRefused(tag: string, ranges: readonly LanguageRange[]): boolean {
  const isWanted = ranges.some((range) => range.quality && isWithin(range.tag, tag));
  return !isWanted && ranges.some((range) => !range.quality && isWithin(tag, range.tag));
}

/** The longest tag that the wanted one lies within, or else another of the same language. */
function nearest(wanted: string, tags: readonly string[]): string | undefined {
  const [longest] = tags.filter((tag) => isWithin(wanted, tag)).sort((a, b) => b.length - a.length);
  const base = wanted.split("-", 1)[0]!;
  return (
    longest ?? tags.find((tag) => isWithin(tag, wanted)) ?? tags.find((tag) => isWithin(tag, base))
  );
}

export const isText = (text: unknown): text is string => typeof text === "string" && text !== "";

/** A language, or a whole header, with its fallback. It remembers its choices, as one call may word thousands of errors. */
export class Preference {
  private readonly choices = new Map<string, string | undefined>();

  constructor(
    readonly language: string,
    readonly fallback: string,
  ) {}

  /** Of the available tags: the nearest to the best that is asked for, the fallback language, then any. */
  among(available: readonly string[]): string | undefined {
    if (available.includes(this.language)) return this.language;
    const key = available.join();
    if (!this.choices.has(key)) this.choices.set(key, this.choose(available));
    return this.choices.get(key);
  }

  /** The language in which `{ es, en, … }` is best read, if it has any text. */
  languageIn(texts: Record<string, unknown>): string | undefined {
    if (isText(texts[this.language])) return this.language;
    return this.among(Object.keys(texts).filter((tag) => isText(texts[tag])));
  }

  /** The best text of a string or of `{ es, en, … }`, or `""` if there is none. */
  textIn(message: unknown): string {
    if (typeof message === "string") return message;
    if (!message) return "";
    const texts = message as Record<string, string>;
    const best = this.languageIn(texts);
    return best ? texts[best]! : "";
  }

  private choose(available: readonly string[]): string | undefined {
    const ranges = rangesIn(this.language);
    const normals = available.map(normal);
    const acceptable = normals.filter((tag) => !isRefused(tag, ranges));
    for (const { tag, quality } of [...ranges, ...rangesIn(this.fallback)]) {
      const found = quality && nearest(tag, acceptable);
      if (found) return available[normals.indexOf(found)];
    }
    return available[acceptable[0] ? normals.indexOf(acceptable[0]) : 0];
  }
}

/** Most calls ask for the same as the one before. */
let last: Preference | undefined;

export function preferenceFor(language: string, fallback: string): Preference {
  if (last?.language !== language || last.fallback !== fallback)
    last = new Preference(language, fallback);
  return last;
}

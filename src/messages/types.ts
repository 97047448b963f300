/** One message in several languages: `{ es: "…", en: "…" }`. */
export type Translations = Record<string, string>;

/** An entry's messages, read as `messages[key][language]`. */
export type Messages = Record<string, Translations>;

/** The sentences of one language, for `validameUtils.addLocale`. */
export interface Locale {
  language: string;
  messages?: Record<string, string>;
  rules?: Record<string, Record<string, string>>;
  symbols?: Record<string, Record<string, string>>;
}

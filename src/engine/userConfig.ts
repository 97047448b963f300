/**
 * The config that a user's entry receives. The entry reads `messages.key[config.language]` itself,
 * where a gap would read as `undefined` and pass, so all of its messages must exist in that language.
 */
import { isText } from "../messages/language";
import type { Messages, Translations } from "../messages/types";
import type { ValidameConfig } from "./registry";
import { inLanguage, knownLanguage } from "./run";
import type { Run } from "./types";

/** A user's entry, and where it stands in the registry. */
export interface UserEntry {
  readonly kind: "rules" | "symbols";
  readonly name: string;
  readonly entry: { messages?: Messages };
  /** Whether it stands in an inline plan, which is held against the registry at each call. */
  readonly inline: boolean;
  /** The key of the rule set whose own wording applies, if the rule set has `messages`. */
  readonly rewordedAs: string | undefined;
}

function isTranslated(messages: Messages | undefined, language: string): boolean {
  let hasAny = false;
  for (const key in messages) {
    if (!isText(messages[key]?.[language])) return false;
    hasAny = true;
  }
  return hasAny;
}

const tablesOf = ({ entry }: UserEntry, run: Run): [string, Translations][] =>
  Object.entries(entry.messages ?? {}).filter(
    ([, table]) => typeof table === "object" && inLanguage(table, run),
  );

/**
 * The best language that has all of the entry's messages, if any has. An entry without messages keeps its
 * texts elsewhere, so it gets a language that the program has named, and never a request's own words.
 */
export function completeLanguage(user: UserEntry, run: Run): string | undefined {
  if (isTranslated(user.entry.messages, run.language)) return run.language;
  const tables = tablesOf(user, run).map(([, table]) => table);
  if (!tables[0]) return knownLanguage(run, run.config.language);
  const complete = Object.keys(tables[0]).filter((tag) => tables.every((table) => table[tag]));
  return run.preference.among(complete);
}

/**
 * `es`, where a program has configured the browser's `es-ES`. An entry without messages may index
 * `{ "es-ES": … }` by its language, or `{ es, en }`. So if it answers `undefined`, it is asked again with this.
 */
export function secondLanguage(user: UserEntry, first: string, run: Run): string | undefined {
  const known = run.config.messages.invalid ?? {};
  if (Object.hasOwn(known, first) || tablesOf(user, run).length) return undefined;
  const general = first.toLowerCase().split(/[-_]/)[0]!;
  return Object.hasOwn(known, general) ? general : undefined;
}

/** A prepared form keeps its entry when the registry gets another, as from a hot reload. */
export const isReplaced = (
  { kind, name, entry, inline }: UserEntry,
  config: ValidameConfig,
): boolean => !inline && config[kind][name] !== entry;

/** Puts a replaced entry back for one call, since its function may look for its messages in the global config. */
export function whileRegistered(
  user: UserEntry,
  config: ValidameConfig,
  call: () => unknown,
): unknown {
  const entries: Record<string, unknown> = config[user.kind];
  const current = entries[user.name];
  entries[user.name] = user.entry;
  try {
    return call();
  } finally {
    if (current) entries[user.name] = current;
    else delete entries[user.name];
  }
}

export function configFor(user: UserEntry, complete: string | undefined, run: Run): ValidameConfig {
  const { config, strict, timeZone } = run;
  const language = complete ?? run.language;
  const own = user.rewordedAs && inLanguage(run.rules.messages?.[user.rewordedAs], run);
  if (own || !complete || isReplaced(user, config))
    return withTexts(user, own, { ...config, language, strict, timeZone }, run);
  // An async entry gets a copy, which is safe from a later change of the global language.
  const fits =
    language === config.language &&
    strict === config.strict &&
    timeZone === config.timeZone &&
    !run.awaits;
  return fits ? config : { ...config, language, strict, timeZone };
}

/** Puts the texts to use where the entry looks, so that it fills them in as it always does. */
function withTexts(
  user: UserEntry,
  own: string | undefined,
  config: ValidameConfig,
  run: Run,
): ValidameConfig {
  const { kind, name, entry } = user;
  const messages = { ...entry.messages };
  for (const [key, table] of tablesOf(user, run)) {
    messages[key] = { ...table, [config.language]: own || inLanguage(table, run) };
  }
  return { ...config, [kind]: { ...config[kind], [name]: { ...entry, messages } } };
}

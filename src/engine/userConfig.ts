/**
 * The config that a user's entry receives. The entry reads `messages.key[config.language]` itself,
 * where a gap would read as `undefined` and pass, so all of its messages must exist in that language.
 */
import { resolveLanguage } from "../messages/language";
import type { Messages, Translations } from "../messages/types";
import type { ValidameConfig } from "./registry";
import { inLanguage } from "./run";
import type { Run } from "./types";

/** A user's entry, and where it stands in the registry. */
export interface UserEntry {
  readonly kind: "rules" | "symbols";
  readonly name: string;
  readonly entry: { messages?: Messages };
  /** The key of the rule set whose own wording applies, if the rule set has `messages`. */
  readonly rewordedAs: string | undefined;
}

function isTranslated(messages: Messages | undefined, language: string): boolean {
  for (const key in messages) {
    if (typeof messages[key]?.[language] !== "string" || !messages[key][language]) return false;
  }
  return true;
}

const tablesOf = ({ entry }: UserEntry, run: Run): [string, Translations][] =>
  Object.entries(entry.messages ?? {}).filter(
    ([, table]) => typeof table === "object" && inLanguage(table, run),
  );

/** The best language that has all of the entry's messages, if any has. */
export function completeLanguage(user: UserEntry, run: Run): string | undefined {
  if (isTranslated(user.entry.messages, run.language)) return run.language;
  const tables = tablesOf(user, run).map(([, table]) => table);
  if (!tables[0]) return run.language;
  const complete = Object.keys(tables[0]).filter((tag) => tables.every((table) => table[tag]));
  return resolveLanguage(complete, run.language, run.config.fallbackLanguage);
}

export function configFor(user: UserEntry, complete: string | undefined, run: Run): ValidameConfig {
  const { config, strict, timeZone } = run;
  const language = complete ?? run.language;
  const own = user.rewordedAs && inLanguage(run.rules.messages?.[user.rewordedAs], run);
  if (own || !complete) return withTexts(user, own, { ...config, language, strict, timeZone }, run);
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

import { preferenceFor, withoutWildcard } from "../messages/language";
import { formatIn } from "../text/zone";
import { demand, isA } from "./arguments";
import { misuse } from "./errors";
import type { ValidameConfig, ValidameOptions } from "./registry";
import type { Rules } from "./ruleSet";
import type { FormScope, Run } from "./types";

function knownZone(timeZone: string): string {
  try {
    formatIn(timeZone);
    return timeZone;
  } catch {
    misuse(`Unknown time zone "${timeZone}". Expected a name such as "Europe/Madrid".`);
  }
}

/** An unknown one throws, whatever the rules. `""`, which an unfilled hidden input sends, is no zone. */
export function zoneOf(
  options: ValidameOptions | undefined,
  config: ValidameConfig,
): string | undefined {
  const timeZone = options?.timeZone || config.timeZone;
  return timeZone ? knownZone(timeZone) : undefined;
}

/** `options` may be the index that `map` passes, which has none of their members. */
export function startRun(
  config: ValidameConfig,
  rules: Rules,
  input: unknown,
  options: ValidameOptions | undefined,
  awaits: boolean,
  form?: FormScope,
): Run {
  const language = options?.language
    ? withoutWildcard(options.language, config.language)
    : config.language;
  return {
    config,
    language,
    preference: preferenceFor(language, config.fallbackLanguage),
    strict: options?.strict ?? config.strict,
    timeZone: zoneOf(options, config),
    now: options?.now,
    awaits,
    rules,
    input,
    form,
    cleaned: undefined,
  };
}

/** The text of a value, or `undefined` for a value that has none. */
export function textOf(input: unknown): string | undefined {
  if (typeof input === "string") return input;
  if (input === undefined || input === null) return "";
  return Number.isFinite(input) || typeof input === "bigint" ? String(input) : undefined;
}

/** The time of the call, read once and only if a rule needs it. */
export function clock(run: Run): Date {
  const { now } = run;
  if (now === undefined || now === null) return (run.now = new Date());
  demand(
    (now instanceof Date || isA("Date", now)) && !Number.isNaN(now.getTime()),
    "a valid Date as options.now",
  );
  return now;
}

/** The text of a string or of `{ es, en, … }` in the language of the run, or `""`. */
export const inLanguage = (message: unknown, run: Run): string => run.preference.textIn(message);

/** The language of the run, as one that the registry has, or else one of these others. */
export function knownLanguage({ config, language, preference }: Run, ...others: string[]): string {
  const known = config.messages.invalid ?? {};
  if (Object.hasOwn(known, language)) return language;
  return preference.among([...Object.keys(known), ...others]) ?? language;
}

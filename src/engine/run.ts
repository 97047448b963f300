import { translate, withoutWildcard } from "../messages/language";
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

/** An unknown one throws, whatever the rules. */
export function zoneOf(
  options: ValidameOptions | undefined,
  config: ValidameConfig,
): string | undefined {
  const timeZone = options?.timeZone ?? config.timeZone ?? undefined;
  return timeZone === undefined ? undefined : knownZone(timeZone);
}

/** `options` may be the index that `map` passes, which has none of their members. */
export const startRun = (
  config: ValidameConfig,
  rules: Rules,
  input: unknown,
  options: ValidameOptions | undefined,
  awaits: boolean,
  form?: FormScope,
): Run => ({
  config,
  language: options?.language
    ? withoutWildcard(options.language, config.language)
    : config.language,
  strict: options?.strict ?? config.strict,
  timeZone: zoneOf(options, config),
  now: options?.now,
  awaits,
  rules,
  input,
  form,
  cleaned: undefined,
});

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
export const inLanguage = (message: unknown, run: Run): string =>
  translate(message, run.language, run.config.fallbackLanguage);

import { translate } from "../messages/language";
import { demand, isA } from "./arguments";
import type { ValidameConfig, ValidameOptions } from "./registry";
import type { Rules } from "./ruleSet";
import type { FormScope, Run } from "./types";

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
  language: options?.language || config.language,
  strict: options?.strict ?? config.strict,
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

/** The border to users' functions: calling them, and reading what they return. */
import { allOf } from "./combine";
import { contextFor } from "./context";
import { misuse } from "./errors";
import { fault, passes } from "./fault";
import { inLanguage } from "./run";
import type { Check, Prepared, Result, Run, Setup } from "./types";
import { type UserEntry, completeLanguage, configFor } from "./userConfig";

/** What a user's rule returns to pass and skip the later rules. */
export const PASS = "__validame__force_pass";

export const isThenable = (answer: unknown): answer is PromiseLike<unknown> =>
  typeof answer === "object" && !!(answer as Partial<PromiseLike<unknown>> | null)?.then;

/**
 * Reads the answer of a user's function.
 *
 * @param translated Whether the function had all of its messages. If not, `undefined` may be a gap
 *   that it read past its config.
 */
export function readAnswer(
  answer: unknown,
  name: string,
  run: Run,
  translated = true,
): Result | Promise<Result> {
  if (answer === undefined && !translated) misuse(`"${name}" lacks a translation.`);
  if (!answer) return undefined;
  if (answer === PASS) return true;
  if (isThenable(answer))
    return awaited(answer, name, run).then((settled) => readAnswer(settled, name, run, translated));
  const found = fault("");
  found.text =
    inLanguage(answer, run) ||
    misuse(`"${name}" must return a message or "". A predicate belongs in createSymbol.`);
  return found;
}

/** The promise that a user's function returned. It throws unless the caller awaits one. */
export function awaited<Answer>(
  given: PromiseLike<Answer>,
  name: string,
  run: Run,
): Promise<Answer> {
  const promise = Promise.resolve(given);
  if (run.awaits) return promise;
  // Nobody awaits it, and its rejection must not end the process.
  promise.catch(() => {});
  misuse(
    `"${name}" returned a promise: use inspectAsync or assertAsync, or give your library form.schema or field.schema.`,
  );
}

export const userEntry = (
  kind: UserEntry["kind"],
  name: string,
  entry: UserEntry["entry"],
  setup: Pick<Setup, "name" | "rules">,
): UserEntry => ({ kind, name, entry, rewordedAs: setup.rules.messages && setup.name });

/** `fnc(value, argument, config, context)` has three parameters before the context. */
const CONTEXT_POSITION = 3;

export function prepareUserRule(setup: Setup): Prepared {
  const { name, entry, argumentIn } = setup;
  const { fnc, clean } = entry;
  const user = userEntry("rules", name, entry, setup);
  const parameters = fnc.length;

  const check: Check = (value, run) => {
    const language = completeLanguage(user, run);
    const answer = fnc.call(
      entry,
      run.input === null && !value ? null : value,
      argumentIn(run),
      configFor(user, language, run),
      contextFor(parameters, CONTEXT_POSITION, run),
    );
    return readAnswer(answer, name, run, !!language);
  };
  const cleaner: Check = (value, run) => {
    const known = run.cleaned?.get(setup);
    if (known?.has(value)) return known.get(value);
    const text = clean?.call(entry, value, argumentIn(run), run.config) ?? undefined;
    run.cleaned?.set(setup, (known ?? new Map()).set(value, text));
    return text;
  };

  return {
    check: clean ? allOf([check, cleaner]) : check,
    local: clean ? cleaner : passes,
    needsOwnRun: true,
    costly: true,
  };
}

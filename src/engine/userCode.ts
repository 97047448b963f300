/** The border to users' functions: calling them, and reading what they return. */
import { demand } from "./arguments";
import { type CreatedRule, createdRules } from "./builtIns";
import { paramOf } from "./codes";
import { allOf } from "./combine";
import { contextFor } from "./context";
import { misuse } from "./errors";
import { fault, passes } from "./fault";
import type { ValidameConfig } from "./registry";
import type { Param } from "./ruleSet";
import { inLanguage } from "./run";
import type { Check, Prepared, Result, Run, Setup } from "./types";
import {
  type UserEntry,
  completeLanguage,
  configFor,
  isReplaced,
  secondLanguage,
  whileRegistered,
} from "./userConfig";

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
  setup: Pick<Setup, "name" | "rules" | "inline">,
): UserEntry => ({
  kind,
  name,
  entry,
  inline: setup.inline,
  rewordedAs: setup.rules.messages && setup.name,
});

/** The check that calls the function of a user's entry, with a config in which it finds its messages. */
export const entryCheck =
  (user: UserEntry, ask: (value: string, config: ValidameConfig, run: Run) => unknown): Check =>
  (value, run) => {
    const language = completeLanguage(user, run);
    const config = configFor(user, language, run);
    let answer = isReplaced(user, run.config)
      ? whileRegistered(user, run.config, () => ask(value, config, run))
      : ask(value, config, run);
    const second = answer === undefined && language && secondLanguage(user, language, run);
    if (second) answer = ask(value, configFor(user, second, run), run);
    return readAnswer(answer, user.name, run, !!language);
  };

/** How many parameters come before the context: in `fnc`, and in the test of `createRule`. */
const CONTEXT_OF_FNC = 3;
const CONTEXT_OF_TEST = 2;

function fncCheck(setup: Setup): Check {
  const { name, entry, argumentIn } = setup;
  const user = userEntry("rules", name, entry, setup);
  const parameters = entry.fnc.length;
  return entryCheck(user, (value, config, run) =>
    entry.fnc(
      run.input === null && !value ? null : value,
      argumentIn(run),
      config,
      contextFor(parameters, CONTEXT_OF_FNC, run),
    ),
  );
}

/** A template has the placeholders `_%1` to `_%9`. */
const MAX_PARAMS = 9;

/** What the placeholders of a created rule stand for: its argument, or the items of a list. */
export const paramsFrom = (argument: unknown): Param[] =>
  Array.isArray(argument)
    ? Array.from(argument.slice(0, MAX_PARAMS), paramOf)
    : [paramOf(argument)];

function testCheck({ test, as }: CreatedRule, { name, builtIns, argumentIn }: Setup): Check {
  demand(!as || as === (builtIns.as ?? "string"), `as: "${as}" beside this rule`);
  const parameters = test.length;
  return (value, run) => {
    const argument = argumentIn(run);
    const resultOf = (valid: unknown): Result =>
      valid ? undefined : fault("error", ...paramsFrom(argument));
    const valid = test(value, argument, contextFor(parameters, CONTEXT_OF_TEST, run));
    return isThenable(valid) ? awaited(valid, name, run).then(resultOf) : resultOf(valid);
  };
}

export function prepareUserRule(setup: Setup): Prepared {
  const { entry, argumentIn } = setup;
  const created = createdRules.get(entry.fnc);
  const check = created ? testCheck(created, setup) : fncCheck(setup);
  const typed = !!created?.as && "as" in setup.builtIns;
  // A typed value has no text left to clean.
  const clean = typed ? undefined : entry.clean;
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
    typed,
  };
}

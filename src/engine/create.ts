/** Entries from a test and a message. */
import { preferenceFor } from "../messages/language";
import { fill } from "../messages/multiReplace";
import type { Translations } from "../messages/types";
import { stateless } from "../text/regex";
import { demand, isA, isString } from "./arguments";
import { createdRules, createdSymbols } from "./builtIns";
import { unknownName } from "./errors";
import type { RuleEntry, SymbolEntry, ValidameConfig } from "./registry";
import type { RuleContext, Types } from "./ruleSet";
import { isThenable, paramsFrom } from "./userCode";

type Predicate = (value: string) => unknown;

function translationsOf(message: string | Translations): Translations {
  const texts = isString(message) ? { en: message } : { ...message };
  demand(Object.values(texts).some(Boolean), "a message");
  return texts;
}

/** What an entry's function returns for the result of its test. */
function answerFor(
  valid: unknown,
  texts: Translations | undefined,
  config: ValidameConfig,
  argument?: unknown,
): string | Promise<string> {
  if (isThenable(valid))
    return Promise.resolve(valid).then((settled) => answerFor(settled, texts, config, argument));
  if (valid) return "";
  const template = preferenceFor(config.language, config.fallbackLanguage).textIn(texts);
  return fill(template, paramsFrom(argument)) || "invalid";
}

function matchesWhole({ source, flags }: RegExp): Predicate {
  // `^` and `$` would stop at a line break under the `m` flag.
  const whole = new RegExp(`(?<![^])(?:${source})(?![^])`, stateless(flags));
  return (value) => whole.test(value);
}

/**
 * Makes a symbol entry from a predicate, which may be async, or from a regex that must match the
 * whole value. Its message has the key `invalid`.
 */
export function createSymbol(
  test: Predicate | RegExp,
  message: string | Translations,
): SymbolEntry {
  const predicate = isA("RegExp", test) ? matchesWhole(test as RegExp) : test;
  demand(typeof predicate === "function", "a predicate or a regex");
  const entry: SymbolEntry = {
    regex: (value, config) => answerFor(predicate(value), entry.messages.invalid, config),
    messages: { invalid: translationsOf(message) },
  };
  createdSymbols.add(entry.regex);
  return entry;
}

/**
 * Makes a rule entry. Its message has the key `error`.
 *
 * @param test Says whether the value is valid. It may be async.
 * @param message `_%1` is the argument. For a list, `_%1`, `_%2` … are its items.
 * @param options With `as`, the test receives the typed value, and the rule set must have the same `as`.
 * @example
 * createRule((units, lot: number) => units % lot === 0, "It must be a multiple of _%1.", { as: "number" });
 */
export function createRule<Argument = unknown, As extends keyof Types = "string">(
  test: (value: Types[NoInfer<As>], argument: Argument, context: RuleContext) => unknown,
  message: string | Translations,
  options?: { readonly as?: As | undefined },
): RuleEntry<Argument> {
  const { as, ...others } = options ?? {};
  for (const name of Object.keys(others)) unknownName("option", name, { as });
  demand(typeof test === "function", "a function as the test");
  const entry: RuleEntry<Argument> = {
    // A plan calls the test itself. This is for a program that wraps the entry, which has only the text.
    fnc(value, argument, config, context) {
      demand(!as || as === "string", `no wrapper around a rule that takes as: "${as}"`);
      const { language } = config;
      const given = context ?? { rules: {}, values: {}, now: new Date(), language };
      const valid = test((value ?? "") as Types[As], argument, given);
      return answerFor(valid, entry.messages.error, config, argument);
    },
    messages: { error: translationsOf(message) },
  };
  createdRules.set(entry.fnc, { test, as });
  return entry;
}

/** The last argument of a user's function. */
import { resolveLanguage } from "../messages/language";
import type { RuleContext, Rules } from "./ruleSet";
import { clock } from "./run";
import type { Run } from "./types";

/** The language of the run, as one that the registry has. */
export function resolvedLanguage({ config, language }: Run): string {
  const known = config.messages.invalid ?? {};
  if (Object.hasOwn(known, language)) return language;
  return resolveLanguage(Object.keys(known), language, config.fallbackLanguage) ?? language;
}

class LazyContext implements RuleContext {
  constructor(private readonly run: Run) {}

  get rules(): Rules {
    return this.run.rules;
  }
  get values(): RuleContext["values"] {
    return {};
  }
  get now(): Date {
    return clock(this.run);
  }
  get language(): string {
    return resolvedLanguage(this.run);
  }
}

/**
 * Outside a form, most functions name only the parameters before the context, and reading the clock for
 * them would cost more than the rest of the call. Theirs works out a member when it is read. Any other
 * function gets an object that it can spread.
 *
 * @param position How many parameters come before the context.
 */
export function contextFor(parameters: number, position: number, run: Run): RuleContext {
  // Through a program's wrapper of a built-in, the form is the context that the wrapper was given.
  if (run.form) return run.form.contextFor?.(run) ?? (run.form as RuleContext);
  const lazy = new LazyContext(run);
  if (parameters > 0 && parameters <= position) return lazy;
  const { rules, values, now, language } = lazy;
  return { rules, values, now, language };
}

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
    return this.run.form?.values ?? {};
  }
  get data(): RuleContext["data"] {
    return this.run.form?.data;
  }
  get path(): RuleContext["path"] {
    return this.run.form?.path;
  }
  get signal(): RuleContext["signal"] {
    return this.run.form?.signal;
  }
  get now(): Date {
    return clock(this.run);
  }
  get language(): string {
    return resolvedLanguage(this.run);
  }
}

/**
 * Most functions name only the parameters before the context, and reading the clock for them would
 * cost more than the rest of the call. Theirs works out a member when it is read. Any other function,
 * and every one in a form, gets a plain object, which it can spread.
 *
 * @param position How many parameters come before the context.
 */
export function contextFor(parameters: number, position: number, run: Run): RuleContext {
  const lazy = new LazyContext(run);
  if (!run.form && parameters > 0 && parameters <= position) return lazy;
  const { rules, now, language } = lazy;
  if (!run.form) return { rules, values: {}, now, language };
  return {
    rules,
    now,
    language,
    path: lazy.path,
    signal: lazy.signal,
    get values(): RuleContext["values"] {
      return lazy.values;
    },
    get data(): RuleContext["data"] {
      return lazy.data;
    },
  };
}

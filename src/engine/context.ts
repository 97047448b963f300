/** The last argument of a user's function. */
import type { RuleContext, Rules } from "./ruleSet";
import { clock, knownLanguage } from "./run";
import type { Run } from "./types";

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
    return knownLanguage(this.run);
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

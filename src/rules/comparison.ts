/** What the rules share that compare a value with texts or regexes, which may be a request's own data. */
import { WITHHELD } from "../engine/snapshot";
import type { Check, Prepared, RuleDefinition, Setup } from "../engine/types";

/**
 * A rule whose argument no cached plan holds: `validame(again, { equals: password })` prepares it at each call.
 *
 * @param withholds Whether `prepare` is sure to take an argument. Any other goes into the plan, and may throw there.
 */
export const comparison = (
  name: string,
  withholds: (argument: unknown) => boolean,
  prepare: (argument: unknown, setup: Setup) => Check | Prepared,
): RuleDefinition => ({
  name,
  withholds,
  prepare(argument, setup): Check | Prepared {
    if (argument !== WITHHELD) return prepare(argument, setup);
    return (value, run) => {
      const prepared = prepare(setup.argumentIn(run), setup);
      return (typeof prepared === "function" ? prepared : prepared.check!)(value, run);
    };
  },
});

import { translate } from "../messages/language";
import type { Translations } from "../messages/types";
import { stateless } from "../text/regex";
import { demand, isA, isString } from "./arguments";
import type { SymbolEntry, ValidameConfig } from "./registry";
import { isThenable } from "./userCode";

type Predicate = (value: string) => unknown;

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
  const invalid = isString(message) ? { en: message } : { ...message };
  demand(typeof predicate === "function", "a predicate or a regex");
  demand(Object.values(invalid).some(Boolean), "a message");
  const answer = (valid: unknown, { language, fallbackLanguage }: ValidameConfig): string =>
    valid ? "" : translate(entry.messages.invalid, language, fallbackLanguage) || "invalid";
  const later = async (valid: PromiseLike<unknown>, config: ValidameConfig): Promise<string> =>
    answer(await valid, config);
  const entry: SymbolEntry = {
    regex: (value, config) => {
      const valid = predicate(value);
      return isThenable(valid) ? later(valid, config) : answer(valid, config);
    },
    messages: { invalid },
  };
  return entry;
}

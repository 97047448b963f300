import fc from "fast-check";
import { en } from "../../locales/en";
import { validame, validameUtils } from "../../src";

fc.configureGlobal({ seed: 20261220, numRuns: 500 });
export { fc };

// Generated rule sets put `optional` anywhere, and each such mistake is warned of.
const { warn } = console;
console.warn = (text) => void (/Put optional first/.test(text) || warn(text));

export const NOW = new Date(2024, 5, 15, 12);

/** Without the finer keys, each failure shows the general one. `messages/finer.test.ts` covers them. */
const FINER =
  /^(invisible|fullWidth|oneReading|incomplete|onlyDigits|capitals|prefix|zeros|character|innerSpace|doubleSpace|grouping|noLetter|fewDigits|timeFormat|impossibleTime|unborn|tooOld|\w+One|one|oneYear|notFormat|unlisted|twoReadings|hasTime|tick|choose|kinds)$/;
export const isFiner = (name, key) =>
  FINER.test(key) || (key === "length" && /card|ibanEs|^phone$/.test(name));

const keysOf = (entries) =>
  Object.fromEntries(
    Object.entries(entries).map(([name, messages]) => [
      name,
      Object.fromEntries(
        Object.keys(messages as object)
          .filter((key) => !isFiner(name, key))
          .map((key) => [key, key]),
      ),
    ]),
  );

// A language in which each message is its own key.
validameUtils.addLocale({
  language: "keys",
  messages: keysOf({ shared: en.messages }).shared,
  rules: keysOf(en.rules),
  symbols: keysOf(en.symbols),
});

/** The key of the message that a value gets, or `""`. */
export const keyOf = (value, rules, options = {}) =>
  validame(value, rules, { language: "keys", now: NOW, ...options });

export const english = (value, rules, options = {}) =>
  validame(value, rules, { language: "en", now: NOW, ...options });

export const passes = (value, rules, options = {}) => english(value, rules, options) === "";

/** One test for each value: `{ "": valid values, key: values that get that message }`. */
export function table(rules, cases: Record<string, unknown[]>) {
  const rows = Object.entries(cases).flatMap(([key, values]) =>
    values.map((value) => [value, key]),
  );
  const title = JSON.stringify(rules, (_, value) => (value instanceof RegExp ? `${value}` : value));
  describe(`${title}`, () => {
    test.each(rows)("%p gets %p", (value, key) => expect(keyOf(value, rules)).toBe(key));
  });
}

/** One test for each value, by verdict alone. */
export function verdicts(rules, valid: unknown[], invalid: unknown[] = []) {
  const rows = [...valid.map((value) => [value, true]), ...invalid.map((value) => [value, false])];
  describe(`${JSON.stringify(rules)}`, () => {
    test.each(rows)("%p passes: %p", (value, verdict) =>
      expect(passes(value, rules)).toBe(verdict),
    );
  });
}

/** The library with an untouched registry. */
export async function fresh() {
  jest.resetModules();
  return import("../../src");
}

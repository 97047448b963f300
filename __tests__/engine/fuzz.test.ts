import {
  ValidameConfigError,
  validame,
  validameConfig,
  validameField,
  validameForm,
} from "../../src";
import { fc } from "../support";
import { ARGUMENTS, FORM_KEYS, ruleSets, ruleSetsOf, textOf, texts } from "../support/arbitraries";

const anything = fc.oneof(
  texts,
  fc.string({ unit: "binary" }),
  fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withTypedArray: true,
  }),
);

test("the fuzz covers every rule", () => {
  expect([...Object.keys(ARGUMENTS), ...FORM_KEYS].sort()).toEqual(
    Object.keys(validameConfig.rules).sort(),
  );
});

test("no value makes a valid rule set throw", () => {
  fc.assert(
    fc.property(ruleSets, anything, (rules, value) => {
      expect(validame(value, rules)).not.toMatch(/undefined|NaN|_%\d/);
      expect(validameField(rules).inspect(value).value).toEqual(expect.any(String));
      const form = validameForm({ a: rules, b: { sameAs: "a" } });
      expect(Object.keys(form.inspect(value).value)).toEqual(["a", "b"]);
      expect(form({ a: value, b: value }).a ?? "").toBe(
        typeof value === "boolean" ? validame(value ? "true" : "", rules) : validame(value, rules),
      );
    }),
    { numRuns: 3000 },
  );
});

test.each(Object.keys(ARGUMENTS))(
  "the rule %s has words of its own for what it refuses",
  (name) => {
    const general = validameConfig.messages.invalid!.es;
    fc.assert(
      fc.property(ruleSetsOf([name]), texts, (rules, value) => validame(value, rules) !== general),
      { numRuns: 50 },
    );
  },
);

test.each(Object.keys(validameConfig.symbols))("no value makes the symbol %s throw", (name) => {
  const field = validameField({ allow: name });
  const typed = fc.oneof(texts, textOf("019.,:-+ €/@[]aXES", 0, 12));
  fc.assert(
    fc.property(typed, (value) => field.inspect(value).valid === !field(value)),
    { numRuns: 150 },
  );
});

test.each([
  ["allow", textOf("a1 []\\^-(😀\n", 0, 8)],
  ["date", textOf("dMyHms/'T (\\[", 0, 10)],
  ["mask", textOf("x1(\\[ $", 0, 6)],
  ...[...Object.keys(ARGUMENTS), ...FORM_KEYS].map((name) => [
    name,
    fc.anything({ maxDepth: 2, withBigInt: true, withNullPrototype: true }),
  ]),
] as [string, fc.Arbitrary<unknown>][])(
  "any argument to %s works, or is a ValidameConfigError",
  (name, argument) => {
    fc.assert(
      fc.property(argument, texts, (given, value) => {
        let result;
        try {
          result = validameField({ [name]: given }).inspect(value).valid;
        } catch (error) {
          result = error;
        }
        return typeof result === "boolean" || result instanceof ValidameConfigError;
      }),
      { numRuns: 150 },
    );
  },
);

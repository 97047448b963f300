/** `validame-ts/sets`. Each test starts with an empty registry, and compares with the main entry. */
import { ca } from "../locales/ca";
import * as main from "../src";
import { BUILT_IN_NAMES } from "../src/sets/names";
import * as allSets from "../src/sets";
import { NOW, fc } from "./support";
import { ARGUMENTS, values } from "./support/arbitraries";

const NAMES = Object.keys(allSets);
const namesIn = ({ rules, symbols }) => Object.keys({ ...rules, ...symbols }).sort();

async function withSets(...names: string[]) {
  jest.resetModules();
  const [core, sets] = [await import("../src/core"), await import("../src/sets")];
  core.validameUtils.register(...names.map((name) => sets[name]));
  return { ...core, sets };
}

test("each built-in is in a set, and importing the sets registers nothing", async () => {
  expect(namesIn((await withSets()).validameConfig)).toEqual([]);
  const { validameConfig } = await withSets(...NAMES);
  expect(namesIn(validameConfig)).toEqual(namesIn(main.validameConfig));
  expect(Object.keys(validameConfig.messages).sort()).toEqual(
    Object.keys(main.validameConfig.messages).sort(),
  );
});

/** Rule sets for the keys that the arbitraries leave out. */
const OF_FORMS = [
  ...["number", "boolean", "yesNo", "isoDate", "date", "unknown"].map((as) => ({ as, req: 2 })),
  { as: "number", decimalMark: "," },
  { as: "number", oneOf: [1.5, 1500] },
  { as: "isoDate", date: "dd/MM/yyyy", minAge: 18 },
  { date: "HH:mm", minDate: "now" },
  { default: "x", min: 3 },
  { nullable: true, transform: String },
  { sameAs: "a" },
  { above: { field: "a" } },
  { when: "a", req: 2 },
  { requiredIf: "a" },
  { fields: {} },
  { each: { as: "number" }, minItems: 2, unique: true },
  { each: {}, split: " ", maxItems: 1 },
  { each: {}, keys: { max: 1 } },
  { file: { accept: "image/*", maxSize: 1500 } },
];
const inputs = fc.oneof(
  values,
  fc.constantFrom<unknown>(
    "",
    "9:60",
    "25:00",
    "0020-01-01",
    "2024-01-01T10:00",
    [1, 1],
    { ab: "x" },
    new File(["x"], "x.txt"),
  ),
);

describe.each(NAMES)("basics and %s", (name) => {
  const own = {
    rules: { ...allSets.basics.rules, ...allSets[name].rules },
    symbols: allSets[name].symbols,
  };

  test("give what the main entry gives, in Spanish and in English", async () => {
    const lean = await withSets("basics", name);
    const drawn = Object.keys(allSets[name].rules).filter(
      (rule) => ARGUMENTS[rule] && !/allow/.test(rule),
    );
    const fitting = OF_FORMS.filter((rules) => Object.keys(rules).every((key) => key in own.rules));
    const ruleSets = fc.oneof(
      ...drawn.map((rule) => ARGUMENTS[rule].map((argument) => ({ [rule]: argument }))),
      ...[...fitting, ...Object.keys(own.symbols).map((allow) => ({ allow }))].map((rules) =>
        fc.constant(rules),
      ),
    );
    const options = fc.record({
      language: fc.constantFrom("es", "en"),
      strict: fc.boolean(),
      now: fc.constant(NOW),
    });
    fc.assert(
      fc.property(ruleSets, inputs, options, (rules, b, given) => {
        const [ours, theirs] = [lean, main].map(({ validameForm }) =>
          validameForm({ a: {}, b: rules } as never, { undeclared: "refuse" }).inspect(
            { a: "5", b, c: 1 },
            given,
          ),
        );
        expect(ours).toEqual(theirs);
      }),
      { numRuns: 1500 },
    );
  });

  test("has no sentence for another set's entry", () => {
    for (const { rules, symbols } of allSets[name].locales)
      expect(namesIn(allSets[name])).toEqual(expect.arrayContaining(namesIn({ rules, symbols })));
  });
});

test("a set that comes later gets the loaded languages, and leaves changed messages alone", async () => {
  const { validame, validameUtils, sets } = await withSets("basics", "numbers");
  validameUtils.addLocale(ca);
  validameUtils.addLocale({
    language: "es",
    messages: { notText: "Texto." },
    rules: { as: { number: "Cifras." } },
  });
  validameUtils.register(sets.basics, sets.dates);
  expect([validame({}, {}), validame("x", { as: "number" })]).toEqual(["Texto.", "Cifras."]);
  expect(validame("2999-01-01", { past: true }, { language: "ca" })).toBe(ca.rules.past.error);
});

test("register takes entries and locales of one's own beside the sets, in any order", async () => {
  const { validame, validameUtils, sets } = await withSets();
  const own = { locales: [{ language: "es", rules: { req: { error: "Falta." } } }] };
  validameUtils.register(own, sets.basics);
  expect(validame("", { req: 2 })).toBe("Falta.");
  [sets.spain].forEach(validameUtils.register);
  expect(validame("12345678Z", { allow: "dni" })).toBe("");
});

describe("a built-in that is not registered", () => {
  test.each([
    [{ allow: "dni" }, 'pass spain from "validame-ts/sets" to validameUtils.register'],
    [{ optional: true, minAge: 18 }, "pass dates from"],
    [{ as: "number" }, "pass numbers, dates or forms from"],
    [{ messages: { "iban.invalid": "x" } }, "pass formats from"],
    [{ allow: "emial" }, 'Did you mean "email"?'],
  ])("%j says: %s", async (rules, advice) => {
    const { validame } = await withSets("basics");
    expect(() => validame("", rules as never)).toThrow(advice);
  });

  test("is known by a table that `npm run format` has kept up to date", () => {
    const { typed, ...bySet } = BUILT_IN_NAMES;
    for (const [name, listed] of Object.entries(bySet)) {
      const borrowed = "as" in allSets[name].rules ? ` ${typed}` : "";
      expect((listed + borrowed).split(" ").sort()).toEqual(namesIn(allSets[name]));
    }
    expect(Object.keys(bySet).sort()).toEqual([...NAMES].sort());
  });
});

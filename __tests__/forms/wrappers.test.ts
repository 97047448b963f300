import * as v from "valibot";
import { validame, validameConfig, validameField, validameForm } from "../../src";

function wrap(name) {
  const entry = validameConfig.rules[name]!;
  const { fnc } = entry;
  jest.spyOn(entry, "fnc").mockImplementation((...words) => fnc.apply(entry, words));
}
afterEach(() => jest.restoreAllMocks());

describe("a key that says what a field is", () => {
  test.each([
    ["each", { allow: "email" }],
    ["fields", { b: { req: 2 } }],
    ["file", true],
    ["when", "k"],
    ["requiredIf", "k"],
    ["transform", () => "x"],
    ["as", "boolean"],
    ["default", "x"],
    ["nullable", true],
  ])("throws in a form once %s is wrapped, and is not passed over", (name, argument) => {
    wrap(name);
    const form = validameForm({ k: {}, a: { [name]: argument } });
    expect(() => form({ k: "1", a: "" })).toThrow("cannot be wrapped");
  });

  test("still gives its verdict to validame, once as is wrapped", () => {
    wrap("as");
    expect(["12", "x"].map((value) => validame(value, { as: "number" }))).toEqual([
      "",
      "Debe ser un número.",
    ]);
  });
});

test("a rule of the program's own may ask as for its verdict, also in a form", () => {
  validameConfig.rules.numeric = {
    fnc: (value, _, config, context) => config.rules.as!.fnc(value, "number", config, context),
    messages: {},
  };
  const form = validameForm({ a: { numeric: true }, b: { numeric: true } });
  expect(form({ a: "12", b: "x" })).toEqual({ b: "Debe ser un número." });
  delete validameConfig.rules.numeric;
});

describe("a wrapper that hands its context on", () => {
  test("leaves a box to be ticked under req", () => {
    wrap("req");
    const form = validameForm({ terms: { as: "boolean", req: 2 } });
    expect([{}, { terms: "on" }].map((body) => Object.keys(form(body)))).toEqual([["terms"], []]);
  });

  test("leaves sameAs to the nearest field of that name", () => {
    wrap("sameAs");
    const form = validameForm({ pin: {}, card: { fields: { pin: {}, again: { sameAs: "pin" } } } });
    expect(Object.keys(form({ pin: "1", card: { pin: "2", again: "1" } }))).toEqual(["card.again"]);
    expect(form({ pin: "1", card: { pin: "2", again: "2" } })).toEqual({});
  });

  test("throws for a check that would get text in the place of a number", () => {
    wrap("check");
    const form = validameForm({ a: { as: "number", check: (a) => a > 100 && "Too much." } });
    expect(() => form({ a: "1.234,5" })).toThrow("typed value");
  });
});

test.each([
  ["a field", { ...validameField({ trim: true }), max: 3 }],
  ["a field, beside a function", { ...validameField({ trim: true }), check: () => "No." }],
  ["a form", { optional: true, ...validameForm({ b: {} }) }],
  ["the schema of a field", { ...validameField({ trim: true }).schema, max: 3 }],
  ["another library's schema", { ...v.string(), req: 2 }],
])("spreading %s throws, and does not drop the rules beside it", (_, a) => {
  expect(() => validameForm({ a } as never)({ a: "too long" })).toThrow("cannot be spread");
});

test("a schema with a default of its own is no spread", () => {
  expect(validameForm({ a: v.optional(v.string(), "x") }).assert({})).toEqual({ a: "x" });
});

describe("a built-in under another name", () => {
  const { rules } = validameConfig;
  beforeAll(() => {
    Object.assign(rules, { fecha: rules.date, coma: rules.decimalMark, permite: rules.allow });
  });
  afterAll(() => ["fecha", "coma", "permite"].forEach((name) => delete rules[name]));

  test("gives its format to the bounds beside it, and to those that name its field", () => {
    const day = { fecha: "dd/MM/yyyy" };
    const form = validameForm({ from: day, until: { ...day, after: { field: "from" } } });
    expect(Object.keys(form({ from: "05/01/2027", until: "04/01/2027" }))).toEqual(["until"]);
    expect(form({ from: "05/01/2027", until: "04/02/2027" })).toEqual({});
    expect(validameField({ as: "isoDate", fecha: "yyyy-dd-MM" }).assert("2027-01-02")).toBe(
      "2027-02-01",
    );
  });

  test("says how numbers are written", () => {
    expect(validameField({ as: "number", coma: "," }).assert("1.500")).toBe(1500);
    expect(validameField({ each: { as: "number", coma: "," } }).assert("1,500")).toEqual([1.5]);
    expect(validameField({ as: "number", permite: "number" }).assert("2.125")).toBe(2.125);
  });
});

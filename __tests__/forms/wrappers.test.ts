import * as v from "valibot";
import { validame, validameConfig, validameField, validameForm } from "../../src";

describe("a key that says what a field is", () => {
  function wrap(name) {
    const entry = validameConfig.rules[name]!;
    const { fnc } = entry;
    jest.spyOn(entry, "fnc").mockImplementation((...words) => fnc.apply(entry, words));
  }
  afterEach(() => jest.restoreAllMocks());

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

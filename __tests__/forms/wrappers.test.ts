import { validame, validameConfig, validameForm } from "../../src";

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

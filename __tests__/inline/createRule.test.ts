import {
  ValidameConfigError,
  validame,
  validameConfig,
  validameField,
  validameForm,
  validameUtils,
  validameValue,
} from "../../src";
import { NOW } from "../support";

const { createRule, createSymbol } = validameUtils;
const own = (...parameters: Parameters<typeof createRule<never, never>>) =>
  (validameConfig.rules.own = createRule(...parameters));
const spy = (options?) => {
  const test = jest.fn(() => true);
  own(test, "No.", options);
  return test;
};

validameConfig.rules.multipleOf = createRule(
  (units, lot: number) => units % lot === 0,
  { es: "Debe ser múltiplo de _%1.", en: "It must be a multiple of _%1." },
  { as: "number" },
);

test("the test gets a text, never null, with its argument and the context", () => {
  const test = spy();
  const rules = { trim: true, own: false };
  for (const value of [" a ", null, 12]) validame(value, rules, { now: NOW, language: "es-ES" });
  const context = { rules, values: {}, now: NOW, language: "es" };
  expect(test.mock.calls).toEqual(["a", "", "12"].map((text) => [text, false, context]));
});

test.each([
  [6, "6 _%2", [6]],
  [[2, "b"], "2 b", [2, "b"]],
  [/a/, "/a/ _%2", ["/a/"]],
  [Infinity, "Infinity _%2", ["Infinity"]],
  [() => "secret", "_%1 _%2", []],
  [Object.create(null), "_%1 _%2", []],
])("the argument %p fills the message", (argument, error, params) => {
  own(() => false, "_%1 _%2");
  expect(validameValue("a", { own: argument })).toEqual({
    valid: false,
    error,
    code: "own.error",
    params,
  });
});

test("it is an ordinary entry, whose messages can be changed and whose fnc can be wrapped", () => {
  const entry = own((text, most) => (text as string).length <= most, { es: "Hasta _%1." });
  expect(Object.keys(entry)).toEqual(["fnc", "messages"]);
  validameUtils.addLocale({ language: "nl", rules: { own: { error: "Tot _%1." } } });
  expect(validame("abc", { own: 2 }, { language: "nl" })).toBe("Tot 2.");
  expect(validame("abc", { own: 2, messages: { own: "≤ _%1" } })).toBe("≤ 2");
  validameConfig.rules.own = {
    ...entry,
    fnc: (...all) => entry.fnc(...(all as [string, never, never])),
  };
  expect(["ab", "abc"].map((text) => validame(text, { own: 2 }))).toEqual(["", "Hasta 2."]);
});

test("it may be async", async () => {
  own(async (text) => text !== "admin", "Taken.");
  const field = validameField({ own: true });
  expect(await field.assertAsync("eva")).toBe("eva");
  await expect(field.assertAsync("admin")).rejects.toMatchObject({ code: "own.error" });
  expect(() => validame("eva", { own: true })).toThrow(ValidameConfigError);
});

test("a suggestion is not made of a text that only the rule refuses", () => {
  own(() => false, "No.");
  validameConfig.symbols.never = createSymbol(() => false, "No.");
  for (const rules of [
    { own: 1, trim: true },
    { allow: "never", trim: true },
  ])
    expect(validameField(rules).inspect(" a ").suggestion).toBeUndefined();
});

describe("with as", () => {
  test.each([
    ["1.206", ""],
    ["900,50", "Debe ser múltiplo de 6."],
    ["seis", "Debe ser un número."],
    ["", "No puede estar vacío."],
    [1206, ""],
  ])("%p gets %p, wherever the key stands", (value, message) => {
    expect(validame(value, { as: "number", decimalMark: ",", multipleOf: 6 })).toBe(message);
    expect(validameField({ multipleOf: 6, decimalMark: ",", as: "number" })(value)).toBe(message);
  });

  test.each([
    ["date", "2024-02-29", new Date(2024, 1, 29)],
    ["isoDate", "2024/2/9", "2024-02-09"],
    ["boolean", undefined, false],
    ["unknown", [1], [1]],
  ])("as: %p gives the test the typed value", (as, input, typed) => {
    const test = spy({ as });
    validameForm({ a: { own: 1, as } })({ a: input });
    expect(test).toHaveBeenCalledWith(typed, 1, expect.objectContaining({ path: "a" }));
  });

  test.each([
    ["", { optional: true }],
    ["", { default: 5 }],
    ["0", { passWith: [0] }],
    ["7", { maxValue: 6 }],
  ])("like check, it is not asked about %p beside %j", (value, others) => {
    const test = spy({ as: "number" });
    validame(value, { own: 1, as: "number", ...others });
    expect(test).not.toHaveBeenCalled();
  });

  test.each([{}, { as: "string" }, { as: "date" }, { each: { as: "number" } }])(
    "it throws beside %j, whatever the value",
    (others) => {
      expect(() =>
        validameField({ optional: true, multipleOf: 6, ...others } as never)(""),
      ).toThrow(ValidameConfigError);
    },
  );

  test('as: "string" needs no as in the rule set, and is no rule for a list', () => {
    own(() => false, "No.", { as: "string" as never });
    expect(validame("a", { own: 1 })).toBe("No.");
    expect(() => validameField({ each: {}, own: 1 })([])).toThrow(ValidameConfigError);
  });

  test("a wrapper, which has only the text, throws", () => {
    const entry = validameConfig.rules.multipleOf!;
    validameConfig.rules.own = { ...entry, fnc: (...all) => entry.fnc(...all) };
    expect(() => validame("900,50", { as: "number", own: 6 })).toThrow(ValidameConfigError);
  });
});

test.each([
  [/a/, "No.", {}],
  [() => true, "", {}],
  [() => true, "No.", { type: "number" }],
])("createRule(%p, %p, %p) throws", (test, message, options) => {
  expect(() => createRule(test as never, message, options as never)).toThrow(ValidameConfigError);
});

import {
  ValidameConfigError,
  validame,
  validameConfig,
  validameForm,
  validameUtils,
  validameValue,
} from "../../src";
import { NOW, english } from "../support";

validameUtils.register({
  rules: { written: { fnc: () => "No.", messages: { no: { en: "No." } } } },
  symbols: {
    sku: validameUtils.createSymbol(/A\d/, "No SKU."),
    odd: { regex: () => "Odd.", messages: {} },
  },
});
afterEach(() => (validameConfig.translate = undefined));

test.each<[unknown, object, string, unknown[]]>([
  ["ab", { min: 3 }, "min.error", [3, 2]],
  ["", { min: 1 }, "min.error", [1, 0]],
  ["12345678A", { allow: "dni" }, "dni.finalLetter", []],
  ["12345678", { allowOr: "dni cif" }, "dni.invalid", []],
  ["1", { allow: "a _" }, "allow.itsOnlyAllowed", ["lowercase and spaces"]],
  ["www.a.es", { disallow: "url" }, "disallow.notAllowed", ["a link"]],
  [" a@b.es", { allow: "email" }, "spaces", []],
  [{}, { min: 1 }, "notText", []],
  ["a".repeat(1e6 + 1), {}, "tooLong", [1e6]],
  ["1", { minValue: 2 }, "minValue.error", [2]],
  ["1.500", { as: "number" }, "as.ambiguous", [null, "1500", "1.50"]],
  ["", { as: "boolean", req: 2 }, "req.error", []],
  ["a", { check: () => "No." }, "check", []],
  ["a", { written: 1 }, "written", []],
  ["a", { allow: "odd" }, "odd", []],
  ["a", { allow: "sku" }, "sku.invalid", []],
  ["a", { equals: "secret" }, "equals.error", []],
])("the code and the params of case %#", (value, rules, code, params) => {
  expect(validameValue(value, rules, { language: "en" })).toMatchObject({ code, params });
});

describe("messages", () => {
  const messages = { allow: "By rule.", "dni.invalid": "By code." };

  test("takes a code, which wins over the rule's name and leaves the other messages", () => {
    expect(english("junk", { allow: "dni", messages })).toBe("By code.");
    expect(english("12345678A", { allow: "dni", messages })).toBe("By rule.");
    expect(english("12345678A", { allow: "dni", messages: { "dni.invalid": "x" } })).toMatch(
      /^The letter/,
    );
  });

  test("fills in the params and the label", () => {
    expect(
      english("a", {
        label: "Name",
        min: 3,
        messages: { "min.error": { en: "_%label: _%2 of _%1" } },
      }),
    ).toBe("Name: 1 of 3");
  });

  test("requiredIf has the code of req", () => {
    const form = validameForm({ a: {}, b: { requiredIf: "a", messages: { requiredIf: "No." } } });
    expect(form.inspect({ a: "x" }).fields.b.issues).toMatchObject([
      { code: "req.error", message: "No." },
    ]);
  });

  test.each([
    "dni.letter",
    "dnj.invalid",
    "dni",
    "dni.name",
    "min.one",
    "allow.and",
    "a.name",
    "written.no",
    "today",
    "toString",
  ])("throws for %p, which no failure has", (code) =>
    expect(() => validame("", { messages: { [code]: "x" } })).toThrow(ValidameConfigError),
  );
});

describe("translate", () => {
  test("receives the failure once, with the message that would be shown", () => {
    const translate = (validameConfig.translate = jest.fn(() => "As it is: _%1 _%label"));
    expect(
      validame("a", { label: { es: "Nombre" }, min: 3, messages: { min: "_%label: _%1" } }),
    ).toBe("As it is: _%1 _%label");
    const form = validameForm({ rows: { each: { fields: { day: { past: true } } } } });
    form(new URLSearchParams("rows[4][day]=2999-01-01"), { language: "en-GB", now: NOW });
    expect(translate.mock.calls).toEqual([
      [
        {
          code: "min.error",
          params: [3, 1],
          message: "Nombre: 3",
          label: "Nombre",
          language: "es",
        },
      ],
      [
        {
          code: "past.error",
          params: [],
          message: "It must be a date before today.",
          path: "rows.4.day",
          language: "en",
        },
      ],
    ]);
  });

  test("is not asked twice about a wrapped built-in", () => {
    const { min } = validameConfig.rules;
    validameConfig.rules.least = { fnc: (...all) => min!.fnc(...all), messages: {} };
    validameConfig.translate = ({ code, message }) => `${code}: ${message}`;
    expect(english("", { least: 1 })).toBe("least: It should have at least 1 character.");
  });

  test("words the issues of Standard Schema, which get no code", async () => {
    validameConfig.translate = ({ code }) => code;
    const form = validameForm({ a: { req: 2 } }, { undeclared: "refuse" });
    expect(await form.schema["~standard"].validate({ b: "x" })).toStrictEqual({
      issues: [
        { message: "req.error", path: ["a"] },
        { message: "undeclared", path: ["b"] },
      ],
    });
  });
});

import { validameField } from "../../src";
import { NOW, fc } from "../support";
import { ruleSetsOf, textOf } from "../support/arbitraries";

const look = (value, rules, language = "es") =>
  validameField(rules).inspect(value, { now: NOW, language });

test.each([
  ...["12,50", "-12", "1.500", "12,50 kg", "1e3", "1/2", "10²", ".5"].map((value) => [
    value,
    { allow: "1" },
    undefined,
  ]),
  ["12345", { max: 3 }, undefined],
  ["costs 12,50", { max: 8 }, undefined],
  ["600-123-456", { allow: "1" }, "600123456"],
  ["１２3", { allow: "1" }, "123"],
  ["١٢3", { allow: "1" }, "123"],
  ["Agüero", { allow: "aA ñÑ" }, "Aguero"],
  ["Łukasz Weiß", { allow: "a _" }, "lukasz weiss"],
  ["eva@gmail,com", { allow: "email" }, "eva@gmail.com"],
  ["eva@example.comº", { allow: "email" }, undefined],
  ["１２３４５６７８Z", { allow: "dni" }, "12345678Z"],
  ["tienda.example.es/ofertas", { allow: "url" }, "https://tienda.example.es/ofertas"],
  ["1.234,5", { allow: "number" }, "1234,5"],
  ["1.500", { allow: "integer" }, undefined],
  ["Eva  Gil", { allow: "name" }, "Eva Gil"],
  ["15/1/2024", { date: "d MMM yyyy" }, "15 ene 2024"],
  ["15 aug 2024", { date: "d MMMM yyyy" }, "15 agosto 2024"],
  ["1/4/1950", { date: "dd/MM/yy" }, undefined],
  ["1/4/1950", { date: "dd/MM/yy", past: true }, "01/04/50"],
] as [string, object, string?][])("%p with %j suggests %p", (value, rules, suggestion) => {
  expect(look(value, rules).suggestion).toBe(suggestion);
});

test.each([
  ["1.234,5", { allow: "number" }, [1, 2]],
  ["Eva  Gil", { allow: "name" }, [4, 5]],
  ["begoña@example.com", { allow: "email" }, [4, 5]],
])("%p with %j underlines %j", (value, rules, range) => {
  expect(look(value, rules).issues[0].ranges).toEqual([range]);
});

test.each([
  ["e\u200bva@example.com", { allow: "email" }],
  ["e\u00adva", { allow: "a" }],
  ["E\ufe0fva", { allow: "name" }],
  ["1\u20602", { minValue: 1 }],
  ["1\u20602", { as: "number" }],
  ["2\u200b024-01-01", { date: "yyyy-MM-dd" }],
  ["X\ufeffL", { oneOf: ["XL"] }],
])("%j with %j: the invisible character is named, underlined and dropped", (value, rules) => {
  const { issues, suggestion } = look(value, rules);
  expect(issues).toMatchObject([
    { message: expect.stringContaining("invisible"), ranges: [[1, 2]] },
  ]);
  expect(suggestion).toBe(value[0] + value.slice(2));
});

test("a suggestion never changes the number that a value spells", () => {
  // `mask`, `includes`, `startsWith` and `date` lay digits out as the rule set says.
  const ruleSets = ruleSetsOf([
    "allow",
    "allowOr",
    "disallow",
    "max",
    "minMax",
    "maxWords",
    "trim",
    "singleSpaces",
  ]);
  const numberOf = (text) => validameField({ as: "number" }).inspect(text).value;
  let suggested = 0;
  fc.assert(
    fc.property(ruleSets, textOf("0112345.,- €", 1, 7), (rules, value) => {
      const { suggestion = "" } = look(value, rules);
      if (numberOf(value) === undefined || !/\d/.test(suggestion) || suggestion.includes("://"))
        return;
      suggested++;
      expect(numberOf(suggestion)).toBe(numberOf(value));
    }),
    { numRuns: 5000 },
  );
  expect(suggested).toBeGreaterThan(10);
});

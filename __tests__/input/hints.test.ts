import { validameConfig, validameField } from "../../src";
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
  ["AB12CD34", { max: 4 }, "AB12"],
  ["1O5", { max: 1 }, undefined],
  ["x 1e5", { max: 3 }, undefined],
  ["costs 12,50", { max: 8 }, undefined],
  ["600-123-456", { allow: "1" }, "600123456"],
  ["１２3", { allow: "1" }, "123"],
  ["١٢3", { allow: "1" }, "123"],
  ["Agüero", { allow: "aA ñÑ" }, "Aguero"],
  ["Łukasz Weiß", { allow: "a _" }, "lukasz weiss"],
  ["Straße Yıldız ﬁn", { allow: "a A _" }, "Strasse Yildiz fin"],
  ["Élena", { allow: "a A ñ" }, "Elena"],
  ["Eva <eva@example.com>", { allow: "email" }, "eva@example.com"],
  ["mailto:eva@@example.com;", { allow: "email" }, "eva@example.com"],
  ["eva@example.co.", { allow: "email" }, undefined],
  ["https//example.com", { allow: "website" }, "https://example.com"],
  ["http:/example.com", { allow: "url" }, "http://example.com"],
  ["www.tienda", { allow: "url" }, undefined],
  ["www.tienda.es", { allow: "https" }, "https://www.tienda.es"],
  ["6OO 123 456", { allow: "mobileEs" }, "600 123 456"],
  ["٦٠٠١٢٣٤٥٦", { allow: "mobileEs" }, "600123456"],
  ["tel:+33612345678", { allow: "phone" }, "+33612345678"],
  ["28OO1", { allow: "postalCodeEs" }, "28001"],
  ["2800", { allow: "postalCodeEs" }, undefined],
  ["9.30", { allow: "time" }, "9:30"],
  ["–12,50 €", { allow: "money" }, "-12,50 €"],
  ["ES91 2100\t0418\r\n4502 0005 1332", { allow: "iban" }, "ES91 2100 0418 4502 0005 1332"],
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
  ["ES91/2100/0418/4502/0005/1332", /separadores/],
  ["ES91\t2100\t0418\t4502\t0005\t133", /24 .* pero tiene 23/],
])("the message for %p counts letters and digits alone", (value, message) => {
  expect(look(value, { allow: "iban" }).issues[0].message).toMatch(message);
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

test("a password gets no suggestion under another name either", () => {
  validameConfig.rules.clave = validameConfig.rules.password!;
  expect(look("Abcdefg1", { clave: [1, 1, 1], max: 5 }).suggestion).toBeUndefined();
  delete validameConfig.rules.clave;
});

/** Values as people type them, and what they are told. */
import { validameField, validameValue } from "../../src";
import { english, fc, verdicts } from "../support";

const look = (value, rules) => validameField(rules).inspect(value, { language: "en" });

describe("the bounds of a time wrap round midnight", () => {
  const date = "HH:mm";
  verdicts(
    { date, minDate: "22:00", maxDate: "06:00" },
    ["22:00", "23:59", "00:00", "06:00"],
    ["21:59", "06:01", "12:00"],
  );
  verdicts({ date, before: "06:00", after: "22:00" }, ["22:01", "05:59"], ["22:00", "06:00"]);
  verdicts({ date, minDate: "06:00", maxDate: "22:00" }, ["12:00"], ["23:00", "05:00"]);
  verdicts({ date, minDate: "06:00", maxDate: "06:00" }, ["06:00"], ["06:01", "05:59"]);
});

describe("an amount", () => {
  test.each([
    ["$1,500.00 MXN", 1500],
    ["$100 pesos", 100],
    ["US$ 12.50 USD", 12.5],
    ["-$5 dólares", -5],
    ["R$ 9,90 BRL", 9.9],
    ["€100 EUR", 100],
    ["MXN 100 $", 100],
    ["100,- €", 100],
    ["€ 1.500,-", 1500],
    ["CHF 20.–", 20],
  ])("%p is %p, and is money", (text, value) => {
    expect(validameValue(text, { as: "number", allow: "money" })).toMatchObject({ value });
  });

  verdicts(
    { as: "number" },
    ["100,-"],
    ["€100 USD", "$100 euros", "£5 pesos", "US$100 MXN", "100 € USD", "$100 €", "100,-5"],
  );
  verdicts({ allow: "money" }, [], ["100,-"]);
});

describe("a number with two readings", () => {
  test.each([
    [
      "1.234 €",
      { maxDecimals: 2 },
      "The separator is ambiguous: if you mean 1234, write it that way.",
    ],
    [
      "1.234 €",
      { allow: "money", as: "number", maxDecimals: 2 },
      "The separator is ambiguous: if you mean 1234 €, write it that way.",
    ],
    [
      "1.500",
      { maxValue: 1000 },
      "The separator is ambiguous: if you mean 1.50, write it that way.",
    ],
    [
      "1.500",
      { as: "number" },
      "Write 1500 if the separator marks thousands, or 1.50 if it marks decimals.",
    ],
    ["1.500", { as: "number", minValue: 2000 }, "It must be at least 2000."],
  ])("%p under %j", (text, rules, message) => expect(english(text, rules)).toBe(message));

  test("is advised only what the rule set takes", () => {
    const bound = fc.constantFrom(1, 2, 1000, 5000);
    const ruleSets = fc.record(
      { as: fc.constant("number"), maxDecimals: fc.nat(3), minValue: bound, below: bound },
      { requiredKeys: [], noNullPrototype: true },
    );
    let advised = 0;
    fc.assert(
      fc.property(ruleSets, fc.constantFrom("1.500", "1,234 €", "2.000"), (rules, text) => {
        const { code = "", params = [] } = validameValue(text, rules as never);
        if (!code.endsWith("ambiguous")) return;
        advised++;
        expect(params.length).toBeGreaterThan(1);
        for (const spelling of params.slice(1)) expect(english(spelling, rules)).toBe("");
      }),
    );
    expect(advised).toBeGreaterThan(100);
  });
});

test.each([
  ["E-28001", { allow: "postalCodeEs" }, /digits alone/, "28001"],
  ["28 001 Madrid", { allow: "postalCodeEs" }, /digits alone/, "28001"],
  ["2800", { allow: "postalCodeEs" }, /5 digits/, undefined],
  ["２８００１", { allow: "postalCodeEs" }, /full-width/, "28001"],
  ["１２", { allow: "1" }, /full-width/, "12"],
  ["１２", { minValue: 20 }, /full-width/, "12"],
  ["١٢", { as: "number", maxValue: 20 }, /another script/, "12"],
  ["１２３", { max: 2 }, /too many/, undefined],
  ["10am", { allow: "time12" }, /12-hour/, "10:00 am"],
  ["7 p.m.", { allow: "time" }, /a time/, "7:00 p.m."],
  ["10:30 h", { allow: "time24" }, /24-hour/, "10:30"],
  ["9.30hs", { allow: "time" }, /a time/, "9:30"],
  ["10 h", { allow: "time24" }, /24-hour/, "10:00"],
  ["10:30 h", { date: "HH:mm" }, /a time/, "10:30"],
  ["10:30 pm", { date: "HH:mm" }, /a time/, undefined],
])("%p under %j is told %p, and offered %p", (value, rules, message, suggestion) => {
  expect(look(value, rules)).toMatchObject({
    issues: [{ message: expect.stringMatching(message) }],
    suggestion,
  });
});

describe("a joiner inside a word is part of its letter", () => {
  verdicts({ allow: "letter" }, ["علی\u200cرضا", "ශ්\u200dරී"], ["Ev\u200da", "\u200cعلی"]);
});

describe("a Visa number of 18 digits", () => {
  verdicts({ allow: "card" }, ["400000000000000002"], ["400000000000000003", "40000000000000006"]);
});

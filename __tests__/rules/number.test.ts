import { english, fc, passes, table } from "../support";

table(
  { minValue: 0.01, maxValue: 1000 },
  {
    "": ["0.01", "12.5", "12,5", "1000", "0.500", "1 000", "999,99 €", "$5", "+5", 1.001, 12n],
    error: [
      "0",
      "-5",
      "−5",
      "-€5",
      "€-5",
      "1000.01",
      "1.000,01",
      "1,000,000",
      "1234.500",
      1e21,
      1e-7,
      "1000.00000000000000000001",
      "0.00999999999999999999999",
    ],
    ambiguous: ["1.500", "1,500"],
    invalid: ["", null, "0x10", "1e3", "Infinity", "12abc", "1.2.3", " 5", "٥", "5.", "-"],
  },
);
table({ minValue: 1 }, { "": ["1.500", "9".repeat(400)] });
table({ minValue: 2000 }, { error: ["1.500"] });
table({ minValue: -1, maxValue: 0 }, { "": ["-0", "-1.0000"], error: ["-1.00000000000000000001"] });
table(
  { maxValue: 100, decimalMark: "," },
  { "": ["1,500", 1.5], error: ["1.500"], useComma: ["12.5"] },
);
table({ decimalMark: ".", maxValue: 100 }, { "": ["1.500"], error: ["1,500"], usePoint: ["12,5"] });

table(
  { allow: "integer" },
  { "": ["-12", "0", "007", 12], invalid: ["", "1.0", "1 000", "1e3", "-"], spaces: [" 12"] },
);
table(
  { allow: "number" },
  { "": ["-12.5", "12,5", "1.500"], invalid: ["", "1.234,5", "1 234", "0x10", "12.34.56", "5 €"] },
);
table({ allow: "number", decimalMark: "," }, { "": ["12,5", 12.5], useComma: ["12.5"] });
table(
  { allow: "amount" },
  {
    "": ["10,000.90", "1.234,56", "1 234,56", "1\u202f234.5", "1.234.567", "10000"],
    invalid: [
      "4444,333,22,1.0",
      "1,2,456",
      "1.234.56",
      "1 234.567,8",
      "0,123,456",
      "1234,567.8",
      "€5",
    ],
  },
);
table(
  { allow: "money" },
  { "": ["$10,000.90", "1.234,56 €", "-£5", "€ 5"], invalid: ["5", "€", "€5€", "5  €", "ABC 5"] },
);

test("the bound is written with the rule set's mark", () => {
  expect(english("0", { minValue: 0.5, decimalMark: "," })).toBe("It must be at least 0,5.");
});

test.each([
  ["en-US", "."],
  ["de-DE", ","],
  ["fr-FR", ","],
  ["es-ES", ","],
])("reads what Intl writes in %s", (locale, decimalMark) => {
  const format = new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" });
  fc.assert(
    fc.property(fc.integer({ min: -1e11, max: 1e11 }), (cents) => {
      const [text, value] = [format.format(cents / 100), cents / 100];
      expect(passes(text, { allow: "money", minValue: value, maxValue: value, decimalMark })).toBe(
        true,
      );
      expect(passes(text, { minValue: value + 0.005 })).toBe(false);
    }),
    { numRuns: 200 },
  );
});

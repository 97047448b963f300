import { ValidameConfigError, validame, validameField, validameForm } from "../../src";
import { NOW, english, fresh, table } from "../support";

const read = (value, rules) => validameField(rules).assert(value, { now: NOW });
const INVALID_DATE = new Date(NaN);
const DAY = { as: "isoDate", date: "dd/MM/yyyy" };

test.each([
  [{ as: "number" }, [12.5, "12.5", "12,5", " 12,50 € ", "$12.50", "１２．５"], 12.5],
  [{ as: "number" }, ["1.234,50", "1,234.50", "1 234,5"], 1234.5],
  [{ as: "number", decimalMark: "," }, ["1.500", 1500, 1500n], 1500],
  [{ as: "number" }, ["-0", 0], 0],
  [{ as: "number" }, [1e21, "1" + "0".repeat(21)], 1e21],
  [{ as: "boolean" }, [true, 1, "1", "ON", "Yes", "true", ["0", "1"], ["on", "0"]], true],
  [{ as: "boolean" }, [false, 0, "0", "off", "NO", "", null, undefined, ["0", ""]], false],
  [
    DAY,
    ["01/02/2027", "1/2/2027", "01-02-2027", "1.2.2027", "2027-02-01", " 1/2/2027", "2027/02/01"],
    "2027-02-01",
  ],
  [
    DAY,
    [new Date(2027, 1, 1, 23, 59), new Date("2027-02-01"), "2027-02-01T00:00:00.000Z"],
    "2027-02-01",
  ],
  [{ as: "date" }, ["2027-02-01T09:30", "2027-02-01T09:30:00"], new Date(2027, 1, 1, 9, 30)],
  [{ as: "date", date: "dd/MM/yyyy" }, ["1/2/2027", "2027-02-01"], new Date(2027, 1, 1)],
  [
    { as: "date" },
    ["2027-02-01T09:30:00.250+01:00"],
    new Date(Date.UTC(2027, 1, 1, 8, 30, 0, 250)),
  ],
  [{ as: "string" }, ["", null, undefined, NaN, INVALID_DATE], ""],
  [{ as: "unknown" }, [{ a: [1] }], { a: [1] }],
  [{ optional: true, as: "number", minValue: 1 }, ["", " ", null, NaN], undefined],
  [{ as: "date", minDate: "today", optional: true }, ["", INVALID_DATE], undefined],
  [{ as: "string", optional: true, trim: true, min: 2 }, ["", "  "], undefined],
  [{ as: "boolean", optional: true }, ["0", false], false],
  [{ as: "boolean", default: true }, ["", undefined], true],
  [{ as: "boolean", default: true }, [false, "0"], false],
  [{ min: 3, default: "n/a" }, ["", null], "n/a"],
  [{ as: "number", default: null }, [""], null],
  [{ lowerCase: true, allow: "a ñ" }, ["AÑO"], "año"],
  [{ upperCase: true }, ["año"], "AÑO"],
])("%j reads %p as %p", (rules, inputs, value) => {
  expect(inputs.map((input) => read(input, rules))).toEqual(inputs.map(() => value));
});

test("a Date is returned itself, and a default as a copy", () => {
  const date = new Date();
  expect(read(date, { as: "date" })).toBe(date);
  const tags = validameField({ each: {}, default: ["a"] });
  tags.assert(undefined).push("b");
  expect(tags.assert(undefined)).toEqual(["a"]);
});

table(
  { as: "number" },
  {
    error: ["", null, NaN],
    number: ["abc", "0x10", Infinity, true, {}, ["1"]],
    ambiguous: ["1.500"],
    precision: ["9007199254740993", "0.12345678901234567890", "9".repeat(400)],
  },
);
table({ as: "number", decimalMark: "," }, { useComma: ["12.5"] });
table({ as: "boolean" }, { boolean: ["maybe", 2, {}, ["1", "x"]] });
table({ as: "boolean", req: 2 }, { "": ["on"], error: ["0", "", false, null] });
table({ as: "unknown", req: 2 }, { "": [0, {}], error: [null, ""] });
table(DAY, {
  error: ["", INVALID_DATE],
  impossible: ["31/2/2027", "2027-02-30"],
  format: ["1/2/27", 5, {}, "2027-02-01T10:00"],
});
table({ ...DAY, minAge: 18 }, { "": ["1-2-2000", new Date(2000, 1, 1)], error: ["1.2.2020"] });

table({ above: 0, below: 10 }, { "": ["0.01", 9.99], error: ["0", "10,00", -1], invalid: ["x"] });
table(
  { maxDecimals: 2 },
  {
    "": ["1,25", "1.2500", 1e21, "1.234,50 €"],
    error: ["0,125", 0.1 + 0.2, 1e-7],
    ambiguous: ["1.234"],
  },
);
table({ maxDecimals: 0 }, { "": ["5", "5,0"], whole: ["5,5"] });

// It is noon on 15 June 2024.
table({ minDate: "today" }, { "": ["2024-06-15"], error: ["2024-06-14"], format: ["x"] });
table(
  { after: "2024-06-15", before: new Date("2024-06-17") },
  { "": ["2024-06-16"], error: ["2024-06-15", "2024-06-17"] },
);
table(
  { as: "date", after: "now" },
  { "": ["2024-06-15T12:01", "2024-06-16"], error: ["2024-06-15T12:00", "2024-06-15"] },
);
table({ as: "date", maxDate: "today" }, { "": ["2024-06-15T23:59"], error: ["2024-06-16T00:00"] });

test.each([
  ["1/1/2020", { ...DAY, minDate: "2027-02-01" }, "It can't be before 01/02/2027."],
  ["2020-01-01", { after: "today" }, "It must be after today."],
  [
    "",
    { label: { en: "Age" }, as: "number", messages: { req: "_%label is missing." } },
    "Age is missing.",
  ],
  ["x", { label: "$& code", check: () => "Bad _%label." }, "Bad $& code."],
  ["", { req: 2, messages: { req: "_%label is missing." } }, "This field is missing."],
])("%p with %j", (value, rules, message) => expect(english(value, rules)).toBe(message));

test("check receives the typed value, once all else is valid", () => {
  const check = jest.fn();
  for (const value of ["x", "0", "2,5"]) validame(value, { check, as: "number", above: 0 });
  validame("7", { passWith: ["7"], as: "number", check });
  expect(check.mock.calls.map(([value]) => value)).toEqual([2.5]);
});

test("a field stands for its rule set", () => {
  expect(validame("x", validameField({ as: "number" }), { language: "en" })).toBe(
    "It must be a number.",
  );
});

test.each([
  { fields: {} },
  { each: {} },
  { file: true },
  { when: { a: 1 } },
  { after: { field: "a" } },
  { minValue: { field: "a" } },
  validameForm({}),
])("validame refuses %j, and names validameForm", (rules) => {
  expect(() => validame("", rules as never)).toThrow(/validameForm/);
});

test.each([
  { as: "nubmer" },
  { as: "isoDate", date: "MM/yy" },
  { as: "unknown", min: 1 },
  { label: 5 },
  { minDate: "01/02/2027" },
  { minDate: INVALID_DATE },
  { maxDecimals: -1 },
  { lowerCase: 1 },
])("%j throws", (rules) => expect(() => validame("", rules)).toThrow(ValidameConfigError));

test.each(["as", "default", "label", "when", "fields", "each", "file", "unique", "after"])(
  "a program keeps its own rule %s",
  async (name) => {
    const { validame, validameConfig, validameForm } = await fresh();
    validameConfig.rules[name] = {
      fnc: (value, given) => value === given && "Mine.",
      messages: {},
    };
    expect(validame("x", { [name]: "x" })).toBe("Mine.");
    const form = validameForm({ a: { [name]: "x" } });
    expect([form({ a: "x" }), form.assert({})]).toEqual([{ a: "Mine." }, { a: "" }]);
  },
);

const day = { as: "isoDate", date: "dd/MM/yyyy" };

test.each([
  [{ ...day, failWith: ["2027-12-25"] }, "25/12/2027", "26/12/2027"],
  [{ ...day, failWith: ["25/12/2027"] }, "25-12-2027", "2027-12-26"],
  [{ as: "date", failWith: ["2027-12-25T10:00Z"] }, "2027-12-25T11:00+01:00", "2027-12-25T11:00Z"],
  [{ as: "yesNo", failWith: ["no"] }, "0", "sí"],
  [{ as: "boolean", failWith: ["on"] }, "on", ""],
  [{ as: "number", failWith: ["0"] }, "0,00", "0,01"],
  [{ as: "number", decimalMark: ",", oneOf: [1.125, 2.5] }, "1.125", "1,125"],
  [{ as: "number", decimalMark: ",", passWith: [1.125], maxValue: 1 }, "1.125", "1,125"],
])("a list under %j goes by the value: %j fails, and %j passes", (rules, refused, accepted) => {
  expect(validame(refused, rules as never)).not.toBe("");
  expect(validame(accepted, rules as never)).toBe("");
});

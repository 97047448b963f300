import { validameForm } from "../../src";

const money = { allow: "money" };

test.each([
  ["maxValue", "1.500 €", "999999 €", false],
  ["maxValue", "1.500 €", "20 €", false],
  ["maxValue", "1.500 €", "1 €", true],
  ["above", "1,500 €", "20 €", false],
  ["above", "1,500 €", "1501 €", true],
  ["minValue", "99999999999999999999 €", "5 €", false],
  ["below", "99999999999999999999 €", "5 €", true],
])("%s holds for every reading of %s, given %s: %s", (rule, budget, spend, holds) => {
  const form = validameForm({ budget: money, spend: { ...money, [rule]: { field: "budget" } } });
  expect(Object.keys(form({ budget, spend }))).toEqual(holds ? [] : ["spend"]);
});

test("a bound for numbers that names a date gets one warning", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const form = validameForm({
    from: { as: "isoDate" },
    to: { as: "isoDate", minValue: { field: "from" } },
    end: { as: "isoDate", minDate: { field: "from" } },
  });
  form({});
  form({});
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"to": minValue .* Use minDate/)]]);
  warn.mockRestore();
});

const fails = (fields, body) => Object.keys(validameForm(fields)(body));

test.each([
  ["1:00 pm", "09:00", ["closes"]],
  ["1:00 p. m.", "13:01", []],
  ["12:30 AM", "01:00", []],
  ["12:30 pm", "12:00", ["closes"]],
])("a time after %s: %s", (opens, closes, failed) => {
  const fields = { opens: { allow: "time" }, closes: { date: "HH:mm", after: { field: "opens" } } };
  expect(fails(fields, { opens, closes })).toEqual(failed);
});

test.each([{ date: "HH:mm" }, { allow: "time" }])("a moment before a time under %j", (closes) => {
  const fields = { closes, at: { as: "date", before: { field: "closes" } } };
  expect(fails(fields, { closes: "18:00", at: "2027-02-01T23:00" })).toEqual(["at"]);
  expect(fails(fields, { closes: "18:00", at: "2027-02-01T17:59" })).toEqual([]);
});

test("a default in its field's own date format is a bound", () => {
  const fields = {
    from: { as: "isoDate", date: "dd/MM/yyyy", default: "01/02/2027" },
    until: { as: "isoDate", after: { field: "from" } },
  };
  expect(fails(fields, { until: "2027-01-31" })).toEqual(["until"]);
  expect(fails(fields, { until: "2027-02-02" })).toEqual([]);
});

test("passWith excuses a default from the bounds after it, as it does a typed value", () => {
  const units = { as: "number", default: 0, passWith: [0], minValue: { field: "least" } };
  expect(fails({ least: { as: "number" }, units }, { least: 5 })).toEqual([]);
});

test.each([
  [{ as: "number", maxValue: { field: "most" } }, "5 ", "9", "4"],
  [{ as: "isoDate", maxDate: { field: "most" } }, " 2027-02-01", "2027-02-02", "2027-01-31"],
  [{ date: "HH:mm", before: { field: "most" } }, "18:00 ", "19:00", "17:00"],
])("%j is bound by the plain text %j", (rules, most, outside, inside) => {
  expect(fails({ most: {}, x: rules }, { most, x: outside })).toEqual(["x"]);
  expect(fails({ most: {}, x: rules }, { most, x: inside })).toEqual([]);
});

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

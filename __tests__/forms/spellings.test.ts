/** Comparisons go by what a value means, and not by how it is written. */
import { validame, validameField, validameForm } from "../../src";

const en = { language: "en" };

describe("a listed number in a field that returns a number", () => {
  const rate = validameField({ as: "number", oneOf: [4, 5.2, 21] });

  test.each([
    ["5,2", 5.2],
    ["5.20", 5.2],
    ["21,00", 21],
    ["04", 4],
    [5.2, 5.2],
  ])("%p is %p", (value, number) => {
    expect(rate.assert(value)).toBe(number);
  });

  test.each(["52", "5,21", "4.000", "four"])("%p is not listed", (value) => {
    expect(rate(value, en)).toMatch(/one of these/);
  });

  test("the other comparisons read it too", () => {
    expect(validame("0,00", { as: "number", failWith: [0] }, en)).toMatch(/allowed/);
    expect(validame("0,00", { as: "number", passWith: [0], minValue: 10 })).toBe("");
    expect(validame("100,0", { as: "number", equals: 100 })).toBe("");
    expect(validame("100,1", { as: "number", equals: 100 }, en)).toMatch(/match/);
  });

  test("text stays exact", () => {
    expect(validame("04", { oneOf: [4] }, en)).toMatch(/one of these/);
    expect(validame("04", { equals: 4 }, en)).toMatch(/match/);
  });
});

describe("times of day", () => {
  const hours = validameForm({
    from: { allow: "time24", label: "Opens" },
    until: { date: "HH:mm", after: { field: "from" }, maxDate: "22:30" },
  });

  test.each([
    ["09:00", "09:01", undefined],
    ["09:00", "22:30", undefined],
    ["09:00", "09:00", "It must be after “Opens”."],
    ["9:30", "08:45", "It must be after “Opens”."],
    ["09:00:30", "09:00", "It must be after “Opens”."],
    ["09:00", "22:31", "It can't be after 22:30."],
  ])("from %s until %s", (from, until, message) => {
    expect(hours({ from, until }, en).until).toBe(message);
  });

  test("against the clock", () => {
    const options = { ...en, now: new Date(2024, 5, 15, 12, 0) };
    expect(validame("12:01", { date: "HH:mm", after: "now" }, options)).toBe("");
    expect(validame("11:59", { date: "HH:mm", after: "now" }, options)).toMatch(/after/);
  });

  test.each(["today", "2024-06-15", "25:00"])("%p is no bound for one", (after) => {
    expect(() => validame("", { optional: true, date: "HH:mm", after })).toThrow("a time such as");
  });
});

test("a field with no date format is read in that of the field which names it", () => {
  const stay = validameForm({ from: {}, until: { date: "dd/MM/yyyy", after: { field: "from" } } });
  expect(stay({ from: "02/03/2027", until: "01/03/2027" }, en).until).toMatch(/after/);
  expect(stay({ from: "02/03/2027", until: "01/04/2027" })).toEqual({});
});

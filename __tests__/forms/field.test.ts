import { inspect } from "node:util";
import {
  ValidameConfigError,
  ValidameError,
  validame,
  validameConfig,
  validameField,
  validameUtils,
} from "../../src";
import { NOW, fc } from "../support";
import { ruleSets, values } from "../support/arbitraries";

const look = (value, rules, options = {}) =>
  validameField(rules).inspect(value, { language: "en", now: NOW, ...options });

describe("for any rule set and value", () => {
  const always = (assertion) =>
    fc.assert(
      fc.property(
        ruleSets,
        values,
        fc.boolean(),
        (rules, value, strict) =>
          void assertion(validameField(rules), value, { strict, now: NOW }, rules),
      ),
      { numRuns: 3000 },
    );

  test("validame, the field, inspect and Standard Schema agree", () =>
    always((field, value, options, rules) => {
      const error = validame(value, rules, options);
      const { valid, issues, value: cleaned } = field.inspect(value, options);
      expect([field(value, options), valid, issues[0]?.message ?? ""]).toEqual([
        error,
        !error,
        error,
      ]);
      expect(field["~standard"].validate(value, { libraryOptions: options })).toEqual(
        error ? { issues: [{ message: error }] } : { value: cleaned },
      );
    }));

  test("ranges are sorted, apart, inside the input, and split no surrogate pair", () =>
    always((field, value, options) => {
      const text = String(value ?? "");
      for (const { ranges } of field.inspect(value, options).issues) {
        const offsets = ranges.flat();
        expect(
          offsets.filter(
            (offset, i) =>
              offset <= (offsets[i - 1] ?? -1) ||
              offset > text.length ||
              text.codePointAt(offset - 1)! > 0xffff,
          ),
        ).toEqual([]);
      }
    }));

  test("cleaning a cleaned value changes nothing", () =>
    always((field, value, options) => {
      const cleaned = field.inspect(value, options).value;
      expect(field.inspect(cleaned, options).value).toBe(cleaned);
    }));

  test("a suggestion is for a failed value, differs from it, and is final", () =>
    always((field, value, options) => {
      const { valid, suggestion } = field.inspect(value, options);
      if (suggestion === undefined) return;
      expect([valid, suggestion === value]).toEqual([false, false]);
      expect(field.inspect(suggestion, options).suggestion).toBeUndefined();
    }));
});

describe("issues", () => {
  test("has every failed rule", () => {
    expect(look("b1", { min: 3, allow: "a", allowOr: "dni cif" }).issues).toStrictEqual([
      {
        rule: "min",
        code: "min.error",
        params: [3, 2],
        message: "It should have 3 minimum characters but it has 2.",
        ranges: [[0, 2]],
      },
      {
        rule: "allow",
        code: "allow.itsOnlyAllowed",
        params: ["lowercase"],
        message: "It's only allowed: lowercase.",
        ranges: [[1, 2]],
      },
      {
        rule: "allowOr",
        symbol: "dni",
        code: "dni.invalid",
        params: [],
        message: "It must be a DNI or NIE, such as 00246810C.",
        ranges: [[0, 2]],
      },
    ]);
  });

  test.each([
    ["", { req: 2, min: 3 }, ["req"]],
    [" ", { min: 2, notBlank: true, allow: "a" }, ["min", "notBlank"]],
    [{}, { min: 1 }, ["notText"]],
  ])("%j with %j ends at %j", (value, rules, names) =>
    expect(look(value, rules).issues.map(({ rule }) => rule)).toEqual(names),
  );

  test("no server is asked about a malformed value, and none twice", () => {
    const ask = jest.fn(() => "Taken.");
    validameConfig.rules.free = { fnc: ask, messages: {} };
    look("a", { min: 3, check: ask, free: true });
    expect(ask).not.toHaveBeenCalled();
    look(" aB1", { trim: true, check: ask, allow: "a" });
    expect(ask).toHaveBeenCalledTimes(1);
  });
});

test.each([
  ["roberto666", { disallow: "1" }, [[7, 10]], "roberto"],
  ["  aB!c ", { trim: true, allow: "a" }, [[3, 5]], "abc"],
  [
    "e\u0301u\u0308x😀",
    { allow: "a ñ" },
    [
      [2, 4],
      [5, 7],
    ],
    "éux",
  ],
  ["Hola", { disallow: "A" }, [[0, 1]], "hola"],
  ["a1b2c3de", { max: 5, allow: "a" }, [[5, 8]], "abcde"],
  ["😀e\u0301x", { max: 2 }, [[4, 5]], "😀e\u0301"],
  ["a👨‍👩‍👧", { max: 3 }, [[1, 9]], "a"],
  ["ab", { minMax: 3 }, [[0, 2]], undefined],
  ["one two three ", { maxWords: 2 }, [[8, 13]], "one two"],
  [
    " a   b",
    { singleSpaces: true },
    [
      [0, 1],
      [3, 5],
    ],
    "a b",
  ],
  [
    "ana ñu",
    { capitalized: true },
    [
      [0, 1],
      [4, 5],
    ],
    "Ana Ñu",
  ],
  ["1ana", { capitalized: true, allow: "aA" }, [[0, 1]], "Ana"],
  ["10", { startsWith: "SAVE-" }, [[0, 2]], "SAVE-10"],
  ["save10", { startsWith: "SAVE-" }, [[0, 6]], "SAVE-10"],
  ["Sun", { startsWith: "SAVE-" }, [[0, 3]], "SAVE-Sun"],
  ["", { startsWith: "SAVE-" }, [], undefined],
  ["x", { startsWith: "1", allow: "a" }, [[0, 1]], undefined],
  ["1234", { includes: { text: "-", at: 2 } }, [[0, 4]], "12-34"],
  ["1234", { includes: { text: ".", at: 2, fromEnd: true } }, [[0, 4]], "12.34"],
  ["a@b@c", { includes: { text: "@", max: 1 } }, [[3, 4]], undefined],
  ["12 345", { mask: "xx-xxx" }, [[2, 3]], "12-345"],
  ["600123", { mask: "+34 xxx xxx" }, [[0, 4]], "+34 600 123"],
  [
    "34600123",
    { mask: "+34 xxx xxx" },
    [
      [0, 4],
      [7, 8],
    ],
    "+34 600 123",
  ],
  ["12-34", { mask: "xx-xxx" }, [[0, 5]], undefined],
  ["1-2-2024", { date: "dd/MM/yyyy" }, [[0, 8]], "01/02/2024"],
  ["2024-02-01", { date: "dd/MM/yyyy" }, [[0, 10]], "01/02/2024"],
  ["01022024", { date: "dd/MM/yyyy" }, [[0, 8]], "01/02/2024"],
  ["3 dic 2024", { date: "dd/MM/yyyy" }, [[0, 10]], "03/12/2024"],
  ["1/2/24", { date: "dd/MM/yyyy" }, [[0, 6]], undefined],
  ["31-2-2024", { date: "dd/MM/yyyy" }, [[0, 9]], undefined],
  ["01/02/2024", { date: "yyyy-MM-dd" }, [[0, 10]], undefined],
  ["aaaab", { maxRepeat: 2 }, [[2, 4]], undefined],
  ["x12345y", { noSequence: 4 }, [[1, 6]], undefined],
  ["a12b", { notMatch: /\d/ }, [[1, 3]], undefined],
  [
    " a@b.es ",
    { allow: "email" },
    [
      [0, 1],
      [7, 8],
    ],
    "a@b.es",
  ],
  ["12.345.678-a ", { allow: "dni" }, [[11, 12]], undefined],
  ["28/12345678/41", { allow: "nssEs" }, [[12, 14]], undefined],
  ["ES1234123456789012XY1F", { allow: "cupsEs" }, [[18, 20]], undefined],
  ["12345678-Z", { max: 9, allow: "dni" }, [[9, 10]], "12345678Z"],
  ["12.345.678-z", { allow: "dni", disallow: "A" }, [[11, 12]], undefined],
  ["12345678Z", { allow: "dni", max: 8 }, [[8, 9]], undefined],
  ["Abc 1", { allow: "aA 1", password: [1, 1, 1] }, [[3, 4]], undefined],
])("%p with %j: underlines %j and suggests %p", (value, rules, ranges, suggestion) => {
  const result = look(value, rules);
  expect([result.issues[0].ranges, result.suggestion]).toEqual([ranges, suggestion]);
});

test("strict suggests the canonical form", () => {
  expect(look("12.345.678-z", { allow: "dni" }, { strict: true }).suggestion).toBe("12345678Z");
});

test("a user's entries clean, locate and correct", () => {
  validameConfig.rules.lower = {
    fnc: () => "",
    messages: {},
    clean: (value) => value.toLowerCase(),
  };
  validameConfig.rules.without = {
    fnc: (value: string, text: string) => value.includes(text) && "No.",
    messages: {},
    locate: (value, text: string) => [
      [value.indexOf(text), value.indexOf(text) + 1],
      [-5, 0],
    ],
    correct: (value, text: string) => value.replaceAll(text, ""),
  };
  validameConfig.symbols.tag = {
    ...validameUtils.createSymbol(/#\w+ ?/, "No."),
    clean: (value) => value.trim(),
    locate: () => [[0, 1]],
    correct: (value) => `#${value}`,
  };
  expect(look(" AXB", { trim: true, lower: true, without: "x" })).toMatchObject({
    value: "axb",
    issues: [{ ranges: [[2, 3]] }],
    suggestion: "ab",
  });
  expect(look("ab", { allow: "tag" })).toMatchObject({
    issues: [{ symbol: "tag", ranges: [[0, 1]] }],
    suggestion: "#ab",
  });
  expect(look("#ab ", { allow: "tag" }).value).toBe("#ab");
  expect(look("#ab ", { allow: "tag" }, { strict: true }).suggestion).toBe("#ab");
});

test("a field looks up at its first call, and reads settings and messages at each", () => {
  const field = validameField({ late: true, min: 2 });
  expect(() => field("a")).toThrow(ValidameConfigError);
  validameConfig.rules.late = { fnc: () => "", messages: {} };
  expect(field("a")).toMatch(/^Debería/);
  validameConfig.rules.min.messages.error.nl = "Te kort.";
  validameConfig.language = "nl";
  expect(["a", "ab"].map(field)).toEqual(["Te kort.", ""]);
  validameConfig.language = "es";
});

test("assert throws an error that hides the value", () => {
  let error;
  try {
    validameField({ min: 12 }).assert("hunter2", { key: "password", language: "en" });
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(ValidameError);
  expect(error).toMatchObject({
    name: "ValidameError",
    key: "password",
    rule: "min",
    message: expect.stringContaining("12"),
  });
  expect(error.value).toBe("hunter2");
  expect(inspect(error) + JSON.stringify(error)).not.toContain("hunter2");
});

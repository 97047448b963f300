/**
 * The kinds of single values that the generator draws from.
 *
 * - `family`: fields of one family may be compared.
 * - `rules`: the variants of its built-in rules. All accept `good`, and most refuse `bad`.
 * - `defaults` are for its `default`, and `expected` for a `when` that names it.
 * - `clock`: the words that its `default` takes, each with the value that it means.
 * - `blankPasses`: it accepts an empty input without `optional` or `default`.
 */
const file = (name, content = "x") =>
  new File([content], name, { type: name ? "" : "application/octet-stream", lastModified: 0 });

export const UNTOUCHED_FILE = file("", "");

export const OPTIONS = { now: new Date(2027, 1, 2, 9, 45) };

const foreign = (schema, good, bad, blankPasses = false) => ({
  family: "unknown",
  rules: [{ as: "unknown", schema }],
  good,
  bad,
  defaults: good.slice(0, 1),
  expected: ["x", null],
  blankPasses,
});

const text = {
  family: "text",
  bad: ["bad", { k: "x" }, ["x", "y"]],
  defaults: ["x", "dflt", null],
};

export const KINDS = [
  {
    ...text,
    rules: [{}, { as: "string" }, { trim: true }, { as: "string", trim: true, max: 5 }],
    good: ["x", "x", "y", " x ", "X", "on", "0", "5", "x-y", "n/a", 5, true],
    expected: ["x", ["x", "y"], "", 5, true, false, null],
    blankPasses: true,
  },
  {
    ...text,
    rules: [
      { req: 2, upperCase: true },
      { as: "string", trim: true, upperCase: true, min: 1 },
      { req: true, trim: true, upperCase: true, max: 4 },
    ],
    good: ["x", "X", " y", "n/a", "n/a", "x-y"],
    expected: ["X", "N/A", "n/a", ["X", "Y"], null],
  },
  {
    ...text,
    rules: [
      { as: "string", oneOf: ["x", "y"] },
      { as: "string", req: 2, oneOf: ["x", "y"] },
      { trim: true, lowerCase: true, oneOf: ["x", "y"] },
    ],
    good: ["x", "y"],
    bad: ["z", "n/a", "X"],
    defaults: ["x", "y"],
    expected: ["x", "y", ["x", "y"], null],
  },
  {
    ...text,
    rules: [{ allow: "dni" }, { as: "string", allow: "waived dni" }],
    good: ["12345678Z", "12.345.678-z", "x1234567l"],
    bad: ["12345678A", "n/a", "n/a"],
    defaults: ["12345678Z"],
    expected: ["12345678Z", "n/a", null],
  },
  {
    ...text,
    rules: [
      { allow: "notBad undashed" },
      { as: "string", allow: "undashed notBad", max: 3 },
      { allow: "waived undashed", upperCase: true },
    ],
    good: ["x", "x-y", "xy", "n/a"],
    expected: ["xy", "XY", "n/a", "x", null],
    blankPasses: true,
  },
  {
    family: "number",
    rules: [{ as: "number" }, { as: "number", minValue: 0 }, { as: "number", req: 2, below: 99 }],
    good: ["5", 5, " 5 ", "0", 0, "2,5", "7", "10"],
    bad: ["x", "1.500", "-1", false],
    defaults: [5, 0, 10, null],
    expected: [5, 0, [5, 7], null],
  },
  {
    family: "number",
    rules: [
      { as: "number", oneOf: [5, 7] },
      { as: "number", above: 0 },
    ],
    good: ["5", 7, "7,0"],
    bad: ["0", "0", "x"],
    defaults: [5, 7],
    expected: [5, 7, null],
  },
  {
    family: "number",
    rules: [{ as: "number", allow: "money" }],
    good: ["5 €", "$7"],
    bad: ["x"],
    defaults: [null],
    expected: [5, null],
  },
  ...[1, 2].map(() => ({
    family: "boolean",
    rules: [{ as: "boolean" }],
    good: [true, "on", "1", false, false, "0", "off"],
    bad: ["maybe"],
    defaults: [true, false],
    expected: [true, true, false, "true", "false", null],
    blankPasses: true,
  })),
  {
    family: "boolean",
    rules: [{ as: "boolean", req: 2 }],
    good: [true, "on", "YES"],
    bad: [false, "0"],
    defaults: [true],
    expected: [true, null],
  },
  {
    family: "yesNo",
    rules: [{ as: "yesNo" }],
    good: [true, "yes", false, "no", "0"],
    bad: ["maybe"],
    defaults: [true, false],
    expected: [true, false, "false", null],
  },
  {
    family: "day",
    rules: [{ as: "isoDate" }, { as: "isoDate", minDate: "2020-01-01" }],
    good: ["2027-02-01", "2027-02-01", "2027-02-03", " 2027-03-01"],
    bad: ["2027-02-31", "2019-01-01"],
    defaults: ["2027-02-02"],
    clock: { today: "2027-02-02", now: "2027-02-02" },
    expected: ["2027-02-01", null],
  },
  {
    family: "moment",
    rules: [{ as: "date" }],
    good: ["2027-02-01T09:30", "2027-02-01T10:00", "2027-03-01T09:30"],
    bad: ["soon"],
    clock: { today: new Date(2027, 1, 2), now: OPTIONS.now },
    defaults: [null],
    expected: [null],
  },
  {
    family: "unknown",
    rules: [{ as: "unknown" }],
    good: ["x", 0, false, { k: "1" }, { k: { l: ["1", "2"] } }, ["1", "2"]],
    bad: ["bad"],
    defaults: ["x"],
    expected: ["x", null],
    blankPasses: true,
  },
  {
    family: "file",
    rules: [{ file: true }, { file: { accept: ".pdf", maxSize: 3 } }],
    good: [file("a.pdf"), file("b.pdf")],
    bad: [file("a.txt"), file("long.pdf", "long"), "a.pdf"],
    defaults: [null],
    expected: [null],
  },
];

export const FOREIGN_KINDS = [
  foreign(
    "union",
    [
      { k: "x", n: 5 },
      { k: "x", n: "7", more: "x" },
      { k: "y", l: ["1", "y"] },
    ],
    ["x", { k: "z" }, { k: "y", l: ["1", "long", "longer"] }],
  ),
  foreign("word", ["X", "x", "y"], ["long", { k: "x" }]),
  foreign("pair", [{ k: "x", l: "x" }, { k: "y" }], ["x", { k: "z", l: { m: "x" } }]),
  foreign("choice", ["x", "y"], ["z", ["x", "y"]], true),
];

/** The rule sets of `keys`, each with keys that it accepts and keys that are refused. */
export const KEY_KINDS = [
  { rules: {}, good: ["k", "l", "a", "7"], bad: ["__proto__", "k".repeat(257)] },
  { rules: { allow: "1" }, good: ["52", "7", "0", "1"], bad: ["k"] },
  { rules: { lowerCase: true, max: 3 }, good: ["k", "L", "M", "n"], bad: ["K", "long"] },
];

const DATE_BOUNDS = ["minDate", "maxDate", "after", "before"];

/** The keys that compare a field with another of its family. */
export const COMPARISONS = {
  text: ["sameAs"],
  number: ["minValue", "maxValue", "above", "below", "sameAs"],
  day: [...DATE_BOUNDS, "sameAs"],
  moment: DATE_BOUNDS,
};

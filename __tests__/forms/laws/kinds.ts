/**
 * The kinds of single values that the generator draws from.
 *
 * - `family`: fields of one family may be compared.
 * - `rules`: the variants of its built-in rules. All accept `good`, and most refuse `bad`.
 * - `defaults` are for its `default`, and `expected` for a `when` that names it.
 * - `blankPasses`: it accepts an empty input without `optional` or `default`.
 */
const file = (name, content = "x") =>
  new File([content], name, { type: name ? "" : "application/octet-stream", lastModified: 0 });

export const UNTOUCHED_FILE = file("", "");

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
    family: "day",
    rules: [{ as: "isoDate" }, { as: "isoDate", minDate: "2020-01-01" }],
    good: ["2027-02-01", "2027-02-01", "2027-02-03", " 2027-03-01"],
    bad: ["2027-02-31", "2019-01-01"],
    defaults: ["2027-02-02"],
    expected: ["2027-02-01", null],
  },
  {
    family: "moment",
    rules: [{ as: "date" }],
    good: ["2027-02-01T09:30", "2027-02-01T10:00", "2027-03-01T09:30"],
    bad: ["soon"],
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

const DATE_BOUNDS = ["minDate", "maxDate", "after", "before"];

/** The keys that compare a field with another of its family. */
export const COMPARISONS = {
  text: ["sameAs"],
  number: ["minValue", "maxValue", "above", "below", "sameAs"],
  day: [...DATE_BOUNDS, "sameAs"],
  moment: DATE_BOUNDS,
};

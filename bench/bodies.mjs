/**
 * Small bodies that ask much of a form. Each has the `fields` of its form, and its JSON or query
 * `text`, made from `count`. One that must fail has the path of its first error in `failsAt`.
 */

const ROWS = 10_000;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const copies = (count, value) => Array(count).fill(value);
const named = (prefix, count, value) =>
  Object.fromEntries(times(count, (index) => [`${prefix}${index}`, value]));
const short = (index) => index.toString(36);

const json = (count, make) => ({
  count,
  text: (size) => JSON.stringify(make(size)),
  parse: JSON.parse,
});
const query = (count, make) => ({
  count,
  text: (size) => make(size).join("&"),
  parse: (text) => new URLSearchParams(text),
});

const rowsOf = (fields, more) => ({ each: { fields, ...more } });
const optionalRows = (fields) => ({ optional: true, ...rowsOf(fields, { optional: true }) });

/** One list holds 10,000 items at most, so more of them come as a list of lists. */
const grid = (item, more) => ({ lists: { each: { each: item, ...more } } });
const gridOf = (lists, make) => json(ROWS, (rows) => ({ lists: copies(lists, times(rows, make)) }));
const emptyRows = (lists) => gridOf(lists, () => ({}));
/** 490,050 values, of the 500,000 that a body may have. */
const digits = gridOf(49, () => 1);
/** Rows of five fields: 480,009 values. */
const fiveFields = (field, more) => ({
  fields: grid({ fields: named("f", 5, field), ...more }),
  ...emptyRows(8),
});

const CONDITIONS = {
  "optional list, a when in each row": {
    fields: { kind: {}, rows: optionalRows({ note: { when: { kind: "a" } } }) },
    ...json(ROWS, (rows) => ({ kind: "a", rows: copies(rows, {}) })),
  },
  "optional list, a when on a sibling in each row": {
    fields: {
      rows: { optional: true, ...rowsOf({ kind: {}, note: { when: { kind: "a" }, req: 2 } }) },
    },
    ...json(ROWS, (rows) => ({ rows: [...copies(rows - 1, {}), { kind: "a", note: "x" }] })),
  },
  "optional list, a function condition in each row": {
    fields: { kind: {}, rows: optionalRows({ note: { when: ({ data }) => data.kind === "a" } }) },
    ...json(ROWS, (rows) => ({ kind: "a", rows: [...copies(rows - 1, {}), { note: "x" }] })),
  },
  "left-over values in optional rows": {
    fields: {
      kind: {},
      ...grid(
        { optional: true, fields: { a: { when: { kind: "a" }, min: 2 } } },
        { optional: true },
      ),
    },
    ...gridOf(12, () => ({ a: 1 })),
  },
  "left-over values in optional rows, function conditions": {
    fields: {
      kind: {},
      ...grid(
        { optional: true, fields: { a: { when: ({ data }) => data.kind === "a", min: 2 } } },
        { optional: true },
      ),
    },
    ...gridOf(12, () => ({ a: 1 })),
  },
  "optional rows whose conditions read their own list": {
    fields: { rows: optionalRows({ a: { when: ({ data }) => data.rows.length > 1 } }) },
    ...json(ROWS, (rows) => ({ rows: copies(rows, { a: "x" }) })),
  },
  "optional rows in a circle with an outer field": {
    fields: {
      note: { when: ({ data }) => !!data.rows },
      rows: optionalRows({ a: { when: { note: "x" } } }),
    },
    ...json(ROWS, (rows) => ({ note: "x", rows: copies(rows, { a: "x" }) })),
  },
};

/** Each row names `outer`, which grows with the rows and fills most of the body. */
const naming = (outer, field, outerOf, value) => ({
  fields: { rows: rowsOf({ a: field }), outer },
  ...json(ROWS, (rows) => ({ rows: copies(rows, { a: value }), outer: outerOf(rows) })),
});
const tags = (rows) => times(rows, (index) => `tag${index}`);
const longText = (rows) => "x".repeat(80 * rows);
const padded = (text) => (rows) => text.padStart(75 * rows);
const zeros = (text) => (rows) => text.padStart(80 * rows, "0");
const failing = { failsAt: "rows.0.a" };

const REFERENCES = {
  "when names a list": naming({ each: {} }, { when: { outer: "none" } }, tags, "x"),
  "when names a long text": naming({ trim: true }, { when: { outer: true } }, padded("on"), "x"),
  "when names a long text, as a number": naming({}, { when: { outer: 1 } }, zeros("1"), "x"),
  "a function condition reads a list": naming(
    { each: {} },
    { when: ({ data }) => data.outer.length > 0 },
    tags,
    "x",
  ),
  "a function condition reads a long text": naming(
    { trim: true, lowerCase: true },
    { when: ({ data, values }) => data.outer.length === values.outer.length },
    longText,
    "x",
  ),
  "sameAs names a long text": naming({ trim: true }, { sameAs: "outer" }, padded("x"), "x"),
  "sameAs names a long text that differs": {
    ...naming({ trim: true, lowerCase: true }, { sameAs: "outer" }, longText, "x"),
    ...failing,
  },
  "sameAs names a long text that is refused": {
    ...naming({ trim: true, allow: "1" }, { sameAs: "outer" }, longText, "x"),
    ...failing,
  },
  ...Object.fromEntries(
    [
      ["a long number", { as: "number" }, "maxValue", zeros("5"), 1, 9],
      ["a long number in a text", {}, "maxValue", zeros("5"), 1, 9],
      ["a padded number", { as: "number" }, "below", padded("5"), 1, 9],
      [
        "a padded date",
        { as: "isoDate" },
        "after",
        padded("2027-02-02"),
        "2027-02-03",
        "2027-02-01",
      ],
      [
        "a padded moment",
        { as: "date" },
        "minDate",
        padded("2027-02-02"),
        "2027-02-03",
        "2027-02-01",
      ],
    ].flatMap(([kind, outer, bound, outerOf, inside, outside]) => {
      const field = { ...outer, [bound]: { field: "outer" } };
      return [
        [`${bound} names ${kind}`, naming(outer, field, outerOf, inside)],
        [
          `${bound} names ${kind}, all fail`,
          { ...naming(outer, field, outerOf, outside), ...failing },
        ],
      ];
    }),
  ),
};

const MANY_VALUES = {
  "33 lists of {}, five required fields": {
    fields: named("list", 33, rowsOf(named("f", 5, { req: 2 }))),
    ...json(ROWS, (rows) => named("list", 33, copies(rows, {}))),
    failsAt: "",
  },
  "8 lists of {}, five required fields": { ...fiveFields({ req: 2 }), failsAt: "lists.0.0.f0" },
  "8 lists of {}, five texts": fiveFields({ max: 9 }),
  "8 lists of {}, five optional numbers": fiveFields({ as: "number", optional: true }),
  "8 lists of {}, all optional": fiveFields({ optional: true }, { optional: true }),
  "8 lists of {}, five defaults": fiveFields({ as: "date", default: new Date(0) }),
  "8 lists of {}, five lists": fiveFields({ each: {} }),
  "8 lists of {}, five optional groups": fiveFields({ optional: true, fields: {} }),
  "8 lists of {}, five function conditions": fiveFields({ when: ({ data }) => !!data.lists }),
  "16 lists of {}, a when on a sibling": {
    fields: grid({ fields: { a: {}, b: { when: { a: null } } } }),
    ...emptyRows(16),
  },
  "16 lists of {}, sameAs on a sibling": {
    fields: grid({ fields: { a: {}, b: { sameAs: "a" } } }),
    ...emptyRows(16),
  },
  "33 lists of []": { fields: grid({ each: {} }), ...gridOf(33, () => []) },
  "490,000 numbers": { fields: grid({ as: "number", minValue: 0 }), ...digits },
  "490,000 numbers as texts": { fields: grid({ trim: true, allow: "1" }), ...digits },
  "490,000 numbers with an outer bound": {
    fields: {
      most: { as: "number", default: 5 },
      ...grid({ as: "number", maxValue: { field: "most" } }),
    },
    ...digits,
  },
  "490,000 numbers that fail three rules": {
    fields: grid({ min: 8, allow: "email", password: [1, 1, 1, 1] }),
    ...digits,
    failsAt: "lists.0.0",
  },
  "490,000 numbers, and the last field fails": {
    fields: { ...grid({ as: "number" }), name: { req: 2 } },
    ...digits,
    failsAt: "name",
  },
  "10,000 texts that need correcting": {
    fields: {
      rows: { each: { trim: true, allow: "a A _", singleSpaces: true, capitalized: true, max: 9 } },
    },
    ...json(ROWS, (rows) => ({ rows: copies(rows, "a1  ü".repeat(16)) })),
    failsAt: "rows.0",
  },
};

const everyDigit = (item) => ({ fields: grid(item), ...digits });

const FUNCTIONS = {
  "490,000 checks that read data": everyDigit({
    as: "number",
    check: (_, { data }) => !data.lists.length && "No rows.",
  }),
  "490,000 checks that read values": everyDigit({
    check: (text, { values, path }) => values[path] !== text && "Another text.",
  }),
  "160,000 row checks that read data": {
    fields: grid({ fields: { a: {}, b: {} }, check: (_, { data }) => !data.lists && "No rows." }),
    ...emptyRows(16),
  },
  "490,000 checks before a rule, read through data": everyDigit({
    check: (_, { data }) => !data.lists && "No rows.",
    max: 9,
  }),
  "10,000 async checks that wait for a timer": {
    fields: { rows: { each: { check: () => new Promise((resolve) => setTimeout(resolve)) } } },
    ...json(ROWS, (rows) => ({ rows: tags(rows) })),
    isAsync: true,
  },
  "490,000 async checks": { ...everyDigit({ check: async () => "" }), isAsync: true },
  "490,000 async checks that fail": {
    ...everyDigit({ check: async () => "Taken." }),
    isAsync: true,
    failsAt: "lists.0.0",
  },
  "async checks on 240,000 rows and their fields": {
    fields: grid({ fields: { a: { check: async () => "" } }, check: async () => "" }),
    ...emptyRows(24),
    isAsync: true,
  },
};

const UNIQUE = {
  "unique, 200,000 numbers": {
    fields: grid({ as: "number" }, { unique: true }),
    ...gridOf(20, (index) => index),
  },
  "unique, 490,000 repeats": {
    fields: grid({ as: "number" }, { unique: true }),
    ...digits,
    failsAt: "lists.0.1",
  },
  "unique by a field, 90,000 rows": {
    fields: grid({ fields: { a: {} } }, { unique: "a" }),
    ...gridOf(9, (index) => ({ a: index })),
  },
  "unique, 80,000 whole rows": {
    fields: grid({ fields: { a: {}, ...named("f", 4, {}) } }, { unique: true }),
    ...gridOf(8, (index) => ({ a: index })),
  },
  // V8 hashes a text of more than 16,383 characters by its length alone.
  "unique, long texts that differ at the end": {
    fields: { rows: { each: {}, unique: true } },
    ...json(60, (rows) => ({ rows: times(rows, (index) => `${index}`.padStart(16_400, "x")) })),
  },
  "unique, deeply nested unknown values": {
    fields: { rows: { each: { as: "unknown" }, unique: true } },
    count: ROWS,
    text: (depth) => `{"rows":[${times(49, (n) => "[".repeat(depth) + n + "]".repeat(depth))}]}`,
    parse: JSON.parse,
  },
};

const UNKNOWN = { m: { as: "unknown" } };
const ORDER = { name: {}, address: { fields: { zip: {} } }, rows: rowsOf({ a: {} }) };
const nested = (depth, field) => (depth ? { fields: { a: nested(depth - 1, field) } } : field);
const oneName = (start, unit, end = "") =>
  query(Math.floor(990_000 / unit.length), (count) => [`${start}${unit.repeat(count)}${end}=1`]);

const NAMES = {
  "flat names of 50,000 rows": {
    fields: grid({ fields: { a: {} } }),
    ...query(50_000, (count) => times(count, (n) => `lists.${n % 5}.${Math.floor(n / 5)}.a=1`)),
  },
  "flat names as JSON keys, high indexes in reverse": {
    fields: ORDER,
    ...json(ROWS, (rows) =>
      Object.fromEntries(times(rows, (n) => [`rows[${1e14 - n * 1e9}][a]`, "x"])),
    ),
  },
  "flat names of too many rows": {
    fields: ORDER,
    ...query(70_000, (count) => times(count, (index) => `rows.${index}.a=`)),
    failsAt: "rows",
  },
  "flat names through 20 declared groups": {
    fields: { r: { each: nested(20, {}) } },
    ...query(ROWS, (rows) => times(rows, (index) => `r[${index}]${"[a]".repeat(20)}=1`)),
  },
  "one name 330,000 times, for a list": {
    fields: { a: { each: {} } },
    ...query(330_000, (count) => copies(count, "a=")),
    failsAt: "a",
  },
  "one name 490,000 times, for a checkbox": {
    fields: { a: { as: "boolean" } },
    ...query(490_000, (count) => copies(count, "a")),
    failsAt: "a",
  },
  "unknown, 140,000 flat names": {
    fields: UNKNOWN,
    ...query(140_000, (count) => times(count, (index) => `m.${short(index)}`)),
  },
  "unknown, 120,000 indexes": {
    fields: UNKNOWN,
    ...query(120_000, (count) => times(count, (index) => `m.${index}`)),
  },
  "unknown, 14,000 names of 31 levels": {
    fields: UNKNOWN,
    ...query(14_000, (count) => times(count, (index) => `m.${short(index)}${".a".repeat(30)}`)),
  },
  "unknown, 7,800 names of 31 levels, high indexes": {
    fields: UNKNOWN,
    ...query(7800, (count) => times(count, (index) => `m.${short(index)}${".999".repeat(30)}`)),
  },
  "unknown, 14,000 names that share 30 levels": {
    fields: UNKNOWN,
    ...query(14_000, (count) => times(count, (index) => `m${".a".repeat(30)}.${short(index)}`)),
  },
  "unknown, one name of 330,000 levels": { fields: UNKNOWN, ...oneName("m", "[a]"), failsAt: "m" },
  "unknown, JSON of 490,000 levels": {
    fields: UNKNOWN,
    count: 490_000,
    text: (depth) => `{"m":${"[".repeat(depth)}${"]".repeat(depth)}}`,
    parse: JSON.parse,
  },
  "JSON of 490,000 levels, for a text": {
    fields: { m: {} },
    count: 490_000,
    text: (depth) => `{"m":${"[".repeat(depth)}${"]".repeat(depth)}}`,
    parse: JSON.parse,
    failsAt: "m",
  },
  "undeclared names in a query": {
    fields: ORDER,
    ...query(160_000, (count) => times(count, (index) => `_${short(index)}`)),
  },
  "undeclared flat names in JSON": {
    fields: ORDER,
    ...json(80_000, (count) => named("x.", count, 0)),
  },
  "undeclared flat names in a group": {
    fields: ORDER,
    ...query(74_000, (count) => times(count, (index) => `address._${short(index)}`)),
  },
  "an undeclared flat name in each row": {
    fields: grid({ fields: named("f", 4, {}) }),
    ...gridOf(9, () => ({ "x.y": 0 })),
  },
  "undeclared names beside 200 dotted fields": {
    fields: named("m.f", 200, {}),
    ...query(120_000, (count) => times(count, (index) => `m._${short(index)}`)),
  },
  "one long name": { fields: ORDER, ...oneName("", "x") },
  "one long name of dots": { fields: ORDER, ...oneName("address", ".") },
  "one long name of open brackets": { fields: ORDER, ...oneName("address", "[") },
  "one long name of 330,000 levels": { fields: ORDER, ...oneName("address", "[a]") },
  "one long index": { fields: ORDER, ...oneName("rows[", "1", "].a"), failsAt: "rows" },
};

/** JSON has no holes, but a parser of flat names may leave them: `0.9999` is item 9999 of list 0. */
function withHoles(text) {
  const lists = [];
  for (const [name, value] of new URLSearchParams(text)) {
    const [list, index] = name.split(".");
    (lists[list] ??= [])[index] = value;
  }
  return { lists };
}

const sparse = (lists, index) => ({
  ...query(lists, (count) => times(count, (list) => `${list}.${index}=1`)),
  parse: withHoles,
});

const SPARSE = {
  "a sparse array of the greatest length": {
    fields: grid({}),
    ...sparse(1, 2 ** 32 - 2),
    failsAt: "lists.0",
  },
  "10,000 sparse arrays of 10,000": {
    fields: grid({}),
    ...sparse(ROWS, ROWS - 1),
    // The holes count towards maxValues.
    failsAt: "",
  },
  "10,000 sparse arrays, for checkboxes": {
    fields: { lists: { each: { as: "boolean" } } },
    ...sparse(ROWS, ROWS - 1),
  },
  "10,000 sparse arrays, for unique unknown values": {
    fields: { lists: { each: { as: "unknown" }, unique: true } },
    ...sparse(ROWS, ROWS - 1),
    failsAt: "lists.1",
  },
  "90,000 objects with one high index": {
    fields: grid({ each: {} }),
    ...gridOf(9, () => ({ 9999: 1 })),
  },
};

export const BODIES = {
  ...CONDITIONS,
  ...REFERENCES,
  ...MANY_VALUES,
  ...FUNCTIONS,
  ...UNIQUE,
  ...NAMES,
  ...SPARSE,
};

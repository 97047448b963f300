/** What counts as an answer: absent, empty and `false`, for each kind of field. */
import { validameConfig, validameForm } from "../../src";
import { formData } from "../support/bodies";

validameConfig.language = "en";
const EMPTY = "It can't be empty.";
const query = (text) => new URLSearchParams(text);
const boolean = { as: "boolean" };
const returned = (rules, x, options = {}) => validameForm({ x: rules }, options).assert({ x }).x;

const prefs = { fields: { news: boolean } };
const named = { fields: { name: { req: 2 }, news: boolean } };
const noted = { fields: { note: {}, news: boolean } };
const texts = { each: {} };
const tagged = { fields: { tags: texts } };

test.each([
  [{ each: { optional: true, ...boolean } }, [true, false, "", "0"], [true, false, false]],
  [{ optional: true, each: boolean }, [false], [false]],
  [{ optional: true, ...prefs }, { news: false }, { news: false }],
  [{ optional: true, ...prefs }, {}, undefined],
  [{ default: { news: true }, ...prefs }, { news: "0" }, { news: false }],
  [{ default: { news: true }, ...prefs }, {}, { news: true }],
  [{ optional: true, ...noted }, { news: false }, { note: "", news: false }],
  [{ optional: true, ...named }, { name: "", news: false }, undefined],
  [{ optional: true, fields: { prefs } }, { prefs: { news: false } }, { prefs: { news: false } }],
  [{ each: { optional: true, ...prefs } }, [{ news: false }, {}], [{ news: false }]],
  [{ each: { optional: true, ...noted } }, [{ note: "", news: false }], []],
  [{ optional: true, each: prefs }, [{ news: false }], [{ news: false }]],
  [{ each: { default: { news: true }, ...noted } }, [{ news: "no" }], [{ note: "", news: false }]],
  [{ default: [{ news: true }], each: noted }, [{ news: "0" }], [{ note: "", news: false }]],
  [{ default: [{ news: true }], each: { optional: true, ...noted } }, [{ news: "0" }], []],
  [
    { default: { rows: [{ news: true }] }, fields: { rows: { each: noted } } },
    { rows: [{ news: false }] },
    { rows: [{ note: "", news: false }] },
  ],
  [{ optional: true, each: noted }, [{ note: "", news: false }], undefined],
  [
    { optional: true, keys: {}, each: noted },
    { a: { news: "0" } },
    { a: { note: "", news: false } },
  ],
  [{ each: { as: "number" } }, false, []],
  [{ default: ["a"], each: {} }, [], []],
  [{ default: ["a"], each: {} }, "", []],
  [{ default: ["a"], each: {} }, null, ["a"]],
  [{ default: { x: ["a"] }, keys: {}, each: texts }, { x: [""], y: "" }, {}],
  [{ default: [["a"]], each: texts }, [[], []], []],
  [{ default: [{ tags: ["a"] }], each: tagged }, [{ tags: [] }], []],
  [{ default: [{ tags: ["a"] }], each: tagged }, [{}], [{ tags: ["a"] }]],
  [{ default: [{ tags: [] }], each: tagged }, [{ tags: [] }], [{ tags: [] }]],
  [{ default: { q: [["a"]] }, fields: { q: { each: texts } } }, { q: [[]] }, { q: [[]] }],
  [{ each: { oneOf: ["SD"] } }, ["", "SD"], ["SD"]],
  [{ each: { oneOf: ["", "SD"] } }, ["", "SD"], ["", "SD"]],
  [{ each: { as: "number" } }, [""], []],
  [{ each: {} }, ["a", "", "b"], ["a", "", "b"]],
])("%j reads %j as %j", (rules, input, value) => {
  expect(returned(rules, input)).toStrictEqual(value);
});

test.each([
  [{ optional: true, each: {} }, [], []],
  [{ optional: true, each: {} }, null, undefined],
  [{ optional: true, each: { file: true } }, new File([], ""), undefined],
  [{ optional: true, ...noted }, { note: "" }, { note: "" }],
  [{ optional: true, ...named }, { name: "" }, undefined],
  [{ optional: true, ...noted }, {}, undefined],
])("in an update, %j reads %j as %j", (rules, input, value) => {
  expect(returned(rules, input, { partial: true })).toStrictEqual(value);
});

test.each([
  [{ each: {} }, ["", ""], true],
  [{ each: {} }, ["", "a"], false],
  [{ each: noted }, [{ note: "" }], true],
  [{ each: noted }, [{ note: "" }, { news: true }], false],
  [{ each: { each: {} } }, [[], ["", ""]], true],
  [{ keys: {}, each: boolean }, { mon: "0", tue: "0" }, true],
  [{ keys: {}, each: boolean }, { mon: "0", tue: "1" }, false],
  [{ each: { as: "yesNo" } }, ["no"], false],
  [{ each: { as: "number" } }, [0], false],
])("under %j, a condition takes %j for empty: %s", (list, sent, isEmpty) => {
  const form = validameForm({
    list,
    other: { requiredIf: { list: null } },
    why: { when: { list: null } },
  } as never);
  expect(form({ list: sent })).toEqual(isEmpty ? { other: EMPTY } : {});
  expect("why" in form.assert({ list: sent, other: "x", why: "x" })).toBe(isEmpty);
});

test("req on a group or a list wants something ticked", () => {
  const form = validameForm({ a: { req: 2, ...prefs }, b: { req: 2, each: boolean } });
  expect(form({ a: { news: false }, b: [false] })).toEqual({ a: EMPTY, b: EMPTY });
});

test("too few items are reported with the errors of those rows", () => {
  expect(validameForm({ rows: { minItems: 2, each: named } })({ rows: [{}] })).toEqual({
    rows: "Add or choose at least 2.",
    "rows.0.name": EMPTY,
  });
});

test.each([["a=1"], [[{ a: "1" }]], [new Map([["a", "1"]])], [Promise.resolve({})], [7]])(
  "%p is no body",
  (body) => {
    const form = validameForm({ a: { optional: true } });
    expect(form(body)).toEqual({ "": "It must be a group of fields." });
    expect([form(undefined), form(null)]).toEqual([{}, {}]);
  },
);

test("an object of the platform is read by its getters, unless it is a request", () => {
  const optional = { optional: true };
  const form = validameForm({ hostname: optional, name: optional, url: optional });
  expect(form.assert(new URL("https://a.es/b")).hostname).toBe("a.es");
  expect(form.assert(new File(["a"], "a.pdf")).name).toBe("a.pdf");
  for (const body of [new Request("https://a.es"), new Date()])
    expect(Object.keys(form(body))).toEqual([""]);
});

describe("flat names", () => {
  test.each([
    ["m[a]=1&m.b[]=2&m[c][0]=3&m[d][5]=4", { a: "1", b: ["2"], c: ["3"], d: { 5: "4" } }],
    ["m[1]=b&m[0]=a", ["a", "b"]],
    ["m=1", "1"],
  ])("%s under an unknown value is %j", (text, m) => {
    expect(validameForm({ m: { as: "unknown" } }).assert(query(text))).toStrictEqual({ m });
  });

  test.each([`m${"[a]".repeat(33)}=1`, "m=1&m[a]=2"])("%s is refused, and not cut", (text) => {
    expect(Object.keys(validameForm({ m: { as: "unknown" } })(query(text)))).toEqual(["m"]);
  });

  test.each([
    [
      { phone: {}, "phone.ext": {} },
      "phone=1&phone.ext=2&phone.type=m",
      { phone: "1", "phone.ext": "2" },
    ],
    [{ note: { as: "string" } }, "note=Hi&note.dir=ltr", { note: "Hi" }],
    [{ a: boolean }, "a[]=on", { a: true }],
    [{ r: { each: { oneOf: ["SD"] } } }, "r[]=SD&r=", { r: ["SD"] }],
    [{ rows: { each: { fields: { sku: {} } } } }, "rows.sku=a", { rows: [{ sku: "a" }] }],
  ])("%j reads %s alike from every source", (fields, text, value) => {
    for (const body of [query(text), formData(query(text)), Object.fromEntries(query(text))])
      expect(validameForm(fields).assert(body)).toStrictEqual(value);
  });
});

describe.each([
  ["a default", (value) => value],
  ["a default that is worked out", (value) => () => value],
])("a list that is emptied inside a group with %s", (_, written) => {
  const form = validameForm({
    alerts: { fields: { by: { each: {} } }, default: written({ by: ["mail"] }) },
    deep: {
      fields: { inner: { fields: { by: { each: {} } } } },
      default: written({ inner: { by: ["mail"] } }),
    },
  });

  test.each([
    ["JSON", { alerts: { by: [] }, deep: { inner: { by: [] } } }],
    ["a page's hidden inputs", new URLSearchParams("alerts[by]=&deep[inner][by][]=")],
  ])("stays empty, from %s", (_, body) => {
    expect(form.assert(body)).toEqual({ alerts: { by: [] }, deep: { inner: { by: [] } } });
  });

  test("gets the default if it is not sent", () => {
    expect(form.assert({ alerts: {}, deep: { inner: { by: null } } })).toEqual({
      alerts: { by: ["mail"] },
      deep: { inner: { by: ["mail"] } },
    });
  });
});

test.each([
  [{ optional: true }, { by: [] }],
  [{ when: "on" }, { by: [] }],
  [{ optional: true, when: "on" }, { by: [] }],
  [{ when: { on: null } }, { by: ["mail"] }],
])("an emptied list with %j, in a group whose default has items for it", (keys, alerts) => {
  const form = validameForm({
    on: {},
    alerts: { fields: { by: { ...keys, each: {} } }, default: { by: ["mail"] } },
  } as never);
  expect(form.assert({ on: "1", alerts: { by: [] } })).toEqual({ on: "1", alerts });
});

test.each([{ optional: true }, { nullable: true }])(
  "an emptied list holds off an outer default through a group with %j",
  (keys) => {
    const inner = { ...keys, fields: { by: { each: {} } } };
    const rules = { fields: { inner }, default: { inner: { by: ["mail"] } } };
    expect(returned(rules, { inner: { by: [] } })).toEqual({ inner: { by: [] } });
  },
);

test("an emptied optional list is left out of a group that is filled in", () => {
  const fields = { by: { optional: true, each: {} }, note: {} };
  const rules = { fields, default: { by: ["mail"], note: "" } };
  expect(returned(rules, { by: [], note: "x" })).toEqual({ note: "x" });
});

test("a group's default is worked out once, also if it might refill a list", () => {
  let calls = 0;
  const rules = { fields: { by: { each: {} } }, default: () => ({ by: [`${++calls}`] }) };
  expect(returned(rules, {})).toEqual({ by: ["1"] });
  expect(calls).toBe(1);
});

describe("an update", () => {
  const PARTIAL = { partial: true } as const;
  const untouched = () => new File([], "");

  test.each([
    [{ optional: true, each: { file: true } }, [untouched(), untouched()]],
    [{ optional: true, each: { file: true } }, { 3: untouched() }],
    [{ each: { file: true } }, untouched()],
    [{ each: { optional: true, file: true } }, ["", ""]],
    [{ nullable: true, each: { file: true } }, untouched()],
    [{ keys: {}, each: { optional: true, file: true } }, { front: untouched() }],
  ])("says nothing of a list of files under %j whose inputs nobody touched", (x, sent) => {
    expect(validameForm({ x } as never, PARTIAL).assert({ x: sent })).toStrictEqual({});
  });

  test("empties a list of files with []", () => {
    expect(returned({ optional: true, each: { file: true } }, [], PARTIAL)).toEqual([]);
  });

  test("does not reset the fields of a group that it lacks to the group's default", () => {
    const fields = { language: { req: 2 }, hour: { as: "number", optional: true } };
    const rules = { fields, default: { language: "es", hour: 8 } };
    expect(returned(rules, { hour: "" }, PARTIAL)).toStrictEqual({});
    expect(returned(rules, { language: "", hour: "" }, PARTIAL)).toEqual(rules.default);
  });

  test("does not clear a group with a condition on a field that it lacks", () => {
    const fields = { note: {}, cif: { when: { kind: "company" } } };
    const form = validameForm(
      { invoice: boolean, kind: { when: "invoice" }, billing: { nullable: true, fields } } as never,
      PARTIAL,
    );
    const billingOf = (rest, cif = "B1") =>
      form.assert({ ...rest, billing: { note: "", cif } }).billing;
    expect(billingOf({}, "")).toEqual({ note: "" });
    expect(billingOf({ invoice: true }, "")).toEqual({ note: "" });
    expect(billingOf({ kind: "" }, "")).toEqual({ note: "" });
    expect(billingOf({ invoice: true, kind: "person" })).toBeNull();
    expect(billingOf({ invoice: false })).toBeNull();
    // A filled field whose condition cannot be decided fails.
    const failed = (rest) => Object.keys(form({ ...rest, billing: { note: "", cif: "B1" } }));
    expect(failed({})).toEqual(["billing.cif"]);
    expect(failed({ invoice: true })).toEqual(["billing.cif"]);
    expect(failed({ kind: "person" })).toEqual(["kind"]);
  });

  test("does not clear a group whose optional file nobody touched", () => {
    const rules = { nullable: true, fields: { file: { optional: true, file: true }, alt: {} } };
    expect(returned(rules, { file: untouched(), alt: "" }, PARTIAL)).toStrictEqual({ alt: "" });
    expect(returned(rules, null, PARTIAL)).toBeNull();
  });

  test("does not clear a group of which it lacks a field whose condition holds", () => {
    const fields = { note: { nullable: true }, cif: { when: "company" } };
    const form = validameForm(
      { company: boolean, billing: { nullable: true, fields } } as never,
      PARTIAL,
    );
    const billing = { note: null };
    expect(form.assert({ company: true, billing })).toEqual({ company: true, billing });
    expect(form.assert({ company: false, billing })).toEqual({ company: false, billing: null });
  });
});

describe("a refused row with an unticked box", () => {
  const day = { fields: { open: boolean, from: { req: 2 } } };
  const open = { open: true, from: "9" };
  const closed = { open: false, from: "" };

  test.each([
    ["a record", { keys: {}, each: day }, (row) => ({ mon: row }), "x.mon.from"],
    ["a list", { each: day }, (row) => [row], "x.0.from"],
    ["a list of lists", { each: { each: day } }, (row) => [[row]], "x.0.0.from"],
    ["a list of groups", { each: { fields: { day } } }, (day) => [{ day }], "x.0.day.from"],
  ])("fails, where the default of %s would tick it", (_, rules, around, path) => {
    for (const given of [around(open), () => around(open)]) {
      const form = validameForm({ x: { ...rules, default: given } } as never);
      expect(form({ x: around(closed) })).toEqual({ [path]: EMPTY });
    }
  });

  test.each([[[]], [[{ open: false, from: "9" }]]])("gives way to the default %j", (given) => {
    expect(returned({ each: day, default: given }, [closed])).toEqual(given);
  });
});

describe.each([{ nullable: true }, { optional: true }, { default: {} }])(
  "an update of a record with %j",
  (empty) => {
    const hours = { fields: { n: { as: "number", nullable: true } } };
    const record = (each) => ({ ...empty, keys: {}, each });

    test.each([
      ["a field of a row", hours, { n: null }],
      ["a field deep in a row", { fields: { hours } }, { hours: { n: null } }],
      ["a list", texts, []],
      ["a list in a row", tagged, { tags: [] }],
      ["a record", { keys: {}, each: {} }, {}],
    ])("clears %s, and not the other keys", (_, each, mon) => {
      expect(returned(record(each), { mon }, { partial: true })).toEqual({ mon });
    });

    test("checks the list that it clears", () => {
      const x = record({ ...texts, minItems: 1 });
      const errors = validameForm({ x } as never, { partial: true })({ x: { mon: [] } });
      expect(Object.keys(errors)).toEqual(["x.mon"]);
    });
  },
);

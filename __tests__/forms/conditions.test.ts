/** What conditions, comparisons and `data` see of other fields. */
import {
  ValidameConfigError,
  validame,
  validameConfig,
  validameField,
  validameForm,
  validameUtils,
} from "../../src";

validameConfig.language = "en";
const { PASS, createSymbol } = validameUtils;
const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => warn.mockClear());

/** The form, and the same with its fields the other way round. */
const bothOrders = (fields, options = {}) =>
  [Object.entries(fields), Object.entries(fields).reverse()].map((entries) =>
    validameForm(Object.fromEntries(entries) as never, options),
  );

test.each([
  [{}, true, ["on", "1", "true", true], ["", "0", "x", false]],
  [{}, false, ["", "0", "off", false], ["on", "x"]],
  [{ as: "boolean" }, "true", ["on", true], ["0", undefined]],
  [{}, null, ["", null, undefined], ["x"]],
  [{ as: "boolean" }, null, [undefined, false], [true]],
  [{ as: "boolean", optional: true }, null, [undefined], [false, true]],
  [{ each: {} }, null, [[], undefined], [["a"], ["a", ""]]],
  [{ optional: true, file: true }, null, [""], [new File(["x"], "a")]],
  [{ max: 1, oneOf: ["ab", "c"] }, ["ab", "c"], ["c"], ["ab"]],
])("beside %j, %j holds for %j and not for %j", (k, expected, on, off) => {
  const form = validameForm({ k, x: { when: { k: expected }, req: 2 } } as never);
  const holds = (value) => "x" in form({ k: value });
  expect([on.filter(holds), off.filter(holds)]).toEqual([on, []]);
});

test("null does not hold for a field that an update lacks", () => {
  const form = validameForm({ k: {}, x: { when: { k: null }, min: 3 } }, { partial: true });
  expect([form({ x: "" }), Object.keys(form({ k: "", x: "" }))]).toEqual([{}, ["x"]]);
  const codeFor = (body) => form.inspect(body).fields.x.issues[0]!.code;
  expect([codeFor({ x: "a" }), codeFor({ k: "", x: "a" })]).toEqual(["when.missing", "min.error"]);
});

test("a comparison may stand before a rule that fails", () => {
  const form = validameForm({
    a: {},
    b: { sameAs: "a", check: () => "", req: 2 },
    c: { sameAs: "a", req: 2 },
  });
  expect(Object.keys(form({}))).toEqual(["b", "c"]);
});

test("a check that reads the data switches no condition off", () => {
  const fields = {
    invoice: { when: { kind: "co" }, as: "boolean" },
    kind: { check: (_value, { data }) => !data && "No." },
    cif: { when: { invoice: true }, allow: "cif" },
  };
  for (const form of bothOrders(fields))
    expect(Object.keys(form({ kind: "co", invoice: true, cif: "junk" }))).toEqual(["cif"]);
});

test("a default is compared, and is seen", () => {
  const lo = { as: "number" };
  const form = validameForm({ lo, n: { default: 10, minValue: { field: "lo" } } } as never);
  expect([form({ lo: 50 }), form({ lo: 5 })]).toEqual([{ n: "It can't be less than “lo”." }, {}]);
  const fields = {
    g: { default: { k: "a" }, fields: { k: {} } },
    x: { when: { "g.k": "a" }, req: 2 },
  };
  expect(Object.keys(validameForm(fields)({}))).toEqual(["x"]);
  const twins = validameForm({ a: { default: "x" }, b: { default: "y", sameAs: "a" } });
  expect([Object.keys(twins({})), twins({ b: "x" })]).toEqual([["b"], {}]);
});

test.each([
  [{ check: (text) => text === "NA" && PASS, min: 5 }, "NA", "NA"],
  [{ check: async (text) => text === "NA" && PASS, lowerCase: true }, "NA", "NA"],
  [{ allowOr: "never dni" }, "12345678-z", "12345678Z"],
])("a condition sees what %j returns", async (k, typed, value) => {
  validameConfig.symbols.never = createSymbol(() => false, "No.");
  for (const form of bothOrders({ k, x: { when: { k: value }, req: 2 } }))
    expect(Object.keys((await form.inspectAsync({ k: typed })).errors)).toEqual(["x"]);
});

test("what is switched off neither fills a group nor counts as an item", () => {
  const form = validameForm({
    on: { as: "boolean" },
    g: { optional: true, fields: { a: { req: 2 }, b: { when: { on: true } } } },
    tags: { minItems: 1, each: { when: { on: true } } },
  });
  expect(Object.keys(form({ g: { b: "left over" }, tags: ["a"] }))).toEqual(["tags"]);
});

test("a function finds its own row after a spare one and across a gap", () => {
  const fields = {
    most: { as: "number" },
    units: { as: "number", check: (units, { group }) => units > group.most && "Over." },
    why: { when: ({ group }) => group.units > 1, req: 2 },
  };
  const form = validameForm({ rows: { each: { optional: true, fields } } } as never);
  expect(form(new URLSearchParams("rows[0].most=&rows[3].most=1&rows[3].units=5"))).toEqual({
    "rows.3.units": "Over.",
    "rows.3.why": "It can't be empty.",
  });
});

describe("circles", () => {
  test("functions that read each other throw, and one that reads its own field finds it off", () => {
    const form = validameForm({
      a: { when: ({ data }) => !data.b },
      b: { when: ({ data }) => !data.a },
    });
    expect(() => form({ a: "x" })).toThrow(/circle.*requiredIf/);
    expect(validameForm({ a: { when: ({ data }) => !data.a } }).assert({ a: "x" })).toEqual({
      a: "x",
    });
  });

  test("a row may read its own list", () => {
    const when = ({ data, path }) => data.rows[path.split(".")[1]]?.kind === "x";
    const form = validameForm({
      rows: { each: { optional: true, fields: { kind: { req: 2 }, more: { when } } } },
    });
    const rows = [{ kind: "x", more: "a" }, { more: "left over" }, { more: "too" }];
    expect(form.assert({ rows })).toEqual({ rows: rows.slice(0, 1) });
  });

  test("one that only a body closes does not throw, and drops nothing", () => {
    const fields = {
      offer: { when: ({ data }) => data.rows.length > 0, as: "boolean" },
      rows: { each: { optional: true, fields: { cut: { when: { offer: true } } } } },
    };
    const body = { offer: true, rows: [{ cut: "5" }] };
    for (const form of bothOrders(fields)) expect(form.assert(body)).toEqual(body);
  });
});

describe("definitions that cannot be meant", () => {
  test("an unknown option throws, and an index is ignored", () => {
    expect(() => validameForm({}, { language: "en" } as never)).toThrow(ValidameConfigError);
    expect(() => validameForm({}, { partail: true } as never)).toThrow('"partial"');
    const [, second] = [{ a: {} }, { a: { req: 2 } }].map(validameForm);
    expect(Object.keys(second({}))).toEqual(["a"]);
  });

  test.each([
    [{ x: { as: "number", min: 0, max: 100 } }, /"x".*minValue/],
    [{ x: { as: "isoDate", optional: true, max: 10 } }, /maxDate/],
    [{ k: { oneOf: ["a", "b"] }, x: { when: { k: "c" } } }, /"x".*"k".*"c"/],
    [{ k: { each: { oneOf: ["a"] } }, x: { when: { k: true } } }, /never/],
    [{ k: { lowerCase: true }, x: { when: { k: "A" } } }, /never/],
    [{ k: { as: "number" }, x: { when: { k: "5" } } }, /never/],
  ])("%j gets one warning", (fields, text) => {
    const form = validameForm(fields);
    [{}, {}].forEach((body) => form(body));
    expect(warn.mock.calls).toEqual([[expect.stringMatching(text)]]);
  });

  test.each([
    [{ oneOf: ["a"] }, ["a", "c"]],
    [{ oneOf: ["a"], default: "c" }, "c"],
    [{ oneOf: ["yes", "no"] }, true],
    [{ as: "number", oneOf: [1, 2] }, 2],
    [{ min: 3, trim: true }, "a"],
  ])("beside %j, %j gets none", (k, expected) => {
    validameForm({ k, x: { when: { k: expected } } } as never)({});
    expect(warn).not.toHaveBeenCalled();
  });

  test("a length beside a number keeps its verdict", () => {
    const rules = { as: "number", max: 100 } as const;
    expect([validame(5000, rules), validame(5000, rules)]).toEqual(["", ""]);
    expect(warn).toHaveBeenCalledTimes(1);
  });
});

test.each([
  [{ as: "number", allow: "money" }, "12,50 €"],
  [{ as: "number", oneOf: ["5,2"] }, "5,2"],
])("%j takes the number that it returned", (rules, text) => {
  const field = validameField(rules as never);
  expect(field.assert(field.assert(text))).toBe(field.assert(text));
});

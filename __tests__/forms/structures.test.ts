import { ValidameConfigError, validameConfig, validameField, validameForm } from "../../src";
import { NOW } from "../support";
import { flatBodies, formData } from "../support/bodies";

validameConfig.language = "en";
const EMPTY = "It can't be empty.";
const query = (text) => new URLSearchParams(text);
const file = (name, type = "", size = 1) => new File(["x".repeat(size)], name, { type });

const order = validameForm({
  address: { fields: { street: { trim: true, req: 2 }, zip: { allow: "postalCodeEs" } } },
  lines: {
    minItems: 1,
    unique: "sku",
    each: {
      fields: {
        sku: { upperCase: true, req: 2 },
        price: { as: "number", above: 0, label: "Price" },
      },
    },
  },
  extras: { each: { as: "string", oneOf: ["gift", "express"] } },
});
const address = { street: "Mayor 1", zip: "28001" };
const typed = {
  address,
  lines: [{ sku: "a", price: "1.234,50", admin: "1" }],
  extras: ["gift", "express"],
};

test.each([["JSON", typed], ...flatBodies(typed)])("an order as %s", (_, body) => {
  expect(order.assert(body)).toStrictEqual({ ...typed, lines: [{ sku: "A", price: 1234.5 }] });
});

test("an error keeps the index that was sent, in every member", () => {
  const body = query(
    "address.street=a&address.zip=28001&lines[9][sku]=b&lines[9][price]=0&lines[2].sku=a&lines[2].price=1",
  );
  const message = "It must be greater than 0.";
  const report = order.inspect(body);
  expect([order(body), report.errors]).toEqual([
    { "lines.9.price": message },
    { "lines.9.price": message },
  ]);
  expect(report.fields["lines.9.price"]?.issues).toEqual([
    { rule: "above", code: "above.error", params: [0], label: "Price", message, ranges: [[0, 1]] },
  ]);
  expect(report.value.lines).toEqual([{ sku: "A", price: 1 }, { sku: "B" }]);
  expect(order["~standard"].validate(body)).toEqual({
    issues: [{ message, path: ["lines", 9, "price"] }],
  });
  expect(() => order.assert(body)).toThrow(
    expect.objectContaining({ key: "lines.9.price", value: "0" }),
  );
});

test.each([
  [{ address: "x" }, { address: "It must be a group of fields." }],
  [{ address: [] }, { address: "It must be a group of fields." }],
  [{ address: { ...address, zip: { $gt: "" } } }, { "address.zip": "It must be text." }],
  [{ "address.zip.x": "1", address: { street: "a" } }, { "address.zip": "It must be text." }],
  [{ lines: [] }, { lines: "Add or choose at least 1." }],
  [{ lines: ["x"] }, { "lines.0": "It must be a group of fields." }],
  [{ "lines[new].sku": "a" }, { lines: "It must be a list." }],
  [
    { lines: [{ sku: "a", price: 1 }, { sku: "A" }] },
    { "lines.1.sku": "It's already in the list.", "lines.1.price": EMPTY },
  ],
  [{ extras: "x" }, { "extras.0": "It must be one of these: gift, express." }],
  [{ extras: Array(1e9) }, { extras: "There are too many: the maximum is 10000." }],
])("case %#: wrong data gets a message at its path", (change, errors) => {
  expect(order({ ...typed, ...change })).toEqual(errors);
  expect(order.inspect({ ...typed, ...change }).errors).toEqual(errors);
});

test.each([
  [{ each: {} }, undefined, []],
  [{ each: {} }, false, []],
  [{ each: {} }, "a", ["a"]],
  [{ each: {} }, { 30: "b", 4: "a" }, ["a", "b"]],
  [{ each: { optional: true } }, ["", "a"], ["a"]],
  [{ each: { each: { as: "number" } } }, [["1"], "2"], [[1], [2]]],
  [{ optional: true, each: {} }, [], undefined],
  [{ fields: { a: {} } }, undefined, { a: "" }],
  [
    { optional: true, fields: { a: { req: 2 }, b: { as: "boolean" } } },
    { a: "", b: "0" },
    undefined,
  ],
  [validameForm({ a: { as: "number" } }), { a: "1" }, { a: 1 }],
])("%j reads %j as %j", (rules, input, value) => {
  expect(validameForm({ x: rules as never }).assert({ x: input })).toEqual({ x: value });
});

test("a list's length is checked before its items, and req demands an item", () => {
  const check = jest.fn();
  expect(validameField({ maxItems: 1, each: { check } })(["a", "b"])).toMatch(/maximum is 1/);
  expect(validameForm({ tags: { req: 2, each: { check } } })(query("tags[]=&tags[]="))).toEqual({
    tags: EMPTY,
  });
  expect(check).not.toHaveBeenCalled();
});

test("only declared paths are read", () => {
  const form = validameForm({ tags: { each: {} }, home: { fields: { zip: {} } } });
  const body = query(
    "tags[999999999]=a&__proto__[x]=1&home[__proto__][x]=1&home.constructor.prototype.x=1",
  );
  expect(form.assert(body)).toStrictEqual({ tags: ["a"], home: { zip: "" } });
  expect({}).not.toHaveProperty("x");
});

test("a dotted name that the body lacks is a path", () => {
  const form = validameForm({ "address.zip": { optional: true, allow: "postalCodeEs" } });
  for (const body of [
    { address: { zip: "junk" } },
    query("address[zip]=junk"),
    { "address.zip": "junk" },
  ]) {
    expect(Object.keys(form(body))).toEqual(["address.zip"]);
  }
});

test("an update checks and returns what the body has", () => {
  const update = validameForm(
    {
      name: { req: 2 },
      role: { default: "user" },
      home: { fields: { zip: { req: 2 }, city: { req: 2 } } },
      rows: { each: { fields: { sku: { req: 2 } } } },
    },
    { partial: true },
  );
  expect(update.assert({ home: { zip: "1" } })).toStrictEqual({ home: { zip: "1" } });
  expect(update({ name: "", rows: [{}] })).toEqual({ name: EMPTY, "rows.0.sku": EMPTY });
});

describe("files", () => {
  const upload = validameField({ file: { accept: ".pdf, image/* text/csv", maxSize: 1500 } });
  test.each([
    [file("A.PDF"), ""],
    [[file("a", "image/png", 1500)], ""],
    [file("a", "text/csv;charset=utf-8"), ""],
    [file("a.pdf.exe", "text/plain"), "The file must be PDF, an image or CSV."],
    [file("a.pdf", "", 1501), "The file is too large: the maximum is 1.5 kB."],
    [file("", "application/octet-stream", 0), EMPTY],
    [[file("a.pdf"), file("b.pdf")], "Choose just one file."],
    ["a.pdf", "It must be a file."],
    [{ name: "a.pdf", size: 1, type: "" }, "It must be a file."],
  ])("case %#", (input, message) => expect(upload(input)).toBe(message));

  test("several, and none", () => {
    const form = validameForm({
      photos: { each: { file: true } },
      cv: { optional: true, file: true },
    });
    const [photo, untouched] = [file("a.png"), file("", "", 0)];
    expect(
      form
        .assert(
          formData([
            ["photos[]", photo],
            ["photos[]", photo],
          ]),
        )
        .photos.map(({ name }) => name),
    ).toEqual(["a.png", "a.png"]);
    expect(
      form.assert(
        formData([
          ["photos", untouched],
          ["cv", untouched],
        ]),
      ),
    ).toStrictEqual({ photos: [] });
  });
});

describe("between fields, in either order", () => {
  const later = (answer) => () => new Promise((resolve) => setTimeout(resolve, 0, answer));
  const number = { as: "number" };
  const day = { as: "isoDate", date: "dd/MM/yyyy" };
  test.each([
    [
      { kind: { lowerCase: true }, cif: { when: { kind: "company" }, req: 2 } },
      { kind: "COMPANY" },
      ["cif"],
    ],
    [{ kind: {}, cif: { when: { kind: ["a", "b"] }, req: 2 } }, { kind: "c" }, []],
    [
      { on: { as: "boolean" }, g: { when: { on: true }, fields: { a: { req: 2 } } } },
      { on: "1" },
      ["g.a"],
    ],
    [
      { on: { as: "boolean" }, a: { when: { on: true } }, b: { when: { a: "x" }, req: 2 } },
      { a: "x" },
      [],
    ],
    [
      { tags: { each: {} }, why: { when: { tags: "other" }, req: 2 } },
      { tags: ["a", "other"] },
      ["why"],
    ],
    [
      { kind: { check: later("No.") }, cif: { when: { kind: "a" }, req: 2 } },
      { kind: "a" },
      ["cif", "kind"],
    ],
    [{ kind: { check: later("") }, cif: { when: { kind: "a" }, req: 2 } }, { kind: "a" }, ["cif"]],
    [
      {
        n: number,
        a: { when: ({ data }) => data.n > 1 },
        b: { when: ({ data }) => data.a === "x", req: 2 },
      },
      { n: "2", a: "x" },
      ["b"],
    ],
    [
      { low: number, high: { ...number, above: { field: "low" } } },
      { low: "2,5", high: 2.5 },
      ["high"],
    ],
    [
      { low: { ...number, minValue: 9 }, high: { above: { field: "low" } } },
      { low: 5, high: 1 },
      ["low"],
    ],
    [{ low: { optional: true }, high: { above: { field: "low" } } }, { high: -1 }, []],
    [{ a: { below: { field: "b" } }, b: { above: { field: "a" } } }, { a: 2, b: 1 }, ["a", "b"]],
    [
      { a: {}, b: { above: { field: "a" } }, c: { above: { field: "b" } } },
      { a: 5, b: 4, c: 3 },
      ["b", "c"],
    ],
    [
      { from: day, to: { ...day, after: { field: "from" } } },
      { from: "2/1/2027", to: "1/2/2027" },
      [],
    ],
    [
      { from: { as: "date" }, to: { as: "date", after: { field: "from" } } },
      { from: "2027-01-01", to: "2027-01-01T10:00" },
      ["to"],
    ],
    [
      { from: { as: "date" }, to: { as: "date", after: { field: "from" } } },
      { from: "2027-01-01T09:00", to: "2027-01-01T10:00" },
      [],
    ],
    [
      {
        cap: { fields: { most: number } },
        rows: {
          each: {
            fields: {
              least: number,
              n: { minValue: { field: "least" }, maxValue: { field: "cap.most" } },
            },
          },
        },
      },
      {
        cap: { most: 5 },
        rows: [
          { least: 1, n: 2 },
          { least: 3, n: 2 },
          { least: 1, n: 6 },
        ],
      },
      ["rows.1.n", "rows.2.n"],
    ],
  ])("case %#", async (fields, body, failed) => {
    for (const entries of [Object.entries(fields), Object.entries(fields).reverse()]) {
      const { errors } = await validameForm(Object.fromEntries(entries) as never).inspectAsync(
        body,
        { now: NOW },
      );
      expect(Object.keys(errors).sort()).toEqual(failed);
    }
  });

  test("a field that is switched off is not returned", () => {
    const form = validameForm({ kind: {}, cif: { when: { kind: "company" }, default: "x" } });
    expect(form.assert({ cif: "B1" })).toStrictEqual({ kind: "" });
    expect(Object.keys(form.inspect({ cif: "B1" }).fields)).toEqual(["kind"]);
  });

  test("a comparison names the other field by its label", () => {
    const form = validameForm({ a: { label: { en: "Start" } }, b: { after: { field: "a" } } });
    expect(form({ a: "2027-01-02", b: "2027-01-01" })).toEqual({ b: "It must be after “Start”." });
  });

  test("the context has the values that the built-in rules accept, and the path", () => {
    const seen: unknown[] = [];
    const check = (value, { data, path }) => void seen.push([value, path, data]);
    validameForm({
      rows: { each: { as: "number", check }, check },
      bad: number,
      no: { check: () => "No." },
      on: { as: "boolean" },
    })({ rows: ["1"], bad: "x" });
    const data = { rows: [1], no: "", on: false };
    expect(seen).toEqual([
      [1, "rows.0", data],
      [[1], "rows", data],
    ]);
  });

  test("a field is cleaned once, however many read it", () => {
    const clean = jest.fn((value) => value.trim());
    validameConfig.rules.tidy = { fnc: () => "", messages: {}, clean };
    const form = validameForm({
      b: { when: { a: "1" }, above: { field: "a" } },
      c: { sameAs: "a" },
      a: { tidy: true },
      d: { check: (_, { data, values }) => data.a !== values.a && "No." },
    });
    expect(form({ a: " 1 ", b: "2", c: "1" })).toEqual({});
    expect(clean).toHaveBeenCalledTimes(1);
  });
});

test.each([
  [{ a: { each: { fields: { b: { mni: 1 } } } } }, /"a\.\*\.b".*"mni"/],
  [{ a: { each: {}, min: 1 } }, /"a".*minItems/],
  [{ a: { file: true, max: 1 } }, /maxSize/],
  [{ a: { fields: {}, as: "string" } }, /"as"/],
  [{ a: { fields: {}, each: {} } }, /exclude/],
  [{ a: { minItems: 1 } }, /each/],
  [{ a: { each: { fields: { sku: {} } }, unique: "sk" } }, /"sk".*"sku"/],
  [{ a: { file: { accept: "pdf" } } }, /"pdf"/],
  [{ a: { file: { maxsize: 1 } } }, /"maxsize".*"maxSize"/],
  [{ kind: {}, g: { fields: { a: { when: { knid: "x" } } } } }, /"g\.a".*"knid".*"kind"/],
  [{ a: { when: { b: "x" } }, b: { when: { a: "x" } } }, /circle/],
  [{ g: { when: { "g.a": "x" }, fields: { a: {} } } }, /circle/],
  [{ g: { fields: {} }, a: { above: { field: "g" } } }, /one value/],
])("%j throws", (fields, culprit) => {
  expect(() => validameForm(fields)({})).toThrow(ValidameConfigError);
  expect(() => validameForm(fields)({})).toThrow(culprit);
});

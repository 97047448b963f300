/** Each key of a form on nested data, on flat names and in `bindForm`. */
import * as v from "valibot";
import * as z from "zod";
import {
  ValidameConfigError,
  validame,
  validameConfig,
  validameField,
  validameForm,
} from "../../src";
import { bindForm } from "../../src/dom";
import { everywhere, pageWith, submitted } from "../support/doors";

validameConfig.language = "en";
const EMPTY = "It can't be empty.";
const number = { as: "number" };
const form = (fields, options = {}) =>
  validameForm(fields as never, options) as ReturnType<typeof validameForm>;

function cases(title, rows) {
  describe(title, () => {
    test.each<[unknown, unknown, unknown, object?]>(
      rows.map((row) => [row[0], row[1], row[2], row[3] ?? {}]),
    )("%j reads %j", async (fields, data, outcome, options) =>
      expect(await everywhere(fields, data, options)).toEqual(outcome),
    );
  });
}

const either = {
  a: { requiredIf: { b: null }, min: 2 },
  b: { ...number, requiredIf: { a: null } },
};
cases("requiredIf", [
  [
    { k: {}, r: { minItems: 1, each: { requiredIf: "k" } } },
    { r: ["", ""] },
    { errors: { r: expect.stringContaining("1") } },
  ],
  [either, { a: "", b: "" }, { errors: { a: EMPTY, b: EMPTY } }],
  [either, { a: "xy", b: "" }, { value: { a: "xy" } }],
  [either, { a: "", b: "1" }, { value: { a: "", b: 1 } }],
  [either, { a: "xy", b: "1" }, { value: { a: "xy", b: 1 } }],
  [either, { a: "x", b: "1" }, { errors: { a: expect.stringContaining("2") } }],
  [
    { k: {}, ok: { as: "boolean", requiredIf: "k" } },
    { k: "x", ok: "0" },
    { errors: { ok: expect.any(String) } },
  ],
  [{ k: {}, tags: { each: {}, requiredIf: "k" } }, { k: "x" }, { errors: { tags: EMPTY } }],
  [
    { k: {}, g: { fields: { a: number }, requiredIf: "k" } },
    { k: "", g: { a: "" } },
    { value: { k: "" } },
  ],
  [
    { k: {}, a: { requiredIf: ({ data }) => data.k > data.a, default: "d" } },
    { k: "x", a: "" },
    { errors: { a: EMPTY } },
  ],
  [
    { rows: { each: { fields: either } } },
    { rows: [{ b: "1" }, { a: "" }] },
    { errors: { "rows.1.a": EMPTY, "rows.1.b": EMPTY } },
  ],
  [
    { k: {}, a: { requiredIf: "k", messages: { requiredIf: "Say." } } },
    { k: "x", a: "" },
    { errors: { a: "Say." } },
  ],
]);

cases("a name as the condition", [
  [{ k: { as: "boolean" }, a: { when: "k" } }, { k: "0", a: "x" }, { value: { k: false } }],
  [{ k: { as: "yesNo" }, a: { when: "k" } }, { k: "no", a: "x" }, { value: { k: false } }],
  [{ k: number, a: { when: "k" } }, { k: "0", a: "x" }, { value: { k: 0, a: "x" } }],
  [
    { g: { fields: { k: {} } }, a: { when: "g" } },
    { g: { k: "" }, a: "x" },
    { value: { g: { k: "" } } },
  ],
]);

const address = { nullable: true, fields: { zip: { req: 2 }, floor: {} } };
cases("nullable", [
  [
    { p: {}, c: { sameAs: "p", nullable: true } },
    { p: "x", c: "" },
    { errors: { c: "The two fields don't match." } },
  ],
  [{ p: {}, c: { sameAs: "p", nullable: true } }, { p: "", c: "" }, { value: { p: "", c: null } }],
  [
    { m: { keys: {}, nullable: true, each: { ...number, nullable: true } } },
    { m: { a: "" } },
    { value: { m: { a: null } } },
    { partial: true },
  ],
  [{ a: { ...number, nullable: true }, b: { nullable: true } }, { a: " " }, { value: { a: null } }],
  [
    { a: { ...number, nullable: true, default: 1 }, b: { nullable: true, default: "d" } },
    { a: "" },
    { value: { a: null, b: "d" } },
  ],
  [{ a: { as: "boolean", nullable: true } }, { a: "0" }, { value: { a: false } }],
  [{ a: { file: true, nullable: true } }, { a: "" }, { value: { a: null } }],
  [{ a: { each: { ...number, nullable: true } } }, { a: ["", "1"] }, { value: { a: [null, 1] } }],
  [{ address }, { address: { zip: "", floor: "" } }, { value: { address: null } }],
  [
    { address },
    { address: { zip: "", floor: "" } },
    { value: { address: null } },
    { partial: true },
  ],
  [
    { address },
    { address: { floor: "" } },
    { value: { address: { floor: "" } } },
    { partial: true },
  ],
  [{ address }, { address: { zip: "" } }, { errors: { "address.zip": EMPTY } }, { partial: true }],
]);

const MISMATCH = { errors: { c: "The two fields don't match." } };
const confirming = (rules) => ({ p: {}, c: { sameAs: "p", ...rules } });
cases("an empty confirmation beside a default", [
  [confirming({ nullable: true, default: "x" }), { p: "x", c: "" }, MISMATCH],
  [confirming({ nullable: true, default: null }), { p: "x" }, MISMATCH],
  [confirming({ default: "" }), { p: "x", c: "" }, MISMATCH],
  [confirming({ default: null }), { p: "x", c: "" }, MISMATCH],
  [confirming({ default: null }), { p: "", c: "" }, { value: { p: "", c: null } }],
  [confirming({ default: "x" }), { p: "x", c: "" }, { value: { p: "x", c: "x" } }],
  [{ p: {}, c: { nullable: true, sameAs: "p", default: "x" } }, { p: "x", c: "" }, MISMATCH],
]);

const pinned = { c: { sameAs: "p" }, p: { default: "x" } };
cases("a confirmation of a field that an update lacks", [
  [pinned, { c: "x" }, MISMATCH, { partial: true }],
  [pinned, { c: "" }, { value: { c: "" } }, { partial: true }],
]);

const choices = (rules) => ({
  k: {},
  r: { each: { oneOf: ["x", "y"], requiredIf: "k", ...rules } },
});
cases("a blank choice under requiredIf", [
  [choices({ default: "y" }), { r: ["", "x"] }, { value: { k: "", r: ["y", "x"] } }],
  [choices({ nullable: true }), { r: ["", "x"] }, { value: { k: "", r: [null, "x"] } }],
  [choices({}), { k: "on", r: ["", "x"] }, { value: { k: "on", r: ["x"] } }],
]);

const prices = { keys: {}, each: { ...number, nullable: true } };
const pricesIf = { keys: {}, each: { ...prices.each, when: "k" } };
cases("a key of a record that is cleared", [
  [{ m: { ...prices, req: 2 } }, { m: { a: "" } }, { errors: { m: EMPTY } }],
  [{ m: { ...prices, req: 2 } }, { m: { a: "", b: "1" } }, { value: { m: { a: null, b: 1 } } }],
  [
    { k: {}, m: { ...prices, requiredIf: "k" } },
    { k: "x", m: { a: "" } },
    { errors: { m: EMPTY } },
  ],
  [{ g: { req: 2, fields: { prices } } }, { g: { prices: { a: "" } } }, { errors: { g: EMPTY } }],
  [
    { g: { optional: true, fields: { prices } } },
    { g: { prices: { a: "" } } },
    { value: { g: { prices: { a: null } } } },
  ],
  [{ k: {}, m: { ...pricesIf, optional: true } }, { k: "", m: { a: "1" } }, { value: { k: "" } }],
  [
    { k: {}, m: { ...pricesIf, optional: true } },
    { k: "x", m: { a: "" } },
    { value: { k: "x", m: { a: null } } },
  ],
]);

cases("yesNo", [
  [{ a: { as: "yesNo" } }, { a: "" }, { errors: { a: expect.any(String) } }],
  [
    { a: { as: "yesNo", req: 2 }, b: { as: "yesNo", optional: true } },
    { a: "no", b: "" },
    { value: { a: false } },
  ],
  [
    { r: { each: { optional: true, fields: { a: { as: "yesNo" }, b: {} } } } },
    { r: [{ a: "0" }] },
    { value: { r: [{ a: false, b: "" }] } },
  ],
]);

const doubled = { ...number, transform: (n) => n * 2 };
cases("transform", [
  [
    { a: doubled, b: { ...doubled, default: 1 }, c: { ...doubled, nullable: true } },
    { a: "2", c: "" },
    { value: { a: 4, b: 1, c: null } },
  ],
  [
    { a: doubled, b: { ...number, above: { field: "a" } } },
    { a: "2", b: "3" },
    { value: { a: 4, b: 3 } },
  ],
  [
    {
      a: {
        each: doubled,
        check: (all) => all[0] !== 1 && "No.",
        transform: async (all, { path }) => `${path}${all}`,
      },
    },
    { a: ["1", "2"] },
    { value: { a: "a2,4" } },
  ],
  [
    { r: { each: { fields: { n: doubled } } } },
    { r: [{ n: "1" }, { n: "2" }] },
    { value: { r: [{ n: 2 }, { n: 4 }] } },
  ],
]);

const joined = { k: {}, ids: { each: { ...number, when: "k" } } };
cases("numbers that may be one or several", [
  [joined, { k: "", ids: "101 102" }, { value: { k: "", ids: [] } }],
  [joined, { k: "x", ids: "101 102" }, { errors: { ids: expect.stringContaining("one by one") } }],
]);

const ids = { ids: { split: ",", each: number, maxItems: 3 } };
cases("split", [
  [ids, { ids: "1,101 102" }, { errors: { ids: expect.stringContaining("one by one") } }],
  [ids, { ids: "101,102, ,103," }, { value: { ids: [101, 102, 103] } }],
  [ids, { ids: ["1,2", "3"] }, { value: { ids: [1, 2, 3] } }],
  [ids, { ids: "1,,x" }, { errors: { "ids.1": "It must be a number." } }],
  [ids, { ids: "1,2,3,4" }, { errors: { ids: expect.stringContaining("3") } }],
  [
    { ids: { each: number } },
    { ids: "101,102,103" },
    { errors: { ids: expect.stringContaining("one by one") } },
  ],
  [
    { ids: { each: { ...number, decimalMark: "." } } },
    { ids: ["101,102"] },
    { errors: { ids: expect.stringContaining("one by one") } },
  ],
  [{ ids: { each: number } }, { ids: "1.234,50" }, { value: { ids: [1234.5] } }],
]);

const stock = { stock: { keys: { upperCase: true, max: 2 }, each: number } };
cases("keys", [
  [stock, { stock: { 52: "3", a: "0" } }, { value: { stock: { 52: 3, A: 0 } } }],
  [
    stock,
    { stock: { abc: "x", 7: "" } },
    { errors: { "stock.abc": expect.stringContaining("2"), "stock.7": EMPTY } },
  ],
  [stock, { stock: { a: "1", A: "2" } }, { errors: { "stock.A": "It's already in the list." } }],
  [stock, { other: "" }, { value: { stock: {} } }],
  [
    { m: { keys: {}, each: {} } },
    JSON.parse('{"m":{"__proto__":"x"}}'),
    { errors: { "m.__proto__": "That name isn't allowed." } },
  ],
  [{ m: { keys: {}, each: {} } }, { m: { a: "" } }, { value: { m: { a: "" } } }],
  [
    {
      m: { keys: { check: async (key) => key === "b" && "No." }, each: { fields: { n: number } } },
    },
    { m: { a: { n: "1" }, b: { n: "1" } } },
    { errors: { "m.b": "No." } },
  ],
]);

const taken = async (name) => name !== "admin";
for (const [library, user] of Object.entries({
  zod: z.object({
    name: z.string(),
    tags: z.array(z.string().min(2, "Short.")).transform((tags) => tags.length),
  }),
  "async zod": z.object({
    name: z.string().refine(taken),
    tags: z.array(z.string().min(2, "Short.")).transform((tags) => tags.length),
  }),
  valibot: v.object({
    name: v.string(),
    tags: v.pipe(
      v.array(v.pipe(v.string(), v.minLength(2, "Short."))),
      v.transform((tags) => tags.length),
    ),
  }),
  "async valibot": v.objectAsync({
    name: v.pipeAsync(v.string(), v.checkAsync(taken)),
    tags: v.pipe(
      v.array(v.pipe(v.string(), v.minLength(2, "Short."))),
      v.transform((tags) => tags.length),
    ),
  }),
})) {
  const [good, bad] = [["ab"], ["ab", "c"]].map((tags) => ({ name: "eva", tags }));
  const rows = { rows: { each: { fields: { user } } } };
  cases(library, [
    [
      { user, seen: { when: ({ data }) => data.user.tags[0] === "ab" } },
      { user: good },
      { value: { user: { name: "eva", tags: 1 }, seen: "" } },
    ],
    [{ user }, { user: bad }, { errors: { "user.tags.1": "Short." } }],
    [
      rows,
      { rows: [{ user: good }, { user: bad }] },
      { errors: { "rows.1.user.tags.1": "Short." } },
    ],
    [
      { users: { each: user } },
      { users: [good] },
      { value: { users: [{ name: "eva", tags: 1 }] } },
    ],
  ]);
}

const blame = (answer) => ({
  rows: { each: { optional: true, fields: { n: number } }, check: () => answer },
});
const afterSpare = { rows: [{ n: "" }, { n: "1" }, { n: "2" }] };
cases("a check that blames", [
  [
    blame({ path: "0.n", message: { es: "Mal.", en: "Bad." } }),
    afterSpare,
    { errors: { "rows.1.n": "Bad." } },
  ],
  [
    blame([false, { path: 1, message: "A." }, { path: [0, "n"], message: "B." }]),
    afterSpare,
    { errors: { "rows.2": "A.", "rows.1.n": "B." } },
  ],
  [blame([]), afterSpare, { value: { rows: [{ n: 1 }, { n: 2 }] } }],
  [{ a: {} }, { a: "x" }, { errors: { "": "No x." } }, { check: async ({ a }) => `No ${a}.` }],
  [
    { a: {} },
    { a: "x" },
    { errors: { typo: "No." } },
    { check: () => ({ path: "typo", message: "No." }) },
  ],
]);

const UNEXPECTED = "This field isn't expected.";
const refuse = { undeclared: "refuse" };
cases("undeclared names", [
  [{ a: {} }, { a: "", b: { c: "1" } }, { errors: { b: UNEXPECTED } }, refuse],
  [
    { r: { each: { optional: true, fields: { n: number } } } },
    { r: [{ n: "", m: "1" }] },
    { errors: { "r.0.m": UNEXPECTED } },
    refuse,
  ],
  [{ "home.zip": {} }, { home: { zip: "1" } }, { value: { "home.zip": "1" } }, refuse],
  [
    { k: {}, g: { when: "k", fields: {} }, m: { as: "unknown" } },
    { g: { x: "1" }, m: { y: "1" } },
    { value: { k: "", m: { y: "1" } } },
    refuse,
  ],
]);

test("an undeclared name is found below a dotted field and below a value", () => {
  const strict = form({ "home.zip": {}, note: {} }, refuse);
  expect(Object.keys(strict({ home: { zip: "1", x: "1" } }))).toEqual(["home.x"]);
  expect(Object.keys(strict(new URLSearchParams("home[x]=1&note=a&note.dir=ltr")))).toEqual([
    "home.x",
    "note.dir",
  ]);
});

test("a default is worked out at each use, and no two results share an object", () => {
  const now = new Date(2027, 1, 1, 9, 30);
  const shared = { tags: new Set(["a"]) };
  const given = jest.fn(() => shared);
  const fields = {
    a: { fields: {}, default: given },
    b: { as: "unknown", default: given },
    day: { as: "isoDate", default: "now" },
    midnight: { as: "date", default: "today" },
    moment: { as: "date", default: "now" },
    text: { default: "today", check: (_text, { data }) => !data.a && "No." },
  };
  const [first, second] = [1, 2].map(
    () => form(fields).assert({}, { now }) as { a: typeof shared; moment: Date },
  );
  expect(first).toEqual({
    a: shared,
    b: given,
    day: "2027-02-01",
    midnight: new Date(2027, 1, 1),
    moment: now,
    text: "today",
  });
  expect([first.a.tags === second.a.tags, first.moment === now, given.mock.calls]).toEqual([
    false,
    false,
    [[], []],
  ]);
});

test("a transform runs only for a caller that gets the values", () => {
  const transform = jest.fn(async () => 1);
  const both = form({ a: { transform }, b: { req: 2 } });
  expect([both({ b: "x" }), validame("a", { transform })]).toEqual([{}, ""]);
  expect(() => both.assert({})).toThrow(expect.objectContaining({ errors: { b: EMPTY } }));
  expect(transform).not.toHaveBeenCalled();
  expect(() => both.assert({ b: "x" })).toThrow(/assertAsync/);
});

test("a question has one answer", () => {
  const field = validameField({ as: "yesNo" } as never);
  expect([field(["", "no"]), field(["yes", "no"])]).toEqual(["", "It must be yes or no."]);
});

test.each(["Shirt [XL]", "a[1][2] b", "a]b", "a[b", "ana@x.es"])(
  "the key %s of a record stays whole in brackets, also on a page",
  async (key) => {
    const fields = {
      stock: { keys: {}, each: { fields: { qty: { ...number, optional: true } } } },
    };
    const name = `stock[${key}][qty]`;
    const value = { stock: { [key]: { qty: 3 } } };
    expect(form(fields).assert(new URLSearchParams([[name, "3"]]))).toEqual(value);
    const typed = (text) => submitted(pageWith(`<input name="${name}" value="${text}">`), fields);
    expect(await typed("3")).toEqual({ value });
    expect(await typed("x")).toEqual({ errors: { [`stock.${key}.qty`]: "It must be a number." } });
  },
);

test.each([{ keys: {}, each: {} }, { as: "unknown" }])(
  "unique finds a repeat of %j whose keys come in another order",
  (each) => {
    const variants = [
      { size: "M", color: "red" },
      { color: "M", size: "red" },
      { color: "red", size: "M" },
    ];
    expect(Object.keys(form({ variants: { unique: true, each } })({ variants }))).toEqual([
      "variants.2",
    ]);
  },
);

test("unique ends on values that hold themselves", () => {
  const loop = { b: 1, a: {} };
  loop.a = loop;
  const list = form({ x: { unique: true, each: { as: "unknown" } } });
  expect(Object.keys(list({ x: [loop, loop] }))).toEqual(["x.1"]);
});

test("a record takes no list, and no key that is too long", () => {
  for (const data of [["3"], { ["k".repeat(257)]: 1 }, "x"])
    expect(form(stock)({ stock: data })).toEqual({ stock: "It must be a group of fields." });
});

test("a schema stands by itself too, and ours stands for its rules", () => {
  const field = validameField(z.number("No."));
  expect([field(1), field("1"), field(undefined)]).toEqual(["", "No.", "No."]);
  const inner = validameForm({ n: { as: "number" } });
  expect(form({ g: inner.schema })({ g: {} }, { language: "es" })).toEqual({
    "g.n": "No puede estar vacío.",
  });
});

test("a program's own rule keeps its name", async () => {
  jest.resetModules();
  const own = await import("../../src");
  for (const name of ["requiredIf", "nullable", "transform", "split", "keys"]) {
    own.validameConfig.rules[name] = { fnc: (value) => !value && name, messages: {} };
    const single = own.validameForm({ a: { [name]: 1 } });
    expect([single({ a: "" }), single.assert({ a: "x,y" })]).toEqual([{ a: name }, { a: "x,y" }]);
  }
});

test.each([
  [{ a: { split: "," } }, /each/],
  [{ a: { split: "", each: {} } }, /split/],
  [{ a: { split: ",", each: { fields: {} } } }, /single values/],
  [{ a: { keys: { fields: {} }, each: {} } }, /keys/],
  [{ a: { requiredIf: "b" } }, /"b"/],
  [{ a: { nullable: 1 } }, /true or false/],
  [{ a: { transform: "upper" } }, /function/],
  [{ a: { default: async () => 1 } }, /promise/],
  [{ a: { check: () => ({ path: "b", message: "No." }) } }, /one value/],
  [{ a: { fields: {}, check: () => [{ path: "b" }] } }, /message/],
])("%j throws", (fields, culprit) => {
  expect(() => form(fields)({})).toThrow(ValidameConfigError);
  expect(() => form(fields)({})).toThrow(culprit);
});

describe("on a page", () => {
  const type = (control, text) => {
    control.value = text;
    control.dispatchEvent(new control.ownerDocument.defaultView.Event("input", { bubbles: true }));
  };

  test("a blamed field keeps its message until the check passes", async () => {
    const page = pageWith('<input name="age" value="12"><input name="tutor">');
    const check = ({ age }) => age < 14 && { path: "tutor", message: "Too young." };
    await bindForm(page, { age: { as: "number" }, tutor: {} }, { check, debounce: 0 }).validate();
    const shown = () => page.querySelector('[data-error-for="tutor"]')!.textContent;
    type(page.elements[1], "x");
    expect(shown()).toBe("Too young.");
    type(page.elements[0], "15");
    expect(shown()).toBe("");
  });

  describe.each(["ana@x.es", "Shirt [XL]"])("a record's row under the key %s", (key) => {
    const fields = { stock: { keys: {}, each: { fields: { qty: number } } } };
    const path = `stock.${key}.qty`;
    const pageWithRow = () =>
      pageWith(`<fieldset><input name="stock[${key}][qty]" value="x"></fieldset>
        <input name="stock[other][qty]" value="1">`);

    test("is checked with its step, and again as it is typed in", async () => {
      const page = pageWithRow();
      const errors = await bindForm(page, fields as never).validate(page.firstElementChild!);
      expect(errors).toEqual({ [path]: "It must be a number." });
      type(page.querySelector("input"), "");
      expect(page.textContent!.trim()).toBe(EMPTY);
    });

    test("shows what the server said of it", () => {
      const page = pageWithRow();
      bindForm(page, fields as never).setErrors({ [path]: "Sold out." });
      expect(page.querySelector("input")!.getAttribute("aria-invalid")).toBe("true");
    });

    test("is there if it sends only an undeclared control", async () => {
      const html = `<input type="hidden" name="stock[${key}][id]" value="7">`;
      expect(await submitted(pageWith(html), fields)).toEqual({ errors: { [path]: EMPTY } });
      expect(await submitted(pageWith(html), fields, refuse)).toEqual({
        errors: { [path]: EMPTY, [`stock.${key}.id`]: UNEXPECTED },
      });
    });
  });

  test("filling one of two fields clears both", async () => {
    const page = pageWith('<input name="a"><input name="b">');
    await bindForm(page, either as never).validate();
    type(page.elements[1], "1");
    expect(page.textContent).toBe("");
  });

  test("an undeclared name below a text is blamed, and not the text", async () => {
    const page = pageWith('<input name="phone" value="1"><input name="phone.type" value="m">');
    expect(await submitted(page, { phone: {} }, refuse)).toEqual({
      errors: { "phone.type": UNEXPECTED },
    });
  });

  test("an undeclared control is refused only if it is sent", async () => {
    const page = pageWith(
      '<input name="a"><input name="b" disabled><input name="c" type="checkbox"><input name="d">',
    );
    expect(await submitted(page, { a: {} }, refuse)).toEqual({ errors: { d: UNEXPECTED } });
  });
});

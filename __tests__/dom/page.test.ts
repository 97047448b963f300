/** What `bindForm` makes of a page, where the page knows more than a body says. */
import { JSDOM } from "jsdom";
import { validameForm, validameUtils } from "../../src";
import { bindForm } from "../../src/dom";
import { submit } from "../forms/laws/page";

const { document } = new JSDOM("").window;

function page(html: string) {
  const form = document.createElement("form");
  form.innerHTML = `${html}<button></button>`;
  return form;
}
const update = (fields) => validameForm(fields, { partial: true });

beforeAll(() => void jest.spyOn(console, "warn").mockImplementation(() => {}));

test("an async check that has read its group is asked again once a sibling has changed", async () => {
  const form = page('<input name="l[0][sku]" value="A"><input name="l[0][n]" value="6">');
  const check = async (units, { group }) => units > { A: 9, B: 1 }[group.sku] && "No stock.";
  const binding = bindForm(form, {
    l: { each: { fields: { sku: {}, n: { as: "number", check } } } },
  } as never);
  expect(await binding.validate()).toEqual({});
  form.querySelector("input")!.value = "B";
  expect(await binding.validate()).toEqual({ "l.0.n": "No stock." });
});

test("a disabled row is no row, though it has an undeclared id that is enabled", async () => {
  const form =
    page(`<input name="l[0][sku]" value="A"><input type="hidden" name="l[1][id]" value="1">
    <input name="l[1][sku]" value="B" disabled>`);
  const { errors } = await submit(form, { l: { minItems: 2, each: { fields: { sku: {} } } } });
  expect(Object.keys(errors)).toEqual(["l"]);
});

test.each([
  '<input type="checkbox" name="t" value="a" checked disabled><input type="checkbox" name="t" value="b">',
  '<select name="t" multiple><option selected disabled>a</option><option>b</option></select>',
])("a locked choice has not been unticked: %s", async (html) => {
  const fields = { t: { default: ["a"], each: {} } };
  expect((await submit(page(html), fields)).value).toEqual({ t: ["a"] });
  expect((await submit(page(html), update(fields))).value).toEqual({});
});

test("a blank row of an optional list empties it in an update", async () => {
  const form = update({ l: { optional: true, each: { fields: { a: { req: 2 } } } } });
  expect((await submit(page('<input name="l[0][a]">'), form)).value).toEqual({ l: [] });
});

test("required holds for radios that an update lacks", async () => {
  const html = '<input type="radio" name="t" value="a" required>';
  const { errors } = await submit(page(html), update({ t: { as: "string" } }));
  expect(Object.keys(errors)).toEqual(["t"]);
});

test("an update does not clear a group that has a disabled field", async () => {
  const html = '<input name="g[a]"><input name="g[b]" value="kept" disabled>';
  const form = update({ g: { nullable: true, fields: { a: {}, b: {} } } });
  expect((await submit(page(html), form)).value).toEqual({ g: { a: "" } });
});

test.each([
  ["group", (value, { group }) => value === group.a && "The same."],
  ["data", (value, { data }) => value === data.a && "The same."],
  ["data, after a wait", async (value, context) => (await value) === context.data.a && "The same."],
])("a check sees through %s the value that another function has let pass", async (_, check) => {
  const a = { check: (value) => value === "n/a" && validameUtils.PASS, upperCase: true };
  const form = page('<input name="a" value="n/a"><input name="b" value="n/a">');
  const binding = bindForm(form, { a, b: { check } } as never);
  expect(await binding.validate()).toEqual({ b: "The same." });
  expect(await binding.validate()).toEqual({ b: "The same." });
});

test("a transform does not change what the checks of a page have seen", async () => {
  const again = { check: () => "", sameAs: "first", transform: (text) => [text] };
  const html = '<input name="first" value=" x "><input name="again" value="x">';
  const { value } = await submit(page(html), { first: { trim: true }, again });
  expect(value).toEqual({ first: "x", again: ["x"] });
});

test.each([
  ["its own", (check) => ({ f: { file: true, check } })],
  [
    "another field's",
    (check) => ({ f: { file: true }, t: { check: (_, { data }) => check(data.f) } }),
  ],
])(
  "%s async check is asked again about a new file of the same name and size",
  async (_, fields) => {
    const form = page('<input type="file" name="f"><input name="t">');
    const choose = (text) =>
      Object.defineProperty(form.elements[0], "files", {
        value: [new File([text], "a.csv")],
        configurable: true,
      });
    const check = jest.fn(async (file) => (await file.text()) === "bad" && "No.");
    const binding = bindForm(form, fields(check) as never);
    choose("fit");
    expect([await binding.validate(), await binding.validate()]).toEqual([{}, {}]);
    expect(check).toHaveBeenCalledTimes(1);
    choose("bad");
    expect(Object.values(await binding.validate())).toEqual(["No."]);
  },
);

describe("a step", () => {
  const rows = { minItems: 2, each: { fields: { a: {} } } };
  const pair = { fields: { a: {} }, check: () => "No." };

  test.each([
    [rows, '<input type="hidden" name="x">', '<input name="x[0][a]" value="1">'],
    [rows, '<input type="hidden" name="x">', '<p data-error-for="x"></p>'],
    [pair, '<input type="hidden" name="x[id]" value="7">', '<input name="x[a]">'],
  ])("checks the whole of %j, though %s stands outside", async (x, outside, inside) => {
    const form = page(
      `${outside}<fieldset>${inside}</fieldset><fieldset><input name="y"></fieldset>`,
    );
    const binding = bindForm(form, { x, y: {} } as never);
    const [first, second] = Array.from(form.querySelectorAll("fieldset"));
    expect(Object.keys(await binding.validate(first))).toEqual(["x"]);
    expect(await binding.validate(second)).toEqual({});
  });

  test("leaves a hidden field of its group to the step that fills it", async () => {
    const form = page('<fieldset><input name="x[a]"></fieldset><input type="hidden" name="x[b]">');
    const binding = bindForm(form, { x: { fields: { a: {}, b: { req: 2 } } } });
    expect(await binding.validate(form.querySelector("fieldset")!)).toEqual({});
  });

  test("does not pass if its binding ends while a check is open", async () => {
    const binding = bindForm(page('<input name="a">'), { a: { check: async () => "Taken." } });
    const errors = binding.validate();
    binding.destroy();
    expect(await errors).toEqual({ "": expect.stringMatching(/\S/) });
  });
});

describe("a list whose only row is a disabled template", () => {
  const list = { minItems: 1, each: { fields: { a: { req: 2 } } } };
  const markup = (name) =>
    `<fieldset hidden disabled><input name="${name}"></fieldset><p data-error-for="${name.split("[")[0]}"></p>`;

  test.each([
    [{ l: list }, "l[__i__][a]", "l"],
    [{ l: list }, "l[0][a]", "l"],
    [{ g: { fields: { l: list } } }, "g.l[0][a]", "g.l"],
  ])("has too few rows under %j, as on a server", async (fields, name, path) => {
    const { errors } = await submit(page(markup(name)), fields);
    expect(Object.keys(errors)).toEqual([path]);
    expect(errors).toEqual(validameForm(fields as never)(new FormData()));
  });

  test("is skipped in a disabled section", async () => {
    const html = `<fieldset disabled>${markup("l[0][a]")}</fieldset>`;
    expect((await submit(page(html), { l: list })).value).toEqual({});
  });
});

test.each([
  ["an update", update({ r: { keys: {}, each: { as: "boolean" } } })],
  ["the item's default", { r: { keys: {}, each: { as: "boolean", default: true } } }],
  ["the record's default", { r: { keys: {}, each: { as: "boolean" }, default: { a: true } } }],
])("an unticked box of a record is false under %s", async (_, fields) => {
  for (const ticked of ["checked", ""]) {
    const html = `<input type="checkbox" name="r[a]"><input type="checkbox" name="r[b]" ${ticked}>`;
    expect((await submit(page(html), fields)).value).toEqual({ r: { a: false, b: !!ticked } });
  }
  expect(console.warn).toHaveBeenLastCalledWith(expect.stringContaining('"r.a"'));
});

describe("a group of unticked boxes", () => {
  const boxes = { each: { oneOf: ["a", "b"] } };
  const box = (name: string, ticked = "") =>
    `<input type="checkbox" name="${name}" value="a" ${ticked}>`;
  beforeEach(() => void jest.mocked(console.warn).mockClear());

  test.each([
    ["an update", update({ r: { keys: {}, each: boxes } })],
    ["the item's default", { r: { keys: {}, each: { ...boxes, default: ["b"] } } }],
  ])("is an empty list in a record, under %s", async (_, fields) => {
    for (const ticked of ["checked", ""]) {
      const { value } = await submit(page(box("r[x][]") + box("r[y][]", ticked)), fields);
      expect(value).toEqual({ r: { x: [], y: ticked ? ["a"] : [] } });
    }
    expect(console.warn).toHaveBeenLastCalledWith(expect.stringContaining('"r.x"'));
  });

  test("is not refilled by the default of its record, as on a server", async () => {
    const fields = { r: { keys: {}, each: boxes, default: { x: ["b"] } } };
    expect((await submit(page(box("r[x][]")), fields)).value).toEqual({ r: {} });
    expect(console.warn).toHaveBeenLastCalledWith(expect.stringContaining('"r.x"'));
    expect(validameForm(fields).assert(new URLSearchParams("r[x][]="))).toEqual({ r: {} });
  });

  test.each([
    ["an update", update({ t: boxes }), "t[@]"],
    ["a default", { t: { ...boxes, default: ["b"] } }, "t[@]"],
    ["the default of a list of lists", { t: { each: boxes, default: [["b"]] } }, "t[0][@]"],
  ])("with indexes gets one warning under %s", async (_, fields, name) => {
    const html = box(name.replace("@", "0")) + box(name.replace("@", "1"));
    await submit(page(`<input type="hidden" name="t">${html}`), fields);
    expect(console.warn).not.toHaveBeenCalled();
    expect((await submit(page(html), fields)).value).toEqual({ t: [] });
    expect(jest.mocked(console.warn).mock.calls).toEqual([[expect.stringContaining('of "t",')]]);
  });

  test("with indexes gets none where a server agrees", async () => {
    expect((await submit(page(box("t[0]")), { t: boxes })).value).toEqual({ t: [] });
    expect(console.warn).not.toHaveBeenCalled();
  });
});

describe("an unticked box deep in a list or a record", () => {
  const box = (name: string, ticked = "") => `<input type="checkbox" name="${name}" ${ticked}>`;
  const id = '<input type="hidden" name="w[0][id]" value="1">';
  const byKey = (each) => ({ keys: {}, each });
  const flag = { as: "boolean" };

  test.each([
    [
      "a record in a record, in an update",
      update({ w: byKey(byKey(flag)) }),
      box("w[a][r]") + box("w[a][x]", "checked"),
      { a: { r: false, x: true } },
    ],
    [
      "a list in such a record",
      update({ w: byKey(byKey({ each: { oneOf: ["on"] } })) }),
      box("w[a][r][]") + box("w[a][x][]", "checked"),
      { a: { r: [], x: ["on"] } },
    ],
    [
      "a record in a row, in an update",
      update({ w: { each: { fields: { may: byKey(flag) } } } }),
      id + box("w[0][may][r]"),
      [{ may: { r: false } }],
    ],
    [
      "a row under the default of its list",
      { w: { each: { fields: { r: flag } }, default: [{ r: true }] } },
      id + box("w[0][r]"),
      [{ r: false }],
    ],
  ])("is an answer, with a warning: %s", async (_, fields, html, w) => {
    jest.mocked(console.warn).mockClear();
    expect((await submit(page(html), fields)).value).toEqual({ w });
    expect(console.warn).toHaveBeenCalledTimes(1);
  });
});

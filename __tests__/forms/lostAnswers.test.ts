/** Bodies that could lose an answer without a word. The expected results are written out, and come from no evaluator. */
import { validameConfig, validameField, validameForm } from "../../src";
import { everywhere, pageWith, submitted } from "../support/doors";

validameConfig.language = "en";
const EMPTY = "It can't be empty.";
const UPDATE = { partial: true };
const box = { as: "boolean" };

function outcome(fields, body, options = {}) {
  const { valid, value, errors } = validameForm(fields, options).inspect(
    typeof body === "string" ? new URLSearchParams(body) : body,
  );
  return valid ? { value } : { errors };
}

let warn;
beforeEach(() => void (warn = jest.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => jest.restoreAllMocks());

describe("an update that lacks the field which a condition names", () => {
  const when = { kind: "company" };
  const needs = (name) => `It can only be changed together with “${name}”.`;
  const kind = { label: "Kind" };

  test.each([
    [{ when }, "B1", "x"],
    [{ when: "kind" }, "B1", "x"],
    [{ when, ...box }, false, "x"],
    [{ when, nullable: true }, null, "x"],
    [{ when, each: {} }, [], "x"],
    [{ when, fields: { cif: {} } }, { cif: "B1" }, "x"],
    [{ optional: true, fields: { cif: { when } } }, { cif: "B1" }, "x.cif"],
    [{ each: { fields: { cif: { when } } } }, [{ cif: "B1" }], "x.0.cif"],
  ])("fails %j, sent %j", (x, sent, path) => {
    expect(outcome({ kind, x }, { x: sent }, UPDATE)).toEqual({
      errors: { [path]: needs("Kind") },
    });
  });

  test("through every door, with a code", async () => {
    const fields = { home: { fields: { country: {} } }, nif: { when: { "home.country": "ES" } } };
    expect(await everywhere(fields, { nif: "1" }, UPDATE)).toEqual({
      errors: { nif: needs("home.country") },
    });
    expect(validameForm(fields, UPDATE).inspect({ nif: "1" }).fields.nif!.issues).toMatchObject([
      { rule: "when", code: "when.missing" },
    ]);
  });

  test.each([
    [{ cif: "" }, {}],
    [{ cif: "B1", invoice: false }, { invoice: false }],
    [{ cif: "B1", kind: "person" }, { kind: "person" }],
  ])("drops what is blank, or off whatever the missing field is: %j", (body, value) => {
    const fields = { kind, invoice: box, cif: { when: { ...when, invoice: true } } };
    expect(outcome(fields, body, UPDATE)).toEqual({ value });
  });
});

describe.each([
  { optional: true },
  { nullable: true },
  { requiredIf: "other" },
  { as: "number", optional: true },
  { trim: true, optional: true },
])("a confirmation with %j", (keys) => {
  test.each([
    { ...keys, sameAs: "password" },
    { sameAs: "password", ...keys },
  ])("as %j fails blank beside a filled field, and not beside a blank one", async (again) => {
    const fields = { other: {}, password: { optional: true }, again };
    const mismatch = { errors: { again: "The two fields don't match." } };
    expect(await everywhere(fields, { password: "1234", again: "" })).toEqual(mismatch);
    expect(outcome(fields, { password: "1234" })).toEqual(mismatch);
    expect(await everywhere(fields, { password: "", again: "" })).toHaveProperty("value");
  });
});

describe("a lone blank in a list", () => {
  test.each([
    [{ req: 2, allow: "email" }, { mails: [""] }],
    [{ req: 2, allow: "email" }, "mails[]="],
    [{ req: 2, as: "number" }, "mails[0]="],
  ])("fails where the item is %j, sent %j", (each, body) => {
    expect(outcome({ mails: { each } }, body)).toEqual({ errors: { "mails.0": EMPTY } });
  });

  test.each([
    { allow: "email" },
    { as: "number" },
    { req: 2, oneOf: ["a"] },
    { req: 2, fields: { a: { req: 2 } } },
  ])("is passed over where it is %j", (each) => {
    expect(outcome({ mails: { each } }, "mails[]=")).toEqual({ value: { mails: [] } });
  });
});

describe("false holds for an unticked box", () => {
  const billing = { when: { same: false }, req: 2 };

  test.each([{ optional: true }, { nullable: true }, { requiredIf: "other" }])(
    "that has %j",
    async (keys) => {
      const fields = { other: {}, same: { ...box, ...keys }, billing };
      expect(outcome(fields, "billing=")).toEqual({ errors: { billing: EMPTY } });
      expect(outcome(fields, "billing=Calle")).toEqual({ value: { other: "", billing: "Calle" } });
      const page = pageWith('<input type="checkbox" name="same"><input name="billing">');
      expect(await submitted(page, fields)).toEqual({ errors: { billing: EMPTY } });
    },
  );

  test("in an optional group that is left out", () => {
    const fields = {
      ship: { optional: true, fields: { same: box } },
      billing: { when: { "ship.same": false } },
    };
    expect(outcome(fields, "billing=Calle")).toEqual({ value: { billing: "Calle" } });
  });

  test("but not for an unanswered question, nor for a box that is off", () => {
    expect(outcome({ same: { as: "yesNo", optional: true }, billing }, "")).toEqual({ value: {} });
    expect(outcome({ a: {}, same: { ...box, when: "a" }, billing }, "")).toEqual({
      value: { a: "" },
    });
  });
});

describe("the default of a group", () => {
  const news = { fields: { news: box, mail: { req: 2 } } };
  const given = { news: true, mail: "a@example.com" };

  test("reverses no opt-out", async () => {
    const sent = { news: false, mail: "" };
    expect(outcome({ g: { ...news, default: given } }, { g: sent })).toEqual({
      errors: { "g.mail": EMPTY },
    });
    const outer = { default: { g: given }, fields: { g: { ...news, optional: true } } };
    expect(await everywhere({ outer }, { outer: { g: { news: "0", mail: "" } } })).toEqual({
      errors: { "outer.g.mail": EMPTY },
    });
    expect(outcome({ g: { ...news, default: given } }, {})).toEqual({ value: { g: given } });
  });

  test.each([
    [{ n: null }, null],
    [{ n: "" }, null],
    [{}, 5],
  ])("sent %j, leaves the nullable field %p", (g, n) => {
    const fields = { g: { default: { n: 5 }, fields: { n: { as: "number", nullable: true } } } };
    expect(outcome(fields, { g })).toEqual({ value: { g: { n } } });
  });
});

describe("in an update, a false is an answer", () => {
  const row = { fields: { on: box, note: { optional: true } } };

  test.each([
    { optional: true, each: row },
    { nullable: true, each: row },
    { each: { ...row, optional: true } },
  ])("in a row of %j", (rows) => {
    expect(outcome({ rows }, { rows: [{ on: false }] }, UPDATE)).toEqual({
      value: { rows: [{ on: false, note: "" }] },
    });
  });

  test("in a group that its rules refuse", () => {
    const news = { optional: true, fields: { email: { req: 2 }, subscribed: box } };
    expect(outcome({ news }, "news[email]=&news[subscribed]=0", UPDATE)).toEqual({
      errors: { "news.email": EMPTY },
    });
  });

  test("but an optional row that its rules refuse is still a spare one", () => {
    const rows = { each: { optional: true, fields: { sku: { req: 2 }, gift: box } } };
    expect(outcome({ rows }, { rows: [{ sku: "", gift: false }] }, UPDATE)).toEqual({
      value: { rows: [] },
    });
  });
});

test("an update that empties an optional number or date is warned of, once for each field", () => {
  const optional = true;
  const fields = {
    age: { as: "number", optional },
    born: { as: "isoDate", optional },
    note: { optional },
    unsent: { as: "number", optional },
  } as const;
  const form = validameForm(fields, UPDATE);
  for (const blank of ["", null])
    expect(form.assert({ age: blank, born: blank, note: blank })).toEqual({ note: "" });
  validameForm(fields).assert({ age: "" });
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/"age".*nullable/)],
    [expect.stringMatching(/"born".*nullable/)],
  ]);
});

test("the names that React adds to a server action are dropped, and no others", async () => {
  const body = { a: "x", $ACTION_KEY: "k", "$ACTION_2:0": "{}", $ACTION_REF_2: "" };
  expect(await everywhere({ a: {} }, body, { undeclared: "refuse" })).toEqual({
    value: { a: "x" },
  });
  expect(outcome({ a: {} }, { $ACTION: "x" }, { undeclared: "refuse" })).toHaveProperty("errors");
});

describe("a report that stops at maxErrors", () => {
  beforeAll(() => void (validameConfig.maxErrors = 2));
  afterAll(() => void (validameConfig.maxErrors = 10_000));
  const list = { each: { min: 2 } };

  test.each([
    [{ list: ["a", "b", "c"] }, true],
    [{ list: ["a", "b", "ok"] }, true],
    [{ list: ["a"], x: 1, y: 1 }, true],
    [{ list: ["ok", "a", "b"] }, undefined],
    [{ list: ["ok"] }, undefined],
  ])("for %j, truncated is %p", (body, truncated) => {
    expect(validameForm({ list }, { undeclared: "refuse" }).inspect(body).truncated).toBe(
      truncated,
    );
  });

  test("says so for a field too", () =>
    expect(validameField(list).inspect(["a", "b", "c"]).truncated).toBe(true));
});

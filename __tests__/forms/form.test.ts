import { ValidameConfigError, validameConfig, validameForm } from "../../src";

validameConfig.language = "en";
const EMPTY = "It can't be empty.";

const signup = validameForm({
  email: { trim: true, req: 2, allow: "email" },
  id: { allow: "dni" },
  terms: { req: 2 },
});
const typed = { email: " eva@example.com ", id: "12.345.678-z", terms: "true", admin: "yes" };

class Account {
  email = typed.email;
  admin = true;
  terms = true;
  get id() {
    return typed.id;
  }
}

const formData = new FormData();
for (const [name, value] of Object.entries(typed)) formData.set(name, value);

test.each([
  ["an object", typed],
  ["an object without a prototype", Object.assign(Object.create(null), typed)],
  ["a class instance", new Account()],
  ["FormData", formData],
  ["URLSearchParams", new URLSearchParams(typed)],
])("reads %s, and passes on the declared fields alone", (_, body) => {
  const value = { email: "eva@example.com", id: "12345678Z", terms: "true" };
  expect(signup(body)).toStrictEqual({});
  expect(signup.assert(body)).toStrictEqual(value);
  expect(signup.inspect(body)).toMatchObject({
    valid: true,
    errors: {},
    fields: { id: { value: "12345678Z" } },
  });
  expect(signup.inspect(body).value).toStrictEqual(value);
  expect(signup["~standard"].validate(body)).toStrictEqual({ value });
});

test.each([
  [null],
  [undefined],
  ["text"],
  [7],
  [[1]],
  [{ length: false }],
  [{ getAll: 1 }],
  [new URLSearchParams()],
])("%p is an empty form", (body) => {
  expect(validameForm({ length: { req: 2 } })(body)).toEqual({ length: EMPTY });
});

test("what is no text gets a message", () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const upload = new FormData();
  upload.set("a", new Blob(["x"]));
  const throwing = {
    get a() {
      throw new Error("x");
    },
  };
  for (const body of [
    { a: { $gt: "" } },
    { a: ["x"] },
    upload,
    new URLSearchParams("a=1&a=2"),
    throwing,
    revoked.proxy,
  ]) {
    expect(validameForm({ a: {} })(body)).toEqual({ a: "It must be text." });
  }
});

test.each(["constructor", "__proto__", "toString"])("%s is an ordinary name", (name) => {
  const form = validameForm({ [name]: { req: 2 } });
  for (const body of [{}, new Account()]) {
    expect(Object.entries(form(body))).toEqual([[name, EMPTY]]);
    expect(Object.entries(form.inspect(body).errors)).toEqual([[name, EMPTY]]);
  }
  expect(Object.entries(form.assert(JSON.parse(`{"${name}": "a"}`)))).toEqual([[name, "a"]]);
});

test("failures: by field, in the order of the fields", () => {
  const body = { email: "", id: "12345678Z" };
  expect(signup(body)).toEqual({ email: EMPTY, terms: EMPTY });
  expect(signup["~standard"].validate(body, { libraryOptions: { language: "es" } })).toEqual({
    issues: ["email", "terms"].map((name) => ({ message: "No puede estar vacío.", path: [name] })),
  });
  expect(() => signup.assert(body)).toThrow(
    expect.objectContaining({ key: "email", rule: "req", message: EMPTY }),
  );
});

describe("sameAs", () => {
  test.each([
    [{}, {}, "abc", "abc", true],
    [{}, {}, "abc", "abc ", false],
    [{}, {}, "abc", undefined, false],
    [{ trim: true }, { trim: true }, " abc", "abc ", true],
    [{ trim: true }, {}, "abc ", "abc ", true],
    [{}, { trim: true }, "abc ", "abc", false],
    [{ allow: "dni" }, {}, "12345678-z", "12345678-z", true],
    [{ allow: "dni" }, { allow: "dni" }, "12345678-z", "12.345.678Z", true],
    [{ min: 9 }, {}, "abc", "abc", true],
  ])("%j and %j, %p and %p: %p", (first, second, a, b, same) => {
    for (const repeat of [
      { ...second, sameAs: "a" },
      { sameAs: "a", ...second },
    ]) {
      for (const fields of [
        { a: first, b: repeat },
        { b: repeat, a: first },
      ]) {
        expect(validameForm(fields)({ a, b }).b).toBe(
          same ? undefined : "The two fields don't match.",
        );
      }
    }
  });

  test("two fields may name each other", () => {
    expect(validameForm({ a: { sameAs: "b" }, b: { sameAs: "a" } })({ a: "x", b: "x" })).toEqual(
      {},
    );
  });

  test("needs another declared field", () => {
    expect(() =>
      validameForm({ password: {}, b: { optional: true, sameAs: "pasword" } })({}),
    ).toThrow(/"b".*"pasword".*"password"/);
    expect(() => validameForm({ a: { sameAs: "a" } })({})).toThrow(ValidameConfigError);
  });
});

test("a rule sees the cleaned values of the fields after it too", () => {
  const check = jest.fn();
  validameForm({ a: { check }, id: { allow: "dni" } })({ a: 1, id: "12345678-z", other: "x" });
  expect(check).toHaveBeenCalledTimes(1);
  expect(check.mock.calls[0][1].values).toEqual({ a: "1", id: "12345678Z" });
});

describe("a check that counts on an earlier field", () => {
  const host = { check: (text, { values }) => new URL(values.url).host !== text && "Another." };
  const name = { req: 2 };

  test.each([
    [{ host }, { host: "y" }],
    [{ rows: { each: { fields: { host } } } }, { rows: [{ host: "y" }] }],
  ])("does not keep assert from throwing the failure of that field", (fields, body) => {
    const form = validameForm({ url: { allow: "url" }, ...fields, name } as never);
    const errors = { url: expect.any(String), name: expect.any(String) };
    expect(() => form.assert({ url: "x", ...body })).toThrow(
      expect.objectContaining({ name: "ValidameError", key: "url", errors }),
    );
  });

  test("throws its own error while no field has failed", () => {
    expect(() => validameForm({ url: {}, host, name }).assert({ url: "x" })).toThrow("Invalid URL");
  });
});

/** Random forms, each with data of its shape. */
import { validameForm } from "../../src";
import { fc } from "../support";
import { flatBodies } from "../support/bodies";

const leaf = (rules, ...values) => fc.constant({ rules, data: fc.constantFrom(...values) });
const { group } = fc.letrec<Record<string, { rules; data }>>((tie) => ({
  value: fc.oneof(
    leaf({ trim: true, min: 1 }, "a", " b ", "c", " "),
    leaf({ as: "number", above: 0 }, "1", "2,5", "1.234,50 €", "x"),
    leaf({ as: "boolean" }, "on", "0"),
    leaf({ as: "isoDate", date: "dd/MM/yyyy" }, "1/2/2027", "2027-03-01", "31/2/2027"),
    leaf({ as: "date" }, "2027-03-01T10:00"),
    leaf({ optional: true, as: "string", allow: "dni" }, "12345678-z", "x1234567l"),
    leaf({ as: "number", default: 7 }, "3", " "),
  ),
  group: fc
    .dictionary(fc.constantFrom("a", "b", "c"), tie("field"), { minKeys: 1, noNullPrototype: true })
    .map((fields) => {
      const part = (key) =>
        Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field[key]]));
      return { rules: { fields: part("rules") }, data: fc.record(part("data")) };
    }),
  list: fc.oneof({ maxDepth: 1 }, tie("value"), tie("group")).map(({ rules, data }) => ({
    rules: { each: rules },
    data: fc.array(data, { minLength: 1, maxLength: 3 }),
  })),
  field: fc.oneof({ maxDepth: 2 }, tie("value"), tie("group"), tie("list")),
}));
const cases = group.chain(({ rules, data }) =>
  fc.tuple(fc.constant(validameForm(rules.fields)), data),
);
const result = (form, body) => form["~standard"].validate(body);

test("JSON and each spelling of flat names give one result", () => {
  fc.assert(
    fc.property(cases, ([form, data]) => {
      for (const [, body] of flatBodies(data))
        expect(result(form, body)).toEqual(result(form, data));
    }),
    { numRuns: 200 },
  );
});

test("the fast path gives what the inspection does", () => {
  fc.assert(
    fc.property(cases, ([form, data]) => {
      const { valid, value } = form.inspect(data);
      expect(result(form, data).value).toStrictEqual(valid ? value : undefined);
    }),
  );
});

test("an output is returned unchanged, and undeclared fields never come out", () => {
  let valid = 0;
  const withExtras = (data) =>
    JSON.parse(JSON.stringify(data).replaceAll("{", '{"extra":"x","__proto__":{"extra":1},'));
  fc.assert(
    fc.property(cases, ([form, data]) => {
      const { value } = result(form, withExtras(data));
      if (!value) return;
      valid++;
      expect(JSON.stringify(value)).not.toContain("extra");
      expect(form.assert(value)).toStrictEqual(value);
    }),
  );
  expect(valid).toBeGreaterThan(100);
});

test("no body makes a form throw or touches a prototype, and its members agree", () => {
  const piece = fc.constantFrom(
    "a",
    "b",
    "c",
    "0",
    "7",
    "[",
    "]",
    ".",
    "[]",
    "[0]",
    "__proto__",
    "constructor",
    "length",
  );
  const key = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
  const bodies = fc.oneof(
    fc.anything({
      key,
      withDate: true,
      withMap: true,
      withBigInt: true,
      withSparseArray: true,
      withNullPrototype: true,
    }),
    fc.object({ key: fc.constantFrom("a", "b", "c", "0"), withDate: true }),
    fc
      .array(fc.tuple(key, fc.constantFrom("", "1", "x")))
      .map((entries) => new URLSearchParams(entries)),
  );
  const prototypes = () => [Object.prototype, Array.prototype].map(Object.getOwnPropertyNames);
  const before = prototypes();
  fc.assert(
    fc.property(group, bodies, ({ rules }, body) => {
      const form = validameForm(rules.fields);
      const errors = form(body);
      expect(form.inspect(body).errors).toEqual(errors);
      expect(result(form, body).issues?.map(({ path }) => path.join(".")) ?? []).toEqual(
        Object.keys(errors),
      );
    }),
    { numRuns: 1500 },
  );
  expect(prototypes()).toEqual(before);
});

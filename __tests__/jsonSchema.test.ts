/** ajv judges the exported schemas. */
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020";
import addFormats from "ajv-formats";
import * as z from "zod";
import { ValidameConfigError, validameField, validameForm } from "../src";
import { toJsonSchema, withJsonSchema } from "../src/json-schema";
import { NOW, fc } from "./support";
import { ruleSets, ruleSetsOf, textOf, texts } from "./support/arbitraries";

const options = { strictTuples: false, strictTypes: false, code: { optimize: false } };
const judges = {
  "draft-2020-12": addFormats(new Ajv2020(options)),
  "draft-07": addFormats(new Ajv(options)),
};

/** OpenAPI 3.0 writes an exclusive bound as a switch, which ajv does not read. */
const asDraft7 = (schema) =>
  JSON.parse(JSON.stringify(schema), (_key, part) => {
    for (const side of ["Minimum", "Maximum"]) {
      if (part?.[`exclusive${side}`] === undefined) continue;
      expect(part[`exclusive${side}`]).toBe(true);
      part[`exclusive${side}`] = part[side.toLowerCase()];
    }
    return part;
  });

function compile(prepared, io, target = "draft-2020-12") {
  const schema = toJsonSchema(prepared, { io, target: target as never });
  return judges[target]?.compile(schema) ?? judges["draft-07"].compile(asDraft7(schema));
}

const targets = fc.constantFrom("draft-2020-12", "draft-07", "openapi-3.0");

function isSound(definitions, values, numRuns) {
  let accepted = 0;
  fc.assert(
    fc.property(
      definitions,
      targets,
      fc.array(values, { minLength: 25, maxLength: 25 }),
      (rules, target, bodies) => {
        const form = validameForm({ x: rules as never });
        const [input, output] = ["input", "output"].map((io) => compile(form, io, target));
        for (const x of [undefined, ...bodies]) {
          const body = JSON.parse(JSON.stringify({ x }));
          const { valid, value } = form.inspect(body, { now: NOW });
          if (!valid) continue;
          accepted++;
          expect([body, input(body), output(JSON.parse(JSON.stringify(value)))]).toEqual([
            body,
            true,
            true,
          ]);
        }
      },
    ),
    { numRuns, endOnFailure: true },
  );
  expect(accepted).toBeGreaterThan(numRuns);
}

const extras = fc.constantFrom(
  {},
  {},
  { as: "string" },
  { default: "?" },
  { default: null },
  { nullable: true },
);
const combined = (sets, more = extras) =>
  fc.tuple(sets, more).map((parts) => Object.assign({}, ...parts));

describe("no value that we accept is refused, and no output", () => {
  test("texts", () =>
    isSound(combined(ruleSets), fc.oneof(texts, textOf("a1A \r\ne\u0301", 0, 5)), 400));

  test("numbers", () => {
    const sets = ruleSetsOf([
      "minValue",
      "maxValue",
      "above",
      "below",
      "maxDecimals",
      "optional",
      "req",
    ]);
    const more = fc.constantFrom(
      {},
      { default: 5000.5 },
      { default: null },
      { oneOf: [2, "0.5"] },
      { allow: "integer" },
    );
    const numbers = fc.oneof(
      fc.constantFrom(-1, 0, 0.01, 0.5, 2, 1000, 1e21),
      fc.double({ min: -2, max: 3, noNaN: true }),
    );
    isSound(combined(combined(sets, fc.constant({ as: "number" })), more), numbers, 150);
  });

  test("dates", () => {
    const sets = fc.record({
      as: fc.constantFrom("isoDate", "date"),
      optional: fc.boolean(),
      date: fc.constantFrom("dd/MM/yyyy", undefined),
    });
    isSound(
      sets,
      fc.constantFrom("", " ", "2024-02-29", "1/2/2027", "2027-2-1", "2027-02-01T09:30"),
      20,
    );
  });

  test("groups and lists", () => {
    const flags = (rules) =>
      fc
        .constantFrom({}, { optional: true }, { req: 2 }, { default: null }, { nullable: true })
        .map((flag) => ({ ...flag, ...rules }));
    const row = {
      fields: { a: { trim: true, min: 1 }, b: { as: "boolean" }, c: { when: { b: true }, min: 2 } },
    };
    const rows = fc.record(
      { a: fc.constantFrom("", " ", "x"), b: fc.boolean(), c: fc.constantFrom("", "xy") },
      { requiredKeys: [] },
    );
    isSound(flags(row), rows, 30);
    isSound(
      flags(row).chain((each) => flags({ each, minItems: 1, maxItems: 2 })),
      fc.array(rows, { maxLength: 3 }),
      60,
    );
    const tags = fc
      .constantFrom({}, { min: 1 })
      .chain(flags)
      .chain((each) => flags({ each, unique: true, maxItems: 2 }));
    isSound(tags, fc.array(fc.constantFrom("", "a", "b"), { maxLength: 3 }), 60);
  });
});

test.each([
  [{ min: 2, max: 3 }, "ab", ["a", "abcd", 12]],
  [{ trim: true, req: 2, min: 2 }, " ab", ["a"]],
  [{ trim: true, max: 3, allow: "a" }, " abc ", ["abcd", "a1"]],
  [{ trim: true, lowerCase: true, allow: "email" }, " Eva@example.com", ["eva", ""]],
  [{ optional: true, allow: "a 1" }, "", ["A", "é"]],
  [{ allow: "a ñ", disallow: "[x]" }, "año", ["Año", "ü", "x"]],
  [{ allow: "email" }, "eva@logroño.es", ["eva", "eva@"]],
  [{ allow: "uuid" }, "f81d4fae-7dec-11d0-a765-00a0c91e6bf6", ["f81d"]],
  [{ password: [1, 1, 1] }, "Ab1", ["ab1", "AB1", "Abc"]],
  [{ match: /^[A-Z]\d$/, failWith: ["A0"] }, "A1", ["a1", "A0"]],
  [{ mask: "xx-x", startsWith: "1" }, "12-3", ["123", "22-3"]],
  [{ date: "yyyy-MM-dd" }, "2024-02-29", ["2023-02-29"]],
  [{ as: "string", oneOf: ["S", "M"] }, "S", ["L"]],
  [{ as: "number", above: 0, maxValue: 9, maxDecimals: 0 }, 9, [0, 10, 1.5, "x"]],
  [{ as: "boolean", req: 2 }, true, [false]],
  [{ as: "isoDate" }, "2024-02-29", ["2023-02-29", "soon"]],
  [
    { each: { req: 2 }, minItems: 1, maxItems: 2, unique: true },
    ["a"],
    [[], [""], ["a", "a"], ["a", "b", "c"]],
  ],
  [{ fields: { a: { req: 2 }, b: {} } }, { a: "x" }, [{}, { a: "" }, []]],
])("the input schema of %j", (rules, good, bad) => {
  for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"]) {
    const validate = compile(validameField(rules as never), "input", target);
    expect([good, ...bad].map((value) => validate(value))).toEqual([true, ...bad.map(() => false)]);
  }
});

describe("the keys of a form", () => {
  const number = { as: "number" };
  test.each([
    [{ a: { ...number, nullable: true, oneOf: [1] } }, [{ a: null }, { a: 1 }, {}], [{ a: 2 }]],
    [{ a: { nullable: true, min: 2 } }, [{ a: null }, { a: "" }, { a: "ab" }], [{ a: "a" }]],
    [
      { a: { nullable: true, fields: { b: number } } },
      [{ a: null }, { a: {} }, { a: { b: 1 } }],
      [{ a: { b: "x" } }],
    ],
    [{ a: { as: "yesNo" } }, [{ a: false }], [{}, { a: 3 }]],
    [
      { a: { requiredIf: { b: null }, min: 2 }, b: { requiredIf: { a: null } } },
      [{ a: "ab" }, { a: "", b: "x" }],
      [{}, { a: "a" }],
    ],
    [
      { a: { requiredIf: "b" }, b: { as: "boolean" } },
      [{ b: false }, { a: "x", b: true }],
      [{ b: true }],
    ],
    [{ a: { requiredIf: { b: ["x", "y"] } }, b: {} }, [{ b: "z" }, {}], [{ b: "y" }]],
    [
      { a: { ...number, default: () => null }, b: { as: "isoDate", default: "today" } },
      [{}],
      [{ b: 1 }],
    ],
    [{ a: { min: 2, transform: (text) => [text] } }, [{ a: "ab" }], [{ a: "a" }]],
    [{ a: { split: ",", each: number } }, [{ a: "1,2" }, { a: [1] }], [{ a: {} }]],
    [
      { a: { keys: { allow: "1" }, maxItems: 1, each: number } },
      [{ a: { 52: 3 } }, {}],
      [{ a: { 1: "x" } }, { a: { 1: 1, 2: 2 } }],
    ],
    [{ a: z.object({ b: z.number().min(1) }) }, [{ a: { b: 1 } }], [{ a: { b: 0 } }]],
    [{ a: z.string().transform((text) => text.length) }, [{ a: "x" }], [{ a: 1 }]],
    [
      { a: validameForm({ b: {} }, { undeclared: "refuse" }) },
      [{ a: {}, c: 1 }],
      [{ a: { c: 1 } }],
    ],
  ])("case %#", (fields, good, bad) => {
    const form = validameForm(fields as never);
    for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"]) {
      const [input, output] = ["input", "output"].map((io) => compile(form, io, target));
      expect(good.filter((body) => !input(body) || !output(form.assert(body)))).toEqual([]);
      expect(bad.filter((body) => input(body) || form.inspect(body).valid)).toEqual([]);
    }
  });

  test("a default that is worked out is not in the schema", () => {
    const form = validameForm({
      a: { as: "isoDate", default: "today" },
      b: { default: () => "x" },
    });
    expect(JSON.stringify(toJsonSchema(form))).not.toContain("default");
  });
});

test("the output schema has the canonical forms, the titles and the defaults", () => {
  const form = validameForm({
    zip: { label: { es: "Código" }, allow: "mobileEs" },
    page: { as: "number", default: 1 },
    day: { optional: true, as: "isoDate" },
  });
  expect(withJsonSchema(form)["~standard"].jsonSchema.output({ target: "openapi-3.0" })).toEqual({
    type: "object",
    properties: {
      zip: { title: "Código", type: "string", pattern: "^[67]\\d{8}$" },
      page: { type: "number", default: 1 },
      day: { type: "string", format: "date" },
    },
    required: ["zip", "page"],
    additionalProperties: false,
  });
});

test("another target throws, and so does a bare rule set", () => {
  expect(() => toJsonSchema(validameField({}), { target: "draft-04" as never })).toThrow(
    /draft-04/,
  );
  expect(() => toJsonSchema({ min: 1 } as never)).toThrow(ValidameConfigError);
});

/** Fields of many shapes, each with values that are filled in and that the form accepts. */
import * as z from "zod";
import { validameForm } from "../../src";

const number = { as: "number" };
const address = { zip: { allow: "postalCodeEs" }, floor: { ...number, optional: true } };
const home = { zip: "28001", floor: 2 };
const rows = { fields: { sku: { req: 2 }, units: { ...number, default: 1 } } };

const SHAPES: Record<string, [rules: object, usual: unknown, ...filled: unknown[]]> = {
  text: [{ as: "string", min: 2 }, "user", "Eva"],
  "plain text": [{ trim: true, max: 9 }, "user", " Eva "],
  choice: [{ as: "string", oneOf: ["S", "M"] }, "M", "S"],
  number: [{ ...number, above: 0, maxValue: 9 }, 1, 2.5],
  "whole number": [{ ...number, maxDecimals: 0 }, 1, 0],
  checkbox: [{ as: "boolean" }, true, false, true],
  "yes or no": [{ as: "yesNo" }, false, true, false],
  day: [{ as: "isoDate" }, "2027-02-01", "2027-03-04"],
  moment: [{ as: "date" }, new Date(0), "2027-03-04T05:06:07.000Z"],
  identifier: [{ allow: "dni" }, "12345678-z", "12.345.678-z"],
  unknown: [{ as: "unknown" }, { a: 1 }, [1], "x"],
  group: [{ fields: address }, { zip: "08001", floor: 1 }, home, { zip: "28001" }],
  "group with defaults": [rows, { sku: "A", units: 3 }, { sku: "B" }, { sku: "B", units: 2 }],
  "group of groups": [
    { fields: { home: { optional: true, fields: address }, tags: { each: { req: 2 } } } },
    { tags: [] },
    { home, tags: ["a"] },
  ],
  "group of boxes": [
    { fields: { a: { as: "boolean" }, b: { as: "boolean" } } },
    { a: true, b: false },
    { a: false, b: true },
  ],
  "list of texts": [{ each: { as: "string", oneOf: ["a", "b"] } }, ["a"], ["b", "a"]],
  "list of numbers": [{ each: number, maxItems: 3 }, [1], [0, 2]],
  "list with gaps": [{ each: { ...number, nullable: true } }, [], [1, null]],
  "list with defaults": [{ each: { ...number, default: 5 } }, [], [1]],
  "list of lists": [{ each: { each: number } }, [[1]], [[1, 2], [3]]],
  rows: [{ each: rows, minItems: 1, unique: "sku" }, [{ sku: "A", units: 1 }], [{ sku: "B" }]],
  "optional rows": [{ each: { ...rows, optional: true } }, [], [{ sku: "B", units: 2 }]],
  record: [{ keys: { allow: "a" }, each: number }, { a: 1 }, { b: 2 }],
  "record of groups": [{ keys: {}, each: { fields: address } }, {}, { b: home }],
  split: [{ split: ",", each: number }, [1], [1, 2], "1,2"],
  "split texts": [{ split: ",", each: { req: 2 } }, ["a"], ["a", "b"], "a,b"],
  property: [{ match: /^\p{Lu}\p{Ll}+$/u }, "Eva", "Ñu"],
  lookbehind: [{ match: /(?<!-)\d$/, notMatch: /(?<=a)b/ }, "1", "a2"],
  "named group": [{ match: /^(?<x>a)\k<x>\u{1F642}?$/u }, "aa", "aa🙂"],
  letters: [{ allow: "letter _", disallow: "A", capitalized: false }, "eva", "ñu ü"],
  password: [{ password: [1, 1, 1] }, "Abcdefg1!", "Ñandú-2027x"],
  formats: [{ allowOr: "email url phoneEs iban" }, "a@example.com", "eva@example.com"],
  astral: [{ startsWith: "🙂", mask: "🙂xx" }, "🙂11", "🙂12"],
  transformed: [{ ...number, transform: (n) => n * 2 }, 1, 3],
  "foreign schema": [
    {
      fields: {
        own: z.object({
          n: z.number().default(1),
          t: z
            .string()
            .regex(/(?<!a)b/u)
            .nullable(),
          tags: z.array(z.string()).default([]),
          o: z.object({ a: z.string() }).default({ a: "x" }),
        }),
      },
    },
    { own: { t: null } },
    { own: { t: "b" } },
  ],
};

const KEYS: Record<string, (usual: unknown) => [keys: object, options?: object]> = {
  required: () => [{}],
  optional: () => [{ optional: true }],
  nullable: () => [{ nullable: true }],
  conditional: () => [{ when: { on: true } }],
  "sometimes required": () => [{ requiredIf: { on: true } }],
  defaulted: (usual) => [{ default: usual }],
  "null by default": () => [{ default: null }],
  "nullable and defaulted": (usual) => [{ nullable: true, default: usual }],
  "conditional and defaulted": (usual) => [{ when: { on: true }, default: usual }],
  "defaulted in an update": (usual) => [{ default: usual }, { partial: true }],
  "nullable in an update": () => [{ nullable: true }, { partial: true }],
};

/** Each shape as the field `x`, under each set of keys. `on` is what the conditions read. */
export const CASES = Object.entries(SHAPES).map(([name, [rules, usual, ...filled]]) => ({
  name,
  filled,
  forms: Object.entries(KEYS).map(([keysName, keysFor]) => {
    const [keys, options] = keysFor(usual);
    const fields = { on: { as: "boolean" }, x: { ...keys, ...rules } };
    return [keysName, validameForm(fields as never, options)] as const;
  }),
}));

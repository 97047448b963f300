/** The workloads: each case with valid values and with invalid ones, and the whole forms. */
import assert from "node:assert/strict";
import { validameConfig } from "../dist/index.node.mjs";
import { FORM_RULES, OTHERS, RULES, SYMBOLS } from "./cases.mjs";
import { FORMS } from "./forms.mjs";

const COUNT = 500;

const lacking = (registry, cases) => Object.keys(registry).filter((name) => !(name in cases));
assert.deepEqual(
  lacking(validameConfig.rules, { ...RULES, ...FORM_RULES }),
  [],
  "Rules without a case",
);
assert.deepEqual(lacking(validameConfig.symbols, SYMBOLS), [], "Symbols without a case");

/** Parsed, so that the strings are flat, as those of a request are. */
const valuesOf = (make) =>
  Array.from({ length: COUNT }, (_, index) => make(index)).map((value) =>
    value.file instanceof File ? value : JSON.parse(JSON.stringify(value)),
  );

const both = (cases, prefix, isForm) =>
  Object.entries(cases).flatMap(([name, { valid, invalid, ...rest }]) => [
    {
      ...rest,
      isForm,
      name: `${prefix}${name}, valid`,
      make: () => valid(),
      isValid: () => true,
    },
    {
      ...rest,
      isForm,
      name: `${prefix}${name}, invalid`,
      make: () => invalid(),
      isValid: () => false,
    },
  ]);

export const workloads = [
  ...both(RULES, "rule "),
  ...both(FORM_RULES, "rule ", true),
  ...both(SYMBOLS, "symbol "),
  ...both(OTHERS, ""),
  ...FORMS.map((form) => ({ ...form, isForm: true })),
]
  .filter(({ name }) => new RegExp(process.env.ONLY ?? "").test(name))
  .map((workload) => ({ ...workload, values: valuesOf(workload.make) }));

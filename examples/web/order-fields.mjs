// The page and the server both import this file.
import { TEXTS } from "./texts.mjs";

export const fields = {
  kind: { as: "string", req: 2, oneOf: ["person", "company"] },
  company: {
    when: { kind: "company" },
    fields: {
      name: { trim: true, req: 2, max: 80 },
      cif: { req: 2, allow: "cif" },
    },
  },
  from: {
    label: TEXTS.from,
    as: "isoDate",
    date: "dd/MM/yyyy",
    minDate: "today",
  },
  until: {
    label: TEXTS.until,
    as: "isoDate",
    date: "dd/MM/yyyy",
    after: { field: "from" },
  },
  lines: {
    label: TEXTS.lines,
    minItems: 1,
    unique: "sku",
    each: {
      fields: {
        sku: { trim: true, upperCase: true, req: 2 },
        price: { as: "number", above: 0, maxDecimals: 2 },
      },
    },
  },
  receipt: {
    optional: true,
    file: { accept: ".pdf image/*", maxSize: 2_000_000 },
  },
  terms: { as: "boolean", req: 2 },
};

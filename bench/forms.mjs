/** Whole forms. `through` is the way in which every library is called. */
import { digits, form, fullName, random } from "./values.mjs";

const SIGNUP = {
  rules: `{
    user: { min: 3, max: 20, allow: "a A 1" },
    email: { allow: "email" },
    name: { min: 2, max: 64, allow: "a A _ ñÑ" },
    postalCode: { allow: "postalCodeEs" },
    mobile: { allow: "mobileEs" },
  }`,
  peer: {
    fields: {
      user: { min: 3, max: 20, patterns: [/^[a-zA-Z0-9]*$/] },
      email: { format: "email" },
      name: { min: 2, max: 64, patterns: [/^[a-zA-Z\sáéíóúñÁÉÍÓÚÑ']*$/] },
      postalCode: { patterns: [/^(0[1-9]|[1-4]\d|5[0-2])\d{3}$/] },
      mobile: { patterns: [/^[67]\d{8}$/] },
    },
  },
  make: form,
  isValid: (index) => index % 5 !== 0,
};

export const ORDER = `{
  name: { trim: true, min: 2 },
  lines: {
    minItems: 1,
    each: {
      fields: {
        sku: { min: 3, max: 12 },
        units: { as: "number", maxDecimals: 0, minValue: 1 },
        price: { as: "number", minValue: 0 },
      },
    },
  },
}`;

export const order = (rows, write = Number) => ({
  name: fullName(),
  lines: Array.from({ length: rows }, () => ({
    sku: `SKU-${digits(4)}`,
    units: write(1 + random(9)),
    price: write(random(9999) / 100),
  })),
});

const orderOf = (name, typed, strips) => {
  const row = {
    sku: { min: 3, max: 12 },
    units: { number: { typed, integer: true, min: 1 } },
    price: { number: { typed, min: 0 } },
  };
  return {
    name,
    through: "standard",
    rules: ORDER,
    peer: {
      strips,
      fields: { name: { trim: true, min: 2 }, lines: { min: 1, each: { strips, fields: row } } },
    },
    make: () => order(20, typed ? Number : String),
    isValid: () => true,
  };
};

/** One row of ten has no units, and which one varies. */
function orderWithError(index) {
  const body = order(10);
  body.lines[index % 10].units = 0;
  return body;
}

const NUMBERS = {
  units: [
    '{ as: "number", maxDecimals: 0, minValue: 1 }',
    { number: { typed: true, integer: true, min: 1 } },
  ],
  price: ['{ as: "number", minValue: 0 }', { number: { typed: true, min: 0 } }],
};
const SKU = ["{ match: /^SKU-\\d{4}$/ }", { patterns: [/^SKU-\d{4}$/] }];
const GIFT = ['{ as: "boolean" }', { boolean: true }];
const SIZE = ['{ as: "string", oneOf: ["S", "M", "L"] }', { oneOf: ["S", "M", "L"] }];
const DAY = ['{ as: "isoDate" }', { format: "date" }];

/** An order of ten rows, valid and with one error. Each field is our rule set and the peers' demand. */
function ordersWith(what, more) {
  const row = Object.entries({ ...more, ...NUMBERS });
  const fields = Object.fromEntries(row.map(([name, [, demand]]) => [name, demand]));
  const rules = row.map(([name, [ours]]) => `${name}: ${ours}`);
  const filled = (body) => {
    const extras = () => ({
      gift: !random(2),
      size: "SML"[random(3)],
      day: `2027-03-${10 + random(19)}`,
    });
    const lines = body.lines.map((line) => ({ ...line, ...extras() }));
    return {
      ...body,
      lines: lines.map((line) => Object.fromEntries(row.map(([name]) => [name, line[name]]))),
    };
  };
  const shared = {
    through: "standard",
    rules: `{ name: { trim: true, min: 2 }, lines: { minItems: 1, each: { fields: { ${rules} } } } }`,
    peer: {
      strips: true,
      fields: { name: { trim: true, min: 2 }, lines: { min: 1, each: { strips: true, fields } } },
    },
  };
  return [
    {
      ...shared,
      name: `order of 10 rows with ${what}, valid`,
      make: () => filled(order(10)),
      isValid: () => true,
    },
    {
      ...shared,
      name: `order of 10 rows with ${what}, one error`,
      make: (index) => filled(orderWithError(index)),
      isValid: () => false,
    },
  ];
}

export const FORMS = [
  orderOf("order of 20 rows, as text", false, true),
  orderOf("order of 20 rows, typed", true, true),
  orderOf("order of 20 rows, typed, peer may keep undeclared keys", true, false),
  { ...orderOf("order of 10 rows, typed, valid", true, true), make: () => order(10) },
  {
    ...orderOf("order of 10 rows, typed, one error", true, true),
    make: orderWithError,
    isValid: () => false,
  },
  ...ordersWith("a pattern and a checkbox", { sku: SKU, gift: GIFT }),
  ...ordersWith("a choice and a date", { size: SIZE, day: DAY }),
  { ...SIGNUP, name: "sign-up form, errors" },
  { ...SIGNUP, name: "sign-up form, Standard Schema", through: "standard" },
  {
    ...SIGNUP,
    name: "sign-up form, assert",
    through: "assert",
    make: () => form(1),
    isValid: () => true,
  },
];

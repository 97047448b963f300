/** A dozen forms that both libraries can express: the same verdicts, outputs and error paths. */
import * as z from "zod";
import { validameForm } from "../../src";
import { fc } from "../support";

const among = (...values) => fc.constantFrom(...values);
/** A field as our rule set, as a zod schema, and as values of which most are valid. */
const field = (rules, schema, good, ...bad) => ({
  rules,
  schema,
  data: bad.length ? fc.oneof({ arbitrary: good, weight: 7 }, among(...bad)) : good,
});
const part = (fields, key) =>
  Object.fromEntries(Object.keys(fields).map((name) => [name, fields[name][key]]));
const group = (fields) =>
  field(
    { fields: part(fields, "rules") },
    z.object(part(fields, "schema")),
    fc.record({ ...part(fields, "data"), admin: among(true) }),
    7,
  );
const list = (item) =>
  field(
    { minItems: 1, each: item.rules },
    z.array(item.schema).min(1),
    fc.array(item.data, { maxLength: 3 }),
  );
const optional = ({ rules, schema, data }) =>
  field({ optional: true, ...rules }, schema.optional(), data, undefined);
const withDefault = ({ rules, schema, data }, value) =>
  field({ ...rules, default: value }, schema.default(value), data, undefined);

const text = field(
  { as: "string", trim: true, min: 2, max: 6 },
  z.string().trim().min(2).max(6),
  among("Eva", " Gil "),
  "x",
  "too long",
  {},
);
const email = field(
  { lowerCase: true, allow: "email" },
  z.string().toLowerCase().pipe(z.email()),
  among("Eva@Example.com"),
  "eva",
  "a@b",
  undefined,
);
const count = field(
  { as: "number", maxDecimals: 0, minValue: 1, maxValue: 9 },
  z.coerce.number().int().min(1).max(9),
  among(1, "5", 9),
  0,
  2.5,
  "10",
  "x",
);
const price = field(
  { as: "number", above: 0, below: 100 },
  z.coerce.number().gt(0).lt(100),
  among(0.5, "99.95"),
  0,
  100,
  "-1",
);
const flag = field({ as: "boolean" }, z.stringbool(), among("on", "0", "YES", "false"), "maybe");
const terms = field({ as: "boolean", req: 2 }, z.literal(true), among(true), false, undefined);
const size = field(
  { as: "string", oneOf: ["S", "M"] },
  z.enum(["S", "M"]),
  among("S", "M"),
  "s",
  1,
);
const day = field(
  { as: "isoDate" },
  z.iso.date(),
  among("2024-02-29", "1999-12-31"),
  "2023-02-29",
  "29/02/2024",
);
const start = new Date(2027, 0, 1, 9);
const moment = field(
  { as: "date", minDate: start },
  z.date().min(start),
  among(start, new Date(2028, 0, 1, 9)),
  new Date(2027, 0, 1, 8),
);
const upload = field(
  { file: { accept: "image/png", maxSize: 2 } },
  z.file().mime("image/png").max(2),
  among(new File(["x"], "a", { type: "image/png" })),
  new File(["xyz"], "a", { type: "image/png" }),
  new File(["x"], "a", { type: "text/html" }),
  "a.png",
);
const address = group({ street: text, city: text });

const FORMS = {
  "sign-up": { name: text, email, terms },
  profile: { nick: optional(text), birthday: optional(day), avatar: upload },
  search: { text, page: withDefault(count, 1), size: withDefault(size, "M") },
  settings: { alerts: group({ mail: flag, push: flag }) },
  checkout: { email, shipping: address, billing: optional(address) },
  invoice: { day, lines: list(group({ text, count, price })) },
  invitation: { guests: list(email) },
  booking: { moment, seats: count },
  gallery: { title: text, photos: list(upload) },
  survey: { questions: list(group({ text, options: list(text) })) },
  product: { price, sizes: list(size), onSale: flag },
  matrix: { cells: list(list(count)) },
};

test.each(Object.entries(FORMS))("%s", (_, fields) => {
  const { rules, schema, data } = group(fields);
  const verdicts = new Set();
  const resultOf = (validator, body) => {
    const { value, issues } = validator["~standard"].validate(body);
    verdicts.add(!issues);
    return issues ? [...new Set(issues.map(({ path }) => JSON.stringify(path)))] : value;
  };
  const form = validameForm(rules.fields);
  fc.assert(
    fc.property(
      data.filter((body) => body !== 7),
      (body) => void expect(resultOf(form, body)).toEqual(resultOf(schema, body)),
    ),
    { numRuns: 300 },
  );
  expect(verdicts.size).toBe(2);
});

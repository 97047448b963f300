// The types of the keys and options of a form.
import {
  type Field,
  type FieldMap,
  type Form,
  type FormValues,
  type InputOf,
  type OutputOf,
  defineFields,
  defineRules,
  validame,
  validameField,
  validameForm,
} from "validame-ts";
import { bindForm } from "validame-ts/dom";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(...[verdict]: [verdict: Same<A, B>, value?: A]) => verdict;

// Empty fields

export const empty = validameForm({
  email: { requiredIf: { phone: null } },
  phone: { requiredIf: ({ data }) => !data.email },
  staff: { as: "number", requiredIf: "email" },
  cif: { when: "email" },
  note: { nullable: true },
  never: { nullable: false },
  age: { as: "number", nullable: true, default: 18 },
  home: { nullable: true, fields: { zip: {} } },
  marks: { each: { as: "number", nullable: true } },
  resident: { as: "yesNo" },
});
same<
  OutputOf<typeof empty>,
  {
    email: string;
    phone: string;
    staff?: number;
    cif?: string;
    note?: string | null;
    never: string;
    age: number | null;
    home?: { zip: string } | null;
    marks: (number | null)[];
    resident: boolean;
  }
>(true);
same<InputOf<typeof empty>["note"], string | null | undefined>(true);
same<InputOf<typeof empty>["resident"], boolean | string>(true);

// Defaults and choices

const rates = [0, 10, 21];
export const defaults = validameForm({
  id: { as: "number", default: () => Math.random() },
  parent: { default: () => null },
  handler: { as: "unknown", default: () => 1, transform: () => true },
  day: { as: "isoDate", default: "today" },
  at: { as: "date", default: "now" },
  year: { as: "date", default: "now", transform: (date) => date.getFullYear() },
  word: { as: "number", default: "today" },
  vat: { as: "number", oneOf: [0, 10, 21] },
  hoisted: { as: "number", oneOf: rates },
  written: { as: "number", oneOf: ["1,5", 2] },
});
same<
  OutputOf<typeof defaults>,
  {
    id: number;
    parent: string | null;
    handler: boolean | (() => 1);
    day: string;
    at: Date;
    year: number | Date;
    word: number | "today";
    vat: 0 | 10 | 21;
    hoisted: number;
    written: number;
  }
>(true);

// transform

const length = validameField({ transform: (text) => text.length });
same<OutputOf<typeof length>, number>(true);
export const changed = validameForm(
  {
    slug: { req: 2, transform: (text) => text.split("/"), check: (text) => text.trim() },
    cents: { as: "number", nullable: true, transform: async (euros) => BigInt(euros * 100) },
    where: { default: 0, transform: (_text, { path }) => path },
    size: { as: "string", oneOf: ["S", "M"], transform: (size) => ({ size }) },
    length,
    box: {
      fields: { length, width: { transform: (text: string) => text.length }, name: {} },
      check: (box) =>
        same<typeof box, { length: string; width: string; name: string }>(true, box) && "",
      transform: (box) => box.length * box.width,
    },
    words: {
      minItems: 1,
      each: { transform: (text) => text.length },
      check: (words) => same<typeof words, string[]>(true, words) && "",
      // The compiler has not yet typed the function inside.
      transform: (lengths) => same<typeof lengths, unknown[]>(true, lengths),
    },
    rows: { each: { fields: { length } } },
  },
  {
    check: ({ slug, length, box, rows }) =>
      slug.trim() + length.trim() + box.width.trim() + rows[0].length.trim(),
  },
);
same<
  OutputOf<typeof changed>,
  {
    slug: string[];
    cents?: bigint | null;
    where: string | 0;
    size: { size: "S" | "M" };
    length: number;
    box: number;
    words: true;
    rows: { length: number }[];
  }
>(true);
same<InputOf<typeof changed>["slug"], string>(true);
export const changedErrors = [changed({})["box.width"], changed({})["words.0"], changed({})[""]];
// @ts-expect-error -- the list is only in the result
export const inResult = changed({})["slug.0"];
// @ts-expect-error -- the value is a number
validameForm({ a: { as: "number", transform: (value) => value.trim() } });
// @ts-expect-error -- the items are numbers
validameForm({ a: { each: length, transform: (items: string[]) => items } });
validame("1", { as: "yesNo", check: (yes) => !yes && "No.", transform: (yes) => (yes ? 1 : 0) });

validameField({
  fields: { a: { min: 1, when: ({ data }) => data.b } },
  transform: (group) => same<typeof group, { a?: string }>(true, group),
});

// The rows of an update are whole.
validameForm(
  { rows: { each: { fields: { a: {} }, transform: ({ a }) => a.trim() } } },
  { partial: true },
);
// One key that is no function lets the compiler see a group.
validameField({
  optional: false,
  fields: { a: { check: (text) => text.trim() } },
  check: (group) => String(group.a),
});

// Lists

export const lists = validameForm({
  ids: { split: ",", each: { as: "number" } },
  stock: {
    keys: { allow: "1", check: (key) => key.trim() },
    each: { fields: { units: { as: "number" } } },
    check: (stock) => stock[52].units < 0 && { path: [52, "units"], message: "No." },
  },
  names: { keys: { as: "string", oneOf: ["es", "en"] }, each: {} },
});
same<
  OutputOf<typeof lists>,
  { ids: number[]; stock: Record<string, { units: number }>; names: { es?: string; en?: string } }
>(true);
same<InputOf<typeof lists>["ids"], string | (string | number)[]>(true);
same<InputOf<typeof lists>["stock"], Record<string, { units: string | number }>>(true);
export const counted: number = validameField({
  keys: {},
  each: { as: "number" },
  default: {},
}).assert({}).a;
export const listErrors = [lists({})["stock.x"], lists({})["stock.52.units"], lists({})["ids.1"]];

// A check of the whole

validameForm({
  rows: {
    each: {
      fields: { price: { as: "number" }, sku: { check: (sku) => sku.trim() } },
      check: async (row) => !row.sku.trim() && { path: "price", message: { es: "No." } },
    },
    check: (rows) => rows.map((row, path) => row.price < 0 && { path, message: "No." }),
  },
});
// @ts-expect-error -- one value has no path inside it
validameForm({ a: { min: 1, check: () => ({ path: ["b"], message: "No." }) } });
// @ts-expect-error -- nor with the path as a text
validameForm({ a: { min: 1, check: () => ({ path: "b", message: "No." }) } });
// @ts-expect-error -- nor a list of them
validameField({ as: "number", check: () => [{ path: "b", message: "No." }] });
// @ts-expect-error -- no path
validameField({ fields: { a: {} }, check: () => ({ path: true, message: "No." }) });

// The options and members of a form

const person = defineFields({ age: { as: "number" }, home: { fields: { zip: {} } } });
export const pupil = validameForm(person, {
  check: (data) =>
    same<typeof data, FormValues<typeof person>>(true, data) && { path: "age", message: "No." },
});
export const patch = validameForm(person, {
  partial: true,
  undeclared: "refuse",
  check: (data) => same<typeof data, { age?: number; home?: { zip?: string } }>(true, data) && "",
});
export const added = [pupil({})[""], pupil.inspect({}).errors[""], patch({})["home.other"]];
// @ts-expect-error -- without `undeclared` there is no such path
export const notAdded = pupil({})["home.other"];
// @ts-expect-error -- no such way
validameForm(person, { undeclared: "keep" });
// @ts-expect-error -- no such option
validameForm(person, { partial: true, undeclard: "refuse" });
// @ts-expect-error -- no function
validameForm(person, { check: "age" });

declare const maps: FieldMap[];
export const wholeForms: Form<FieldMap>[] = maps.map(validameForm);
export const whole: { age: number } = validameForm(person, 0).assert({});
export const later: [Promise<{ age: number }>, Promise<number>] = [
  pupil.assertAsync({}),
  length.assertAsync("", { key: "length" }),
];

export const extended = validameForm({
  ...patch.fields,
  role: { req: 2 },
  months: { ...pupil.fields.age, optional: true, transform: (years) => years * 12 },
});
same<
  OutputOf<typeof extended>,
  { role: string; months?: number; age: number; home: { zip: string } }
>(true);
export const extendedError = extended({})["home.zip"];
validameForm(extended.fields);
defineFields({ ...pupil.fields, tutor: { requiredIf: "home.zip" } });

// A prepared group inside an update

const address = validameForm({ city: {}, rows: { each: { fields: { sku: {} } } } });
export const update = validameForm(
  {
    address,
    schema: address.schema,
    field: validameField({ fields: { city: {} } }),
    list: { each: address },
    own: {
      fields: { city: {} },
      transform: (own) => same<typeof own, { city?: string }>(true, own),
    },
  },
  { partial: true },
);
type Address = { city?: string; rows?: { sku: string }[] };
same<
  OutputOf<typeof update>,
  {
    address?: Address;
    schema?: Address;
    field?: { city?: string };
    list?: { city: string; rows: { sku: string }[] }[];
    own?: true;
  }
>(true);
same<InputOf<typeof update>["address"], Address | undefined>(true);
validameForm(
  { patch },
  {
    check: ({ patch }) =>
      same<typeof patch, { age?: number; home?: { zip?: string } }>(true, patch) && "",
  },
);
export declare const declared: Field<string, number>;
same<FormValues<{ declared: typeof declared }, true>, { declared?: number }>(true);

// bindForm

const [element] = document.forms;
bindForm(element, changed, {
  check: ({ slug }) => slug.trim(),
  onValid: (values) => same<typeof values, OutputOf<typeof changed>>(true, values),
});
bindForm(element, patch, {
  onValid: (values) => same<typeof values, OutputOf<typeof patch>>(true, values),
});
bindForm(element, pupil, { onInvalid: (errors) => [errors[""], errors["home.zip"]] });
bindForm(
  element,
  {
    age: { as: "number", transform: (age) => [age] },
    schema: { min: 1, check: (text) => text.trim() },
  },
  {
    undeclared: "refuse",
    check: ({ age }) => age < 14 && { path: "age", message: "No." },
    onValid: ({ age }) => same<typeof age, number[]>(true, age),
    onInvalid: (errors) => errors.other,
  },
);
// @ts-expect-error -- not a field
bindForm(element, pupil, { onValid: (values) => values.admin });
// @ts-expect-error -- no such option
bindForm(element, pupil, { partial: true });

// defineRules and defineFields

defineRules({ as: "yesNo", nullable: true, requiredIf: "other", transform: (yes) => !yes });
defineFields({
  company: { optional: true },
  cif: { requiredIf: "company", when: "company" },
  nif: { requiredIf: { company: null }, when: ({ data }) => data.cif },
  other: { min: 1, requiredIf: ({ data }) => data.cif },
  tags: { split: ",", each: { min: 1, transform: (tag) => tag.length } },
  stock: { keys: { allow: "1" }, each: { as: "number", default: () => 0 } },
});
// @ts-expect-error -- an unknown field
defineFields({ company: {}, cif: { requiredIf: "compny" } });
// @ts-expect-error -- an unknown field among the values
defineFields({ company: {}, cif: { requiredIf: { compny: null } } });
// @ts-expect-error -- an unknown field as a condition
defineFields({ company: {}, g: { fields: { cif: { when: "compny" } } } });
// @ts-expect-error -- no condition
defineRules({ requiredIf: true });
// @ts-expect-error -- no boolean
defineRules({ nullable: "yes" });
// @ts-expect-error -- no text
defineRules({ split: /,/, each: {} });
// @ts-expect-error -- no function
defineRules({ transform: "upper" });
// @ts-expect-error -- the value is text
defineRules({ min: 1, transform: (number: number) => number });
// @ts-expect-error -- a misspelled symbol among the rules of the keys
defineRules({ keys: { allow: "emial" }, each: {} });

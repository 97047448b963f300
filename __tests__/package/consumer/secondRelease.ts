// What programs could write against the release that brought typed forms. It must go on compiling.
import {
  type Field,
  type FieldMap,
  type Form,
  type FormErrors,
  type FormOptions,
  type FormValues,
  type Rules,
  type Schema,
  defineFields,
  defineRules,
  validame,
  validameField,
  validameForm,
} from "validame-ts";
import { type BindOptions, bindForm } from "validame-ts/dom";

// A program's own rules, of which the compiler has not been told.
const own = { nullable: "maybe", requiredIf: 3, transform: "upper", split: 2, keys: ["a"] };
validame("a", own);
export const ownTexts: { a: string; b: string } = validameForm({
  a: own,
  b: { transform: (count: number) => String(count), split: /,/, keys: { a: 1 } },
}).assert({});

// Fields and forms of one type stand in for each other, whatever their rules.
export let form = validameForm({ a: { min: 1 }, b: { fields: { c: {} } } });
form = validameForm({ a: { optional: true, max: 2 }, b: { fields: { c: { trim: true } } } });
export let field = validameField({ optional: true });
field = validameField({ max: 2 });
declare const declaredField: Field;
field = declaredField;
export let schema = form.schema;
declare const declaredSchema: Schema<
  { a: string; b: { c: string } },
  { a: string; b: { c: string } }
>;
schema = declaredSchema;
export const anyForm: Form<FieldMap> = validameForm({ a: { min: 1 } });

// The keys of the errors are those of the values.
const flat = validameForm({ a: {} });
export const byError = (name: keyof ReturnType<typeof flat>): string => flat.assert({})[name];

// Declarations can name what a wide rule set gives.
declare const base: Rules;
export const spread = validameField({ ...base, min: 1 });
export const spreadGroup = validameField({ fields: { a: { ...base, min: 1 } } });
export const spreadSchema = validameForm({ a: { ...base, min: 1 } }).schema;

// Generic code.
export const fieldOf = <Definition extends Rules>(rules: Definition) => validameField(rules);
export const formOf = <Fields extends FieldMap>(fields: Fields) => validameForm(fields);
export const updateOf = <Fields extends FieldMap>(fields: Fields) =>
  validameForm(fields, { partial: true });
export const schemaOf = <Fields extends FieldMap>(fields: Fields) => validameForm(fields).schema;
export const around = <Bounds extends { min: number }>(a: Bounds) => validameForm({ a });
export const beside = <Fields extends Record<string, { min: number }>>(fields: Fields) =>
  validameForm({ ...fields, a: { max: 1 } });
export const limited = <Most extends number>(max: Most) => validameForm({ a: { max } });
export const chosen = <Option extends string>(oneOf: Option[]) =>
  validameForm({ a: { as: "string", oneOf } });
export const wrapped = <Fields extends FieldMap>(inner: Form<Fields>) => validameForm({ inner });
export function bind<Fields extends FieldMap>(
  fields: Fields,
  onValid: (values: FormValues<Fields>) => void,
  onInvalid: (errors: FormErrors<Fields>) => void,
) {
  return bindForm(document.forms[0], fields, { onValid, onInvalid, debounce: 1 });
}

// Options that are not written in place.
declare const options: FormOptions;
export const maybePartial: { a?: string } = validameForm({ a: {} }, options).assert({});
validameForm({ a: {} }, undefined);
export const whole: string = validameForm({ a: {} }, { partial: false }).assert({}).a;
export const heldUpdate = validameForm<{ a: Rules }, { a?: number }>({ a: {} }, { partial: true });
interface PageOptions extends BindOptions<{ a: Rules }> {
  title: string;
}
declare const pageOptions: PageOptions;
bindForm(document.forms[0], { a: base }, pageOptions);
bindForm<{ a: Rules }>(document.forms[0], { a: {} }, { debounce: 1 });

// What a check receives and returns.
declare const translations: Record<string, string>;
declare const isCompany: boolean;
validameForm({
  a: { min: 1, check: () => translations },
  b: { min: 1, check: async (text) => text > "a" && { es: "No.", en: "No." } },
  c: { as: "number", oneOf: [1, 2], check: (number) => number === 3 && "No." },
  d: { fields: { e: { min: 1, when: ({ data }) => data.a } }, check: (group) => group.e.trim() },
  f: isCompany ? { min: 1 } : { as: "number" },
  h: { decimalMark: ",", min: "3", contain: [["a", 2]], equals: () => "a", check: (text) => text },
  i: {
    min: 1,
    check(text) {
      return text.trim();
    },
  },
  j: { as: "unknown", check: () => translations },
});
validameForm({ a: { fields: { b: {} }, check: ({ b }) => b.trim() } }, { partial: true });
defineFields({ a: defineRules({ min: 1 }), b: field, c: { when: { "d.b.c": "x" } }, d: form });

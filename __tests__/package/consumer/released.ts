// What programs could write against the first release, beyond `types.ts`. It must go on compiling.
import {
  type CheckFunction,
  type CompleteLocale,
  validameUtils,
  type Field,
  type FieldInspection,
  type FieldMap,
  type Form,
  type FormErrors,
  type FormInspection,
  type FormValues,
  type KnownRules,
  type RuleContext,
  type Rules,
  type ValidameConfig,
  validame,
  validameConfig,
  validameField,
  validameForm,
} from "validame-ts";
import { type BindOptions, type Binding, bindForm } from "validame-ts/dom";
import { ca } from "validame-ts/locales/ca";

// A program's own rules, under names that are built in now.
declare module "validame-ts" {
  interface KnownRules {
    above?: [number, number];
  }
}
validameConfig.rules.above = { fnc: (_value, [low]) => low > 0 && "No.", messages: {} };
const own = {
  label: 5,
  when: "monday",
  unique: ["a"],
  after: 3,
  file: "pdf",
  each: 2,
  lowerCase: 1,
};
validame("a", own);
validame("a", { label: 5, as: "code", maxItems: "few", above: [1, 2] });
export const ownText: string = validameForm({ a: own }).assert({}).a;

const context: RuleContext = { rules: {}, values: {}, now: new Date(), language: "es" };
const check: CheckFunction = (value, { values }) => value === values.other && "No.";
check("a", context);
export const config: ValidameConfig = {
  language: "es",
  fallbackLanguage: "en",
  strict: false,
  maxInputLength: 1,
  rules: validameConfig.rules,
  symbols: {},
  messages: {},
};
export const binding: Binding = bindForm(document.forms[0], { a: { check } });

const rules: Rules = { req: 2, check };
export const known: KnownRules = rules;
export const fields: Field[] = [
  validameField(rules),
  validameField({ optional: true, oneOf: ["a"] }),
];
export const inspection: FieldInspection = validameField({
  check: (value) => value.trim(),
}).inspect("");
export const lone: string = validameForm({ a: { check: (value) => value.trim() } }).assert({}).a;
validameForm({
  a: { check: [(value, { now }) => value + now.getTime()] },
  b: { ...rules, min: 1 },
  c: {},
});
validameForm({
  a: {
    equals: () => "a",
    match: /a/,
    includes: [{ text: "a" }],
    messages: { match: { es: "No." } },
  },
});
export const made: Field[] = [rules].map(validameField);

const map = { a: { optional: true }, b: { req: 2, oneOf: ["x"] } };
export const values: { a: string; b: string } = validameForm(map).assert({});
export const form: Form<typeof map> = validameForm({
  a: { optional: true },
  b: { req: 2, oneOf: ["x"] },
});
export const held = validameForm<typeof map, { a: boolean; b: string }>(map);
export const errors: Record<string, string | undefined> = form({});
export const report: FormInspection<typeof map> = form.inspect({});
export const text: string = report.fields.a.value + report.value.b;

const result = form["~standard"].validate({});
export const path: readonly string[] | undefined =
  "issues" in result ? result.issues?.[0].path : undefined;

const anyMap: FieldMap = map;
export const loose: Record<string, string> = validameForm(anyMap).assert({});

export function submit<Fields extends FieldMap>(
  definition: Fields,
  options: BindOptions<Fields>,
): [Form<Fields>, FormValues<Fields>, FormErrors<Fields>] {
  bindForm(document.forms[0], definition, options);
  const prepared = validameForm(definition);
  return [prepared, prepared.assert({}), prepared({})];
}

export const read = <Fields extends FieldMap>(
  from: FormValues<Fields>,
  name: keyof Fields,
): unknown => from[name];

// A language of the program's own has the keys of the first release, and no others.
type First<Tree, Later extends string> = Omit<Tree, Later>;
declare const rulesOfNl: First<CompleteLocale["rules"], "as" | "above" | "file">;
export const nl: CompleteLocale = {
  ...ca,
  language: "nl",
  rules: { ...rulesOfNl, req: { error: "Leeg." } },
};
validameUtils.addLocale(nl);

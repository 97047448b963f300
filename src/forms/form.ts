import { demand, isA } from "../engine/arguments";
import { unknownName } from "../engine/errors";
import { type FormSettings, formRules } from "./definition/build";
import { lazyTree } from "./definition/tree";
import { inspectForm } from "./passes/inspection";
import { errorsFrom } from "./passes/report";
import { prepared, problemsOf } from "./prepared";
import type { FieldsWithCallbacks } from "./types/callbacks";
import type { AnyFields, PlainFields } from "./types/definition";
import type { FormInput } from "./types/input";
import type { CheckedValues, FormValues } from "./types/output";
import type { FieldMap, Form, FormOptions, OptionNames, PathsAddedBy } from "./types/prepared";

const OPTIONS: Record<keyof FormSettings, true> = { partial: true, check: true, undeclared: true };

function readOptions(options: unknown): FormSettings {
  if (options === undefined || options === null || typeof options === "number") return {};
  demand(isA("Object", options), "an object as the options of validameForm");
  for (const name of Object.keys(options))
    if (!Object.hasOwn(OPTIONS, name)) unknownName("option", name, OPTIONS);
  return options;
}

/**
 * Prepares a rule set for each field of a form. It reads nested data, `FormData` or `URLSearchParams`,
 * and never lets an undeclared field through.
 *
 * @typeParam Input The type that a form library holds, where the inferred one does not fit.
 * @example
 * const login = validameForm({ email: { trim: true, allow: "email" }, password: { min: 8 } });
 * login({ email: "eva@example.com", password: "short" }); // { password: "…" }
 */
export function validameForm<const Fields extends PlainFields, Input = FormInput<Fields>>(
  fields: Fields,
  options?: { partial?: false | undefined; check?: undefined; undeclared?: undefined },
): Form<Fields, Input>;
/** Prepares a rule set for each field of a form. A `check` and a `transform` receive typed values. */
export function validameForm<
  const Fields extends AnyFields,
  Input = FormInput<Fields>,
  const Sketch = unknown,
  Given extends keyof FormOptions = never,
>(
  fields: Fields & FieldsWithCallbacks<Sketch>,
  options?: FormOptions<NoInfer<CheckedValues<Fields>>, false> & OptionNames<Given>,
): Form<Fields, Input, FormValues<Fields>, PathsAddedBy<Given>>;
/** For an update: a field that the body lacks is neither checked nor returned. */
export function validameForm<
  const Fields extends AnyFields,
  Input = FormInput<Fields, true>,
  const Sketch = unknown,
  Given extends keyof FormOptions = never,
>(
  fields: Fields & FieldsWithCallbacks<Sketch, true>,
  options: FormOptions<NoInfer<CheckedValues<Fields, true>>> & OptionNames<Given>,
): Form<Fields, Input, FormValues<Fields, true>, PathsAddedBy<Given>>;
/**
 * A number in the place of the options, as `map` passes, is ignored. The compiler infers no fields
 * through `map`, so those forms are typed as a `FieldMap`'s.
 */
export function validameForm<const Fields extends AnyFields, const Sketch = unknown>(
  fields: Fields & FieldsWithCallbacks<Sketch>,
  // Options never get this far, but the compiler reports a mistake in them by the last signature.
  options: number | FormOptions,
): Form<AnyFields extends Fields ? FieldMap : Fields>;
export function validameForm(fields: unknown, options?: unknown): unknown {
  const rules = formRules(fields, readOptions(options));
  const tree = lazyTree(rules);
  const form = (body: unknown, callOptions?: unknown): Record<string, string> =>
    errorsFrom(problemsOf(tree(), body, callOptions));
  return Object.assign(prepared(form, rules, tree, inspectForm), { fields: rules.fields });
}

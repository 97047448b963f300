import type { Rules } from "../engine/ruleSet";
import { isPlainGroup, openGroup, readField, readPlainField } from "./body";
import { afterRefusal } from "./evaluate";
import type {
  ChecklessFields,
  FieldDefinitions,
  FormInput,
  FormValues,
  FieldsWithChecks,
} from "./infer";
import { addErrors, inspectFields, valueOf } from "./inspection";
import { prepared } from "./prepared";
import { lazyTree } from "./references";
import { FormSubmission } from "./scope";
import { UNSURE, checkAlone, isRefused, runAlone } from "./standalone";
import { Invalid } from "./submission";
import { formRules } from "./tree";
import type { Form, FormOptions } from "./types";

/**
 * Prepares a rule set for each field of a form. It reads nested data, `FormData` or `URLSearchParams`,
 * and never lets an undeclared field through.
 *
 * @typeParam Input The type that a form library holds, where the inferred one does not fit.
 * @example
 * const login = validameForm({ email: { trim: true, allow: "email" }, password: { min: 8 } });
 * login({ email: "eva@example.com", password: "short" }); // { password: "…" }
 */
export function validameForm<const Fields extends ChecklessFields, Input = FormInput<Fields>>(
  fields: Fields,
  options?: { partial?: false | undefined },
): Form<Fields, Input>;
/** Prepares a rule set for each field of a form. A `check` receives the typed value of its field. */
export function validameForm<
  const Fields extends FieldDefinitions,
  Input = FormInput<Fields>,
  const Sketch = unknown,
>(
  fields: Fields & FieldsWithChecks<Sketch>,
  options?: { partial?: false | undefined },
): Form<Fields, Input>;
/** For an update: a field that the body lacks is neither checked nor returned. */
export function validameForm<
  const Fields extends FieldDefinitions,
  Input = FormInput<Fields, true>,
  const Sketch = unknown,
>(
  fields: Fields & FieldsWithChecks<Sketch>,
  options: FormOptions,
): Form<Fields, Input, FormValues<Fields, true>>;
export function validameForm(fields: unknown, options?: FormOptions): unknown {
  const rules: Rules = formRules(fields, options?.partial);
  const tree = lazyTree(rules);

  function form(body: unknown, callOptions?: unknown): Record<string, string> {
    const root = tree();
    const isPlain = isPlainGroup(root, body);
    const source = isPlain ? body : openGroup(root, body);
    const errors: Record<string, string> = {};
    const run = runAlone(root, callOptions);
    let submission: FormSubmission | undefined;
    for (const field of root.children) {
      const input = isPlain ? readPlainField(body, field) : readField(source, field);
      const value = field.standsAlone ? checkAlone(field, input, run) : UNSURE;
      if (!isRefused(value)) continue;
      submission ??= new FormSubmission(root, source, callOptions, false, "values");
      addErrors(errors, afterRefusal(submission.root.addField(field, input), value, submission));
    }
    return errors;
  }

  return prepared(form, rules, tree, (submission) => {
    const { root } = submission;
    return {
      valid: !(root.result instanceof Invalid),
      value: valueOf(root, submission),
      errors: addErrors({}, root.result),
      fields: inspectFields(root, submission),
    };
  });
}

import { whenReady } from "../engine/combine";
import { describe } from "../engine/describe";
import { Failure, ruleOf } from "../engine/fault";
import { type ValidameOptions, validameConfig } from "../engine/registry";
import { passesAtOnce } from "../engine/shortcut";
import { runPlan } from "../engine/walk";
import { setField } from "./body";
import { ValidameError } from "./error";
import { type PlannedField, type PlannedFields, lazyFields } from "./fields";
import { inspect } from "./inspection";
import { standardProps } from "./standard";
import { Submission } from "./submission";
import type { FieldInspection, FieldMap, Form, FormInspection, FormValues } from "./types";

/** Every field is started before any is awaited. It gives a promise only if a rule does. */
function allResults<Result>(
  fields: readonly PlannedField[],
  start: (field: PlannedField) => Result | Promise<Result>,
): Result[] | Promise<Result[]> {
  let waits = false;
  const results = fields.map((field) => {
    const result = start(field);
    if (result instanceof Promise) {
      waits = true;
      // If a later field throws, nobody awaits this one.
      result.catch(() => {});
    }
    return result;
  });
  return waits ? Promise.all(results) : (results as Result[]);
}

function inspectAll(
  { list }: PlannedFields,
  submission: Submission,
): FormInspection<FieldMap> | Promise<FormInspection<FieldMap>> {
  const results = allResults<FieldInspection>(list, (field) =>
    inspect(field.plan, submission.ownRun(field, submission.read(field))),
  );
  return whenReady(results, (inspections) => {
    const named = inspections.map((inspection, index) => [list[index]!.name, inspection] as const);
    const failed = named.filter(([, { valid }]) => !valid);
    return {
      valid: !failed.length,
      value: Object.fromEntries(named.map(([name, { value }]) => [name, value])),
      errors: Object.fromEntries(failed.map(([name, { issues }]) => [name, issues[0]!.message])),
      fields: Object.fromEntries(named),
    };
  });
}

/**
 * Prepares a rule set for each field of a form. It reads a plain object, a class instance,
 * `FormData` or `URLSearchParams`, and never lets an undeclared field through.
 *
 * @typeParam Input The type that a form library holds, where its values are not all strings.
 * @example
 * const login = validameForm({ email: { trim: true, allow: "email" }, password: { min: 8 } });
 * login({ email: "eva@example.com", password: "short" }); // { password: "…" }
 */
export function validameForm<Fields extends FieldMap, Input = FormValues<Fields>>(
  fields: Fields,
): Form<Fields, Input> {
  const planned = lazyFields(fields);
  const submit = (body: unknown, options: unknown, awaits: boolean): Submission =>
    new Submission(planned(), body, options as ValidameOptions, awaits);

  function form(body: unknown, options?: unknown): Record<string, string> {
    const submission = submit(body, options, false);
    const errors: Record<string, string> = {};
    for (const field of planned().list) {
      const input = submission.read(field);
      if (passesAtOnce(field.plan, input, validameConfig)) continue;
      const run = submission.runFor(field, input);
      const outcome = runPlan(field.plan, input, run);
      if (outcome instanceof Failure)
        setField(errors, field.name, describe(outcome, field.rules, run));
    }
    return errors;
  }

  return Object.assign(form, {
    inspect: (body: unknown, options?: unknown) =>
      inspectAll(planned(), submit(body, options, false)),
    inspectAsync: async (body: unknown, options?: unknown) =>
      inspectAll(planned(), submit(body, options, true)),
    assert(body: unknown, options?: unknown): Record<string, unknown> {
      const submission = submit(body, options, false);
      const values: Record<string, unknown> = {};
      for (const field of planned().list) {
        const input = submission.read(field);
        const run = submission.runFor(field, input);
        const outcome = runPlan(field.plan, input, run);
        if (outcome instanceof Failure) {
          const message = describe(outcome, field.rules, run);
          throw new ValidameError(message, ruleOf(outcome), input, field.name);
        }
        setField(values, field.name, outcome);
      }
      return values;
    },
    "~standard": standardProps<Record<string, string>>((body, options) => {
      const submission = submit(body, options, true);
      const { list } = planned();
      const outcomes = allResults(list, (field) => {
        const input = submission.read(field);
        return runPlan(field.plan, input, submission.runFor(field, input));
      });
      return whenReady(outcomes, (settled) => {
        const value: Record<string, string> = {};
        const issues: { message: string; path: string[] }[] = [];
        settled.forEach((outcome, index) => {
          const field = list[index]!;
          if (!(outcome instanceof Failure)) return setField(value, field.name, outcome);
          const message = describe(outcome, field.rules, submission.runFor(field, ""));
          issues.push({ message, path: [field.name] });
        });
        return issues.length ? { issues } : { value };
      });
    }),
  }) as unknown as Form<Fields, Input>;
}

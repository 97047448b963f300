/** What the rules share that read another field of the form. */
import { demand, isA, readText } from "../engine/arguments";
import { whenReady } from "../engine/combine";
import { template } from "../engine/describe";
import { passes } from "../engine/fault";
import type { Check, OtherField, Result, Run, Setup } from "../engine/types";
import { fill } from "../messages/multiReplace";

export const needsForm = (setup: Setup): void =>
  demand(!setup.inline, "a field of a validameForm, not a call of validame");

export function linkTo(name: unknown, setup: Setup): string {
  needsForm(setup);
  setup.needsOwnRun = true;
  setup.local = passes;
  return (setup.link = readText(name));
}

export const isFieldBound = (argument: unknown): argument is { field: unknown } =>
  isA("Object", argument);

/**
 * A check against `{ field }`. It is skipped while that field is empty, invalid or switched off.
 *
 * @param compare Receives the other field's label in quotes, for the message.
 */
export function againstField(
  bound: { field: unknown },
  setup: Setup,
  compare: (value: string, other: OtherField, quoted: string, run: Run) => Result,
): Check {
  demand(Object.keys(bound).join() === "field", "{ field }");
  const name = linkTo(bound.field, setup);
  return (value, run) => {
    demand(run.form?.other, `a form with a field "${name}"`);
    return whenReady(
      run.form.other(name),
      (other) =>
        other &&
        compare(value, other, fill(template(undefined, "characters", run), [other.label]), run),
    );
  };
}

/** What the rules share that read another field of the form. */
import { demand, isA, readText } from "../engine/arguments";
import { quoted } from "../engine/describe";
import { passes } from "../engine/fault";
import type { Check, OtherField, Prepared, Run, Setup } from "../engine/types";
import { refuseWrapper } from "./wrappers";

const needsForm = (setup: Setup): void =>
  demand(!setup.inline, "a field of a validameForm, not a call of validame");

/** For a key that gives a form its shape. */
export function shapesForm(setup: Setup): void {
  needsForm(setup);
  refuseWrapper(setup);
}

/** A check that reads the named field. */
export function linkTo(name: unknown, setup: Setup, checkFor: (name: string) => Check): Prepared {
  needsForm(setup);
  const link = readText(name);
  return { check: checkFor(link), link, local: passes, needsOwnRun: true };
}

export const isFieldBound = (argument: unknown): argument is { field: unknown } =>
  isA("Object", argument);

/**
 * A check against `{ field }`. It is skipped while that field is empty, invalid or switched off.
 *
 * @param checkAgainst Receives the other field, and its label in quotes for the message.
 */
export function againstField(
  bound: { field: unknown },
  setup: Setup,
  checkAgainst: (other: OtherField, quoted: string, run: Run) => Check | undefined,
): Prepared {
  demand(Object.keys(bound).join() === "field", "{ field }");
  // Rows that name one long value read it once.
  const checks = new WeakMap<OtherField, Check>();
  return linkTo(bound.field, setup, (name) => (value, run) => {
    demand(run.form?.other, `a form with a field "${name}"`);
    const other = run.form.other(name);
    if (!other) return undefined;
    if (!checks.has(other)) {
      checks.set(other, checkAgainst(other, quoted(other.label, run), run) ?? passes);
    }
    return checks.get(other)!(value, run);
  });
}

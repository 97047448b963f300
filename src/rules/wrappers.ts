/** The keys whose work is done by a form, which cannot see such a key behind a program's wrapper. */
import { definitionOf } from "../engine/builtIns";
import { misuse } from "../engine/errors";
import type { Setup } from "../engine/types";

/** As against a rule of the program's own, which asks a built-in that is still in the registry. */
export const isWrapped = ({ caller, entry }: Setup): boolean => !!caller && !definitionOf(entry);

/** For a key that has no verdict of its own to give. */
export function refuseWrapper({ caller }: Setup): void {
  if (caller) misuse("It says what a field is, so its fnc cannot be wrapped or called.");
}

/** A wrapper can hand on a verdict, but not the value that a form is to return. */
export function refuseWrapperInForm(setup: Setup): void {
  if (isWrapped(setup) && setup.caller!.path !== undefined) refuseWrapper(setup);
}

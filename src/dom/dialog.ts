/** A form in a `<dialog>`. */
import type { Changes } from "./changes";
import { memberOf } from "./controls";

const dialogAround = (form: HTMLFormElement): HTMLDialogElement | null =>
  memberOf(form, "closest")("dialog");

export const isInClosedDialog = (form: HTMLFormElement): boolean =>
  dialogAround(form)?.open === false;

export function onDialogClose(form: HTMLFormElement, changes: Changes, listener: () => void): void {
  // The event does not bubble, and the form may be moved into its dialog after it is bound.
  for (const root of new Set([memberOf(form, "ownerDocument"), memberOf(form, "getRootNode")()]))
    changes.listen(
      root,
      "close",
      ({ target }) => target === dialogAround(form) && listener(),
      true,
    );
}

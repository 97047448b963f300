/** A page may be a copy of one that was bound, as is the one that Turbo shows on Back. */
import { ADDED, WAS, WRITTEN, removeAdded, restore } from "./changes";
import { linkedTo } from "./controls";
import { describersOf } from "./ids";

function restoreWithin(root: Element): void {
  // A control may hide this method on its form.
  const { querySelectorAll } = Object.getPrototypeOf(root) as Element;
  const find = (attribute: string): Element[] =>
    Array.from(querySelectorAll.call(root, `[${attribute}]`));
  for (const element of find(ADDED)) element.remove();
  for (const element of find(WRITTEN)) element.textContent = "";
  [root, ...find(WAS)].forEach(restore);
}

/** Takes back what the binding of the original did. */
export function restoreCopy(form: HTMLFormElement, summary: Element | null | undefined): void {
  for (const control of linkedTo(form)) {
    for (const id of describersOf(control)) {
      const message = (control.getRootNode() as Document).getElementById?.(id);
      if (message) removeAdded(message);
    }
    restore(control);
  }
  restoreWithin(form);
  if (summary) restoreWithin(summary);
}

/** Ids for the elements that others must point at. */
import type { Changes } from "./changes";

const PREFIX = "validame-error-";
let lastId = 0;

export const isGeneratedId = (id: string): boolean => id.startsWith(PREFIX);

export function ensureId(element: Element, changes: Changes): string {
  while (!element.id) {
    const id = `${PREFIX}${++lastId}`;
    if (!element.ownerDocument.getElementById(id)) changes.set(element, "id", id);
  }
  return element.id;
}

export const describersOf = (element: Element): string[] =>
  element.getAttribute("aria-describedby")?.match(/\S+/g) ?? [];

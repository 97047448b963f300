/** Whether the person can see an element. */

/** Where there is no layout, as in a test's DOM, only the markup can tell. */
export function isShown(element: Element): boolean {
  if (element.matches('input[type="hidden"]') || element.closest("[hidden], [inert]")) return false;
  return element.checkVisibility?.({ visibilityProperty: true }) ?? true;
}

export function openDetailsAround(element: Element): void {
  const details = element.parentElement?.closest("details");
  if (!details) return;
  details.open = true;
  openDetailsAround(details);
}

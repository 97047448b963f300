/** The controls of a form, and what a submit would send of them. */

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const CONTROLS = "input, textarea, select";
const BUTTONS = ["submit", "reset", "button", "image"];

/** A member of a form. A control named `elements` or `reset` would hide it on the form itself. */
export function memberOf<Name extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] {
  const member: unknown = Reflect.get(Object.getPrototypeOf(form) as object, name, form);
  return (typeof member === "function" ? member.bind(form) : member) as HTMLFormElement[Name];
}

/** In document order, with those that name the form in their `form` attribute. */
export const controlsOf = (form: HTMLFormElement): Control[] =>
  Array.from(memberOf(form, "elements")).filter(
    (element): element is Control =>
      element.matches(CONTROLS) && !BUTTONS.includes((element as Control).type),
  );

/** `:disabled` covers a disabled fieldset or option group too. */
export const isEnabled = (element: Element): boolean => !element.matches(":disabled");

export const isToggle = ({ type }: Control): boolean => type === "checkbox" || type === "radio";

export function entriesOf(control: Control): (string | File)[] {
  if (!isEnabled(control)) return [];
  if ("selectedOptions" in control)
    return Array.from(control.selectedOptions)
      .filter(isEnabled)
      .map(({ value }) => value);
  const { files, checked } = control as HTMLInputElement;
  // An untouched file input is sent too, as an empty file.
  if (files) return files.length ? Array.from(files) : [""];
  return checked || !isToggle(control) ? [control.value] : [];
}

/** Several values are joined by commas. The hidden companion of a checkbox is no value. */
export function textOf(controls: readonly Control[]): string {
  const hasToggle = controls.some(isToggle);
  return controls
    .filter(({ type }) => !hasToggle || type !== "hidden")
    .flatMap((control) =>
      control.type === "file" && isEnabled(control) ? control.value : entriesOf(control),
    )
    .filter(Boolean)
    .join(",");
}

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

function ownText(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent ?? "";
  const isForeign = (node as Partial<Element>).matches?.(`${CONTROLS}, [data-error-for]`);
  return isForeign ? "" : Array.from(node.childNodes, ownText).join("");
}

/** What the page calls these controls. Several share the legend of their group. */
export function labelOf(controls: readonly Control[]): string {
  const [first, second] = controls.filter(({ type }) => type !== "hidden");
  const label =
    (second && first!.closest("fieldset")?.querySelector("legend")) || first?.labels?.[0];
  return (
    (label ? ownText(label).replace(/\s+/g, " ").trim() : first?.getAttribute("aria-label")) ?? ""
  );
}

/** The controls of a form, and what a submit would send of them. */

export type NativeControl = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** A custom element has as many of a control's members as its author gave it. */
type CustomControl = HTMLElement &
  Partial<
    Pick<
      HTMLInputElement,
      | "type"
      | "value"
      | "labels"
      | "validity"
      | "validationMessage"
      | "willValidate"
      | "setCustomValidity"
      | "reportValidity"
    >
  >;

export type Control = NativeControl | CustomControl;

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

export const isCustom = (element: Element): boolean => element.localName.includes("-");

export const nameOf = (control: Control): string =>
  (control as Partial<NativeControl>).name || control.getAttribute("name") || "";

/** One that sends its value through the form's `formdata` event. A wrapper of a named input is none. */
const sendsByEvent = (element: Element): boolean =>
  isCustom(element) &&
  "value" in element &&
  ("reportValidity" in element || !!nameOf(element as Control)) &&
  !element.querySelector("input[name], textarea[name], select[name]");

/** In document order, with those that name the form in their `form` attribute. */
export function controlsOf(form: HTMLFormElement): Control[] {
  const isControl = (element: Element): boolean =>
    (isCustom(element) || element.matches(CONTROLS)) &&
    !BUTTONS.includes((element as Control).type ?? "");
  const listed = Array.from(memberOf(form, "elements"));
  const others = Array.from(memberOf(form, "querySelectorAll")("*")).filter(sendsByEvent);
  const controls = [...new Set([...listed, ...others])].filter(isControl) as Control[];
  const byPlace = (a: Node, b: Node): number =>
    a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  return others.length ? controls.sort(byPlace) : controls;
}

/** `:disabled` covers a disabled fieldset or option group too. */
export const isEnabled = (element: Element): boolean =>
  !element.matches(":disabled") && !(element as Partial<NativeControl>).disabled;

export const isCheckbox = (control: Control): boolean =>
  isCustom(control)
    ? "checked" in control && !/radio/.test(control.localName)
    : control.type === "checkbox";

export const isToggle = (control: Control): boolean =>
  isCustom(control)
    ? "checked" in control
    : control.type === "checkbox" || control.type === "radio";

export function entriesOf(control: NativeControl): (string | File)[] {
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
export function textOf(controls: readonly NativeControl[]): string {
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
export function labelOf(controls: readonly Control[], standIn?: Element): string {
  const [first, second] = controls.filter(({ type }) => type !== "hidden");
  const legend = second && first!.closest("fieldset")?.querySelector("legend");
  const candidates = [first ?? controls[0], standIn].filter((each) => !!each);
  const label = legend || candidates.map(labelElementOf).find(Boolean);
  const own = label ? ownText(label).replace(/\s+/g, " ").trim() : "";
  return (
    own ||
    candidates
      .map((each) => each.getAttribute("aria-label") ?? each.getAttribute("label"))
      .find(Boolean) ||
    ""
  );
}

/** A hidden input and some custom elements have no `labels`, though a label may name them. */
function labelElementOf(element: Element): Element | null | undefined {
  const root = element.getRootNode() as Document;
  const [named] = element.getAttribute("aria-labelledby")?.match(/\S+/g) ?? [];
  return (
    (element as Control).labels?.[0] ??
    (named ? root.getElementById?.(named) : undefined) ??
    Array.from(root.querySelectorAll("label")).find(
      (label) => (element.id && label.htmlFor === element.id) || label.contains(element),
    )
  );
}

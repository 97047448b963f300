/** The controls of a form, and their kinds. */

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
export const NAMED = "input[name], textarea[name], select[name]";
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

/** A custom element may hand a call on to an input of its own, and throw until it has rendered that. */
export function ifRendered<Result>(control: Control, ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch (error) {
    if (isCustom(control)) return undefined;
    throw error;
  }
}

export const nameOf = (control: Control): string =>
  (control as Partial<NativeControl>).name || control.getAttribute("name") || "";

/** One that sends its value through the form's `formdata` event. A wrapper of a named input is none. */
const sendsByEvent = (element: Element): boolean =>
  isCustom(element) &&
  "value" in element &&
  ("reportValidity" in element || !!nameOf(element as Control)) &&
  !element.querySelector(NAMED);

export const isButton = ({ type }: Control): boolean => BUTTONS.includes(type ?? "");

/** The elements that name the form in their `form` attribute. */
export function linkedTo(form: HTMLFormElement): Element[] {
  const id = memberOf(form, "id");
  const root = memberOf(form, "getRootNode")() as ParentNode;
  if (!id || root === form) return [];
  return Array.from(root.querySelectorAll("[form]")).filter(
    (each) => each.getAttribute("form") === id,
  );
}

/** The custom elements that may belong to the form, defined or not. */
export function customElementsOf(form: HTMLFormElement): Element[] {
  const inside = Array.from(memberOf(form, "querySelectorAll")(':not([form]), [form=""]'));
  return [...inside, ...linkedTo(form)].filter(isCustom);
}

/** In document order, with those that name the form in their `form` attribute. */
export function controlsOf(form: HTMLFormElement): Control[] {
  // A custom button is never a submit's `submitter`. It sends its value as any control does.
  const listed = (Array.from(memberOf(form, "elements")) as Control[]).filter(
    (each) => isCustom(each) || (each.matches(CONTROLS) && !isButton(each)),
  );
  const others = (customElementsOf(form) as Control[]).filter(
    (each) => sendsByEvent(each) && !isButton(each),
  );
  const controls = [...new Set([...listed, ...others])];
  const byPlace = (a: Node, b: Node): number =>
    a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  return others.length ? controls.sort(byPlace) : controls;
}

/** `:disabled` covers a disabled fieldset or option group too. */
export const isEnabled = (element: Element): boolean =>
  !element.matches(":disabled") && !(element as Partial<NativeControl>).disabled;

/** A custom switch may call its state `selected`. */
export const isToggle = (control: Control): boolean =>
  isCustom(control)
    ? "checked" in control || typeof (control as { selected?: unknown }).selected === "boolean"
    : control.type === "checkbox" || control.type === "radio";

/** A radio, or a custom element that is a whole group of them. */
export const isRadio = (control: Control): boolean =>
  control.type === "radio" || control.localName.includes("radio");

export const isCheckbox = (control: Control): boolean => isToggle(control) && !isRadio(control);

/** A checkbox or a multi-select: choosing nothing in it is an answer, and sends nothing. */
export const canBeUnticked = (control: Control): boolean =>
  isCheckbox(control) ||
  (control.localName.includes("select") && !!(control as Partial<HTMLSelectElement>).multiple);

/** Whether it is ticked, or has a selected option. */
export const hasChoice = (control: Control): boolean =>
  !!(control as Partial<HTMLInputElement>).checked ||
  !!(control as Partial<HTMLSelectElement>).selectedOptions?.length;

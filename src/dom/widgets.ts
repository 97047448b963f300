/** A widget may hide the real control and show one of its own, which then stands in for it. */
import { type Control, NAMED, isCustom, isToggle } from "./controls";
import { isGeneratedId } from "./ids";

export interface Widget {
  /** The outermost element of the widget. The message goes after it. */
  readonly box: Element;
  /** What the person sees and types into. */
  readonly face: HTMLElement;
}

const FACES =
  'input:not([name], [type="hidden"]), textarea:not([name]), [contenteditable="true"], [role="combobox"], [role="listbox"], [role="textbox"]';
const FOCUSABLE = "input, textarea, [contenteditable], [tabindex]";
/** How many elements a widget wraps its control in, at most. */
const MAX_WRAPPERS = 3;

/** By its own style: a control in a closed dialog or in a later step has not been replaced. */
function isPutAway(control: Control): boolean {
  if (control.matches('[hidden], [type="hidden"]')) return true;
  const style = control.ownerDocument.defaultView?.getComputedStyle(control);
  if (!style) return false;
  const isClipped = /^(rect|inset)/.test(style.clip) || /^inset/.test(style.clipPath);
  return style.display === "none" || style.opacity === "0" || isClipped;
}

/** Whether the page has written this element for a purpose of its own. */
const hasOwnPurpose = (face: Element, control: Control): boolean =>
  (!!face.id && !isGeneratedId(face.id)) ||
  face.hasAttribute("aria-label") ||
  (face.getAttribute("placeholder") ?? "") !== (control.getAttribute("placeholder") ?? "");

/** It stops at the first, as a wrapper may hold the whole form. */
function holdsOther(box: Element, control: Control): boolean {
  for (let child = box.firstElementChild; child; child = child.nextElementSibling) {
    if (child === control) continue;
    if (child.matches(`label, ${NAMED}`) || holdsOther(child, control)) return true;
  }
  return false;
}

/** The element right after a control and those around it, as long as no other field or label is in them. */
function boxesOf(control: Control): Element[] {
  const isOwn = (box: Element): boolean =>
    !box.matches(`form, label, ${NAMED}`) && !holdsOther(box, control);
  let next = control.nextElementSibling;
  if (next?.matches("[data-error-for]")) next = next.nextElementSibling;
  const boxes = next && isOwn(next) ? [next] : [];
  // Hidden inputs stand anywhere. A widget that has made one has put a class on it, and its own input after it.
  if (control.type === "hidden")
    return boxes.filter(
      (box) => control.className && box.matches(FACES) && !hasOwnPurpose(box, control),
    );
  let wrapper = control.parentElement;
  for (let depth = 0; depth < MAX_WRAPPERS && wrapper && isOwn(wrapper); depth++) {
    boxes.push(wrapper);
    wrapper = wrapper.parentElement;
  }
  return boxes;
}

const facesIn = (box: Element): HTMLElement[] =>
  [box, ...Array.from(box.querySelectorAll(FACES))].filter(
    (each): each is HTMLElement => each.matches(FACES) && each.matches(FOCUSABLE),
  );

/** A wrapper belongs to the widget if it has the widget's role, or adds its list of options. */
const extendsWidget = (wrapper: Element, inner: Element): boolean =>
  wrapper.matches(FACES) ||
  Array.from(wrapper.querySelectorAll('[role="listbox"]')).some((list) => !inner.contains(list));

/** It looks at the markup first, since asking for a style makes the browser work them all out. */
export function widgetOf(control: Control): Widget | undefined {
  if (isCustom(control) || isToggle(control)) return undefined;
  const boxes = boxesOf(control);
  const nearest = boxes.find((box) => facesIn(box).length);
  if (!nearest || !isPutAway(control)) return undefined;
  const faces = facesIn(nearest);
  const wrapper =
    nearest.contains(control) &&
    boxes.slice(boxes.indexOf(nearest)).find((box) => extendsWidget(box, nearest));
  return {
    face: faces.find(({ tabIndex }) => tabIndex >= 0) ?? faces[0]!,
    box: wrapper || nearest,
  };
}

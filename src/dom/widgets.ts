/** A widget may hide the real control and show one of its own, which then stands in for it. */
import { type Control, isCustom, isShown } from "./controls";

export interface Widget {
  /** The outermost element of the widget. The message goes after it. */
  readonly box: Element;
  /** What the person sees and types into. */
  readonly face: HTMLElement;
}

const FACES =
  'input:not([name], [type="hidden"]), textarea:not([name]), [contenteditable="true"], [role="combobox"], [role="listbox"], [role="textbox"]';
const NAMED = "input[name], textarea[name], select[name]";
/** How many elements a widget wraps its control in, at most. */
const MAX_WRAPPERS = 3;

/** It is hidden, or has been shrunk to a point that only a screen reader finds. */
function isUnseen(element: Element): boolean {
  if (!isShown(element)) return true;
  const { width, height } = element.getBoundingClientRect();
  return width + height > 0 && width <= 2 && height <= 2;
}

/** The elements around a control or right after it that have no other field in them. */
function boxesOf(control: Control): Element[] {
  const isOwn = (box: Element): boolean =>
    !box.matches(`form, ${NAMED}`) &&
    Array.from(box.querySelectorAll(NAMED)).every((each) => each === control);
  let next = control.nextElementSibling;
  if (next?.matches("[data-error-for]")) next = next.nextElementSibling;
  const boxes = next && isOwn(next) ? [next] : [];
  let wrapper = control.parentElement;
  for (let depth = 0; depth < MAX_WRAPPERS && wrapper && isOwn(wrapper); depth++) {
    boxes.push(wrapper);
    wrapper = wrapper.parentElement;
  }
  return boxes;
}

/** It looks at the markup first, since asking for sizes makes the browser lay the page out. */
export function widgetOf(control: Control): Widget | undefined {
  if (isCustom(control)) return undefined;
  const boxes = boxesOf(control);
  const found = boxes.flatMap((box) =>
    [box, ...Array.from(box.querySelectorAll(FACES))]
      .filter((face) => face.matches(FACES))
      .map((face) => ({ box, face: face as HTMLElement })),
  );
  if (!found.length || !isUnseen(control)) return undefined;
  const widget =
    found.find(({ face }) => isShown(face) && face.tabIndex >= 0) ??
    found.find(({ face }) => face.tabIndex >= 0);
  const outermost = boxes.filter((box) => box.matches(FACES)).at(-1);
  return widget && { face: widget.face, box: outermost ?? widget.box };
}

/**
 * What an element had before it was changed, by the name of an attribute or by `.class`. It is kept in the
 * markup, so that it goes with a copy of the page, and goes away when a morph resets the element.
 */
export const WAS = "data-validame-was";
/** Marks an element that the binder has added, or whose text it has written. */
export const ADDED = "data-validame-added";
export const WRITTEN = "data-validame-written";

type Originals = Record<string, string | null>;

const originalsOf = (element: Element): Originals =>
  JSON.parse(element.getAttribute(WAS) ?? "{}") as Originals;

function write(element: Element, name: string, value: string | null): void {
  if (name.startsWith(".")) {
    element.classList.toggle(name.slice(1), value !== null);
    if (!element.classList.length) element.removeAttribute("class");
  } else if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

export function restore(element: Element): void {
  for (const [name, value] of Object.entries(originalsOf(element))) write(element, name, value);
  element.removeAttribute(WAS);
}

/** Whether a binding has changed this element, or the one that it is a copy of. */
export const isChanged = (element: Element): boolean => element.hasAttribute(WAS);

/** A morph may turn an element that was added into one of the page's own, which then lacks the mark. */
export const isAdded = (element: Element): boolean => element.hasAttribute(ADDED);

export function removeAdded(element: Element): void {
  if (isAdded(element)) element.remove();
}

/** Changes to a page that can all be taken back. */
export class Changes {
  private readonly changed = new Set<Element>();
  private readonly undos: (() => void)[] = [];

  /** Sets an attribute, or removes it with `null`. */
  set(element: Element, name: string, value: string | null): void {
    this.change(element, name, element.getAttribute(name), value);
  }

  /** Adds or removes classes, and leaves alone those that the page sets meanwhile. */
  toggle(element: Element, classes: string | undefined, on: boolean): void {
    for (const name of classes?.match(/\S+/g) ?? [])
      this.change(
        element,
        `.${name}`,
        element.classList.contains(name) ? "" : null,
        on ? "" : null,
      );
  }

  listen(
    target: EventTarget,
    type: string,
    listener: (event: Event) => void,
    capture = false,
  ): void {
    // A control may hide these methods on its form. A test's window may have them only as its own.
    const { addEventListener, removeEventListener } =
      "nodeType" in target ? (Object.getPrototypeOf(target) as EventTarget) : target;
    addEventListener.call(target, type, listener, capture);
    this.onUndo(() => removeEventListener.call(target, type, listener, capture));
  }

  onUndo(undo: () => void): void {
    this.undos.push(undo);
  }

  undo(): void {
    for (const undo of this.undos.splice(0)) undo();
    this.changed.forEach(restore);
    this.changed.clear();
  }

  private change(
    element: Element,
    name: string,
    present: string | null,
    value: string | null,
  ): void {
    if (present === value) return;
    const originals = originalsOf(element);
    if (!(name in originals))
      element.setAttribute(WAS, JSON.stringify({ ...originals, [name]: present }));
    this.changed.add(element);
    write(element, name, value);
  }
}

/** Changes to a page that can all be taken back. */
export class Changes {
  private readonly attributes = new Map<Element, Map<string, string | null>>();
  private readonly classes = new Map<Element, Map<string, boolean>>();
  private readonly undos: (() => void)[] = [];

  /** Sets an attribute, or removes it with `null`. */
  set(element: Element, name: string, value: string | null): void {
    const present = element.getAttribute(name);
    if (present === value) return;
    keepOriginal(this.attributes, element, name, present);
    write(element, name, value);
  }

  /** Adds or removes classes, and leaves alone those that the page sets meanwhile. */
  toggle(element: Element, classes: string | undefined, on: boolean): void {
    for (const name of classes?.match(/\S+/g) ?? []) {
      keepOriginal(this.classes, element, name, element.classList.contains(name));
      toggleClass(element, name, on);
    }
  }

  listen(
    target: EventTarget,
    type: string,
    listener: (event: Event) => void,
    capture = false,
  ): void {
    // A control may hide these methods on its form.
    const { addEventListener, removeEventListener } = Object.getPrototypeOf(target) as EventTarget;
    addEventListener.call(target, type, listener, capture);
    this.onUndo(() => removeEventListener.call(target, type, listener, capture));
  }

  onUndo(undo: () => void): void {
    this.undos.push(undo);
  }

  undo(): void {
    for (const [element, originals] of this.attributes)
      for (const [name, value] of originals) write(element, name, value);
    for (const [element, originals] of this.classes)
      for (const [name, on] of originals) toggleClass(element, name, on);
    this.attributes.clear();
    this.classes.clear();
    for (const undo of this.undos.splice(0)) undo();
  }
}

function keepOriginal<Value>(
  all: Map<Element, Map<string, Value>>,
  element: Element,
  name: string,
  value: Value,
): void {
  const originals = all.get(element) ?? new Map<string, Value>();
  if (!originals.has(name)) all.set(element, originals.set(name, value));
}

function toggleClass(element: Element, name: string, on: boolean): void {
  element.classList.toggle(name, on);
  if (!element.classList.length) element.removeAttribute("class");
}

function write(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** The controls of a form by path. It is built again only when the page adds, removes or renames one. */
import type { Page, Place } from "../forms/live";
import {
  CONTROLS,
  type Control,
  controlsOf,
  type NativeControl,
  entriesOf,
  isCheckbox,
  isCustom,
  isEnabled,
  memberOf,
  nameOf,
  textOf,
} from "./controls";
import { type Widget, widgetOf } from "./widgets";

/** A path, with what the page has at it. */
export interface Entry {
  readonly path: string;
  readonly declared: boolean;
  /** The controls that are named by this very path. */
  readonly controls: Control[];
  /** Those, and the ones of the paths below. */
  readonly within: Control[];
  readonly keys: Set<string>;
  kindOfKeys?: "indexes" | "names";
}

interface Tables {
  readonly byPath: Map<string, Entry>;
  readonly byControl: Map<Control, Entry>;
  /** The page's `[data-error-for]` elements. */
  readonly slots: Map<string, Element>;
  readonly widgets: Map<Control, Widget>;
  /** The control that each widget's box stands for. */
  readonly byBox: Map<Element, Control>;
}

/** Marks the message elements that the binder has made. */
export const CREATED = "data-validame-message";
const RELEVANT = `${CONTROLS}, [name], [role="combobox"], [contenteditable], [data-error-for]:not([${CREATED}])`;

function isRelevant({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const nodes =
    type === "attributes" ? [target] : [...Array.from(addedNodes), ...Array.from(removedNodes)];
  return nodes.some(
    (node) =>
      node.nodeType === node.ELEMENT_NODE &&
      ((node as Element).matches(RELEVANT) || !!(node as Element).querySelector(RELEVANT)),
  );
}

export class FormIndex implements Page {
  /** The button of the submit that is being checked. It is sent like a control. */
  submitter: HTMLButtonElement | undefined;
  private tables: Tables | undefined;
  private readonly observer: MutationObserver;
  private changed = false;
  private moment: { data?: FormData } | undefined;
  /** The names of the custom elements that have yet to be defined. */
  private readonly awaited = new Set<string>();

  /** @param onChange Is called soon after the controls have changed. */
  constructor(
    private readonly form: HTMLFormElement,
    private readonly placeOf: (name: string) => Place,
    private readonly onChange: () => void,
  ) {
    const { defaultView } = memberOf(form, "ownerDocument");
    this.observer = new (defaultView ?? window).MutationObserver((records) => this.notice(records));
    const watched = {
      childList: true,
      subtree: true,
      attributeFilter: ["name", "form", "data-error-for"],
    };
    for (const root of new Set([form, memberOf(form, "getRootNode")()]))
      this.observer.observe(root, watched);
  }

  disconnect(): void {
    this.observer.disconnect();
    this.changed = false;
    this.awaited.clear();
  }

  at(path: string): Entry | undefined {
    return this.current.byPath.get(path);
  }

  of(control: Control): Entry | undefined {
    return this.current.byControl.get(control);
  }

  /** The control that an event at this element is about: itself, a custom one around it, or that of its widget. */
  controlAt(element: Element | null): Control | undefined {
    const { byControl, byBox } = this.current;
    if (!element || byControl.has(element as Control))
      return (element as Control | null) ?? undefined;
    return byBox.get(element) ?? this.controlAt(element.parentElement);
  }

  widgetOf(control: Control): Widget | undefined {
    return this.current.widgets.get(control);
  }

  /** The controls, and what their widgets show in their place. */
  withFaces(controls: readonly Control[]): Control[] {
    return controls.flatMap((control) => [control, this.widgetOf(control)?.face ?? []].flat());
  }

  slotAt(path: string): Element | undefined {
    return this.current.slots.get(path);
  }

  /** The declared fields that have controls of their own, in the order of the page. */
  get fields(): Entry[] {
    return [...new Set(this.current.byControl.values())].filter(({ declared }) => declared);
  }

  get entries(): Entry[] {
    return [...this.current.byPath.values()];
  }

  get slots(): [path: string, slot: Element][] {
    return [...this.current.slots];
  }

  pathOf(name: string): string {
    return this.placeOf(name).keys.join(".");
  }

  keysAt(path: string): string[] {
    return [...(this.at(path)?.keys ?? [])];
  }

  kindOfKeys(path: string): Entry["kindOfKeys"] {
    return this.at(path)?.kindOfKeys;
  }

  isList(path: string): boolean {
    return !!this.at(path)?.controls.some((control) => nameOf(control).endsWith("[]"));
  }

  isDisabled(path: string): boolean {
    return this.at(path)?.within.some(isEnabled) === false;
  }

  sends(path: string): boolean {
    const pressed = this.submitter?.name && this.pathOf(this.submitter.name);
    if (pressed && `${pressed}.`.startsWith(`${path}.`)) return true;
    return !!this.at(path)?.within.some((control) => this.sentBy([control]).length);
  }

  hasUnticked(path: string): boolean {
    return !!this.at(path)?.within.some((control) => isCheckbox(control) && isEnabled(control));
  }

  undeclaredNames(): string[] {
    const sent = [...this.current.byControl].filter(
      ([control, { declared }]) => !declared && this.sentBy([control]).length,
    );
    const pressed = this.submitter?.name;
    const names = sent.map(([control]) => nameOf(control));
    return pressed && !this.placeOf(pressed).declared ? [...names, pressed] : names;
  }

  entriesAt(path: string): unknown[] {
    const entries = this.sentBy(this.at(path)?.controls ?? []);
    const { submitter } = this;
    return submitter?.name && this.pathOf(submitter.name) === path
      ? [...entries, submitter.value]
      : entries;
  }

  textAt(path: string): string | undefined {
    const entry = this.at(path);
    if (!entry) return this.entriesAt(path)[0] as string | undefined;
    if (!entry.controls.some(isCustom)) return textOf(entry.controls as NativeControl[]);
    return this.sentBy(entry.controls).filter(Boolean).join(",");
  }

  /** Reads the page once for all that a task asks of its custom elements. */
  atOneMoment<Result>(task: () => Result): Result {
    const outer = this.moment;
    this.moment ??= {};
    try {
      return task();
    } finally {
      this.moment = outer;
    }
  }

  /** Only the form knows what a custom element sends. */
  private sentBy(controls: readonly Control[]): unknown[] {
    if (!controls.some(isCustom)) return (controls as NativeControl[]).flatMap(entriesOf);
    const { FormData } = memberOf(this.form, "ownerDocument").defaultView ?? window;
    const data = ((this.moment ?? {}).data ??= new FormData(this.form));
    return [...new Set(controls.map(nameOf))].flatMap((name) => data.getAll(name));
  }

  /** A custom element shows what it is only once its class has been defined. */
  private awaitDefinitions(): void {
    const registry = memberOf(this.form, "ownerDocument").defaultView?.customElements;
    const tags = Array.from(
      memberOf(this.form, "querySelectorAll")("[name]"),
      ({ localName }) => localName,
    );
    for (const tag of new Set(tags)) {
      if (!tag.includes("-") || !registry || registry.get(tag) || this.awaited.has(tag)) continue;
      this.awaited.add(tag);
      void registry.whenDefined(tag).then(() => this.awaited.has(tag) && this.invalidate());
    }
  }

  private notice(records: MutationRecord[]): void {
    if (records.some(isRelevant)) this.invalidate();
  }

  private invalidate(): void {
    this.tables = undefined;
    if (this.changed) return;
    this.changed = true;
    queueMicrotask(() => {
      if (!this.changed) return;
      this.changed = false;
      this.onChange();
    });
  }

  private get current(): Tables {
    this.notice(this.observer.takeRecords());
    return (this.tables ??= this.build());
  }

  private build(): Tables {
    const tables: Tables = {
      byPath: new Map(),
      byControl: new Map(),
      slots: new Map(),
      widgets: new Map(),
      byBox: new Map(),
    };
    this.awaitDefinitions();
    const controls = controlsOf(this.form).filter(nameOf);
    for (const control of controls) {
      const { keys, declared } = this.placeOf(nameOf(control));
      // No field reads an undeclared control, so it stands apart, under its whole name if need be.
      const path = keys.join(".");
      const apart = this.placeOf(path).declared ? nameOf(control) : path;
      this.add(tables, control, declared ? keys : [apart], declared);
      const widget = declared && widgetOf(control);
      if (!widget) continue;
      tables.widgets.set(control, widget);
      tables.byBox.set(widget.box, control);
    }
    for (const slot of Array.from(
      memberOf(this.form, "querySelectorAll")(`[data-error-for]:not([${CREATED}])`),
    )) {
      const path = this.pathOf(slot.getAttribute("data-error-for")!);
      if (!tables.slots.has(path)) tables.slots.set(path, slot);
    }
    return tables;
  }

  private add(
    { byPath, byControl }: Tables,
    control: Control,
    keys: Place["keys"],
    declared: boolean,
  ): void {
    let entry: Entry | undefined;
    for (const key of keys) {
      const path = entry ? `${entry.path}.${key}` : `${key}`;
      entry?.keys.add(`${key}`);
      if (entry && entry.kindOfKeys !== "names")
        entry.kindOfKeys = typeof key === "number" ? "indexes" : "names";
      entry = byPath.get(path) ?? { path, declared, controls: [], within: [], keys: new Set() };
      byPath.set(path, entry);
      entry.within.push(control);
    }
    entry!.controls.push(control);
    byControl.set(control, entry!);
  }
}

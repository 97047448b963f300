/** The controls of a form by path. It is built again only when they change, and for a submit. */
import type { Page, Place } from "../forms/live";
import { type Control, canBeUnticked, hasChoice, isEnabled, nameOf } from "./controls";
import { Sent } from "./sent";
import { type Entry, type Tables, tablesOf } from "./tables";
import { Watcher } from "./watcher";
import type { Widget } from "./widgets";

export class FormIndex implements Page {
  /** The button of the submit that is being checked. It is sent like a control. */
  submitter: HTMLButtonElement | undefined;
  readonly sent: Sent;
  private readonly watcher: Watcher;
  private tables: Tables | undefined;
  private readonly places = new WeakMap<Entry, Map<string, number>>();
  private changed = false;

  /** @param onChange Is called soon after the controls have changed. */
  constructor(
    private readonly form: HTMLFormElement,
    private readonly placeOf: (name: string) => Place,
    private readonly onChange: () => void,
  ) {
    this.sent = new Sent(form);
    this.watcher = new Watcher(form, () => this.invalidate());
  }

  disconnect(): void {
    this.watcher.disconnect();
    this.changed = false;
  }

  /** Looks at the page afresh. No observer is told when a custom element is renamed through its property. */
  rebuild(): void {
    this.watcher.flush();
    this.tables = undefined;
    this.changed = false;
    this.onChange();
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
    return this.keysTo(name) ? name : this.placeOf(name).keys.join(".");
  }

  keysTo(path: string): Place["keys"] | undefined {
    const entry = this.at(path);
    return entry?.declared ? entry.steps : undefined;
  }

  keysAt(path: string): string[] {
    return [...(this.at(path)?.keys ?? [])];
  }

  /** The place of each row on the page, from 1. A disabled one, such as a template, has none. */
  placesIn(list: string): ReadonlyMap<string, number> {
    const entry = this.at(list);
    if (!entry) return new Map();
    if (!this.places.has(entry)) {
      const keys = [...entry.keys].filter((key) => !this.isDisabled(`${list}.${key}`));
      this.places.set(entry, new Map(keys.map((key, index) => [key, index + 1])));
    }
    return this.places.get(entry)!;
  }

  kindOfKeys(path: string): Entry["kindOfKeys"] {
    return this.at(path)?.kindOfKeys;
  }

  isList(path: string): boolean {
    return !!this.at(path)?.controls.some((control) => nameOf(control).endsWith("[]"));
  }

  isDisabled(path: string): boolean {
    const within = this.at(path)?.within ?? [];
    const isDeclared = (control: Control): boolean => this.of(control)!.declared;
    // A hidden id that no field reads does not count in a row whose fields are all disabled.
    const counts = within.some(isDeclared) ? isDeclared : (): boolean => true;
    return within.length > 0 && !within.some((control) => counts(control) && isEnabled(control));
  }

  hasLiveSlot(path: string): boolean {
    const slot = this.slotAt(path);
    return !!slot && !slot.closest("fieldset:disabled");
  }

  sends(path: string): boolean {
    const pressed = this.submitter?.name && this.pathOf(this.submitter.name);
    if (pressed && `${pressed}.`.startsWith(`${path}.`)) return true;
    if (this.isDisabled(path)) return false;
    return !!this.at(path)?.within.some((control) => this.sent.by([control]).length);
  }

  hasUnticked(path: string): boolean {
    const entry = this.at(path);
    // A choice that is ticked and disabled is not sent, but nobody has unticked it.
    if (!entry || entry.controls.some(hasChoice)) return false;
    return entry.within.some((control) => canBeUnticked(control) && isEnabled(control));
  }

  undeclaredNames(): string[] {
    const sent = [...this.current.byControl].filter(
      ([control, { declared }]) => !declared && this.sent.by([control]).length,
    );
    const pressed = this.submitter?.name;
    const names = sent.map(([control]) => nameOf(control));
    return pressed && !this.placeOf(pressed).declared ? [...names, pressed] : names;
  }

  entriesAt(path: string): unknown[] {
    const entries = this.sent.by(this.at(path)?.controls ?? []);
    const { submitter } = this;
    return submitter?.name && this.pathOf(submitter.name) === path
      ? [...entries, submitter.value]
      : entries;
  }

  textAt(path: string): string | undefined {
    const entry = this.at(path);
    return entry
      ? this.sent.textOf(entry.controls)
      : (this.entriesAt(path)[0] as string | undefined);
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
    this.watcher.flush();
    if (!this.tables) this.watcher.awaitDefinitions();
    return (this.tables ??= tablesOf(this.form, this.placeOf));
  }
}

/** Shows the state of each field to the eye, to assistive technology and to the browser's own validation. */
import { validameConfig } from "../engine/registry";
import type { LiveForm } from "../forms/live";
import { fill } from "../messages/multiReplace";
import type { Changes } from "./changes";
import { type Control, ifRendered, isEnabled, isToggle } from "./controls";
import type { FormIndex } from "./formIndex";
import { labelOf } from "./labels";
import { type ShownError, setCustomMessage } from "./native";
import { Slots } from "./slots";
import { type Line, Summary } from "./summary";
import { isShown, openDetailsAround } from "./visibility";

/** Class names, several to a string if need be. */
export interface Classes {
  /** For a control that shows an error. */
  invalid?: string | undefined;
  /** For a control that has been checked and has passed. */
  valid?: string | undefined;
  /** For the element that holds a message. */
  message?: string | undefined;
}

export interface FieldState {
  readonly error?: ShownError | undefined;
  readonly valid?: boolean;
  /** An async rule has yet to answer. */
  readonly busy?: boolean;
}

export class Display {
  private readonly errors = new Map<string, ShownError>();
  /** The states that wait for a press of the pointer to end. */
  private held: Map<string, FieldState> | undefined;
  private readonly marked = new Set<Control>();
  private readonly slots: Slots;
  private readonly summary: Summary;

  constructor(
    form: HTMLFormElement,
    private readonly index: FormIndex,
    private readonly live: LiveForm,
    private readonly changes: Changes,
    private readonly options: {
      classes?: Classes | undefined;
      summary?: Element | null | undefined;
    },
  ) {
    this.slots = new Slots(form, index, changes, options.classes?.message);
    this.summary = new Summary(form, options.summary ?? undefined, changes);
    changes.onUndo(() => {
      this.held = undefined;
      this.marked.forEach((control) => setCustomMessage(control, ""));
    });
  }

  /** Gives every field its live region. */
  prepare(): void {
    this.slots.sweep();
    for (const { path } of this.index.fields) this.slots.at(path);
    // A widget may have been started on a control that shows an error.
    for (const path of this.errors.keys())
      for (const control of this.faultyControls(path)) {
        const face = this.index.widgetOf(control)?.face;
        if (face) this.markFaulty(face, true);
      }
  }

  /** Until `release`, nothing on the page moves. */
  hold(): void {
    this.held ??= new Map();
  }

  release(): void {
    const { held } = this;
    this.held = undefined;
    held?.forEach((state, path) => this.show(path, state));
  }

  show(path: string, state: FieldState): void {
    if (this.held) return void this.held.set(path, state);
    const { error } = state;
    if (error) this.errors.set(path, error);
    else this.errors.delete(path);
    this.slots.write(path, error?.message ?? "", error?.language ?? this.live.language);
    const faulty = this.faultyControls(path);
    for (const control of this.index.at(path)?.controls ?? [])
      this.mark(control, state, faulty.includes(control));
    const isListed = this.summary.has(path) || (!!this.options.summary && !this.summary.isEmpty);
    if (isListed) this.summary.set(path, error && this.lineFor(path));
  }

  /**
   * Makes sure that the errors at these paths can be seen, and leads to the first.
   *
   * @param takesFocus False where the person has gone on to something else.
   */
  reveal(paths: readonly string[], takesFocus: boolean): void {
    this.release();
    const order = new Map(this.index.entries.map(({ path }, place) => [path, place]));
    const placeOf = (path: string): number => order.get(path) ?? order.size;
    const failed = paths
      .filter((path) => this.errors.has(path))
      .sort((a, b) => placeOf(a) - placeOf(b));
    for (const path of failed) this.elementsOf(path).forEach(openDetailsAround);
    const listed = this.options.summary
      ? failed
      : failed.filter((path) => !this.elementsOf(path).some(isShown));
    this.summary.fill(listed.map((path) => [path, this.lineFor(path)]));
    if (!takesFocus || !failed.length) return;

    const first = failed.map((path) => this.reachableControl(path)).find(Boolean);
    if (listed.length && (this.options.summary || !first)) this.summary.focus();
    else if (first) ifRendered(first, () => first.focus());
    else this.index.slotAt(failed[0]!)?.scrollIntoView?.({ block: "nearest" });
  }

  /** The field's own controls, and the page's element for its message. */
  private elementsOf(path: string): Element[] {
    const slot = this.index.slotAt(path);
    return [...this.index.withFaces(this.index.at(path)?.controls ?? []), ...(slot ? [slot] : [])];
  }

  /** Of several inputs that share a name, the error `tags.1` is about the second. */
  private faultyControls(path: string): Control[] {
    const error = this.errors.get(path);
    const controls = (error && this.index.at(path)?.controls) ?? [];
    const isOneEach = controls.every(
      (control) => !isToggle(control) && !("multiple" in control && control.multiple),
    );
    const item =
      error &&
      error.path !== path &&
      isOneEach &&
      controls.filter(isEnabled)[Number(error.path.slice(path.length + 1))];
    return item ? [item] : controls;
  }

  private reachableControl(path: string): Control | undefined {
    const candidates = [...this.faultyControls(path), ...(this.index.at(path)?.within ?? [])];
    return candidates
      .filter(isEnabled)
      .map((control) => this.index.widgetOf(control)?.face ?? control)
      .find(isShown);
  }

  private lineFor(path: string): Line {
    const { message, language = this.live.language } = this.errors.get(path)!;
    const entry = this.index.at(path);
    const own = this.live.labelOf(path);
    const onPage = labelOf(entry?.controls ?? [], (control) => this.index.widgetOf(control));
    // Under `translate`, a rule set's label may be a key of the application's.
    const label =
      (validameConfig.translate ? onPage || own : own || onPage) ||
      (this.live.placeOf(path).declared ? path : "");
    return {
      text: this.rowOf(path) + (label ? `${label.replace(/\s?[:*]$/, "")}: ${message}` : message),
      language,
      control: this.reachableControl(path),
    };
  }

  /** `Row 2, `, which tells a line from those of the other rows. */
  private rowOf(path: string): string {
    const places = this.live.rowsAround(path).flatMap(({ list, key }) => {
      const all = this.index.placesIn(list);
      return (all.size > 1 && all.get(key)) || [];
    });
    return places.length ? `${fill(this.live.message("row") || "_%1", [places.join(".")])}, ` : "";
  }

  private markFaulty(element: Element, isFaulty: boolean): void {
    this.changes.set(element, "aria-invalid", isFaulty ? "true" : null);
    this.changes.toggle(element, this.options.classes?.invalid, isFaulty);
  }

  private mark(
    control: Control,
    { error, valid = false, busy }: FieldState,
    isFaulty: boolean,
  ): void {
    const { changes } = this;
    const { classes } = this.options;
    // What the server said does not hold back a submit.
    setCustomMessage(control, isFaulty && error!.rule !== "server" ? error!.message : "");
    this.marked.add(control);
    for (const element of this.index.withFaces([control])) {
      this.markFaulty(element, isFaulty);
      changes.set(element, "aria-busy", busy ? "true" : null);
      changes.toggle(element, classes?.valid, valid && !error);
    }
  }
}

/** Where each control, message element and widget of a form stands. */
import type { Place } from "../forms/live";
import { type Control, controlsOf, memberOf, nameOf } from "./controls";
import { type Widget, widgetOf } from "./widgets";

/** A path, with what the page has at it. */
export interface Entry {
  readonly path: string;
  /** The keys that lead to it. */
  readonly steps: Place["keys"];
  readonly declared: boolean;
  /** The controls that are named by this very path. */
  readonly controls: Control[];
  /** Those, and the ones of the paths below. */
  readonly within: Control[];
  readonly keys: Set<string>;
  kindOfKeys?: "indexes" | "names";
}

export interface Tables {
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

/** Notes a control as lying within each path on the way of these keys, and gives the last. */
function addWithin(
  { byPath }: Tables,
  control: Control,
  keys: Place["keys"],
  declared: boolean,
): Entry {
  let entry: Entry | undefined;
  for (const key of keys) {
    const path = entry ? `${entry.path}.${key}` : `${key}`;
    entry?.keys.add(`${key}`);
    if (entry && entry.kindOfKeys !== "names")
      entry.kindOfKeys = typeof key === "number" ? "indexes" : "names";
    const steps = [...(entry?.steps ?? []), key];
    entry = byPath.get(path) ?? {
      path,
      steps,
      declared,
      controls: [],
      within: [],
      keys: new Set(),
    };
    byPath.set(path, entry);
    entry.within.push(control);
  }
  return entry!;
}

export function tablesOf(form: HTMLFormElement, placeOf: (name: string) => Place): Tables {
  const tables: Tables = {
    byPath: new Map(),
    byControl: new Map(),
    slots: new Map(),
    widgets: new Map(),
    byBox: new Map(),
  };
  const controls = controlsOf(form).filter(nameOf);
  for (const control of controls) {
    const { keys, declared, around } = placeOf(nameOf(control));
    // No field reads an undeclared control, so it stands apart, under its whole name if need be.
    const path = keys.join(".");
    const apart = placeOf(path).declared ? nameOf(control) : path;
    const entry = addWithin(tables, control, declared ? keys : [apart], declared);
    entry.controls.push(control);
    tables.byControl.set(control, entry);
    // It makes its row one that is sent all the same, as a hidden id does for a server.
    if (around) addWithin(tables, control, around, true);
    const widget = declared && widgetOf(control);
    if (!widget) continue;
    tables.widgets.set(control, widget);
    tables.byBox.set(widget.box, control);
  }
  for (const slot of Array.from(
    memberOf(form, "querySelectorAll")(`[data-error-for]:not([${CREATED}])`),
  )) {
    const path = placeOf(slot.getAttribute("data-error-for")!).keys.join(".");
    if (!tables.slots.has(path)) tables.slots.set(path, slot);
  }
  return tables;
}

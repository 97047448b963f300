/** What happens while the person fills the form in. */
import type { LiveForm } from "../forms/live";
import { isCorrectable, rewrite } from "./autocorrect";
import type { Changes } from "./changes";
import type { Checker } from "./checker";
import { type Control, isToggle, memberOf } from "./controls";
import type { Entry, FormIndex } from "./formIndex";

export interface EditingOptions {
  /** When a field is first checked: when it is left (the default), left after an edit, or submitted. */
  checkOn?: "blur" | "change" | "submit" | undefined;
  /** Applies the suggestion while the person types. */
  autocorrect?: boolean | undefined;
}

export function watchEditing(
  form: HTMLFormElement,
  {
    index,
    live,
    checker,
    changes,
  }: { index: FormIndex; live: LiveForm; checker: Checker; changes: Changes },
  options: EditingOptions,
): void {
  let composing: Control | undefined;
  /** What each control held at its last `input`. The `change` that follows is no new edit. */
  const lastEdits = new WeakMap<Control, string>();
  const edited = new Set<string>();

  function changed(control: Control, { path, declared }: Entry, event: Event): void {
    const { isComposing, inputType } = event as Partial<InputEvent>;
    if (isComposing || composing === control) return;
    // Correcting a deletion would put back what the person is trying to remove.
    const typed = event.type !== "change" && !/^(delete|history)/.test(inputType ?? "");
    if (options.autocorrect && declared && typed && isCorrectable(control)) {
      const suggestion = live.view(false).suggestion(path);
      if (suggestion !== undefined) rewrite(control, suggestion);
    }
    const isText = !isToggle(control) && !("selectedOptions" in control) && control.type !== "file";
    if (event.type === "change" && isText && lastEdits.get(control) === control.value) return;
    lastEdits.set(control, control.value);
    edited.add(path);
    checker.edited(path);
  }

  function left(control: Control, entry: Entry, event: Event): void {
    const { checkOn = "blur" } = options;
    const next = (event as FocusEvent).relatedTarget as Control | null;
    // Within a group of radios or checkboxes, the field has not been left.
    if (
      !entry.declared ||
      composing === control ||
      (next && isToggle(control) && index.of(next) === entry)
    )
      return;
    const isDue =
      checkOn === "blur" ||
      (checkOn === "change" && (edited.has(entry.path) || control.validity.badInput));
    if (isDue || checker.isUnsettled(entry.path)) checker.left(entry.path);
  }

  const handlers: Record<string, (control: Control, entry: Entry, event: Event) => void> = {
    input: changed,
    // A script or an autofill may fire this alone.
    change: changed,
    compositionstart(control) {
      composing = control;
    },
    compositionend(control, entry, event) {
      composing = undefined;
      changed(control, entry, event);
    },
    focusout: left,
  };

  const page = memberOf(form, "ownerDocument");
  for (const [type, handler] of Object.entries(handlers)) {
    // The page hears the controls that stand outside the form and name it in their `form` attribute.
    for (const target of [form, page]) {
      changes.listen(target, type, (event) => {
        const control = event.target as Control;
        if (control.form !== form || (target === page && memberOf(form, "contains")(control)))
          return;
        const entry = index.of(control);
        if (entry) handler(control, entry, event);
      });
    }
  }
  changes.listen(form, "reset", (event) => {
    if (!event.defaultPrevented) edited.clear();
  });
}

/** What happens while the person fills the form in. */
import type { LiveForm } from "../forms/live";
import { isCorrectable, rewrite } from "./autocorrect";
import type { Changes } from "./changes";
import type { Checker } from "./checker";
import { type Control, isButton, isCustom, isToggle, memberOf } from "./controls";
import { CustomEdits } from "./customEdits";
import { isInClosedDialog, onDialogClose } from "./dialog";
import type { FormIndex } from "./formIndex";
import { hasBadInput } from "./native";
import type { Entry } from "./tables";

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
  const customEdits = new CustomEdits(index, changes, edit);

  function edit(path: string): void {
    edited.add(path);
    checker.edited(path);
  }

  function changed(control: Control, { path, declared }: Entry, event: Event): void {
    const { isComposing, inputType } = event as Partial<InputEvent>;
    if (isComposing || composing === control) return;
    // Correcting a deletion would put back what the person is trying to remove.
    const typed = event.type !== "change" && !/^(delete|history)/.test(inputType ?? "");
    if (options.autocorrect && declared && typed && isCorrectable(control)) {
      const suggestion = live.view(false).suggestion(path);
      if (suggestion !== undefined) rewrite(control, suggestion);
    }
    if (isCustom(control)) return customEdits.look(control, true);
    const isText = !isToggle(control) && !("selectedOptions" in control) && control.type !== "file";
    if (event.type === "change" && isText && lastEdits.get(control) === control.value) return;
    lastEdits.set(control, control.value!);
    edit(path);
  }

  function left(control: Control, entry: Entry, event: Event): void {
    const { checkOn = "blur" } = options;
    const next = index.controlAt((event as FocusEvent).relatedTarget as Element | null);
    // A dialog that closes takes the focus away from a person who has not left the field.
    if (next === control || isButton(control) || isInClosedDialog(form)) return;
    // Within a group of radios or checkboxes, the field has not been left.
    if (
      !entry.declared ||
      composing === control ||
      (next && isToggle(control) && index.of(next) === entry)
    )
      return;
    const isDue =
      checkOn === "blur" ||
      (checkOn === "change" && (edited.has(entry.path) || hasBadInput(control)));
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
        const element = event.target as Element;
        if (target === page && memberOf(form, "contains")(element)) return;
        const control = index.controlAt(element);
        // What is typed into a widget is a search, until the widget changes its control.
        const isOwnEvent =
          control === element || (control && isCustom(control)) || type === "focusout";
        if (control && isOwnEvent) handler(control, index.of(control)!, event);
      });
    }
  }
  for (const root of new Set([page, memberOf(form, "getRootNode")()])) customEdits.watch(root);
  changes.listen(form, "reset", (event) => {
    if (event.defaultPrevented) return;
    edited.clear();
    customEdits.forget();
  });
  onDialogClose(form, changes, () => {
    for (const path of checker.checked) if (!edited.has(path)) checker.clear(path);
  });
}

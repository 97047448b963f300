import { demand, isA } from "../engine/arguments";
import type { FormValues } from "../forms/infer";
import type { FieldMap, FormErrors } from "../forms/types";
import type { ValidameOptions } from "../engine/registry";
import { liveForm } from "../forms/live";
import { isCorrectable, rewrite } from "./autocorrect";
import { Changes } from "./changes";
import { Checker } from "./checker";
import { type Control, controlsOf, memberOf } from "./controls";
import { Display } from "./display";
import { Submitter } from "./submit";

export interface BindOptions<Fields> extends ValidameOptions {
  /** Receives the cleaned values of a valid submit. Without it the form is submitted natively. */
  onValid?(values: FormValues<Fields>): unknown;
  /** Receives the errors of an invalid submit. */
  onInvalid?(errors: FormErrors<Fields>): unknown;
  /** Receives what an async rule rejects with. Defaults to `console.error`. */
  onError?(error: unknown): unknown;
  /** Applies the suggestion while the person types. */
  autocorrect?: boolean | undefined;
}

export interface Binding {
  /** Checks the fields that show an error again, as after a change of language. */
  refresh(): void;
  /** Leaves the form as it was found. */
  destroy(): void;
}

/**
 * Validates a plain `<form>`: a field when it is left, then at every input while it shows an error,
 * and all of them on submit.
 */
export function bindForm<Fields extends FieldMap>(
  form: HTMLFormElement,
  fields: Fields,
  options: BindOptions<Fields> = {},
): Binding {
  demand(isA("HTMLFormElement", form), "a <form> element");
  const names = Object.keys(fields);
  const changes = new Changes();
  const display = new Display(form, changes);
  const live = liveForm(fields, options, (error) => (options.onError ?? console.error)(error));
  const checker = new Checker(form, live, display);
  const submitter = new Submitter(form, names, checker, options as never);
  let composing: Control | undefined;

  const check = (name: string): void => {
    if (composing?.name !== name) void checker.check(name);
  };

  function changed(control: Control, event: Event): void {
    const { isComposing, inputType } = event as Partial<InputEvent>;
    if (isComposing || composing === control) return;
    // Correcting a deletion would put back what the person is trying to remove.
    const typed = event.type !== "change" && !/^(delete|history)/.test(inputType ?? "");
    if (options.autocorrect && typed && isCorrectable(control)) {
      const suggestion = checker.suggestion(control.name);
      if (suggestion !== undefined) rewrite(control, suggestion);
    }
    if (checker.isUnsettled(control.name)) check(control.name);
    checker.dependents(control.name).forEach(check);
  }

  const handlers: Record<string, (control: Control, event: Event) => void> = {
    input: changed,
    // A script or an autofill may fire this alone.
    change: changed,
    compositionstart(control) {
      composing = control;
    },
    compositionend(control, event) {
      composing = undefined;
      changed(control, event);
    },
    focusout(control, event) {
      const next = (event as FocusEvent).relatedTarget as Partial<Control> | null;
      // Within a group of radios or checkboxes, the field has not been left.
      if (next?.name !== control.name || next.form !== form) check(control.name);
    },
  };

  function listen(target: EventTarget, type: string, listener: (event: Event) => void): void {
    const { addEventListener, removeEventListener } = page;
    addEventListener.call(target, type, listener);
    changes.onUndo(() => removeEventListener.call(target, type, listener));
  }

  const page = memberOf(form, "ownerDocument");
  for (const [type, handler] of Object.entries(handlers)) {
    // The page hears the controls that stand outside the form and name it in their `form` attribute.
    for (const target of [form, page]) {
      listen(target, type, (event) => {
        const control = event.target as Control;
        const heard = target === form || !memberOf(form, "contains")(control);
        if (heard && names.includes(control.name) && controlsOf(form).includes(control)) {
          handler(control, event);
        }
      });
    }
  }
  listen(form, "submit", (event) => submitter.handle(event as SubmitEvent));
  listen(form, "reset", (event) => {
    if (event.defaultPrevented) return;
    submitter.cancel();
    names.forEach((name) => checker.clear(name));
  });

  // With its own validation on, the browser would hold back the submit event of a form with errors.
  changes.set(form, "novalidate", "");
  names.forEach((name) => display.prepare(name));

  return {
    refresh: () => names.filter((name) => checker.isUnsettled(name)).forEach(check),
    destroy(): void {
      submitter.cancel();
      checker.abandon();
      changes.undo();
    },
  };
}

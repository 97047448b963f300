import { demand, isA, isMessage, isString } from "../engine/arguments";
import { ValidameConfigError } from "../engine/errors";
import type { ValidameOptions } from "../engine/registry";
import { LiveForm } from "../forms/live";
import type { FieldsWithCallbacks } from "../forms/types/callbacks";
import type { AnyFields } from "../forms/types/definition";
import type { CheckedValues, FormValues, IsUpdate } from "../forms/types/output";
import type {
  Form,
  FormErrors,
  FormOptions,
  OptionNames,
  PathsAddedBy,
} from "../forms/types/prepared";
import type { Translations } from "../messages/types";
import { Changes } from "./changes";
import { Checker, type ServerError } from "./checker";
import { memberOf, nameOf } from "./controls";
import { restoreCopy } from "./copy";
import { onDialogClose } from "./dialog";
import { type Classes, Display } from "./display";
import { type EditingOptions, watchEditing } from "./editing";
import { FormIndex } from "./formIndex";
import { holdWhilePressed } from "./pointer";
import { Rows } from "./rows";
import { type SubmitCallbacks, type SubmitDetails, Submitter } from "./submit";
import { type Errors, Validation } from "./validation";

export interface BindOptions<Fields, Added extends string = never, Partial = false>
  extends
    ValidameOptions,
    EditingOptions,
    Omit<FormOptions<CheckedValues<Fields, Partial>>, "partial"> {
  /** Receives the values of a valid submit. Without it the form is submitted natively. */
  onValid?(values: FormValues<Fields, Partial>, details: SubmitDetails): unknown;
  /** Receives the errors of an invalid submit. */
  onInvalid?(errors: FormErrors<Fields, Added>): unknown;
  /** Receives what an async rule or `onValid` rejects with. Defaults to `console.error`. */
  onError?(error: unknown): unknown;
  /** For Bootstrap: `{ invalid: "is-invalid", message: "invalid-feedback" }`. */
  classes?: Classes | undefined;
  /** A failed submit fills it with a link to each faulty control, and focuses it. */
  summary?: Element | null | undefined;
  /** The pause in the typing before an async rule is asked, in milliseconds. Defaults to 300. */
  debounce?: number | undefined;
}

export interface Binding {
  /** Words every error and the summary again, as after a change of language. */
  refresh(): void;
  /** Leaves the form as it was found. */
  destroy(): void;
}

export interface FormBinding extends Binding {
  /** Checks all fields, the named ones, or those inside an element. Shows the errors, and focuses the first. */
  validate(within?: readonly string[] | Element): Promise<Errors>;
  /** Shows what the server answered, by path: a text, or `{ es, en, … }`. Each error stays until its value changes. */
  setErrors(errors: Readonly<Record<string, string | Translations | undefined>>): void;
}

/** A form has one binding at a time. */
const bindings = new WeakMap<HTMLFormElement, Binding>();

/** Whether a prepared form is an update. For a field map, no `Output` is inferred. */
type IsPartial<Fields, Output> = [Output] extends [never]
  ? false
  : IsUpdate<Output, { fields: Fields }>;

const DEFAULT_DEBOUNCE = 300;
const MOMENTS = [undefined, "blur", "change", "submit"];

/**
 * Validates a plain `<form>`: a field when it is left, then at every input while it shows an error,
 * and all of them on submit.
 *
 * @param fields A field map, or a `validameForm` with its options.
 */
export function bindForm<
  const Fields extends AnyFields,
  const Sketch = unknown,
  Output = never,
  Added extends string = never,
  Given extends keyof BindOptions<Fields> = never,
>(
  form: HTMLFormElement,
  fields:
    | (Fields & FieldsWithCallbacks<Sketch>)
    | Form<Fields, unknown, Output, Added>
    // Without this, TypeScript 5.4 takes each field for an excess property of a form.
    | Record<string, never>,
  options: BindOptions<
    Fields,
    NoInfer<Added | PathsAddedBy<Given>>,
    NoInfer<IsPartial<Fields, Output>>
  > &
    OptionNames<Given> = {},
): FormBinding {
  demand(isA("HTMLFormElement", form), "a <form> element");
  demand(MOMENTS.includes(options.checkOn), '"blur", "change" or "submit" as checkOn');
  const onError = (error: unknown): void => void (options.onError ?? console.error)(error);
  bindings.get(form)?.destroy();
  restoreCopy(form, options.summary);
  const constraints = !memberOf(form, "noValidate");
  const page = memberOf(form, "ownerDocument");

  const changes = new Changes();
  const index: FormIndex = new FormIndex(
    form,
    (name) => live.placeOf(name),
    () => rows.update(),
  );
  const live = new LiveForm(fields, index, options, onError);
  const display = new Display(form, index, live, changes, options);
  const checker = new Checker(index, live, display, {
    constraints,
    debounce: options.debounce ?? DEFAULT_DEBOUNCE,
  });
  const validation = new Validation(form, index, checker, display, constraints);
  const parts = { index, live, display, checker, validation, changes };
  const rows = new Rows(parts);
  const submitter = new Submitter(form, parts, options as SubmitCallbacks, onError);
  let bound = true;

  watchEditing(form, parts, options);
  holdWhilePressed(page, display, changes);
  for (const target of new Set([page.defaultView ?? page, memberOf(form, "getRootNode")(), form])) {
    changes.listen(target, "submit", (event) => submitter.handle(event as SubmitEvent), true);
  }
  changes.listen(form, "reset", (event) => {
    if (event.defaultPrevented) return;
    submitter.cancel();
    checker.clearAll();
  });
  onDialogClose(form, changes, () => submitter.cancel());
  // With its own validation on, the browser would hold back the submit event of a form with errors.
  changes.set(form, "novalidate", "");

  try {
    rows.adopt();
  } catch (error) {
    // The program may yet register its rules. If it does not, the first check throws.
    if (!(error instanceof ValidameConfigError)) throw error;
  }
  live.lookUpAgain();

  const binding: FormBinding = {
    async validate(within): Promise<Errors> {
      if (!bound) return {};
      let verdict;
      // What is edited while a rule answers is checked again.
      while (bound && !verdict) verdict = await validation.run(within, () => bound);
      // If the binding ends before the answer comes, no errors would read as a pass.
      const errors = verdict?.errors ?? {
        "": live.describe("", "check", "unchecked", live.message("unchecked")),
      };
      const refused = bound && !Object.keys(errors).length && validation.refusedByBrowser(within);
      if (!refused) return errors;
      const name = nameOf(refused);
      const text = refused.validationMessage || live.message("invalid");
      return { [name]: live.describe(name, "native", "", text) };
    },
    setErrors(errors): void {
      if (!bound) return;
      const said = Object.entries(errors).flatMap(([name, given]): ServerError[] => {
        const error = { path: index.pathOf(name), rule: "server" };
        if (!given) return [];
        if (isString(given) || !isMessage(given))
          return [{ ...error, message: String(given), language: live.language }];
        const message = live.textOf(given);
        return message ? [{ ...error, message, translations: given }] : [];
      });
      display.reveal([...checker.setErrors(said), ...checker.unsettled], said.length > 0);
    },
    refresh(): void {
      if (!bound) return;
      live.forgetAnswered();
      for (const path of checker.unsettled) checker.check(path, true);
      checker.showServerErrors();
    },
    destroy(): void {
      bound = false;
      submitter.cancel();
      checker.abandon();
      index.disconnect();
      changes.undo();
    },
  };
  bindings.set(form, binding);
  return binding;
}

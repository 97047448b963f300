/** What happens when the form is submitted. */
import type { FieldResult } from "../forms/live";
import type { Checker } from "./checker";
import { type Control, controlsOf, isEnabled, memberOf, readForm } from "./controls";

export interface SubmitCallbacks {
  onValid?(values: Record<string, string>): unknown;
  onInvalid?(errors: Record<string, string>): unknown;
}

export class Submitter {
  /** Counts submits and cancellations. Only the latest submit may conclude. */
  private turn = 0;
  /** Set while a submit that had to wait is sent again. */
  private resending = false;
  /** Whether the page had left the browser's own validation on. */
  private readonly nativeValidation: boolean;

  constructor(
    private readonly form: HTMLFormElement,
    private readonly names: readonly string[],
    private readonly checker: Checker,
    private readonly callbacks: SubmitCallbacks,
  ) {
    this.nativeValidation = !memberOf(form, "noValidate");
  }

  cancel(): void {
    this.turn++;
  }

  handle(event: SubmitEvent): void {
    const { submitter } = event;
    if (this.resending) return;
    const turn = ++this.turn;
    if (submitter?.hasAttribute("formnovalidate")) return;

    let proceeds = false;
    try {
      const results = this.names.map((name) => this.checker.check(name));
      if (results.some((result) => result instanceof Promise)) {
        void this.concludeLater(results, turn, submitter);
      } else proceeds = this.conclude(results as (FieldResult | undefined)[]);
    } finally {
      // A rule that throws stops the submit too.
      if (!proceeds) event.preventDefault();
    }
  }

  private async concludeLater(
    pending: ReturnType<Checker["check"]>[],
    turn: number,
    submitter: HTMLElement | null,
  ): Promise<void> {
    const snapshot = (): string => {
      const values = readForm(this.form);
      return JSON.stringify(this.names.map((name) => values[name]));
    };
    const submitted = snapshot();
    const results = await Promise.all(pending);
    // A form ignores `requestSubmit` until the task that fired its submit event has ended.
    await new Promise((resolve) => setTimeout(resolve));
    // What was edited meanwhile has been neither checked nor sent by the person.
    if (turn !== this.turn || submitted !== snapshot() || !this.conclude(results)) return;
    this.resending = true;
    try {
      const stillThere = (submitter as HTMLButtonElement | null)?.form === this.form;
      memberOf(this.form, "requestSubmit")(stillThere ? submitter : null);
    } finally {
      this.resending = false;
    }
  }

  /** Calls back, and says whether the browser is to submit the form. */
  private conclude(results: (FieldResult | undefined)[]): boolean {
    const judged = this.names.flatMap((name, index) => {
      const result = results[index];
      return result ? [{ name, ...result }] : [];
    });
    const errors = new Map(judged.flatMap(({ name, error }) => (error ? [[name, error]] : [])));
    const controls = controlsOf(this.form).filter(isEnabled);
    if (errors.size) {
      controls.find(({ name, type }) => errors.has(name) && type !== "hidden")?.focus();
      this.callbacks.onInvalid?.(Object.fromEntries(errors));
      return false;
    }
    if (!controls.every((control) => this.satisfiesBrowser(control))) return false;
    if (!this.callbacks.onValid) return true;
    this.callbacks.onValid(Object.fromEntries(judged.map(({ name, value }) => [name, value])));
    return false;
  }

  /** The browser still judges the controls that have no rules, and text that it would not hand over. */
  private satisfiesBrowser(control: Control): boolean {
    const ours = this.names.includes(control.name) && !control.validity.badInput;
    return !this.nativeValidation || ours || control.reportValidity();
  }
}

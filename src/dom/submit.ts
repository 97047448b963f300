/** What happens when the form is submitted. A submit that is held reaches no other listener. */
import type { LiveForm } from "../forms/live";
import type { Changes } from "./changes";
import { memberOf } from "./controls";
import { isInClosedDialog } from "./dialog";
import type { FormIndex } from "./formIndex";
import type { Errors, Validation, Verdict } from "./validation";

/** What a valid submit has besides its values. */
export interface SubmitDetails {
  /** The button that was pressed, if any was. */
  readonly submitter: HTMLElement | null;
  /** All that a native submit would send: also hidden tokens, and that button. */
  readonly formData: FormData;
}

export interface SubmitCallbacks {
  onValid?(values: unknown, details: SubmitDetails): unknown;
  onInvalid?(errors: Errors): unknown;
}

export class Submitter {
  /** Counts submits and cancellations. Only the latest submit may conclude. */
  private turn = 0;
  /** Set while a submit that had to wait is sent again. */
  private approved: Verdict | undefined;
  /** Set while the promise of `onValid` is open. */
  private sending = false;
  private lastEvent: Event | undefined;

  constructor(
    private readonly form: HTMLFormElement,
    private readonly parts: {
      index: FormIndex;
      live: LiveForm;
      validation: Validation;
      changes: Changes;
    },
    private readonly callbacks: SubmitCallbacks,
    private readonly onError: (error: unknown) => void,
  ) {}

  cancel(): void {
    this.turn++;
  }

  /** It listens in several places, so that it comes first wherever the form stands. */
  handle(event: SubmitEvent): void {
    if (event.target !== this.form || event === this.lastEvent) return;
    this.lastEvent = event;
    const submitter = event.submitter ?? null;
    if (submitter?.hasAttribute("formnovalidate")) return this.cancel();

    let verdict: Verdict | undefined;
    try {
      verdict = this.approved ?? (this.sending ? undefined : this.check(submitter));
      this.approved = undefined;
    } finally {
      // A rule that throws stops the submit too.
      if (!verdict) event.stopImmediatePropagation();
      if (!verdict || this.callbacks.onValid) event.preventDefault();
    }
    if (verdict) this.send(verdict, submitter);
  }

  /** The verdict, if the form is valid and that is known at once. */
  private check(submitter: HTMLElement | null): Verdict | undefined {
    const turn = ++this.turn;
    const { index, validation } = this.parts;
    index.submitter = (submitter as HTMLButtonElement | null) ?? undefined;
    const verdict = validation.run(undefined, () => turn === this.turn);
    if (!(verdict instanceof Promise)) return this.accepts(verdict) ? verdict : undefined;
    this.resend(verdict, turn, submitter).catch(this.onError);
    return undefined;
  }

  private accepts({ errors }: Verdict): boolean {
    if (!Object.keys(errors).length) return !this.parts.validation.refusedByBrowser(undefined);
    this.callbacks.onInvalid?.(errors);
    return false;
  }

  private async resend(
    pending: Promise<Verdict | undefined>,
    turn: number,
    submitter: HTMLElement | null,
  ): Promise<void> {
    const wasClosed = isInClosedDialog(this.form);
    const verdict = await pending;
    // A form ignores `requestSubmit` until the task that fired its submit event has ended.
    await new Promise((resolve) => setTimeout(resolve));
    // The `close` event of a dialog that was dismissed may be yet to come.
    if (isInClosedDialog(this.form) && !wasClosed) return;
    if (!verdict || turn !== this.turn || !this.accepts(verdict)) return;
    this.approved = verdict;
    // A custom element submits through a button that it adds for the moment, with its name and `formaction`.
    const borrowed = submitter && !submitter.parentNode ? submitter : undefined;
    if (borrowed) memberOf(this.form, "append")(borrowed);
    try {
      memberOf(this.form, "requestSubmit")(this.ownButton(submitter));
    } finally {
      borrowed?.remove();
      this.approved = undefined;
    }
  }

  private ownButton(submitter: HTMLElement | null): HTMLElement | undefined {
    return (submitter as HTMLButtonElement | null)?.form === this.form ? submitter! : undefined;
  }

  private send({ values }: Verdict, submitter: HTMLElement | null): void {
    const { form, callbacks } = this;
    const { live, changes } = this.parts;
    if (!callbacks.onValid) return;
    const { FormData } = memberOf(form, "ownerDocument").defaultView ?? window;
    const answer = callbacks.onValid(values, {
      submitter,
      formData: new FormData(form, this.ownButton(submitter)),
    });
    if (!(answer as Partial<PromiseLike<unknown>> | undefined)?.then) return;
    this.sending = true;
    changes.set(form, "aria-busy", "true");
    void Promise.resolve(answer)
      .catch(this.onError)
      .finally(() => {
        this.sending = false;
        changes.set(form, "aria-busy", null);
        // What was sent may have changed what the server would answer.
        live.forgetAnswered();
      });
  }
}

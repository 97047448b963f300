/** Checks the fields of a live form, and keeps track of what each one shows. */
import type { FieldResult, LiveForm } from "../forms/live";
import { controlsNamed, isEnabled, readForm } from "./controls";
import type { Display } from "./display";

export class Checker {
  /** The message of each field that has been checked; `""` for one that passed. */
  private readonly messages = new Map<string, string>();
  /** The one answer that each field still waits for. Any other comes too late. */
  private readonly awaited = new Map<string, Promise<FieldResult>>();

  constructor(
    private readonly form: HTMLFormElement,
    private readonly live: LiveForm,
    private readonly display: Display,
  ) {}

  /** Whether the field shows an error, or may be about to. */
  isUnsettled(name: string): boolean {
    return !!this.messages.get(name) || this.awaited.has(name);
  }

  /** The fields that have been checked and that depend on this one. */
  dependents(name: string): string[] {
    return this.live
      .dependents(name)
      .filter((other) => this.messages.has(other) || this.awaited.has(other));
  }

  /** Checks a field and shows the result. A disabled field is cleared, and has none. */
  check(name: string): FieldResult | Promise<FieldResult> | undefined {
    const controls = controlsNamed(this.form, name);
    this.awaited.delete(name);
    if (controls.length && !controls.some(isEnabled)) return this.clear(name);

    const show = (result: FieldResult): FieldResult => {
      this.messages.set(name, result.error);
      this.display.show(name, result.error);
      return result;
    };
    const answer = this.live.check(name, readForm(this.form));
    if (!(answer instanceof Promise)) return show(answer);
    this.awaited.set(name, answer);
    return answer.then((result) =>
      this.awaited.get(name) === answer && this.awaited.delete(name) ? show(result) : result,
    );
  }

  /** The field's suggestion, found without asking any server. */
  suggestion(name: string): string | undefined {
    return this.live.suggestion(name, readForm(this.form));
  }

  clear(name: string): undefined {
    this.awaited.delete(name);
    this.messages.delete(name);
    this.display.show(name, "");
  }

  /** Drops every answer still to come. */
  abandon(): void {
    this.awaited.clear();
    this.messages.clear();
  }
}

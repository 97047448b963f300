/** Checks the fields of a live form, and knows which ones to check again. */
import type { FieldError, FieldResult, LiveForm, View } from "../forms/live";
import type { Translations } from "../messages/types";
import type { Display, FieldState } from "./display";
import type { FormIndex } from "./formIndex";
import { type ShownError, errorOf } from "./native";

const isWithin = (path: string, outer: string): boolean =>
  !outer || path === outer || path.startsWith(`${outer}.`);

/** An error of `setErrors`. One that came in several languages is worded each time that it is shown. */
export interface ServerError extends ShownError {
  readonly translations?: Translations;
}

export interface CheckerOptions {
  /** Whether the page had left the browser's own validation on. */
  readonly constraints: boolean;
  readonly debounce: number;
}

export class Checker {
  /** The state of each field that has been checked. */
  private readonly states = new Map<string, FieldState>();
  /** What the server said of a field. Nothing, where the page came with the message in it. */
  private readonly fromServer = new Map<string, ServerError | undefined>();
  /** The one answer that each field still waits for. Any other comes too late. */
  private readonly awaited = new Map<string, object>();
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();
  /** For each path, the fields whose check has read it. */
  private readonly readers = new Map<string, Set<string>>();
  /** The fields that were checked with the whole form, so that what they read is not known. */
  private readonly untraced = new Set<string>();
  /** For a field that shows the error of a check further out, the path that has this check. */
  private readonly blamers = new Map<string, string>();

  constructor(
    private readonly index: FormIndex,
    private readonly live: LiveForm,
    private readonly display: Display,
    private readonly options: CheckerOptions,
  ) {}

  /** The paths that show an error, or that may be about to. */
  get unsettled(): string[] {
    return [...this.states.keys()].filter((path) => this.isUnsettled(path));
  }

  get checked(): string[] {
    return [...this.states.keys()];
  }

  /** The person has left a field. What the server said of it stays. */
  left(path: string): void {
    if (!this.fromServer.has(path)) this.check(path, true);
  }

  /** A value has changed. No async rule is asked until the typing pauses. */
  edited(path: string): void {
    this.live.abort(path);
    const own = this.isUnsettled(path) || this.fromServer.has(path);
    for (const other of this.fromServer.keys()) {
      if (isWithin(path, other) && other && this.fromServer.delete(other)) this.show(other);
    }
    const readers = new Set([...(this.readers.get(path) ?? []), ...this.untraced]);
    this.untraced.clear();
    if (own && this.index.at(path)?.declared) this.check(path, false);
    else if (this.states.has(path)) this.set(path, {});
    for (const reader of readers)
      if (reader !== path && this.states.has(reader)) this.check(reader, false);
  }

  /** Checks one field, or the rules of a group or a list as a whole. */
  check(path: string, mayAsk: boolean): void {
    const view = this.live.view(mayAsk, (read) => {
      this.readers.set(read, (this.readers.get(read) ?? new Set<string>()).add(path));
    });
    void this.follow(path, view, mayAsk);
    if (view.withheld)
      this.timers.set(
        path,
        setTimeout(() => this.check(path, true), this.options.debounce),
      );
  }

  /** Checks all that is at or below these paths. `""` is the whole form. */
  checkAll(outers: readonly string[]): FieldResult[] | Promise<FieldResult[]> {
    const view = this.live.view(true);
    // The wholes come first, as the result of a row's field depends on its list.
    const wholes = outers.map((outer) => view.check(outer, outer === ""));
    const withControls = this.index.fields.map(({ path }) => path);
    const paths = new Set(
      [...withControls, ...this.states.keys()].filter((path) => isInAny(path, outers)),
    );
    const parts = Array.from(paths, (path) => this.follow(path, view, true));
    for (const path of paths) if (this.live.readsOthers(path)) this.untraced.add(path);
    const waits = [...wholes, ...parts].some((result) => result instanceof Promise);
    return waits ? Promise.all(parts).then(() => Promise.all(wholes)) : (wholes as FieldResult[]);
  }

  /** Shows what `checkAll` found beyond the single fields, and gives every error by its path. */
  conclude(outers: readonly string[], results: FieldResult[]): Map<string, ShownError[]> {
    const found = new Map<string, ShownError[]>();
    for (const error of results.flatMap(({ errors }) => errors)) {
      const path = this.placeFor(error);
      found.set(path, [...(found.get(path) ?? []), error]);
    }
    for (const [path, [error]] of found) {
      if (this.states.get(path)?.error) continue;
      this.set(path, { error });
      this.untraced.add(path);
      if (error!.source !== undefined && error!.source !== error!.path)
        this.blamers.set(path, error!.source);
    }
    for (const [path, { error }] of this.states) {
      if (!error || !isInAny(path, outers)) continue;
      found.set(path, [
        error,
        ...(found.get(path) ?? []).filter((other) => other.path !== error.path),
      ]);
    }
    return found;
  }

  /** Replaces what the server said. It returns where the messages are shown. */
  setErrors(errors: readonly ServerError[]): string[] {
    const before = [...this.fromServer.keys()];
    this.fromServer.clear();
    for (const error of errors) this.fromServer.set(this.placeFor(error), error);
    for (const path of this.fromServer.keys()) this.forget(path);
    for (const path of [...before, ...this.fromServer.keys()]) this.show(path);
    return [...this.fromServer.keys()];
  }

  /** Shows again what the server said, after the language, a label or the place of a row has changed. */
  showServerErrors(): void {
    for (const path of this.fromServer.keys()) this.show(path);
  }

  /** The page came with a message for this field. */
  keepRendered(path: string): void {
    this.fromServer.set(path, undefined);
  }

  /** Forgets a field, as if it had never been checked. */
  clear(path: string): void {
    this.fromServer.delete(path);
    this.forget(path);
    this.show(path);
  }

  clearAll(): void {
    const paths = [...this.states.keys(), ...this.fromServer.keys()];
    this.abandon();
    for (const path of paths) this.clear(path);
  }

  /** Drops every answer still to come. */
  abandon(): void {
    for (const path of this.checked) this.forget(path);
    this.live.forget();
  }

  isUnsettled(path: string): boolean {
    const state = this.states.get(path);
    return !!(state?.error ?? state?.busy);
  }

  /** The error of an item is shown at its list, where the items share their name. */
  private placeFor({ path }: FieldError): string {
    const list = path.replace(/\.\d+$/, "");
    return !this.index.at(path) && this.index.at(list)?.controls.length ? list : path;
  }

  private forget(path: string): void {
    clearTimeout(this.timers.get(path));
    this.timers.delete(path);
    this.awaited.delete(path);
    this.states.delete(path);
  }

  /**
   * Shows a field's result: at once, or what its built-in rules say until the rest has answered.
   *
   * @param unchanged Whether the error that it shows is about the value that it has, and may stay meanwhile.
   */
  private follow(path: string, view: View, unchanged: boolean): void | Promise<void> {
    const shown = unchanged ? this.states.get(path)?.error : undefined;
    this.forget(path);
    const result = view.check(this.blamers.get(path) ?? path);
    if (!(result instanceof Promise)) return this.settle(path, result);
    this.awaited.set(path, result);
    this.set(path, { error: view.localError(path) ?? shown, busy: true });
    return result.then((settled) => {
      if (this.awaited.get(path) === result && this.awaited.delete(path))
        this.settle(path, settled);
    });
  }

  private settle(path: string, { isOn, errors }: FieldResult): void {
    if (!isOn) {
      this.states.delete(path);
      return this.show(path);
    }
    const found = errors.find((error) => this.placeFor(error) === path);
    if (!found) this.blamers.delete(path);
    const entry = this.index.at(path);
    const error = entry ? errorOf(entry, found, this.live, this.options.constraints) : found;
    this.set(path, { error, valid: !error });
  }

  private set(path: string, state: FieldState): void {
    this.states.set(path, state);
    this.show(path);
  }

  private show(path: string): void {
    const state = this.states.get(path) ?? {};
    if (state.error && !this.fromServer.get(path)) this.fromServer.delete(path);
    if (state.error || !this.fromServer.has(path)) return this.display.show(path, state);
    const error = this.fromServer.get(path);
    if (!error) return;
    const message = this.live.textOf(error.translations) || error.message;
    this.display.show(path, { error: { ...error, message } });
  }
}

/** Whether a path is one of these, or lies below one. */
function isInAny(path: string, outers: readonly string[]): boolean {
  return outers.some((outer) => isWithin(path, outer));
}

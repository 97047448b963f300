/** Checking a whole form, or a part of it, and leading the person to what failed. */
import type { FieldResult } from "../forms/live";
import type { Checker } from "./checker";
import { type Control, controlsOf, isEnabled, memberOf, nameOf } from "./controls";
import type { Display } from "./display";
import type { FormIndex } from "./formIndex";
import type { Entry } from "./tables";

export type Errors = Record<string, string>;
/** A list of names or paths, or an element such as a wizard's step. */
export type Scope = readonly string[] | Element | undefined;

export interface Verdict {
  readonly errors: Errors;
  /** Those of the whole form, if it was checked and is valid. */
  readonly values: unknown;
}

export class Validation {
  constructor(
    private readonly form: HTMLFormElement,
    private readonly index: FormIndex,
    private readonly checker: Checker,
    private readonly display: Display,
    private readonly constraints: boolean,
  ) {}

  /** An answer that had to be waited for is `undefined` if a value changed meanwhile, or `isWanted` says no. */
  run(scope: Scope, isWanted: () => boolean): Verdict | Promise<Verdict | undefined> {
    this.display.release();
    this.index.rebuild();
    const paths = this.pathsIn(scope);
    const results = this.index.sent.atOneMoment(() => this.checker.checkAll(paths));
    if (!(results instanceof Promise)) return this.conclude(paths, results, true);
    const [values, focused] = [this.snapshot(), this.focused];
    return results.then((settled) =>
      isWanted() && values === this.snapshot()
        ? this.conclude(paths, settled, focused === this.focused)
        : undefined,
    );
  }

  /** The browser still judges the controls that have no rules. It points out the first that it refuses. */
  refusedByBrowser(scope: Scope): Control | undefined {
    if (!this.constraints) return undefined;
    const isInScope = (control: Control): boolean =>
      !scope || ("nodeType" in scope ? contains(scope, control) : scope.includes(nameOf(control)));
    return controlsOf(this.form).find(
      (control) =>
        !this.index.of(control)?.declared && isInScope(control) && !this.reportsValid(control),
    );
  }

  /** A custom element may leave it to the form to say what is wrong with it. */
  private reportsValid(control: Control): boolean {
    if (control.reportValidity) return !isEnabled(control) || control.reportValidity();
    return !control.matches(":invalid") || memberOf(this.form, "reportValidity")();
  }

  private get focused(): Element | null {
    return (memberOf(this.form, "getRootNode")() as Partial<Document>).activeElement ?? null;
  }

  private snapshot(): string {
    const { index } = this;
    const contents = (): unknown =>
      index.fields.map(({ path }) => [path, index.entriesAt(path), index.textAt(path)]);
    return JSON.stringify(index.sent.atOneMoment(contents));
  }

  private pathsIn(scope: Scope): string[] {
    if (!scope || scope === this.form) return [""];
    if (!("nodeType" in scope)) return scope.map((name) => this.index.pathOf(name));
    const isInside = (element: Element): boolean => contains(scope, element);
    const isWhole = ({ path, controls, within }: Entry): boolean => {
      // An undeclared id, or the blank of a list, may stand anywhere. Another step may fill any other hidden input.
      const isAside = (control: Control): boolean =>
        control.type === "hidden" &&
        (controls.includes(control) || !this.index.of(control)!.declared);
      const slot = this.index.slotAt(path);
      const isHere = within.some(isInside) || (!!slot && isInside(slot));
      return (
        controls.some(isInside) ||
        (isHere && within.every((each) => isInside(each) || isAside(each)))
      );
    };
    const whole = this.index.entries.filter((entry) => entry.declared && isWhole(entry));
    // A list with no row yet is known by the element for its message.
    const empty = this.index.slots.filter(([path, slot]) => isInside(slot) && !this.index.at(path));
    const paths = new Set([...whole.map(({ path }) => path), ...empty.map(([path]) => path)]);
    return [...paths].filter(
      (path) => !path.includes(".") || !paths.has(path.slice(0, path.lastIndexOf("."))),
    );
  }

  private conclude(paths: string[], results: FieldResult[], takesFocus: boolean): Verdict {
    const found = this.checker.conclude(paths, results);
    this.display.reveal([...found.keys()], takesFocus);
    const errors = Object.fromEntries(
      [...found.values()].flat().map(({ path, message }) => [path, message]),
    );
    return { errors, values: results[0]?.value };
  }
}

const contains = (outer: Element, inner: Element): boolean =>
  !!(inner.compareDocumentPosition(outer) & inner.DOCUMENT_POSITION_CONTAINS) || inner === outer;

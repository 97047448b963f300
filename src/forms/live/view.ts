/** Checks of single fields, against the page as it is now. */
import { type Eventually, whenReady } from "../../engine/combine";
import { describe } from "../../engine/describe";
import { ruleOf } from "../../engine/fault";
import { suggest } from "../../hints/suggestion";
import { isIncluded, isReachable } from "../conditions";
import { evaluate } from "../evaluate";
import { problemsIn } from "../inspection";
import { itemsOf, refuseRepeats } from "../lists";
import { localFindings } from "../localValue";
import { type Slot, UNCHECKED } from "../slot";
import { Invalid, runOf } from "../submission";
import type { LiveSubmission } from "./submission";

export interface FieldError {
  readonly path: string;
  readonly rule: string;
  readonly message: string;
}

export interface FieldResult {
  /** Whether it is checked at all: not disabled, gone, or switched off by a condition. */
  readonly isOn: boolean;
  /** Its own error, or those of the fields inside it. */
  readonly errors: readonly FieldError[];
  readonly value?: unknown;
}

const OFF: FieldResult = { isOn: false, errors: [] };
const UNFILLED: FieldResult = { isOn: true, errors: [] };

const resultFrom = (result: unknown): FieldResult => ({
  isOn: true,
  errors: problemsIn(result).map(({ slot, rule, message }) => ({ path: slot.path, rule, message })),
  value: result instanceof Invalid ? undefined : result,
});

export class View {
  constructor(private readonly submission: LiveSubmission) {}

  /** Whether a check waits for a rule that was not called, and so never ends. */
  get withheld(): boolean {
    return this.submission.withheld;
  }

  /** Checks the field at a path, with all that is inside it. `""` is the whole form. */
  check(path: string): Eventually<FieldResult> {
    const { submission } = this;
    const slot = submission.slotAt(path);
    if (!slot) return OFF;
    return whenReady(this.isOn(slot), (isOn) => {
      if (!isOn) return OFF;
      // In an optional group that is still blank, nothing is checked.
      if (isReachable(slot, submission, evaluate) === false || this.isInRefusedList(slot))
        return UNFILLED;
      return whenReady(evaluate(slot, submission), () =>
        whenReady(this.refuseRepeat(slot), () => resultFrom(slot.result)),
      );
    });
  }

  /** What the built-in rules say of a value while an async one has yet to answer. */
  localError(path: string): FieldError | undefined {
    const slot = this.valueAt(path);
    const failure =
      slot && this.isOn(slot) === true && localFindings(slot, this.submission).failures[0];
    if (!failure) return undefined;
    return {
      path,
      rule: ruleOf(failure),
      message: describe(failure, slot.node.plan, runOf(slot, this.submission)),
    };
  }

  /** Found without asking any server. */
  suggestion(path: string): string | undefined {
    const slot = this.valueAt(path);
    return (
      slot &&
      suggest(slot.node.plan, localFindings(slot, this.submission), runOf(slot, this.submission))
    );
  }

  private valueAt(path: string): Slot | undefined {
    const slot = this.submission.slotAt(path);
    return slot?.node.kind === "value" ? slot : undefined;
  }

  private isOn(slot: Slot): Eventually<boolean> {
    return whenReady(
      !slot.parent || this.isOn(slot.parent),
      (isOn) => isOn && isIncluded(slot, this.submission, evaluate),
    );
  }

  /** A list of the wrong length is refused before any item is checked. */
  private isInRefusedList({ result, parent }: Slot): boolean {
    return (
      result === UNCHECKED &&
      !!parent &&
      (parent.result instanceof Invalid || this.isInRefusedList(parent))
    );
  }

  /** `unique` for one row by itself. The check of a whole list does this for all. */
  private refuseRepeat(slot: Slot): unknown {
    const { submission } = this;
    const row = typeof slot.key === "number" ? slot : slot.parent;
    const list = row?.parent;
    if (list?.node.list?.unique !== slot.node || list.result !== UNCHECKED) return undefined;
    const earlier = itemsOf(list).filter(({ key }) => key < row!.key);
    const results = earlier.map((item) =>
      evaluate(row === slot ? item : item.field(slot.node), submission),
    );
    const waits = results.some((result) => result instanceof Promise);
    return whenReady(waits ? Promise.all(results) : results, () =>
      refuseRepeats(list, [...earlier, row!], [], submission),
    );
  }
}

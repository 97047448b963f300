import type { Fault, Run, Step } from "../engine/types";
import type { Notation } from "../text/number";
import type { Range } from "../text/ranges";

/** What is known about the failures of one built-in rule. `value` is the text that it refused. */
export interface Hint {
  locate?(value: string, step: Step, fault: Fault): Range[];
  correct?(value: string, step: Step, fault: Fault, run: Run): string | undefined;
  /** Its correction cuts text, so it waits until the others have been made. */
  readonly cuts?: true;
  /** Its correction drops characters. Like a cut, it is not offered if it changes a number. */
  readonly drops?: true;
}

/** The same for a built-in function symbol. */
export interface FormatHint {
  locate?(value: string, fault: Fault): Range[];
  /**
   * Mends the slips whose meaning is beyond doubt. `autocorrect` does so at each key, so it must not
   * change the start of a valid value: the dot of `eva@example.co.` stays.
   */
  repair?(text: string, notation: Notation): string;
}

import type { Fault, RuleDefinition, Run, Step } from "../engine/types";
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

export const attachedHints = new WeakMap<RuleDefinition, Hint>();

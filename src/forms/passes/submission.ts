/** One body on its way through the passes. */
import { stepNamed } from "../../engine/plan";
import { validameConfig } from "../../engine/registry";
import { Failure, type Fault, type FormScope, type Plan, type Run } from "../../engine/types";
import type { Accepted, Cell, Reading, Refused, Undeclared, Verdict } from "../body/cell";

/**
 * All that `blank.ts` asks of `conditions.ts`. The two need each other: a field that is off does not fill its
 * group, and a condition may name a group that is blank. So one imports the other, and is reached through this.
 */
export interface Conditions {
  isOn(cell: Cell, submission: Submission): boolean;
  isSentInPart(group: Cell, submission: Submission): boolean;
}

/** What a form on a page does differently. */
export interface Live {
  /** The plan to run for a cell, which may remember what users' functions have answered. */
  planOf(cell: Cell): Plan;
  cellAt(path: string): Cell | undefined;
  /** Aborts the request of the rule that reads this form. */
  readonly signal: FormScope["signal"];
}

/** What a caller wants. */
export interface Manner {
  /** It awaits a promise. */
  readonly awaits: boolean;
  /** A value is checked past its first failure, as for an inspection. */
  readonly thorough: boolean;
  /** Once a field has failed, it gets that failure, and not what a later function throws. */
  readonly prefersFailure: boolean;
}

export const AT_ONCE: Manner = { awaits: false, thorough: false, prefersFailure: false };
export const LATER: Manner = { awaits: true, thorough: false, prefersFailure: false };

export class Submission {
  /** The cells about which a question is open, each waiting for the next. */
  readonly deciding: Cell[] = [];
  /** The values that others have seen, and that a user's function may yet change. */
  guesses: Map<Cell, Reading> | undefined = undefined;
  /** What those turned out to be in an earlier round, by path. */
  corrections: ReadonlyMap<string, Accepted> | undefined = undefined;
  /** The round that follows this one, if a guess was wrong. */
  next: Submission | undefined = undefined;
  errors = 0;
  /** Whether `maxErrors` has left a field unchecked, or an error unreported. */
  truncated = false;
  /** How many async rules have yet to answer. */
  waiting = 0;
  values: Record<string, string> | undefined = undefined;
  data: unknown = undefined;

  /** @param run The settings of the call. It also serves as the run of every text that needs no more. */
  constructor(
    readonly root: Cell,
    readonly undeclared: Iterable<Undeclared>,
    readonly run: Run,
    readonly manner: Manner,
    private readonly conditions: Conditions,
    readonly live?: Live,
  ) {}

  isOn(cell: Cell): boolean {
    return this.conditions.isOn(cell, this);
  }

  isSentInPart(group: Cell): boolean {
    return this.conditions.isSentInPart(group, this);
  }

  /** The one place where a cell gets its verdict. It gets another when a promise settles, or as a repeat under `unique`. */
  record(cell: Cell, verdict: Verdict): Verdict {
    if (verdict.kind === "refused" && verdict.failure) this.errors++;
    return (cell.verdict = verdict);
  }

  /** Whether the report has as many errors as it may. */
  get isFull(): boolean {
    return this.errors > 0 && this.errors >= validameConfig.maxErrors;
  }

  runFor({ node, input }: Cell, form?: FormScope): Run {
    const { run } = this;
    const { config, language, preference, strict, timeZone, awaits } = run;
    if (node.plan.needsOwnRun) {
      // All fields go by one reading of the clock.
      run.now ??= new Date();
      run.cleaned ??= new Map();
    }
    const { now, cleaned } = run;
    return {
      config,
      language,
      preference,
      strict,
      timeZone,
      now,
      awaits,
      rules: node.rules,
      input,
      form,
      cleaned,
    };
  }

  /** For the keys whose work is done in a pass, and not in a step. */
  refusal({ node }: Cell, rule: string, fault: Fault): Refused {
    const { rules, plan, blamed } = node;
    const source = { config: this.run.config, rules, builtIns: plan.builtIns, inline: false };
    const step = (blamed[rule] ??= stepNamed(rule, source));
    return { kind: "refused", failure: new Failure(step, fault, "") };
  }
}

/** The page at one moment. It goes through the passes of any body, but only as far as a check reads it. */
import { type Eventually, whenReady } from "../../engine/combine";
import { describe } from "../../engine/describe";
import { ruleOf } from "../../engine/fault";
import { checkLocally } from "../../engine/local";
import { asksUser } from "../../engine/plan";
import type { Plan, Run, Step } from "../../engine/types";
import { suggest } from "../../hints/suggestion";
import { type Cell, FILLED, type Undeclared, isItem, isLeaf, outputOf } from "../body/cell";
import { type GroupNode, type ListNode, hasType } from "../definition/nodes";
import { givesWay, isBlankAndOptional, isKept, membersOf, readingOf } from "../passes/blank";
import { CONDITIONS, isOn, isShown } from "../passes/conditions";
import { seenReading } from "../passes/guesses";
import { judgeAll } from "../passes/judge";
import { isAbsentFromUpdate, presenceOf } from "../passes/presence";
import { type Problem, pathOf, problemsIn, transformAll } from "../passes/report";
import { conclude } from "../passes/run";
import { scopedRun } from "../passes/scope";
import { LATER, Submission } from "../passes/submission";
import { comparedIn, refuseRepeats } from "../passes/unique";
import { type Answers, type Question, WITHHELD } from "./answers";
import { type Page, PagePart, cellAt, readPage, routeOn, undeclaredOn } from "./page";

export interface FieldError {
  readonly path: string;
  readonly rule: string;
  readonly message: string;
  /** The path whose check finds it, which is another where a group has blamed one of its fields. */
  readonly source?: string;
}

export interface FieldResult {
  /** Whether it is checked at all: not disabled, gone, or switched off by a condition. */
  readonly isOn: boolean;
  /** Its own error, or those of the fields inside it. */
  readonly errors: readonly FieldError[];
  readonly value?: unknown;
}

/** What a view is of. */
export interface Setting {
  readonly tree: GroupNode;
  readonly page: Page;
  readonly answers: Answers;
  readonly run: Run;
}

const OFF: FieldResult = { isOn: false, errors: [] };
const UNFILLED: FieldResult = { isOn: true, errors: [] };

/** Whether Judge would come to a cell that is on: it is in no group that gives way, no row that is left out and no refused list. */
function isReached(cell: Cell, submission: Submission, isFilled = false): boolean {
  const { parent } = cell;
  if (!parent) return true;
  if (parent.verdict?.kind === "refused" && !cell.verdict) return false;
  // What is filled in fills all around it, so a keystroke need not look at the other rows.
  const fills = isFilled || (isLeaf(cell) && presenceOf(cell) === FILLED);
  if (!isReached(parent, submission, fills)) return false;
  if (fills) return true;
  return isItem(cell)
    ? !isBlankAndOptional(parent, submission) && isKept(cell, submission)
    : !givesWay(parent, submission);
}

/** Whether nothing switches a field off, except that an update lacks it. The browser's own rules still hold for it. */
const isOnPage = (cell: Cell, submission: Submission): boolean =>
  (!cell.parent || isOnPage(cell.parent, submission)) &&
  (isAbsentFromUpdate(cell) ? !cell.node.when : isOn(cell, submission));

const isChecked = (cell: Cell, submission: Submission): boolean =>
  isShown(cell, submission) && isReached(cell, submission);

/** `unique` for one row by itself. The check of a whole list does this for all. */
function refuseRepeat(cell: Cell, submission: Submission): unknown {
  const row = isItem(cell) ? cell : cell.parent;
  const list = row?.parent;
  if ((list?.node as ListNode | undefined)?.unique !== cell.node || list!.verdict) return undefined;
  const all = membersOf(list!, submission);
  const rows = all.slice(0, all.indexOf(row!) + 1);
  return whenReady(judgeAll(rows.map(comparedIn), submission), () =>
    refuseRepeats(list!, rows, submission),
  );
}

const fieldError = (problem: Problem): FieldError => ({
  path: pathOf(problem),
  rule: problem.rule,
  message: problem.message,
  source: problem.rule === "check" ? problem.source.path : pathOf(problem),
});

function resultOf(
  cell: Cell | undefined,
  submission: Submission,
  wantsValue: boolean,
): Eventually<FieldResult> {
  if (!cell || !isOnPage(cell, submission)) return OFF;
  if (!isChecked(cell, submission)) return UNFILLED;
  return whenReady(refuseRepeat(cell, submission), () => {
    const errors = problemsIn(cell, submission).map(fieldError);
    if (errors.length || !wantsValue) return { isOn: true, errors };
    return whenReady(transformAll(cell, submission), () => ({
      isOn: true,
      errors,
      value: outputOf(cell),
    }));
  });
}

export class View {
  /** Whether a check waits for a rule that was not called, and so never ends. */
  withheld = false;
  private readonly submission: Submission;

  /**
   * @param mayAsk If not, no rule is called that may send a request.
   * @param onRead Is told of each path that a check reads.
   */
  constructor(
    private readonly setting: Setting,
    private readonly mayAsk: boolean,
    private readonly onRead: (path: string) => void,
  ) {
    this.submission = this.read(onRead);
  }

  /**
   * Checks the field at a path, with all that is inside it. `""` is the whole form.
   *
   * @param wantsValue Whether to work out its value, which calls each `transform`.
   */
  check(path: string, wantsValue = false): Eventually<FieldResult> {
    const cellIn = (submission: Submission): Cell | undefined => {
      const cell = this.cellIn(submission, path);
      return cell && isChecked(cell, submission) ? cell : undefined;
    };
    const start = (): Submission => this.read(this.onRead);
    return whenReady(conclude(this.submission, { cellIn, start, isChecked }), (last) =>
      resultOf(this.cellIn(last, path), last, wantsValue),
    );
  }

  /** What the built-in rules say of a value while an async one has yet to answer. */
  localError(path: string): FieldError | undefined {
    const { submission } = this;
    const cell = this.valueAt(path);
    const reading = cell && isShown(cell, submission) && readingOf(cell, submission);
    if (!reading || reading.kind !== "refused") return undefined;
    const message = describe(reading.failure!, cell.node.plan, scopedRun(cell, submission));
    return { path, rule: ruleOf(reading.failure!), message };
  }

  /** Found without asking any server. */
  suggestion(path: string): string | undefined {
    const cell = this.valueAt(path);
    if (!cell) return undefined;
    const run = scopedRun(cell, this.submission);
    return suggest(cell.node.plan, checkLocally(cell.node.plan, cell.input, run), run);
  }

  private cellIn({ root }: Submission, path: string): Cell | undefined {
    return cellAt(this.setting.page, root, path);
  }

  private valueAt(path: string): Cell | undefined {
    const cell = this.cellIn(this.submission, path);
    return cell?.node.kind === "value" ? cell : undefined;
  }

  private read(onRead: (path: string) => void, signal?: AbortSignal): Submission {
    const { tree, page, run } = this.setting;
    const planOf = (cell: Cell): Plan => {
      const { plan } = cell.node;
      const remembering = (step: Step): Step => this.remembering(step, cell, submission);
      return {
        ...plan,
        steps: plan.steps.map((step) => (asksUser(step) ? remembering(step) : step)),
      };
    };
    const root = readPage(tree, new PagePart(page, "", onRead));
    const undeclared = { [Symbol.iterator]: (): Iterator<Undeclared> => undeclaredOn(page, root) };
    const submission: Submission = new Submission(root, undeclared, run, LATER, CONDITIONS, {
      planOf,
      cellAt: (path) => cellAt(page, root, path),
      signal,
    });
    return submission;
  }

  /** Notes what such a rule has seen of a value that a user's function may yet change. */
  private noteRead(path: string, submission: Submission): void {
    this.onRead(path);
    const node = routeOn(this.setting.page, this.setting.tree, path)?.node;
    const cell = node?.kind === "value" && node.beforeUser && this.cellIn(submission, path);
    if (!cell) return;
    // The rule saw the value before any function had been asked about it.
    const fresh = Object.assign(
      this.read(() => {}),
      { corrections: submission.corrections },
    );
    (submission.guesses ??= new Map()).set(cell, seenReading(this.cellIn(fresh, path)!, fresh));
  }

  private remembering(step: Step, cell: Cell, submission: Submission): Step {
    const { corrections } = submission;
    const check: Step["check"] = (value, run) => {
      const ask: Question["ask"] = (signal, onRead) => {
        // The rule reads the page for itself, so that what it reads is known.
        const own = Object.assign(this.read(onRead, signal), { corrections });
        return step.check(value, { ...run, form: scopedRun(cell, own).form });
      };
      // A schema reads the input itself.
      const question = {
        path: cell.path,
        step,
        value: hasType(cell.node, "unknown") ? cell.input : value,
        run,
        corrections,
        onRead: (path: string): void => this.noteRead(path, submission),
        ask,
      };
      const answer = this.setting.answers.get(question, this.mayAsk);
      if (answer !== WITHHELD) return answer;
      this.withheld = true;
      return new Promise(() => {});
    };
    return { ...step, check };
  }
}

/** What users' async rules have answered, so that none is asked twice about the same values. */
import type { Eventually } from "../../engine/combine";
import { fault } from "../../engine/fault";
import type { Result, Run, Step } from "../../engine/types";
import type { Submission } from "../passes/submission";
import { identityOf } from "../passes/unique";
import type { Page } from "./page";

interface Answer {
  /** The value and the language that it was asked about. */
  readonly question: string;
  /** The other fields that the rule read, and what they held. */
  readonly reads: Map<string, unknown>;
  readonly controller: AbortController;
  result: Eventually<Result>;
}

/** One call of a rule that may be async. */
export interface Question {
  readonly path: string;
  readonly step: Step;
  readonly value: unknown;
  readonly run: Run;
  /** The values that it is to see in the place of their readings. */
  readonly corrections: Submission["corrections"];
  onRead(path: string): void;
  /** Calls the rule, and tells of each field that it reads. */
  ask(signal: AbortSignal, onRead: (path: string) => void): Eventually<Result>;
}

const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** A file that is chosen anew may have other content under the same name and size. */
function serialOf(file: object): unknown {
  if (!serials.has(file)) serials.set(file, ++lastSerial);
  return { file: serials.get(file) };
}

const stampOf = (value: unknown): unknown => identityOf(value, serialOf);

export const WITHHELD = Symbol("withheld");

export class Answers {
  private readonly byPath = new Map<string, Map<Step, Answer>>();
  /** The rules that answered at once when they were last called. */
  private readonly immediate = new WeakSet<Step>();

  constructor(
    private readonly page: Page,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** @param mayAsk If not, a rule that may send a request is not called. */
  get(asked: Question, mayAsk: boolean): Eventually<Result> | typeof WITHHELD {
    const { path, step, run, onRead } = asked;
    const about = [run.language, stampOf(asked.value), stampOf([...(asked.corrections ?? [])])];
    const question = about.map(String).join(" ");
    const known = this.byPath.get(path)?.get(step);
    if (
      known?.question === question &&
      [...known.reads].every(([read, held]) => this.contentOf(read) === held)
    ) {
      for (const read of known.reads.keys()) onRead(read);
      return known.result;
    }
    known?.controller.abort();
    this.byPath.get(path)?.delete(step);
    return mayAsk || this.immediate.has(step) ? this.ask(asked, question) : WITHHELD;
  }

  /** Aborts the requests about a path that are still open. */
  abort(path: string): void {
    const answers = this.byPath.get(path);
    for (const [step, { result, controller }] of answers ?? []) {
      if (!(result instanceof Promise)) continue;
      controller.abort();
      answers!.delete(step);
    }
  }

  /** Forgets the answers that have come. The open requests stay. */
  clearAnswered(): void {
    for (const answers of this.byPath.values()) {
      for (const [step, { result }] of answers)
        if (!(result instanceof Promise)) answers.delete(step);
    }
  }

  clear(): void {
    for (const path of this.byPath.keys()) this.abort(path);
    this.byPath.clear();
  }

  private contentOf(path: string): unknown {
    return stampOf([this.page.keysAt(path), this.page.entriesAt(path)]);
  }

  private ask({ path, step, onRead, ask }: Question, question: string): Eventually<Result> {
    const reads = new Map<string, unknown>();
    const controller = new AbortController();
    const { signal } = controller;
    const result = ask(signal, (read) => {
      reads.set(read, this.contentOf(read));
      onRead(read);
    });
    if (!(result instanceof Promise)) {
      this.immediate.add(step);
      return result;
    }
    this.immediate.delete(step);
    const answers = this.byPath.get(path) ?? new Map<Step, Answer>();
    const answer: Answer = { question, reads, controller, result };
    this.byPath.set(path, answers.set(step, answer));

    const unchecked = (error: unknown): Result => {
      if (signal.aborted) return true;
      answers.delete(step);
      this.onError(error);
      return fault("unchecked");
    };
    // An aborted walk stops there, and whoever waits for it drops its result.
    const aborted = new Promise<Result>((resolve) =>
      signal.addEventListener("abort", () => resolve(true)),
    );
    const settled = result.then((found) => (answer.result = found), unchecked);
    return (answer.result = Promise.race([settled, aborted]));
  }
}

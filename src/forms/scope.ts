/** What one field may read of the others: `context.values`, `context.data`, and the fields it names. */
import { whenReady } from "../engine/combine";
import { type ValidameOptions, validameConfig } from "../engine/registry";
import { inLanguage, startRun, textOf } from "../engine/run";
import type { FormScope, OtherField, Plan, Run } from "../engine/types";
import { isEmpty } from "../rules/valueTypes";
import { withLf } from "../text/lineBreaks";
import { UNREADABLE } from "./body";
import { isIncluded, isReachable, resultOf } from "./conditions";
import { evaluate } from "./evaluate";
import { lazyRecord } from "./lazyRecord";
import { itemsOf } from "./lists";
import { defaultOf, localFindings, localValue } from "./localValue";
import { CHECKING, Slot, UNCHECKED, isBlank } from "./slot";
import { Invalid, type Submission } from "./submission";
import type { FieldNode } from "./tree";

const NO_RULES = {};

const lineFeeds = (value: unknown): unknown => (typeof value === "string" ? withLf(value) : value);

export class FormSubmission implements Submission {
  readonly run: Run;
  readonly root: Slot;
  private allValues: Record<string, string> | undefined = undefined;
  private allData: unknown = undefined;
  private lazyData: Map<Slot, unknown> | undefined = undefined;
  /** Set while a field is checked for another's `data`. Its own functions then start no further checks. */
  private nested = false;

  constructor(
    tree: FieldNode,
    body: unknown,
    options: unknown,
    awaits: boolean,
    readonly goal: Submission["goal"],
  ) {
    this.run = startRun(validameConfig, NO_RULES, "", options as ValidameOptions, awaits);
    this.root = new Slot(tree, body, undefined, "");
  }

  get keepsSlots(): boolean {
    return this.goal === "inspection";
  }

  /** Aborts the request of the rule that reads this form. */
  get signal(): FormScope["signal"] {
    return undefined;
  }

  planOf(slot: Slot): Plan {
    return slot.node.plan;
  }

  scopeOf(slot: Slot): FormScope | undefined {
    return slot.parent || slot.node.children.length ? new Scope(slot, this) : undefined;
  }

  /** What a value is once cleaned, valid or not. A finished check has worked that out already. */
  cleaned(slot: Slot): unknown {
    const isDone = typeof slot.result === "string" && !slot.node.plan.read;
    return isDone ? slot.result : localFindings(slot, this).value;
  }

  protected textIn(slot: Slot): string {
    const value = this.cleaned(slot);
    if (typeof value === "string") return value;
    return value === true ? "true" : (textOf(slot.input)?.trim() ?? "");
  }

  get values(): Record<string, string> {
    const textsIn = (slot: Slot): [string, string][] =>
      slot.node.kind === "value" ? [[slot.path, this.textIn(slot)]] : slot.members.flatMap(textsIn);
    return (this.allValues ??= Object.fromEntries(textsIn(this.root)));
  }

  /**
   * A condition gets the data lazily, so that it may read a field which has a condition of its own.
   * A check gets plain objects, which are made once.
   */
  data(lazily: boolean): unknown {
    if (lazily || this.nested) return this.dataIn(this.root, true);
    return (this.allData ??= this.dataIn(this.root, false));
  }

  private dataIn(slot: Slot, lazily: boolean): unknown {
    const { node } = slot;
    if (isIncluded(slot, this, evaluate) !== true) return undefined;
    if (!node.children.length) {
      const value = this.valueIn(slot);
      return value instanceof Invalid ? undefined : value;
    }
    if (node.optional && isBlank(slot)) return defaultOf(node);
    if (
      node.kind === "list"
        ? typeof slot.items === "string"
        : slot.source === UNREADABLE && slot.parent
    ) {
      return undefined;
    }
    if (!lazily) return this.contentOf(slot, false);
    this.lazyData ??= new Map();
    if (!this.lazyData.has(slot)) this.lazyData.set(slot, this.contentOf(slot, true));
    return this.lazyData.get(slot);
  }

  private contentOf(slot: Slot, lazily: boolean): unknown {
    const { kind, byName } = slot.node;
    if (kind === "list") {
      return itemsOf(slot)
        .map((item) => this.dataIn(item, lazily))
        .filter((value) => value !== undefined);
    }
    const read = (name: string): unknown =>
      byName.has(name) ? this.dataIn(slot.field(byName.get(name)!), lazily) : undefined;
    if (lazily) return lazyRecord(() => byName.keys(), read);
    const entries = Array.from(byName.keys(), (name) => [name, read(name)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** A function that may read the data itself is not run for the data's sake, and no answer is awaited. */
  private valueIn(slot: Slot): unknown {
    const seesForm = slot.node.plan.steps.some((step) => step.seesForm);
    if (seesForm || (this.nested && slot.result === UNCHECKED)) return localValue(slot, this);
    const wasNested = this.nested;
    this.nested = true;
    const result = evaluate(slot, this);
    this.nested = wasNested;
    return result === CHECKING || result instanceof Promise ? localValue(slot, this) : result;
  }
}

class Scope implements FormScope {
  constructor(
    private readonly slot: Slot,
    private readonly submission: FormSubmission,
  ) {}

  get name(): string {
    const { key, parent } = this.slot;
    return String(typeof key === "number" ? parent!.key : key);
  }

  get path(): string {
    return this.slot.path;
  }

  get signal(): FormScope["signal"] {
    return this.submission.signal;
  }

  get values(): Record<string, string> {
    return this.submission.values;
  }

  get data(): FormScope["data"] {
    const isDeciding = this.slot.included === false;
    return this.submission.data(isDeciding) as FormScope["data"];
  }

  agreesWith(name: string): boolean {
    const { slot, submission } = this;
    const other = slot.follow(slot.node.references.get(name)!);
    const typed = textOf(slot.input);
    if (typed !== undefined && typed === textOf(other.input)) return true;
    const isOff = other.node.conditional && isIncluded(other, submission, evaluate) === false;
    if (isOff || isReachable(other, submission, evaluate) === false) return true;
    const [own, theirs] = [slot, other].map((each) => submission.cleaned(each));
    return own instanceof Date && theirs instanceof Date
      ? +own === +theirs
      : lineFeeds(own) === lineFeeds(theirs);
  }

  other(name: string): OtherField | undefined | Promise<OtherField | undefined> {
    const { slot, submission } = this;
    const reference = slot.node.references.get(name)!;
    const { rules, plan } = reference.target;
    return whenReady(resultOf(slot, reference, submission, evaluate), (value) =>
      value instanceof Invalid || isEmpty(value)
        ? undefined
        : {
            value,
            input: slot.follow(reference).input,
            source: { rules, builtIns: plan.builtIns },
            label: inLanguage(plan.label, submission.run) || name,
          },
    );
  }
}

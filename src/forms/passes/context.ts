/** The last argument of a user's function in a form, with its `data`, `group` and `values`. */
import type { FormContext, RuleContext } from "../../engine/ruleSet";
import { clock, knownLanguage, textOf } from "../../engine/run";
import type { FormScope, Run } from "../../engine/types";
import { assemble } from "../body/assemble";
import { BLANK, type Cell, isLeaf, notesOf, remembered, setField } from "../body/cell";
import type { GroupNode } from "../definition/nodes";
import { givesWay, keptItems, membersOf, readingOf, valueForBlank } from "./blank";
import { isAroundCondition } from "./decisions";
import { cleanedValue, seenReading } from "./guesses";
import { presenceOf } from "./presence";
import type { Submission } from "./submission";

/** The getters are its own members, so that it can be spread. All contexts share them, which is quick. */
class Context {
  static readonly #getters = /* @__PURE__ */ (["values", "data", "group"] as const).map((name) => ({
    name,
    enumerable: true,
    get(this: Context): unknown {
      return this.#form[name];
    },
  }));
  readonly #form: FormScope;
  readonly rules: RuleContext["rules"];
  readonly now: Date;
  readonly language: string;
  readonly path: RuleContext["path"];
  readonly signal: RuleContext["signal"];

  constructor(run: Run, form: FormScope) {
    this.#form = form;
    this.rules = run.rules;
    this.now = clock(run);
    this.language = knownLanguage(run);
    this.path = form.path;
    this.signal = form.signal;
    for (const getter of Context.#getters) Object.defineProperty(this, getter.name, getter);
  }
}

export const contextIn = (form: FormScope, run: Run): RuleContext =>
  new Context(run, form) as Context & RuleContext;

/**
 * `context.data`.
 *
 * @param lazily Whether a field is looked at only when it is read, as a condition needs.
 */
export function dataOf(submission: Submission, lazily: boolean): FormContext["data"] {
  const { root } = submission;
  const data = lazily
    ? seenValue(root, submission, true)
    : (submission.data ??= seenValue(root, submission, false));
  return data as FormContext["data"];
}

/** `context.group`. A row cannot find itself in `data`, whose lists are compact. */
export function groupDataOf(
  cell: Cell,
  submission: Submission,
  lazily: boolean,
): FormScope["group"] {
  const { parent } = cell;
  if (!parent) return undefined;
  if (parent.node.kind !== "group") return groupDataOf(parent, submission, lazily);
  const content = (): unknown => contentOf(parent, submission, lazily);
  return (lazily ? content() : remembered(parent, "content", content)) as FormScope["group"];
}

/** What others see of a field: nothing if it is off or refused. */
function seenValue(cell: Cell, submission: Submission, lazily: boolean): unknown {
  if (isAroundCondition(cell, submission)) return contentOf(cell, submission, lazily);
  if (!submission.isOn(cell)) return undefined;
  if (isLeaf(cell)) return contentOf(cell, submission, lazily);
  if (givesWay(cell, submission)) return valueForBlank(cell, submission).value;
  const isReadable = !cell.parent || (cell.arrival !== "malformed" && cell.arrival !== "tooMany");
  return isReadable ? contentOf(cell, submission, lazily) : undefined;
}

/** The same, for a field that is taken to be there. */
export function contentOf(cell: Cell, submission: Submission, lazily: boolean): unknown {
  if (isLeaf(cell)) {
    const reading = seenReading(cell, submission);
    return reading.kind === "refused" ? undefined : reading.value;
  }
  if (cell.node.kind === "list") return itemValues(cell, submission, lazily);
  if (!lazily) return assemble(cell, cell.members, (field) => seenValue(field, submission, false));
  const { byName } = cell.node as GroupNode;
  const read = (name: string): unknown =>
    byName.has(name) ? seenValue(cell.field(byName.get(name)!), submission, lazily) : undefined;
  return (notesOf(cell).view ??= lazyRecord(() => byName.keys(), read));
}

function itemValues(list: Cell, submission: Submission, lazily: boolean): unknown {
  const isInside = isAroundCondition(list, submission);
  // While a row waits for a condition in it, that condition sees every row in which something was sent.
  if (isInside && submission.deciding.some((cell) => cell === list || cell.parent === list)) {
    return remembered(list, "sent", () => {
      const sent = list.members.filter((item) => !item.node.optional || presenceOf(item) !== BLANK);
      return assemble(list, sent, (item) => contentOf(item, submission, true));
    });
  }
  const values = (): unknown => {
    const items = isInside ? keptItems(list, submission) : membersOf(list, submission);
    return assemble(list, items, (item) => seenValue(item, submission, lazily));
  };
  return lazily ? (notesOf(list).view ??= values()) : values();
}

/** `context.values`: the cleaned text of every value, by path. On a page they are read one by one, so that a check costs what it reads. */
export function textsOf(submission: Submission): Record<string, string> {
  const { live } = submission;
  return (submission.values ??= live
    ? lazyRecord(
        () => Object.keys(allTexts(submission)),
        (path) => cleanedText(live.cellAt(path), submission),
      )
    : allTexts(submission));
}

function allTexts(submission: Submission): Record<string, string> {
  const texts: Record<string, string> = {};
  function visit(cell: Cell): void {
    const text = cleanedText(cell, submission);
    if (text !== undefined) setField(texts, cell.path, text);
    cell.members.forEach(visit);
  }
  visit(submission.root);
  return texts;
}

function cleanedText(cell: Cell | undefined, submission: Submission): string | undefined {
  if (cell?.node.kind !== "value") return undefined;
  const isDefaulted = readingOf(cell, submission).kind === "defaulted";
  const value = isDefaulted ? undefined : cleanedValue(cell, submission);
  if (typeof value === "string") return value;
  return value === true ? "true" : (textOf(cell.input)?.trim() ?? "");
}

/** An object whose members are worked out when they are read. One that is `undefined` is not there. */
function lazyRecord<Value>(
  keys: () => Iterable<string>,
  read: (key: string) => Value | undefined,
): Record<string, Value> {
  const valueAt = (key: string | symbol): Value | undefined =>
    typeof key === "string" ? read(key) : undefined;
  return new Proxy<Record<string, Value>>(
    {},
    {
      get(target, key): unknown {
        const value = valueAt(key);
        return value === undefined ? Reflect.get(target, key) : value;
      },
      has: (_target, key) => valueAt(key) !== undefined,
      ownKeys: () => [...keys()].filter((key) => read(key) !== undefined),
      getOwnPropertyDescriptor(_target, key): PropertyDescriptor | undefined {
        const value = valueAt(key);
        return value === undefined ? undefined : { value, enumerable: true, configurable: true };
      },
    },
  );
}

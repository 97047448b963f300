/** All that the binder knows of a form. Fields are named by their paths. */
import { describe, finerWording } from "../../engine/describe";
import { fault } from "../../engine/fault";
import { notationOf } from "../../engine/notation";
import { isNamed, stepNamed } from "../../engine/plan";
import { type ValidameOptions, validameConfig } from "../../engine/registry";
import { inLanguage, knownLanguage, startRun, zoneOf } from "../../engine/run";
import { Failure, type Run } from "../../engine/types";
import { segmentsOf } from "../../text/flatNames";
import { type FormSettings, formRules } from "../definition/build";
import {
  type FieldNode,
  type GroupNode,
  ancestorsOf,
  labelIn,
  nodesIn,
  sourceOf,
} from "../definition/nodes";
import { lazyTree } from "../definition/tree";
import { Answers } from "./answers";
import { type Page, groupAround, needsHiddenInput, routeOn, routeTo } from "./page";
import { View } from "./view";

export type { Page } from "./page";
export type { FieldError, FieldResult, View } from "./view";

/** The keys that lead to the field which a name means, and whether the form declares it. */
export interface Place {
  readonly keys: readonly (string | number)[];
  readonly declared: boolean;
  /** For an undeclared name, the keys of the group or the row that it lies in. */
  readonly around?: readonly (string | number)[] | undefined;
}

export class LiveForm {
  private tree: () => GroupNode;
  private readonly warned = new Set<string>();
  private readonly answers: Answers;

  /** @param onError Receives what an async rule rejects with. The field then says `unchecked`. */
  constructor(
    private readonly fields: unknown,
    private readonly page: Page,
    private readonly options: ValidameOptions & Omit<FormSettings, "partial">,
    onError: (error: unknown) => void,
  ) {
    zoneOf(options, validameConfig);
    this.tree = this.lookUp();
    this.answers = new Answers(page, onError);
  }

  /** Has the rules looked up again at their next use, so that those registered until then count. */
  lookUpAgain(): void {
    this.tree = this.lookUp();
  }

  /**
   * @param mayAsk If not, no rule is called that may send a request.
   * @param onRead Is told of each path that a check reads.
   */
  view(mayAsk: boolean, onRead: (path: string) => void = (): void => {}): View {
    const { page, answers } = this;
    return new View({ tree: this.tree(), page, answers, run: this.run() }, mayAsk, onRead);
  }

  placeOf(name: string): Place {
    const route = routeTo(this.tree(), name);
    if (route) return { keys: [...route.keys, ...route.below], declared: true };
    return {
      keys: segmentsOf(name),
      declared: false,
      around: groupAround(this.tree(), name)?.keys,
    };
  }

  /** Whether anything but the field's own value can change its verdict. */
  readsOthers(path: string): boolean {
    const node = this.nodeAt(path);
    if (!node) return false;
    const isTied = (outer: FieldNode): boolean =>
      !!outer.when ||
      (outer !== node && (outer.optional || (outer.kind === "list" && outer.unique === node)));
    return (
      ancestorsOf(node).some(isTied) ||
      nodesIn(node).some(({ plan, when, requiredIf }) => plan.needsOwnRun || when || requiredIf)
    );
  }

  /** Aborts the open requests about one field. */
  abort(path: string): void {
    this.answers.abort(path);
  }

  /** Aborts every request, and forgets every answer. */
  forget(): void {
    this.answers.clear();
  }

  /** Has each rule that has answered asked again. */
  forgetAnswered(): void {
    this.answers.clearAnswered();
  }

  get language(): string {
    return knownLanguage(this.run());
  }

  labelOf(path: string): string {
    const node = this.nodeAt(path);
    return inLanguage(node && labelIn(node), this.run());
  }

  /** A finer message in the place of `req`'s, unless the program has worded that itself. */
  insteadOfReq(path: string, key: string): string | undefined {
    const own = this.nodeAt(path)?.rules.messages;
    if (own?.req ?? own?.["req.error"]) return undefined;
    const text = finerWording(validameConfig.rules.req?.messages, key, "error", this.run());
    return text && this.describe(path, "req", "error", text);
  }

  /**
   * Words a failure that the page has found, as any other is: the field's `messages` and `translate` apply.
   *
   * @param key Its message key, or `""` where the text is the browser's own.
   */
  describe(path: string, rule: string, key: string, text: string): string {
    const node = this.nodeAt(path);
    const { rules, plan } = node ?? this.tree();
    const form = { path, name: node?.name ?? path, label: node && labelIn(node), values: {} };
    const step = stepNamed(rule, { config: validameConfig, rules, builtIns: {}, inline: false });
    const failure = new Failure(step, { ...fault(key), text }, text);
    return describe(failure, plan, { ...this.run(), rules, form });
  }

  /** A message of the rule `as`, or else a shared one; `""` if there is none. */
  message(key: string, finerKey?: string): string {
    const { rules, messages } = validameConfig;
    const finer = finerKey && finerWording(rules.as?.messages, finerKey, key, this.run());
    return finer || this.textOf(rules.as?.messages?.[key] ?? messages[key]);
  }

  /** A text, or the one of `{ es, en, … }` that the form's language asks for. */
  textOf(message: unknown): string {
    return inLanguage(message, this.run());
  }

  /** The lists that a path lies in, from the outside in, each with the key of its row. */
  rowsAround(path: string): { list: string; key: string }[] {
    const route = routeOn(this.page, this.tree(), path);
    if (!route) return [];
    return ancestorsOf(route.node).flatMap(({ kind }, depth) =>
      kind === "list" && depth < route.keys.length
        ? { list: route.keys.slice(0, depth).join("."), key: String(route.keys[depth]) }
        : [],
    );
  }

  /** Whether the field is a yes or a no, and cannot read this text as either. */
  cannotAnswerWith(path: string, text: string): boolean {
    const read = this.nodeAt(path)?.plan.yesOrNoIn;
    return !!read && read(text) === undefined;
  }

  /** Whether the field's `date` format refuses this text. */
  formatRefuses(path: string, text: string): boolean {
    const step = this.nodeAt(path)?.plan.steps.find((each) => isNamed(each, "date"));
    return !!step?.check(text, this.run());
  }

  /** The field that needs a hidden input, if a path has only boxes: its own, or the list that it is an item of. */
  lackingHiddenInput(path: string): string | undefined {
    const node = this.nodeAt(path);
    if (!node) return undefined;
    if (needsHiddenInput(node)) return path;
    if (node.parent?.kind !== "list" || node.parent.keys) return undefined;
    const list = path.slice(0, path.lastIndexOf("."));
    return this.page.entriesAt(list).length ? undefined : this.lackingHiddenInput(list);
  }

  decimalMarkOf(path: string): string | undefined {
    const node = this.nodeAt(path);
    const value = node?.kind === "list" ? node.item : node;
    return value && notationOf(sourceOf(value)).mark;
  }

  private lookUp(): () => GroupNode {
    const { check, undeclared } = this.options;
    return lazyTree(formRules(this.fields, { check, undeclared }), this.warned) as () => GroupNode;
  }

  private nodeAt(path: string): FieldNode | undefined {
    return routeOn(this.page, this.tree(), path)?.node;
  }

  private run(): Run {
    return startRun(validameConfig, {}, "", this.options, true);
  }
}

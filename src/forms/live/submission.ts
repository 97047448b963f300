import { asksUser } from "../../engine/plan";
import type { ValidameOptions } from "../../engine/registry";
import type { Plan, Run, Step } from "../../engine/types";
import { lazyRecord } from "../lazyRecord";
import { FormSubmission } from "../scope";
import type { Slot } from "../slot";
import type { FieldNode } from "../tree";
import { type Answers, WITHHELD } from "./answers";
import { type Page, routeTo, slotAt, sourceAt } from "./page";

/** What stays the same from one check of a live form to the next. */
export interface LiveSetting {
  readonly tree: FieldNode;
  readonly page: Page;
  readonly answers: Answers;
  readonly options: ValidameOptions;
}

/** The page at one moment. Everything in it is read lazily, so a check costs what it reads. */
export class LiveSubmission extends FormSubmission {
  /** Whether a rule that may send a request was left uncalled. */
  withheld = false;

  constructor(
    private readonly setting: LiveSetting,
    private readonly mayAsk: boolean,
    private readonly onRead: (path: string) => void,
    private readonly ownSignal?: AbortSignal,
  ) {
    super(
      setting.tree,
      sourceAt(setting.page, setting.tree, "", onRead),
      setting.options,
      true,
      "values",
    );
  }

  override get keepsSlots(): boolean {
    return true;
  }

  override get signal(): AbortSignal | undefined {
    return this.ownSignal;
  }

  override get values(): Record<string, string> {
    return lazyRecord(
      () => Object.keys(super.values),
      (path) => {
        const slot = this.slotAt(path);
        return slot?.node.kind === "value" ? this.textIn(slot) : undefined;
      },
    );
  }

  override data(): unknown {
    return super.data(true);
  }

  override planOf(slot: Slot): Plan {
    const { plan } = slot.node;
    if (!plan.steps.some(asksUser)) return plan;
    return {
      ...plan,
      steps: plan.steps.map((step) => (asksUser(step) ? this.remembering(step, slot) : step)),
    };
  }

  slotAt(path: string): Slot | undefined {
    const route = routeTo(this.setting.tree, path);
    return route && slotAt(this.root, route);
  }

  private remembering(step: Step, slot: Slot): Step {
    const { setting, onRead } = this;
    const check: Step["check"] = (value, run) => {
      const ask = (
        signal: AbortSignal,
        onOwnRead: (path: string) => void,
      ): ReturnType<Step["check"]> => {
        // The rule gets a view of its own, so that what it reads of the form is known.
        const view = new LiveSubmission(setting, false, onOwnRead, signal);
        const own: Run = { ...run, form: view.scopeOf(slot) };
        return step.check(value, own);
      };
      const answer = setting.answers.get(
        { path: slot.path, step, value, run, onRead, ask },
        this.mayAsk,
      );
      if (answer !== WITHHELD) return answer;
      this.withheld = true;
      return new Promise(() => {});
    };
    return { ...step, check };
  }
}

/** The last argument of a user's function in a form. */
import type { RuleContext } from "../../engine/ruleSet";
import { clock, knownLanguage } from "../../engine/run";
import type { FormScope, Run } from "../../engine/types";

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

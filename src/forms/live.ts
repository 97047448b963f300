/** What the binder knows of a form: one field at a time, checked against the values of the moment. */
import { whenReady } from "../engine/combine";
import { template } from "../engine/describe";
import type { ValidameOptions } from "../engine/registry";
import { suggest } from "../hints/suggestion";
import { evaluate } from "./evaluate";
import { problemsIn } from "./inspection";
import { localFindings } from "./localValue";
import { lazyTree } from "./references";
import { FormSubmission } from "./scope";
import type { Slot } from "./slot";
import { runOf } from "./submission";
import { formRules } from "./tree";

export interface FieldResult {
  readonly value: string;
  /** `""` for a valid field. */
  readonly error: string;
}

export interface LiveForm {
  check(name: string, body: unknown): FieldResult | Promise<FieldResult>;
  suggestion(name: string, body: unknown): string | undefined;
  dependents(name: string): string[];
}

export function liveForm(
  fields: unknown,
  options: ValidameOptions,
  onError: (error: unknown) => void,
): LiveForm {
  const tree = lazyTree(formRules(fields));
  function start(name: string, body: unknown): [Slot, FormSubmission] {
    const submission = new FormSubmission(tree(), body, options, true, "values");
    return [submission.root.field(tree().byName.get(name)!), submission];
  }
  return {
    check(name, body): FieldResult | Promise<FieldResult> {
      const [slot, submission] = start(name, body);
      const result = whenReady(evaluate(slot, submission), (value) => ({
        value: value as string,
        error: problemsIn(value)[0]?.message ?? "",
      }));
      if (!(result instanceof Promise)) return result;
      return result.catch((error: unknown) => {
        onError(error);
        return { value: "", error: template(undefined, "unchecked", submission.run) };
      });
    },
    suggestion(name, body): string | undefined {
      const [slot, submission] = start(name, body);
      return suggest(slot.node.plan, localFindings(slot, submission), runOf(slot, submission));
    },
    dependents: (name) =>
      tree()
        .children.filter((field) => field.references.has(name))
        .map((field) => field.name),
  };
}

/** What the binder knows of a form: one field at a time, checked against the values of the moment. */
import { whenReady } from "../engine/combine";
import { describe, template } from "../engine/describe";
import { Failure } from "../engine/fault";
import { checkLocally } from "../engine/local";
import type { ValidameOptions } from "../engine/registry";
import type { Plan, Run } from "../engine/types";
import { runPlan } from "../engine/walk";
import { suggest } from "../hints/suggestion";
import { lazyFields } from "./fields";
import { Submission } from "./submission";
import type { FieldMap } from "./types";

export interface FieldResult {
  readonly value: string;
  /** `""` for a valid field. */
  readonly error: string;
}

export interface LiveForm {
  /** A rule that rejects is reported to `onError`, and gives the message `unchecked`. */
  check(name: string, body: unknown): FieldResult | Promise<FieldResult>;
  /** Found without asking any server. */
  suggestion(name: string, body: unknown): string | undefined;
  /** The fields whose verdict depends on this one. */
  dependents(name: string): string[];
}

export function liveForm(
  fields: FieldMap,
  options: ValidameOptions,
  onError: (error: unknown) => void,
): LiveForm {
  const planned = lazyFields(fields);
  function start(name: string, body: unknown): [Plan, Run] {
    const field = planned().byName.get(name)!;
    const submission = new Submission(planned(), body, options, true);
    return [field.plan, submission.ownRun(field, submission.read(field))];
  }
  return {
    check(name, body): FieldResult | Promise<FieldResult> {
      const [plan, run] = start(name, body);
      const result = whenReady(runPlan(plan, run.input, run), (outcome) =>
        outcome instanceof Failure
          ? { value: outcome.value, error: describe(outcome, run.rules, run) }
          : { value: outcome, error: "" },
      );
      if (!(result instanceof Promise)) return result;
      return result.catch((error: unknown) => {
        onError(error);
        return { value: "", error: template(undefined, "unchecked", run) };
      });
    },
    suggestion(name, body): string | undefined {
      const [plan, run] = start(name, body);
      return suggest(plan, checkLocally(plan, run.input, run), run);
    },
    dependents: (name) =>
      planned()
        .list.filter((field) => field.links.includes(name))
        .map((field) => field.name),
  };
}

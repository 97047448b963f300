/** What fields and forms have in common: `assert`, the inspections, and Standard Schema. */
import type { Rules } from "../engine/ruleSet";
import { preparedRules } from "../engine/rulesOf";
import { ValidameError } from "./error";
import { evaluate } from "./evaluate";
import { FormSubmission } from "./scope";
import { UNSURE, checkBody } from "./standalone";
import { Invalid } from "./submission";
import type { FieldNode } from "./tree";
import type { AssertOptions, StandardProps, StandardResult } from "./types";

type Result = StandardResult<unknown, string | number>;

/** The tree behind each `~standard.validate`, which a field, a form and their schemas share. */
export const preparedTrees = new WeakMap<object, () => FieldNode>();

function standardResult(value: unknown): Result {
  if (!(value instanceof Invalid)) return { value };
  return {
    issues: value.problems.map(({ slot, message }) =>
      slot.parent ? { message, path: slot.segments } : { message },
    ),
  };
}

/** Gives a function the members of a prepared rule set, and lets it stand for that rule set. */
export function prepared<Call extends object>(
  call: Call,
  rules: Rules,
  tree: () => FieldNode,
  report: (submission: FormSubmission) => unknown,
): Call {
  const standard: StandardProps<unknown, unknown, string | number> = {
    version: 1,
    vendor: "validame-ts",
    validate(input, options): Result | Promise<Result> {
      const value = checkBody(tree(), input, options?.libraryOptions);
      if (value !== UNSURE) return { value };
      const submission = new FormSubmission(tree(), input, options?.libraryOptions, true, "values");
      const result = evaluate(submission.root, submission);
      return result instanceof Promise ? result.then(standardResult) : standardResult(result);
    },
  };
  preparedRules.set(call, rules);
  preparedTrees.set(standard.validate, tree);
  return Object.assign(call, {
    inspect(input: unknown, options?: unknown): unknown {
      const submission = new FormSubmission(tree(), input, options, false, "inspection");
      evaluate(submission.root, submission);
      return report(submission);
    },
    async inspectAsync(input: unknown, options?: unknown): Promise<unknown> {
      const submission = new FormSubmission(tree(), input, options, true, "inspection");
      await evaluate(submission.root, submission);
      return report(submission);
    },
    assert(input: unknown, options?: AssertOptions): unknown {
      const value = checkBody(tree(), input, options);
      if (value !== UNSURE) return value;
      const submission = new FormSubmission(tree(), input, options, false, "first");
      const result = evaluate(submission.root, submission);
      if (!(result instanceof Invalid)) return result;
      const { slot, rule, message } = result.problems[0]!;
      throw new ValidameError(message, rule, slot.input, slot.parent ? slot.path : options?.key);
    },
    "~standard": standard,
    schema: { "~standard": standard },
  });
}

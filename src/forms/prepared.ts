/** What fields and forms have in common: `assert`, the inspections, and Standard Schema. */
import { whenReady } from "../engine/combine";
import type { Rules } from "../engine/ruleSet";
import { preparedRules } from "../engine/rulesOf";
import { type Cell, outputOf } from "./body/cell";
import { isWholeForm } from "./definition/build";
import type { FieldNode } from "./definition/nodes";
import { ValidameError } from "./error";
import { type Problem, problemsIn } from "./passes/report";
import { runPasses } from "./passes/run";
import type { Submission } from "./passes/submission";
import type { AssertOptions, StandardProps, StandardResult } from "./types/prepared";

type Result = StandardResult<unknown, string | number>;

/** The tree behind each `~standard.validate`, which a field, a form and their schemas share. */
export const preparedTrees = new WeakMap<object, () => FieldNode>();

const atOnce = (tree: FieldNode, input: unknown, options: unknown, thorough = false): Submission =>
  runPasses(tree, input, options, { awaits: false, thorough }) as Submission;

export function problemsOf(tree: FieldNode, input: unknown, options: unknown): Problem[] {
  const submission = atOnce(tree, input, options);
  return problemsIn(submission.root, submission);
}

function standardResult(submission: Submission): Result {
  const { root } = submission;
  if (root.verdict!.kind !== "refused") return { value: outputOf(root) };
  return {
    issues: problemsIn(root, submission).map(({ cell, message }) =>
      cell.parent || isWholeForm(cell.node) ? { message, path: cell.segments } : { message },
    ),
  };
}

/** The input of a file is the list of what was chosen. */
function givenTo({ node, input }: Cell): unknown {
  return node.kind === "file" && Array.isArray(input) && input.length < 2 ? input[0] : input;
}

function asserted(submission: Submission, options: AssertOptions | undefined): unknown {
  const [problem] = problemsIn(submission.root, submission);
  if (!problem) return outputOf(submission.root);
  const { cell, rule, message } = problem;
  throw new ValidameError(message, rule, givenTo(cell), cell.parent ? cell.path : options?.key);
}

/** Gives a function the members of a prepared rule set, and lets it stand for that rule set. */
export function prepared<Call extends object>(
  call: Call,
  rules: Rules,
  tree: () => FieldNode,
  inspection: (submission: Submission) => unknown,
): Call {
  const standard: StandardProps<unknown, unknown, string | number> = {
    version: 1,
    vendor: "validame-ts",
    validate: (input, options) =>
      whenReady(
        runPasses(tree(), input, options?.libraryOptions, { awaits: true, thorough: false }),
        standardResult,
      ),
  };
  preparedRules.set(call, rules);
  preparedTrees.set(standard.validate, tree);
  return Object.assign(call, {
    inspect: (input: unknown, options?: unknown): unknown =>
      inspection(atOnce(tree(), input, options, true)),
    inspectAsync: async (input: unknown, options?: unknown): Promise<unknown> =>
      inspection(await runPasses(tree(), input, options, { awaits: true, thorough: true })),
    assert: (input: unknown, options?: AssertOptions): unknown =>
      asserted(atOnce(tree(), input, options), options),
    "~standard": standard,
    schema: { "~standard": standard },
  });
}

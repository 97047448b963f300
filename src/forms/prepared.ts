/** What fields and forms have in common: `assert`, the inspections, and Standard Schema. */
import { coded } from "../engine/codes";
import { type Eventually, whenReady } from "../engine/combine";
import type { Rules } from "../engine/ruleSet";
import { preparedRules } from "../engine/rulesOf";
import { type Cell, outputOf } from "./body/cell";
import { isWholeForm } from "./definition/build";
import type { FieldNode } from "./definition/nodes";
import { ValidameError } from "./error";
import {
  type Problem,
  errorsFrom,
  pathOf,
  problemsIn,
  keysTo,
  transformAll,
} from "./passes/report";
import { runPasses } from "./passes/run";
import { AT_ONCE, LATER, type Manner, type Submission } from "./passes/submission";
import type { AssertOptions, StandardProps, StandardResult } from "./types/prepared";

type Result = StandardResult<unknown, string | number>;

/** The tree behind each `~standard.validate`, which a field, a form and their schemas share. */
export const preparedTrees = new WeakMap<object, () => FieldNode>();

const ASSERTING: Manner = { awaits: false, thorough: false, prefersFailure: true };
const INSPECTING: Manner = { awaits: false, thorough: true, prefersFailure: false };
const INSPECTING_LATER: Manner = { awaits: true, thorough: true, prefersFailure: false };

const atOnce = (tree: FieldNode, input: unknown, options: unknown, manner: Manner): Submission =>
  runPasses(tree, input, options, manner) as Submission;

export function problemsOf(tree: FieldNode, input: unknown, options: unknown): Problem[] {
  const submission = atOnce(tree, input, options, AT_ONCE);
  return problemsIn(submission.root, submission);
}

/** The values are transformed only for a caller that gets them. */
function transformed(submission: Submission): Eventually<Submission> {
  return transformAll(submission.root, submission)?.then(() => submission) ?? submission;
}

const validResult = (submission: Submission): Eventually<{ value: unknown }> =>
  whenReady(transformed(submission), ({ root }) => ({ value: outputOf(root) }));

function standardResult(submission: Submission): Eventually<Result> {
  const problems = problemsIn(submission.root, submission);
  if (!problems.length) return validResult(submission);
  const issues = problems.map((problem) => {
    const path = keysTo(problem);
    const { message, cell } = problem;
    return path.length || isWholeForm(cell.node) ? { message, path } : { message };
  });
  return { issues };
}

/** The input of a file is the list of what was chosen. */
function givenTo({ node, input }: Cell): unknown {
  return node.kind === "file" && Array.isArray(input) && input.length < 2 ? input[0] : input;
}

function asserted(
  submission: Submission,
  options: AssertOptions | undefined,
): Eventually<{ value: unknown }> {
  const problems = problemsIn(submission.root, submission);
  const [first] = problems;
  if (!first) return validResult(submission);
  const { cell, below, rule, message, failure } = first;
  const key = keysTo(first).length || isWholeForm(cell.node) ? pathOf(first) : options?.key;
  const errors = key === pathOf(first) || problems[1] ? errorsFrom(problems) : undefined;
  const given = below.length ? undefined : givenTo(cell);
  throw new ValidameError(message, rule, given, key, errors, coded(failure));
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
      whenReady(runPasses(tree(), input, options?.libraryOptions, LATER), standardResult),
  };
  preparedRules.set(call, rules);
  preparedTrees.set(standard.validate, tree);
  const schema = { "~standard": standard };
  preparedRules.set(schema, rules);
  return Object.assign(call, {
    inspect: (input: unknown, options?: unknown): unknown =>
      inspection(transformed(atOnce(tree(), input, options, INSPECTING)) as Submission),
    inspectAsync: async (input: unknown, options?: unknown): Promise<unknown> =>
      inspection(await transformed(await runPasses(tree(), input, options, INSPECTING_LATER))),
    assert: (input: unknown, options?: AssertOptions): unknown =>
      (asserted(atOnce(tree(), input, options, ASSERTING), options) as { value: unknown }).value,
    assertAsync: async (input: unknown, options?: AssertOptions): Promise<unknown> =>
      (await asserted(await runPasses(tree(), input, options, LATER), options)).value,
    "~standard": standard,
    schema,
  });
}

/** Checks a tree of fields against a body. A field is checked once, when it is first needed. */
import { whenReady } from "../engine/combine";
import { fault } from "../engine/fault";
import { isNamed } from "../engine/plan";
import { Failure } from "../engine/types";
import { runPlan, walk } from "../engine/walk";
import { UNREADABLE, readField, setField } from "./body";
import { isIncluded } from "./conditions";
import { checkFile, filesIn } from "./file";
import { checkLength, itemsOf, refuseRepeats } from "./lists";
import { defaultOf } from "./localValue";
import { CHECKING, type Slot, UNCHECKED, isBlank } from "./slot";
import { checkAlone, isRefused } from "./standalone";
import { Invalid, type Problem, type Submission, invalid, refuse, runOf } from "./submission";
import { type FieldNode, isRequired } from "./tree";

/** The result of a slot, or a promise of it. */
export function evaluate(slot: Slot, submission: Submission): unknown {
  if (slot.result !== UNCHECKED) return slot.result;
  const included = isIncluded(slot, submission, evaluate);
  // Deciding that may have checked it.
  if (slot.result !== UNCHECKED) return slot.result;
  slot.result = CHECKING;
  const result = included === true ? check(slot, submission) : checkIf(included, slot, submission);
  return (slot.result = isPending(result, submission) ? remember(result, slot) : result);
}

const isPending = (result: unknown, { run }: Submission): result is Promise<unknown> =>
  run.awaits && result instanceof Promise;

function remember(promise: Promise<unknown>, slot: Slot): Promise<unknown> {
  const remembered = promise.then((result) => (slot.result = result));
  // If a later field throws, nobody awaits this one.
  remembered.catch(() => {});
  return remembered;
}

const checkIf = (
  included: boolean | Promise<boolean>,
  slot: Slot,
  submission: Submission,
): unknown => whenReady(included, (settled) => (settled ? check(slot, submission) : undefined));

function check(slot: Slot, submission: Submission): unknown {
  const { node } = slot;
  if (node.kind === "value") return checkValue(slot, submission);
  const mustBeFilled = node.kind === "file" || (node.plan.steps.length > 0 && isRequired(node));
  if ((node.optional || mustBeFilled) && isBlank(slot)) {
    return node.optional ? defaultOf(node) : refuse(slot, "req", fault("error"), submission);
  }
  if (node.kind === "group") return checkGroup(slot, submission);
  if (node.kind === "list") return checkList(slot, submission);
  const files = filesIn(slot.input);
  const found = checkFile(files, node.file!, submission.run);
  return found ? refuse(slot, "file", found, submission) : runChecks(slot, files[0], submission);
}

function checkValue(slot: Slot, submission: Submission): unknown {
  const { node, input } = slot;
  const failures = submission.goal === "inspection" ? [] : undefined;
  return whenSettled(
    runPlan(submission.planOf(slot), input, runOf(slot, submission), failures),
    submission,
    (value) => {
      if (failures) slot.findings = { value, failures };
      const failure: unknown = failures?.[0] ?? value;
      if (failure instanceof Failure) return invalid(slot, failure, submission);
      return value === undefined ? defaultOf(node) : value;
    },
  );
}

const whenSettled = (
  result: unknown,
  submission: Submission,
  next: (result: unknown) => unknown,
): unknown => (isPending(result, submission) ? result.then(next) : next(result));

/** Runs the `check` of a group, a list or a file. The walk hands its value on unread. */
function runChecks(slot: Slot, value: unknown, submission: Submission): unknown {
  const { steps } = submission.planOf(slot);
  if (!steps.length) return value;
  const checks = steps.filter((step) => isNamed(step, "check"));
  return whenReady(walk(checks, value as string, runOf(slot, submission)), (outcome) =>
    outcome instanceof Failure ? invalid(slot, outcome, submission) : value,
  );
}

/** The result of a slot that `checkAlone` has refused with this answer. */
export const afterRefusal = (slot: Slot, refusal: unknown, submission: Submission): unknown =>
  refusal instanceof Failure ? invalid(slot, refusal, submission) : evaluate(slot, submission);

function checkField(group: Slot, field: FieldNode, submission: Submission): unknown {
  if (!field.standsAlone || submission.keepsSlots) return evaluate(group.field(field), submission);
  const input = readField(group.source, field);
  const value = checkAlone(field, input, submission.run);
  return isRefused(value) ? afterRefusal(group.addField(field, input), value, submission) : value;
}

function checkGroup(group: Slot, submission: Submission): unknown {
  if (group.source === UNREADABLE && group.node.wantsObject) {
    return refuse(group, "fields", fault("invalid"), submission);
  }
  const fields = group.node.children;
  const results = new Array<unknown>(fields.length);
  let waits = false;
  for (let index = 0; index < fields.length; index++) {
    const result = (results[index] = checkField(group, fields[index]!, submission));
    if (typeof result !== "object") continue;
    if (submission.goal === "first" && result instanceof Invalid) return result;
    waits ||= isPending(result, submission);
  }
  return waits
    ? finishLater(finishGroup, group, results, submission)
    : finishGroup(group, results, submission);
}

function finishGroup(group: Slot, results: unknown[], submission: Submission): unknown {
  const failed = invalidAmong(results);
  if (failed) return failed;
  const output: Record<string, unknown> = {};

  const fields = group.node.children;
  for (let index = 0; index < fields.length; index++) {
    if (results[index] !== undefined) setField(output, fields[index]!.name, results[index]);
  }
  return runChecks(group, output, submission);
}

function checkList(list: Slot, submission: Submission): unknown {
  const refusal = checkLength(list, submission);
  if (refusal) return refusal;
  const results = itemsOf(list).map((item) => evaluate(item, submission));
  const waits = results.some((result) => isPending(result, submission));
  return waits
    ? finishLater(finishList, list, results, submission)
    : finishList(list, results, submission);
}

function finishList(list: Slot, results: unknown[], submission: Submission): unknown {
  if (list.node.list!.unique) refuseRepeats(list, itemsOf(list), results, submission);
  const items = results.includes(undefined)
    ? results.filter((result) => result !== undefined)
    : results;
  return invalidAmong(results) ?? runChecks(list, items, submission);
}

const finishLater = async (
  finish: typeof finishGroup,
  slot: Slot,
  results: unknown[],
  submission: Submission,
): Promise<unknown> => finish(slot, await Promise.all(results), submission);

function invalidAmong(results: unknown[]): Invalid | undefined {
  let problems: Problem[] | undefined;
  for (const result of results) {
    if (typeof result !== "object" || !(result instanceof Invalid)) continue;
    problems ??= [];
    for (const problem of result.problems) problems.push(problem);
  }
  return problems && new Invalid(problems);
}

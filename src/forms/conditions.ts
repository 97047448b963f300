/** Whether a field is checked at all, and what other fields may read of it. */
import { type Eventually, whenReady } from "../engine/combine";
import { contextFor } from "../engine/context";
import { misuse } from "../engine/errors";
import { isThenable } from "../engine/userCode";
import { DISABLED } from "./body";
import { localValue } from "./localValue";
import { CHECKING, type Slot, isBlank } from "./slot";
import { type Submission, runOf } from "./submission";
import type { Reference } from "./tree";

export type Evaluate = (slot: Slot, submission: Submission) => unknown;

/** Whether the groups and lists around a slot are all there. */
export function isReachable(
  { parent }: Slot,
  submission: Submission,
  evaluate: Evaluate,
): Eventually<boolean> {
  if (!parent) return true;
  if (parent.node.optional && isBlank(parent)) return false;
  return whenReady(
    isReachable(parent, submission, evaluate),
    (reachable) => reachable && isIncluded(parent, submission, evaluate),
  );
}

/** What a named field returns: `undefined` if it is left out or switched off, or `Invalid`. */
export function resultOf(
  slot: Slot,
  reference: Reference,
  submission: Submission,
  evaluate: Evaluate,
): unknown {
  const target = slot.follow(reference);
  return whenReady(isReachable(target, submission, evaluate), (reachable) => {
    if (!reachable) return undefined;
    if (!reference.mutual && target.result !== CHECKING) return evaluate(target, submission);
    return whenReady(isIncluded(target, submission, evaluate), (included) =>
      included ? localValue(target, submission) : undefined,
    );
  });
}

/** A list meets a condition if any of its items does. Text meets a number or `true` that it spells. */
function meets(result: unknown, expected: unknown): boolean {
  if (Array.isArray(result)) return result.some((item) => meets(item, expected));
  if (Array.isArray(expected)) return expected.some((wanted) => meets(result, wanted));
  return (result ?? null) === expected || (expected !== null && result === String(expected));
}

function holds(slot: Slot, submission: Submission, evaluate: Evaluate): Eventually<boolean> {
  const { plan, references } = slot.node;
  const { when } = plan.builtIns;
  if (typeof when === "function") {
    const answer: unknown = when(contextFor(when.length, 0, runOf(slot, submission)));
    if (isThenable(answer))
      misuse(`Field "${slot.path}": when must return true or false, not a promise.`);
    return !!answer;
  }
  const answers = Object.entries(when as object).map(([name, expected]) =>
    whenReady(resultOf(slot, references.get(name)!, submission, evaluate), (result) =>
      meets(result, expected),
    ),
  );
  if (!answers.some((answer) => answer instanceof Promise)) return answers.every(Boolean);
  return Promise.all(answers).then((settled) => settled.every(Boolean));
}

export function isIncluded(
  slot: Slot,
  submission: Submission,
  evaluate: Evaluate,
): Eventually<boolean> {
  const { node } = slot;
  if (slot.input === DISABLED || (node.partial && slot.input === undefined)) return false;
  if (!node.conditional) return true;
  if (slot.included !== undefined) return slot.included;
  // A function that reads its own field finds it switched off.
  slot.included = false;
  const included = holds(slot, submission, evaluate);
  if (included instanceof Promise)
    included.then(
      (settled) => (slot.included = settled),
      () => {},
    );
  return (slot.included = included);
}

/**
 * What other fields see of a value. They never wait for a user's function, though one may change what the
 * field returns: by passing it before a later rule has cleaned it, or refused it. So they see a guess, and
 * `conclude` runs the passes again if one was wrong.
 *
 * `{ check: (v) => v === "n/a" && PASS, upperCase: true }` is guessed as `"N/A"`, and returns `"n/a"`.
 */
import { isA } from "../../engine/arguments";
import { checkLocally } from "../../engine/local";
import { runPlan } from "../../engine/walk";
import type { Accepted, Cell, Reading } from "../body/cell";
import type { ValueNode } from "../definition/nodes";
import { readingOf } from "./blank";
import { localRun, readingFrom } from "./clean";
import type { Submission } from "./submission";

/** The reading as other fields see it. */
export function seenReading(cell: Cell, submission: Submission): Reading {
  const { node } = cell;
  if (node.kind !== "value" || !node.beforeUser) return readingOf(cell, submission);
  const guesses = (submission.guesses ??= new Map<Cell, Reading>());
  if (!guesses.has(cell))
    guesses.set(cell, submission.corrections?.get(cell.path) ?? guess(cell, node, submission));
  return guesses.get(cell)!;
}

/** A value that a rule after the user's function refuses is taken as that function would pass it. */
function guess(cell: Cell, { plan, beforeUser }: ValueNode, submission: Submission): Reading {
  if (cell.verdict?.kind === "valid") return cell.verdict;
  const reading = readingOf(cell, submission);
  const userStep = plan.steps[beforeUser!.steps.length]!;
  if (reading.kind !== "refused" || reading.failure!.step?.name === userStep.name) return reading;
  const outcome = runPlan(beforeUser!, cell.input, localRun(cell, submission));
  return outcome === undefined ? reading : readingFrom(outcome);
}

/** What a value is once cleaned, valid or not. */
export function cleanedValue(cell: Cell, submission: Submission): unknown {
  const reading = seenReading(cell, submission);
  if (reading.kind !== "refused") return reading.value;
  return checkLocally(cell.node.plan, cell.input, localRun(cell, submission)).value;
}

function isAsSeen({ value }: Accepted, seen: Reading): boolean {
  if (seen.kind === "refused") return false;
  return isA("Date", value) ? Number(value) === Number(seen.value) : value === seen.value;
}

/** The verdicts that differ from what others saw, by path. */
export function wrongGuesses({ guesses = new Map() }: Submission): [string, Accepted][] {
  return [...guesses].flatMap(([{ verdict, path }, seen]): [string, Accepted][] =>
    verdict?.kind === "valid" && !isAsSeen(verdict, seen) ? [[path, verdict]] : [],
  );
}

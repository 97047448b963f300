/** Clean: runs the built-in rules and the `clean` members on one value or file. It asks no user's rule and no other field. */
import { fault } from "../../engine/fault";
import { Failure, type Run } from "../../engine/types";
import { runPlan } from "../../engine/walk";
import { type Cell, LEFT_OUT, type Reading } from "../body/cell";
import { isFile } from "../body/files";
import type { Submission } from "./submission";
import { fileFault } from "./uploads";

/**
 * `{ as: "number" }` reads `" 2 "` as 2. An optional blank is `LEFT_OUT` here, and `blank.ts` says what it gives.
 * Only a plain text with `optional` is read as `""` at once, since that key is one of its rules in their order.
 * It is worked out once, when a later pass first needs it.
 */
export function clean(cell: Cell, submission: Submission): Reading {
  const { node, input } = cell;
  return (cell.reading ??=
    node.kind === "value"
      ? readingFrom(runPlan(node.local, input, localRun(cell, submission)))
      : cleanFile(cell, submission));
}

/** The outcome of a walk, as a reading. */
export function readingFrom(outcome: unknown): Reading {
  if (outcome instanceof Failure) return { kind: "refused", failure: outcome };
  return outcome === undefined ? LEFT_OUT : { kind: "valid", value: outcome };
}

/** A run that knows of no other field. Most texts can share the one of the call. */
export const localRun = (cell: Cell, submission: Submission): Run =>
  typeof cell.input === "string" && !cell.node.plan.needsOwnRun
    ? submission.run
    : submission.runFor(cell);

function cleanFile(cell: Cell, submission: Submission): Reading {
  const { node, arrival } = cell;
  const [file, second] = arrival === "sent" ? (cell.input as unknown[]) : [];
  if (!file) return node.optional ? LEFT_OUT : submission.refusal(cell, "req", fault("error"));
  if (!isFile(file)) return submission.refusal(cell, "file", fault("invalid"));
  const found = second ? fault("several") : fileFault(file, node.plan.fileRule!, submission.run);
  return found ? submission.refusal(cell, "file", found) : { kind: "valid", value: file };
}

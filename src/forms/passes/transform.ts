/** Report: applies each `transform` to its valid value, from the inside out, once all has been judged. */
import { assemble } from "../body/assemble";
import { type Cell, outputOf } from "../body/cell";
import { scopedRun } from "./scope";
import type { Submission } from "./submission";

function transformOwn(cell: Cell, submission: Submission): Promise<void> | undefined {
  const { node, verdict, members } = cell;
  if (verdict?.kind !== "valid" || verdict.value === undefined || verdict.value === null) return;
  const isChanged = members.some((member) => member.node.transforms);
  const value = isChanged ? assemble(cell, members, outputOf) : verdict.value;
  const settle = (result: unknown): undefined =>
    void (cell.verdict = { kind: "valid", value: result, isTransformed: true });
  const { transform } = node.plan;
  const result = transform ? transform(value, scopedRun(cell, submission)) : value;
  return result instanceof Promise ? result.then(settle) : settle(result);
}

/** It replaces the values of the verdicts, so it runs once for a submission. */
export function transformAll(cell: Cell, submission: Submission): Promise<void> | undefined {
  if (!cell.node.transforms || !cell.verdict) return;
  const waits = cell.members.flatMap((member) => {
    const wait = transformAll(member, submission);
    // If a later one throws, nobody awaits this one.
    wait?.catch(() => {});
    return wait ?? [];
  });
  const finish = (): Promise<void> | undefined => transformOwn(cell, submission);
  return waits.length ? Promise.all(waits).then(finish) : finish();
}

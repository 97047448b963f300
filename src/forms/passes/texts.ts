/** `context.values`: the cleaned text of every value, by path. */
import { type Cell, setField } from "../body/cell";
import type { ValueNode } from "../definition/nodes";
import { cleanedText } from "./clean";
import { lazyRecord } from "./lazyRecord";
import type { Submission } from "./submission";

const textIn = (cell: Cell | undefined, submission: Submission): string | undefined =>
  cell?.node.kind === "value" ? cleanedText(cell as Cell<ValueNode>, submission) : undefined;

function allTexts(submission: Submission): Record<string, string> {
  const texts: Record<string, string> = {};
  function visit(cell: Cell): void {
    const text = textIn(cell, submission);
    if (text !== undefined) setField(texts, cell.path, text);
    cell.members.forEach(visit);
  }
  visit(submission.root);
  return texts;
}

/** On a page they are read one by one, so that a check costs what it reads. */
export function textsOf(submission: Submission): Record<string, string> {
  const { live } = submission;
  return (submission.values ??= live
    ? lazyRecord(
        () => Object.keys(allTexts(submission)),
        (path) => textIn(live.cellAt(path), submission),
      )
    : allTexts(submission));
}

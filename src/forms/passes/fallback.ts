/** Clean: what a field returns in the place of nothing. */
import { type Accepted, type Cell, LEFT_OUT, isItem } from "../body/cell";
import { isNullable } from "../definition/nodes";
import type { Submission } from "./submission";

const NULL: Accepted = { kind: "defaulted", value: null };
const NO_TEXT: Accepted = { kind: "valid", value: "" };

/** For an optional field that is empty. */
export function fallbackOf(cell: Cell, submission: Submission): Accepted {
  const { node, reading, arrival } = cell;
  if (isNullable(node) && arrival !== "absent") return NULL;
  if (reading?.kind === "defaulted") return reading;
  const { defaultIn } = node.plan;
  if (defaultIn) return (cell.reading = { kind: "defaulted", value: defaultIn(submission.run) });
  const isPlainText = node.kind === "value" && !node.plan.builtIns.as && !isNullable(node);
  return isPlainText && !isItem(cell) ? NO_TEXT : LEFT_OUT;
}

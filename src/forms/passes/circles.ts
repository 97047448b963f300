/** Keeps track of the decisions that wait for one another, and ends a circle among them. */
import { misuse } from "../../engine/errors";
import { type Cell, type Decision, decisionOf } from "../body/cell";
import { IN_A_CIRCLE } from "../definition/conditions";
import type { Submission } from "./submission";

/** Thrown back to the decision about this cell, which starts again. */
class Restart {
  constructor(readonly cell: Cell) {}
}

/**
 * A circle of conditions alone is a mistake in the program. Any other passes through what a group or a
 * list holds, and only some bodies close it. There, all that was sent counts, switched off or not.
 */
function endCircle(circle: readonly Cell[]): never {
  const contents = circle
    .filter(({ decision }) => decision!.open === "content")
    .filter(({ decision }) => !decision!.ignoresConditions);
  if (!contents[0]) misuse(`Field "${circle.at(-1)!.path}": its condition ${IN_A_CIRCLE}`);
  for (const cell of contents) decisionOf(cell).ignoresConditions = true;
  throw new Restart(contents[0]);
}

/** Works out a cell's condition, or what it holds. */
export function settle<Answer>(
  cell: Cell,
  question: NonNullable<Decision["open"]>,
  { deciding }: Submission,
  work: () => Answer,
): Answer {
  const decision = decisionOf(cell);
  if (decision.open) endCircle(deciding.slice(deciding.indexOf(cell)));
  decision.open = question;
  deciding.push(cell);
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Restart && thrown.cell === cell) return work();
    throw thrown;
  } finally {
    deciding.pop();
    decision.open = undefined;
  }
}

/** A condition matters only if the groups around it are there, so it takes them to be. */
export const isAroundCondition = (cell: Cell, { deciding }: Submission): boolean =>
  !!deciding.at(-1)?.isInside(cell);

export const ignoresConditions = (cell: Cell | undefined): boolean =>
  !!cell && (!!cell.decision?.ignoresConditions || ignoresConditions(cell.parent));

/**
 * Keeps track of the questions that wait for one another. A condition may ask whether a group is blank, and
 * that depends on the conditions inside the group, so some bodies close a circle. It ends here.
 */
import { misuse } from "../../engine/errors";
import { type Cell, type Notes, notesOf, remembered } from "../body/cell";
import { IN_A_CIRCLE } from "../definition/conditions";
import type { Reference } from "../definition/nodes";
import type { Submission } from "./submission";

/** Thrown back to the decision about this cell, which starts again. */
class Restart {
  constructor(readonly cell: Cell) {}
}

/**
 * A circle of conditions alone is a mistake in the program. Any other passes through what a group or a
 * list holds, and only some bodies close it. There, all that was sent counts, off or not.
 *
 * With `a: { when: "g.c" }` and an optional `g` of `{ b: { when: "a" }, c: { default: "z" } }`, sent
 * `{ a: "x", g: { b: "y" } }`, `b` fills `g`, and so all are on.
 */
function endCircle(circle: readonly Cell[]): never {
  const contents = circle
    .filter(({ notes }) => notes!.open === "content")
    .filter(({ notes }) => !notes!.ignoresConditions);
  if (!contents[0]) misuse(`Field "${circle.at(-1)!.path}": its condition ${IN_A_CIRCLE}`);
  for (const cell of contents) notesOf(cell).ignoresConditions = true;
  throw new Restart(contents[0]);
}

/** Works out a cell's condition, or what it holds. */
export function settle<Answer>(
  cell: Cell,
  question: NonNullable<Notes["open"]>,
  { deciding }: Submission,
  work: () => Answer,
): Answer {
  const notes = notesOf(cell);
  if (notes.open) endCircle(deciding.slice(deciding.indexOf(cell)));
  notes.open = question;
  deciding.push(cell);
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Restart && thrown.cell === cell) return work();
    throw thrown;
  } finally {
    deciding.pop();
    notes.open = undefined;
  }
}

/** A condition matters only if the groups around it are there, so it takes them to be. */
export const isAroundCondition = (cell: Cell, { deciding }: Submission): boolean =>
  !!deciding.at(-1)?.isInside(cell);

export const ignoresConditions = (cell: Cell | undefined): boolean =>
  !!cell && (!!cell.notes?.ignoresConditions || ignoresConditions(cell.parent));

/** Rows that name a value outside their list share the work, which may take as long as that value is. */
export function onceForAllRows<Result>(
  cell: Cell,
  reference: Reference,
  key: object,
  work: () => Result,
): Result {
  return reference.isShared ? remembered(cell.scopeOf(reference), key, work) : work();
}

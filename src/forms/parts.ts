/**
 * The code that a form needs only for some of its keys. The catalogue's entry for such a key brings its
 * part, so a bundle has the part only if the program registers the key.
 *
 * A part imports as little of `forms/` as it can: the main entry has every part, also in a program
 * that has no form.
 */
import { filesIn } from "./body/files";
import { isJoinedNumbers } from "./body/joinedNumbers";
import { openList } from "./body/lists";
import { conditionWarnings, connectConditions } from "./definition/conditions";
import { completeList } from "./definition/lists";
import { meets } from "./definition/meets";
import { comparisonWarnings, connectComparisons } from "./definition/references";
import { judgeEmpty } from "./passes/emptyComparisons";
import { refuseRepeats } from "./passes/unique";
import { readingOfUpload } from "./passes/upload";

export const comparisons = {
  connect: connectComparisons,
  warningsFor: comparisonWarnings,
  judgeEmpty,
};
export const conditions = { connect: connectConditions, warningsFor: conditionWarnings, meets };
export const files = { filesIn, readingOf: readingOfUpload };
export const lists = {
  complete: completeList,
  open: openList,
  isJoinedNumbers,
  refuseRepeats,
};

export interface Parts {
  readonly comparisons: typeof comparisons;
  readonly conditions: typeof conditions;
  readonly files: typeof files;
  readonly lists: typeof lists;
}

/** Those that have been brought. Each is read only for a node that has its key, and so is there. */
export const parts = {} as Parts;

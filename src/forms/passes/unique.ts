/** `unique`, which Judge applies once the items of a list have their verdicts. */
import { isA } from "../../engine/arguments";
import { fault } from "../../engine/fault";
import { withLf } from "../../text/lineBreaks";
import { returnedKey } from "../body/assemble";
import { type Cell, FAULT_INSIDE, outputOf } from "../body/cell";
import { isFile } from "../body/files";
import type { ListNode } from "../definition/nodes";
import type { UploadedFile } from "../types/definition";
import type { Submission } from "./submission";

/** The order in which the keys of a record were sent makes no other value. */
function withSortedKeys(object: object): object {
  const entries = Object.entries(object);
  return entries.length < 2
    ? object
    : Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

const byDescription = ({ name, size, type }: UploadedFile): unknown => [name, size, type];

function readable(value: unknown): unknown {
  if (isA("Object", value)) return withSortedKeys(value as object);
  const isSparse = Array.isArray(value) && value.length > Object.keys(value).length;
  return isSparse ? Object.entries(value) : value;
}

/**
 * Equal values have the same identity.
 *
 * @param ofFile Gives what tells one file from another.
 */
export function identityOf(value: unknown, ofFile = byDescription): unknown {
  if (typeof value !== "object") return typeof value === "string" ? withLf(value) : value;
  const replacer = (_key: string, part: unknown): unknown =>
    isFile(part) ? ofFile(part) : readable(part);
  try {
    return isA("Date", value) ? Number(value) : JSON.stringify(value, replacer);
  } catch {
    // Only `as: "unknown"` can hold what has no JSON.
    return value;
  }
}

/** The item, or its field, that must differ from those of the others. */
export function comparedIn(item: Cell): Cell {
  const unique = (item.parent!.node as ListNode).unique!;
  return unique === item.node ? item : item.field(unique);
}

function refuseRepeat(cell: Cell, list: Cell, submission: Submission): void {
  submission.record(cell, { ...submission.refusal(list, "unique", fault("error")), by: list });
}

/** Two keys that are cleaned into one would overwrite each other. */
export function refuseRepeatedKeys(
  record: Cell,
  items: readonly Cell[],
  submission: Submission,
): void {
  const seen = new Set<string>();
  for (const item of items) {
    if (outputOf(item) === undefined) continue;
    const key = returnedKey(item);
    if (seen.has(key)) refuseRepeat(item, record, submission);
    seen.add(key);
  }
}

/** Refuses each value that repeats an earlier one. Blank ones never repeat. */
export function refuseRepeats(list: Cell, items: readonly Cell[], submission: Submission): void {
  const seen = new Set();
  for (const item of items) {
    const cell = comparedIn(item);
    const isInDefault = cell !== item && item.verdict?.kind === "defaulted";
    const value = isInDefault ? Object(outputOf(item))[cell.key] : outputOf(cell);
    if ((value ?? "") === "") continue;
    const identity = identityOf(value);
    if (seen.has(identity)) {
      if (item.verdict?.kind !== "refused") submission.record(item, FAULT_INSIDE);
      refuseRepeat(cell, list, submission);
    }
    seen.add(identity);
  }
}

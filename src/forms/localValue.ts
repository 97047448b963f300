/** What a field is by its built-in rules alone. It is read where its whole check cannot be waited for. */
import { isA } from "../engine/arguments";
import { type Findings, checkLocally } from "../engine/local";
import { checkFile, filesIn } from "./file";
import { itemsOf } from "./lists";
import { type Slot, isBlank } from "./slot";
import { Invalid, type Submission, runOf } from "./submission";
import type { FieldNode } from "./tree";

/** Each result gets a copy of its own, so that changing one changes no other. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (isA("Date", value)) return new Date(value as Date);
  if ((value as object | null | undefined)?.constructor !== Object) return value;
  return Object.fromEntries(
    Object.entries(value as object).map(([key, each]) => [key, copyOf(each)]),
  );
}

export const defaultOf = (node: FieldNode): unknown => copyOf(node.plan.builtIns.default);

export const localFindings = (slot: Slot, submission: Submission): Findings =>
  (slot.local ??= checkLocally(slot.node.plan, slot.input, runOf(slot, submission)));

/** For a value, a file or a list of them. */
export function localValue(slot: Slot, submission: Submission): unknown {
  const { node } = slot;
  if (node.kind === "value") {
    const { value, failures } = localFindings(slot, submission);
    if (failures.length) return new Invalid([]);
    return value === undefined ? defaultOf(node) : value;
  }
  if (node.optional && isBlank(slot)) return defaultOf(node);
  if (node.kind === "list") return itemsOf(slot).map((item) => localValue(item, submission));
  const files = filesIn(slot.input);
  return node.file && !checkFile(files, node.file, submission.run) ? files[0] : new Invalid([]);
}

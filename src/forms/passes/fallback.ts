/** Clean: what a field returns in the place of nothing. */
import { demand, isA } from "../../engine/arguments";
import { isThenable } from "../../engine/userCode";
import { currentDate } from "../../rules/valueTypes";
import { type Accepted, type Cell, LEFT_OUT, isItem } from "../body/cell";
import { type FieldNode, hasDefault, hasType, isNullable } from "../definition/nodes";
import type { Submission } from "./submission";

const NULL: Accepted = { kind: "defaulted", value: null };
const NO_TEXT: Accepted = { kind: "valid", value: "" };

/** Each result gets a copy of its own, so that changing one changes no other. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (isA("Date", value)) return new Date(value as Date);
  if (isA("Set", value)) return new Set(Array.from(value as Set<unknown>, copyOf));
  if (isA("Map", value))
    return new Map(copyOf([...(value as Map<unknown, unknown>)]) as [unknown, unknown][]);
  if (!isA("Object", value)) return value;
  const prototype = Object.getPrototypeOf(value) as object | null;
  // Only its class knows how to copy an instance.
  if (prototype && Object.getPrototypeOf(prototype)) return value;
  const entries = Object.entries(value as object).map(([key, each]) => [key, copyOf(each)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), prototype);
}

const isClock = (node: FieldNode): boolean =>
  (hasType(node, "date") || hasType(node, "isoDate")) &&
  ["today", "now"].includes(node.plan.builtIns.default as string);

/** Whether its default is worked out at each use. */
export const hasComputedDefault = (node: FieldNode): boolean =>
  isClock(node) || (typeof node.plan.builtIns.default === "function" && !hasType(node, "unknown"));

function defaultOf(node: FieldNode, { run }: Submission): unknown {
  const { as, default: given } = node.plan.builtIns;
  if (!hasComputedDefault(node)) return copyOf(given);
  if (isClock(node)) return currentDate(run, as === "date", given === "now");
  const value = (given as () => unknown)();
  demand(!isThenable(value), "a value from default, not a promise");
  return copyOf(value);
}

/** For an optional field that is empty. */
export function fallbackOf(cell: Cell, submission: Submission): Accepted {
  const { node, reading, arrival } = cell;
  if (isNullable(node) && arrival !== "absent") return NULL;
  if (reading?.kind === "defaulted") return reading;
  if (hasDefault(node))
    return (cell.reading = { kind: "defaulted", value: defaultOf(node, submission) });
  const isPlainText = node.kind === "value" && !node.plan.builtIns.as && !isNullable(node);
  return isPlainText && !isItem(cell) ? NO_TEXT : LEFT_OUT;
}

/** Makes the data of a value or a file safe to hand to the rules. */
import { isA, isString } from "../../engine/arguments";
import { validameConfig } from "../../engine/registry";
import { isEmpty } from "../../rules/valueTypes";
import type { FileNode, ValueNode } from "../definition/nodes";
import { UNREADABLE } from "./flat";

export const isFile = (data: unknown): data is File =>
  typeof data === "object" &&
  (data as File | null)?.[Symbol.toStringTag as never] === "File" &&
  isString((data as File).name) &&
  isString((data as File).type);

/** A browser sends no name, for which a decoder or `FormData` may put one of the others. */
const NO_NAMES = ["", "undefined", "blob"];

/** An input that nobody touched arrives as a file without a byte or a name. */
export const isUntouched = (data: unknown): boolean =>
  isFile(data) && !data.size && NO_NAMES.includes(data.name);

/** The files that were chosen. Anything else among them is left for the rule to refuse. */
function filesIn(data: unknown): unknown[] {
  const all = Array.isArray(data) || isA("FileList", data) ? Object.values(data as object) : [data];
  const chosen = all.filter((each) => !isEmpty(each) && !isUntouched(each));
  return chosen.map((each) => (isFile(each) && each.size >= 0 ? each : UNREADABLE));
}

function readObject(data: object, { type }: ValueNode): unknown {
  // A promise would pass for the answer of an async rule.
  if (data instanceof Promise) return UNREADABLE;
  if (isA("Date", data)) Date.prototype.getTime.call(data);
  if (!Array.isArray(data) || (type !== "boolean" && type !== "yesNo")) return data;
  // The values of a checkbox and of its hidden companion.
  if (data.length > validameConfig.maxItems) return UNREADABLE;
  return Object.values(data).map((each) => each as unknown);
}

/** The input of a value, or the list of a file's. `undefined` stays. It never throws. */
export function inputOf(data: unknown, node: ValueNode | FileNode): unknown {
  try {
    if (data === undefined) return data;
    if (node.kind === "file") return filesIn(data);
    // Where a form's field reads text, `true` and `false` stand as a checkbox's would.
    if (typeof data === "boolean" && node.type === "string" && node.parent)
      return data ? "true" : "";
    return typeof data === "object" && data ? readObject(data, node) : data;
  } catch {
    return node.kind === "file" ? [UNREADABLE] : UNREADABLE;
  }
}

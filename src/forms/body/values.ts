/** Makes the data of a value safe to hand to the rules. */
import { isA } from "../../engine/arguments";
import { validameConfig } from "../../engine/registry";
import type { ValueNode } from "../definition/nodes";
import { UNREADABLE } from "./flat";

function readObject(data: object, { type }: ValueNode): unknown {
  // A promise would pass for the answer of an async rule.
  if (data instanceof Promise) return UNREADABLE;
  if (isA("Date", data)) Date.prototype.getTime.call(data);
  if (!Array.isArray(data) || (type !== "boolean" && type !== "yesNo")) return data;
  // The values of a checkbox and of its hidden companion.
  if (data.length > validameConfig.maxItems) return UNREADABLE;
  return Object.values<unknown>(data);
}

/** It never throws. */
export function inputOf(data: unknown, node: ValueNode): unknown {
  try {
    // Where a form's field reads text, `true` and `false` stand as a checkbox's would.
    if (typeof data === "boolean" && node.type === "string" && node.parent)
      return data ? "true" : "";
    return typeof data === "object" && data ? readObject(data, node) : data;
  } catch {
    return UNREADABLE;
  }
}

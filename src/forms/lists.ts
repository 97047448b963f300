/** What a list demands beyond each of its items. */
import { isA } from "../engine/arguments";
import { fault } from "../engine/fault";
import { validameConfig } from "../engine/registry";
import { withLf } from "../text/lineBreaks";
import { isFile } from "./file";
import { type Slot, isBlank } from "./slot";
import { Invalid, type Submission, refuse } from "./submission";

/** An empty item that is optional and has no default is no item: a row that nobody filled in. */
export function itemsOf(list: Slot): Slot[] {
  const { optional, plan } = list.node.children[0]!;
  return optional && !("default" in plan.builtIns)
    ? list.members.filter((item) => !isBlank(item))
    : list.members;
}

/** Its shape and its length, which are checked before any item is. */
export function checkLength(list: Slot, submission: Submission): Invalid | undefined {
  const { items } = list;
  const { least, most, reuse } = list.node.list!;
  if (items === "notList") return refuse(list, "each", fault("invalid"), submission);
  const count = items === "tooMany" ? Infinity : itemsOf(list).length;
  if (count < least)
    return refuse(list, "minItems", reuse(fault("error", least, count)), submission);
  const limit = Math.min(most, validameConfig.maxItems);
  return count > limit
    ? refuse(list, "maxItems", reuse(fault("error", limit)), submission)
    : undefined;
}

/** Equal values have the same identity. */
export function identityOf(value: unknown): unknown {
  if (typeof value !== "object") return typeof value === "string" ? withLf(value) : value;
  const readable = (_key: string, each: unknown): unknown =>
    isFile(each) ? [each.name, each.size, each.type] : each;
  try {
    return isA("Date", value) ? Number(value) : JSON.stringify(value, readable);
  } catch {
    // Only `as: "unknown"` can hold what has no JSON.
    return value;
  }
}

/** Turns the result of each item that repeats an earlier one into a failure. Empty ones never repeat. */
export function refuseRepeats(
  list: Slot,
  items: Slot[],
  results: unknown[],
  submission: Submission,
): void {
  const { unique } = list.node.list!;
  const seen = new Set();
  items.forEach((item, index) => {
    const slot = unique === item.node ? item : item.field(unique!);
    const { result } = slot;
    if (result instanceof Invalid || typeof result === "symbol" || (result ?? "") === "") return;
    const identity = identityOf(result);
    if (!seen.has(identity)) return void seen.add(identity);
    const repeat = { ...refuse(list, "unique", fault("error"), submission).problems[0]!, slot };
    const others = results[index] instanceof Invalid ? results[index].problems : [];
    slot.result = new Invalid([repeat]);
    item.result = results[index] = new Invalid([repeat, ...others]);
  });
}

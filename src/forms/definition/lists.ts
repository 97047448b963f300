/** What the keys of a list demand of its item. */
import { demand } from "../../engine/arguments";
import { unknownName } from "../../engine/errors";
import type { FieldNode, ListNode, ValueNode } from "./nodes";

function uniqueIn({ plan, item }: ListNode): FieldNode | undefined {
  const { unique = false } = plan.builtIns;
  if (typeof unique === "boolean") return unique ? item : undefined;
  demand(typeof unique === "string", "true or the name of a field as unique");
  const fields = item.kind === "group" ? item.byName : new Map<string, FieldNode>();
  return fields.get(unique) ?? unknownName("field", unique, Object.fromEntries(fields));
}

/** @param key The node of `keys`, if the list has that. */
export function completeList(list: ListNode, key: FieldNode | undefined): void {
  const { item, separator } = list;
  demand(!separator || (item.kind === "value" && !key), "a list of single values beside split");
  demand(
    !key || (key.kind === "value" && !key.when && !key.transforms),
    "the rules of one text as keys",
  );
  list.keys = key as ValueNode | undefined;
  list.unique = uniqueIn(list);
  // The compared field needs a verdict of its own.
  if (item.kind === "group" && list.unique) item.isPlain = false;
}

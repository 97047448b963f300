/** Which values meet a condition. */
import { isPrimitive } from "../../rules/conditions";
import { booleanText, isEmpty } from "../../rules/valueTypes";
import { type FieldNode, hasType } from "./nodes";

/** What `as: "unknown"` returns may throw when it is read. */
function itemsOf(value: unknown): unknown[] | undefined {
  try {
    return Array.isArray(value) ? Object.values(value) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a field that returns this value meets what a clause expects of it. */
export function meets(value: unknown, expected: unknown, field: FieldNode): boolean {
  const items = itemsOf(value);
  if (items && expected === null) return !items.length || items.includes(null);
  if (items) {
    const isMet = (item: unknown): boolean =>
      field.kind === "list"
        ? meets(item, expected, field.item)
        : isPrimitive(item) && meets(item, expected, field);
    return items.some(isMet);
  }
  // A checkbox that may not be left out returns `false` for no answer.
  if (expected === null)
    return isEmpty(value) || (value === false && hasType(field, "boolean") && !field.optional);
  if (typeof value === "boolean") return String(value) === String(expected);
  if (typeof value !== "string") return value === expected;
  const text = typeof expected === "boolean" ? booleanText(value) : value;
  return text === String(expected) || (text === "" && expected === false);
}

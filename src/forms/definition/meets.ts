/** Which values meet a condition. */
import { ANSWERED, isPrimitive } from "../../rules/conditions";
import { booleanText, isBlank } from "../../rules/valueTypes";
import { type FieldNode, hasType, isRecord } from "./nodes";

/** What `as: "unknown"` returns may throw when it is read. */
function itemsOf(value: unknown): unknown[] | undefined {
  try {
    return Array.isArray(value) ? Object.values(value) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether anything in a value is filled in or ticked. A "no" is not. */
function isFilled(value: unknown, field: FieldNode): boolean {
  if (isBlank(value) || value === false) return false;
  const members = value as Record<string, unknown>;
  if (field.kind === "group")
    return field.fields.some((each) => isFilled(members[each.name], each));
  if (field.kind === "list")
    return Object.values(members).some((item) => isFilled(item, field.item));
  return itemsOf(value)?.length !== 0;
}

/** Whether a field that returns this value meets what a clause expects of it. */
export function meets(value: unknown, expected: unknown, field: FieldNode): boolean {
  if (expected === ANSWERED) return isFilled(value, field);
  if (field.kind === "group") return expected === null && !isFilled(value, field);
  const items = isRecord(field) && value ? Object.values(value) : itemsOf(value);
  if (items && expected === null) {
    const isBlankItem = (item: unknown): boolean =>
      field.kind === "list" && meets(item, null, field.item);
    return items.includes(null) || items.every(isBlankItem);
  }
  if (items) {
    const isMet = (item: unknown): boolean =>
      field.kind === "list"
        ? meets(item, expected, field.item)
        : isPrimitive(item) && meets(item, expected, field);
    return items.some(isMet);
  }
  // Unless a checkbox is optional, `false` is how it gives no answer.
  if (expected === null)
    return (
      isBlank(value) ||
      (value === false && hasType(field, "boolean") && (!field.optional || !!field.requiredIf))
    );
  if (typeof value === "boolean") return String(value) === String(expected);
  if (typeof value !== "string") return value === expected;
  const text = typeof expected === "boolean" ? booleanText(value) : value;
  return text === String(expected) || (text === "" && expected === false);
}

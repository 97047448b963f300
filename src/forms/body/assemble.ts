/** Puts the values of a group's fields, or of a list's items, together. */
import { type ListNode, isRecord } from "../definition/nodes";
import { Cell, notesOf, outputOf, setField, sparseRecord } from "./cell";

/** The key of an item in a record, as a value that has the rule set `keys`. */
export function keyCellOf(item: Cell): Cell {
  const { parent, key } = item;
  return (notesOf(item).keyCell ??= new Cell(
    (parent!.node as ListNode).keys!,
    parent,
    key,
    "sent",
    key,
  ));
}

/** What an item of a record is returned under: its key as cleaned, or else as it was sent. */
export function returnedKey(item: Cell, read: (cell: Cell) => unknown = outputOf): string {
  const key = read(keyCellOf(item)) ?? item.key;
  return typeof key === "object" ? String(item.key) : String(key);
}

/** A member whose value is `undefined` is left out. */
export function assemble(
  { node }: Cell,
  members: readonly Cell[],
  read: (cell: Cell) => unknown,
): unknown {
  const hasKeys = isRecord(node);
  const values: Record<string, unknown> | unknown[] =
    node.kind === "group" ? {} : hasKeys ? sparseRecord() : [];
  for (const member of members) {
    const value = read(member);
    if (value === undefined) continue;
    if (Array.isArray(values)) values.push(value);
    else setField(values, hasKeys ? returnedKey(member, read) : member.node.name, value);
  }
  return values;
}

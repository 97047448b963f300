/**
 * Read: turns a body into a tree of cells, once and under one budget. It never throws, and no later pass
 * meets `FormData`, a flat name or a getter. `body/` knows how to open each of those.
 */
import { isA } from "../../engine/arguments";
import { validameConfig } from "../../engine/registry";
import { passesAtOnce } from "../../engine/shortcut";
import { type Accepted, type Arrival, Cell, type Undeclared, setField } from "../body/cell";
import { dataOfField } from "../body/fields";
import { filesIn } from "../body/files";
import { UNREADABLE } from "../body/flat";
import { openGroup } from "../body/groups";
import { openList } from "../body/lists";
import { undeclaredIn } from "../body/undeclared";
import type { FieldNode, FileNode, GroupNode, ListNode, ValueNode } from "../definition/nodes";

type Key = Cell["key"];

/** What is counted and collected while one body is read. */
export class Tally {
  /** How many more cells it may have. */
  left = validameConfig.maxValues;
  readonly undeclared: Undeclared[] = [];
}

const arrivalOf = (data: unknown, trouble?: Arrival): Arrival =>
  data === undefined ? "absent" : (trouble ?? "sent");

function readGroup(
  node: GroupNode,
  data: unknown,
  parent: Cell | undefined,
  key: Key,
  tally: Tally,
): Cell {
  const source = openGroup(node, data);
  const arrival = arrivalOf(data, source.kind === "malformed" ? source.kind : undefined);
  const group = new Cell(node, parent, key, arrival, data);
  const { fields } = node;
  if ((tally.left -= fields.length) < 0) return group;
  const members = new Array<Cell>(fields.length);
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]!;
    members[index] = readCell(field, dataOfField(source, field), group, field.name, tally);
  }
  group.members = members;
  if (node.refusesUndeclared)
    for (const path of undeclaredIn(source, node)) tally.undeclared.push({ group, path });
  if (node.isPlain && arrival === "sent") group.reading = groupAtOnce(members);
  return group;
}

function readList(
  node: ListNode,
  data: unknown,
  parent: Cell | undefined,
  key: Key,
  tally: Tally,
): Cell {
  const items = openList(node, data);
  if (typeof items === "string") return new Cell(node, parent, key, arrivalOf(data, items), data);
  const list = new Cell(node, parent, key, "sent", data);
  if ((tally.left -= items.data.length + (items.holes ?? 0)) < 0) return list;
  const members = new Array<Cell>(items.data.length);
  for (let place = 0; place < members.length; place++) {
    const index = items.indexes?.[place] ?? place;
    members[place] = readCell(node.item, items.data[place], list, index, tally);
  }
  list.members = members;
  return list;
}

function readValue(node: ValueNode, data: unknown, parent: Cell | undefined, key: Key): Cell {
  const isReady = typeof data === "string" || typeof data === "number";
  const cell = new Cell(node, parent, key, arrivalOf(data), isReady ? data : inputOf(data, node));
  // An update passes over an absent field.
  if (data !== undefined || !node.partial) cell.reading = valueAtOnce(node, cell.input);
  return cell;
}

/** Its input is the list of what was chosen. */
function readFile(node: FileNode, data: unknown, parent: Cell | undefined, key: Key): Cell {
  const chosen = data === undefined ? data : filesIn(data);
  return new Cell(node, parent, key, arrivalOf(data), chosen);
}

export function readCell(
  node: FieldNode,
  data: unknown,
  parent: Cell | undefined,
  key: Key,
  tally: Tally,
): Cell {
  if (node.kind === "value") return readValue(node, data, parent, key);
  if (node.kind === "file") return readFile(node, data, parent, key);
  if (node.kind === "group") return readGroup(node, data, parent, key, tally);
  return readList(node, data, parent, key, tally);
}

/** Makes the data of a value safe to hand to the rules. */
function inputOf(data: unknown, node: ValueNode): unknown {
  try {
    // Where a form's field reads text, `true` and `false` stand as a checkbox's would.
    if (typeof data === "boolean" && node.type === "string" && node.parent)
      return data ? "true" : "";
    return typeof data === "object" && data ? readObject(data, node) : data;
  } catch {
    return UNREADABLE;
  }
}

function readObject(data: object, { type }: ValueNode): unknown {
  // A promise would pass for the answer of an async rule.
  if (data instanceof Promise) return UNREADABLE;
  if (isA("Date", data)) Date.prototype.getTime.call(data);
  if (!Array.isArray(data) || (type !== "boolean" && type !== "yesNo")) return data;
  // The values of a checkbox and of its hidden companion.
  if (data.length > validameConfig.maxItems) return UNREADABLE;
  return Object.values<unknown>(data);
}

// The shortcuts of Clean, which run here while the data is at hand. They only ever say yes.

function valueAtOnce(node: ValueNode, input: unknown): Accepted | undefined {
  if (passesAtOnce(node, input, validameConfig)) return { kind: "valid", value: input };
  const value = node.numberShortcut
    ? node.numberShortcut(input, validameConfig)
    : node.valueShortcut?.(input);
  return value === undefined || Number.isNaN(value) ? undefined : { kind: "valid", value };
}

/** Judge takes such a group whole. */
function groupAtOnce(members: readonly Cell[]): Accepted | undefined {
  const values = {};
  for (let index = 0; index < members.length; index++) {
    const { reading, key } = members[index]!;
    if (!reading) return undefined;
    setField(values, key as string, (reading as Accepted).value);
  }
  return { kind: "valid", value: values };
}

/** Read: turns a body into a tree of cells, once and under one budget. It never throws. */
import { validameConfig } from "../../engine/registry";
import { type Arrival, Cell } from "../body/cell";
import { dataOfField, openGroup } from "../body/groups";
import { openList } from "../body/lists";
import { inputOf } from "../body/values";
import type { FieldNode, FileNode, GroupNode, ListNode, ValueNode } from "../definition/nodes";
import { groupAtOnce, valueAtOnce } from "./atOnce";

type Key = Cell["key"];

/** How many more cells a body may have. */
interface Budget {
  left: number;
}

const arrivalOf = (data: unknown, trouble?: Arrival): Arrival =>
  data === undefined ? "absent" : (trouble ?? "sent");

function readGroup(
  node: GroupNode,
  data: unknown,
  parent: Cell | undefined,
  key: Key,
  budget: Budget,
): Cell {
  const source = openGroup(node, data);
  const arrival = arrivalOf(data, source.kind === "malformed" ? source.kind : undefined);
  const group = new Cell(node, parent, key, arrival, data);
  const { fields } = node;
  if ((budget.left -= fields.length) < 0) return group;
  const members = new Array<Cell>(fields.length);
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]!;
    members[index] = readCell(field, dataOfField(source, field), group, field.name, budget);
  }
  group.members = members;
  if (node.isPlain && arrival === "sent") group.reading = groupAtOnce(members);
  return group;
}

function readList(
  node: ListNode,
  data: unknown,
  parent: Cell | undefined,
  key: Key,
  budget: Budget,
): Cell {
  const items = openList(node, data);
  if (typeof items === "string") return new Cell(node, parent, key, arrivalOf(data, items), data);
  const list = new Cell(node, parent, key, "sent", data);
  if ((budget.left -= items.data.length + (items.holes ?? 0)) < 0) return list;
  const members = new Array<Cell>(items.data.length);
  for (let place = 0; place < members.length; place++) {
    const index = items.indexes?.[place] ?? place;
    members[place] = readCell(node.item, items.data[place], list, index, budget);
  }
  list.members = members;
  return list;
}

function readLeaf(
  node: ValueNode | FileNode,
  data: unknown,
  parent: Cell | undefined,
  key: Key,
): Cell {
  const isScalar = node.kind === "value" && (typeof data === "string" || typeof data === "number");
  const leaf = new Cell(node, parent, key, arrivalOf(data), isScalar ? data : inputOf(data, node));
  if (isScalar) leaf.reading = valueAtOnce(node, data);
  return leaf;
}

export function readCell(
  node: FieldNode,
  data: unknown,
  parent: Cell | undefined,
  key: Key,
  budget: Budget,
): Cell {
  if (node.kind === "value" || node.kind === "file") return readLeaf(node, data, parent, key);
  if (node.kind === "group") return readGroup(node, data, parent, key, budget);
  return readList(node, data, parent, key, budget);
}

/** Nothing, for a body that has more values than the config allows. */
export function readBody(tree: FieldNode, body: unknown): Cell | undefined {
  const budget = { left: validameConfig.maxValues };
  const root = readCell(tree, body, undefined, "", budget);
  return budget.left < 0 ? undefined : root;
}

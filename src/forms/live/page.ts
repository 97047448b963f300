/** How a live form reads its page: by path, and only what a check asks for. */
import { segmentsOf } from "../../text/flatNames";
import { type Arrival, Cell, type Undeclared, notesOf } from "../body/cell";
import { Flat, type Parts } from "../body/flat";
import { dataIn } from "../body/groups";
import { isIndex, isTooLongKey } from "../body/lists";
import {
  type FieldNode,
  type GroupNode,
  type ListNode,
  ancestorsOf,
  hasType,
  isRecord,
  nodesIn,
} from "../definition/nodes";
import { Tally, readCell } from "../passes/read";

export interface Page {
  /** The keys that lead to a declared path with controls. The path cannot tell: a record's key may have dots. */
  keysTo(path: string): readonly Key[] | undefined;
  /** The names or indexes one level below a path. */
  keysAt(path: string): string[];
  /** What those are, if there are any. */
  kindOfKeys(path: string): "indexes" | "names" | undefined;
  /** Whether the controls of a path are named `path[]`. */
  isList(path: string): boolean;
  /** Whether there are controls at or below a path, and all of them are disabled. */
  isDisabled(path: string): boolean;
  /** Whether the page has an element of its own for the message of a path, outside any disabled fieldset. */
  hasLiveSlot(path: string): boolean;
  /** The names that a submit would send, and that no field reads. */
  undeclaredNames(): string[];
  /** Whether a submit would send anything at or below a path. */
  sends(path: string): boolean;
  /** Whether there is a checkbox or a multi-select at or below a path that could be sent, and is not. */
  hasUnticked(path: string): boolean;
  /** What a submit would send under the path itself. */
  entriesAt(path: string): unknown[];
  /** The same as one text, for a field that does not say what it is. */
  textAt(path: string): string | undefined;
}

type Key = Cell["key"];

/** What a submit would send at one path and below it. */
export class PagePart extends Flat {
  /** @param onRead Is told of each path that is read. */
  constructor(
    readonly page: Page,
    readonly path: string,
    private readonly onRead: (path: string) => void,
  ) {
    super();
    onRead(path);
  }

  get values(): unknown[] {
    return this.page.entriesAt(this.path);
  }

  get isList(): boolean {
    return this.page.isList(this.path) && this.values.length > 0;
  }

  get isDeep(): boolean {
    return !!this.page.kindOfKeys(this.path);
  }

  /** Whether all that is sent is an empty value under the path itself, as a hidden input that clears a group. */
  get isBlank(): boolean {
    return this.data === "" && ![...this.parts.keys()].length;
  }

  at(key: Key): PagePart {
    return new PagePart(this.page, this.path ? `${this.path}.${key}` : `${key}`, this.onRead);
  }

  split(): Parts {
    const { page, path } = this;
    return {
      get: (key) => this.at(key),
      keys: () => page.keysAt(path).filter((key) => page.sends(this.at(key).path)),
    };
  }
}

/** A group or a list whose members are read when they are first asked for. */
class PageCell extends Cell<GroupNode | ListNode> {
  private readonly byKey = new Map<Key, Cell>();
  private all: Cell[] | undefined = undefined;

  constructor(
    node: GroupNode | ListNode,
    parent: Cell | undefined,
    key: Key,
    arrival: Arrival,
    private readonly part: PagePart,
  ) {
    super(node, parent, key, arrival, part.isBlank ? "" : part);
  }

  override get members(): readonly Cell[] {
    const { node } = this;
    if (node.kind === "group") return (this.all ??= node.fields.map((field) => this.field(field)));
    if (this.all) return this.all;
    const { page, path } = this.part;
    const sent = page.keysAt(path).filter((key) => this.has(key));
    const keys = node.keys ? sent : sent.map(Number).sort((a, b) => a - b);
    return (this.all = keys.map((key) => this.member(node.item, key)));
  }

  override field(node: FieldNode): Cell {
    return this.member(node, node.name);
  }

  override item(key: Key): Cell | undefined {
    return this.has(key) ? this.member((this.node as ListNode).item, key) : undefined;
  }

  /** Whether a list has an item under this key. */
  private has(key: Key): boolean {
    const { page, path } = this.part.at(key);
    return (
      page.sends(path) || (losesUnticked((this.node as ListNode).item) && page.hasUnticked(path))
    );
  }

  private member(node: FieldNode, key: Key): Cell {
    if (!this.byKey.has(key)) this.byKey.set(key, readPage(node, this.part.at(key), this, key));
    return this.byKey.get(key)!;
  }
}

const hasTick = (value: unknown): boolean =>
  typeof value === "object" && value ? Object.values(value).some(hasTick) : !!value;

const hasTickingDefault = ({ plan }: FieldNode): boolean => hasTick(plan.builtIns.default);

/**
 * Whether a default that ticks something would take the place of this field, were it not sent.
 * An item that is not sent is missing from its list, so only its own default counts.
 */
const isTickedByDefault = (node: FieldNode): boolean =>
  node.parent?.kind === "list"
    ? hasTickingDefault(node)
    : ancestorsOf(node).some(hasTickingDefault);

/** Whether it is a box or a list of a record in an update, or under a default. Unticked, its key would be missing. */
function losesUnticked(node: FieldNode): boolean {
  if (!isRecord(node.parent) || !(hasType(node, "boolean") || node.kind === "list")) return false;
  return ancestorsOf(node).some((each) => each.partial || hasTickingDefault(each));
}

/** Whether a field that is not sent is taken for anything but unticked. In an update it is unchanged. */
export const needsHiddenInput = (node: FieldNode): boolean =>
  node.partial || isTickedByDefault(node) || losesUnticked(node);

/** What the hidden input would say. */
const untickedFor = (node: FieldNode): unknown =>
  hasType(node, "boolean") || hasType(node, "yesNo") ? false : "";

/** Whether the items of a list can be read one by one. Any other list is read whole, as a body's is. */
function hasRows({ keys, separator }: ListNode, { page, path }: PagePart): boolean {
  if (!keys) return !separator && page.kindOfKeys(path) === "indexes";
  return page.kindOfKeys(path) === "names" && !page.keysAt(path).some(isTooLongKey);
}

/** Whether a list is in use though all of its rows are disabled, as a template row is. So is a group around it. */
function awaitsRows(node: FieldNode, part: PagePart): boolean {
  if (node.kind === "list") return node.item.kind === "group" && part.page.hasLiveSlot(part.path);
  return (
    node.kind === "group" && node.fields.some((field) => awaitsRows(field, part.at(field.name)))
  );
}

/** Read, for a page. */
export function readPage(node: FieldNode, part: PagePart, parent?: Cell, key: Key = ""): Cell {
  const { page, path } = part;
  const isDisabled = page.isDisabled(path) && !awaitsRows(node, part);
  const sendsNothing = !!parent && !page.sends(path);
  // The page shows that nothing is ticked, which a default must not reverse, nor an update pass over.
  const isUnticked = sendsNothing && needsHiddenInput(node) && page.hasUnticked(path);
  const isSent = !sendsNothing || isUnticked;
  if (
    (node.kind === "group" || (node.kind === "list" && hasRows(node, part))) &&
    !part.values.some(Boolean)
  ) {
    const arrival = isSent ? "sent" : "absent";
    const cell = new PageCell(node, parent, key, isDisabled ? "disabled" : arrival, part);
    // A group that holds only empty lists would otherwise give way to its default.
    if (isUnticked && hasTickingDefault(node)) notesOf(cell).blankIsAnswer = true;
    return cell;
  }
  if (isDisabled) return new Cell(node, parent, key, "disabled", undefined);
  const isPlainText =
    node.kind === "value" && !node.plan.builtIns.as && node.parent?.kind === "group";
  const sent = isPlainText ? page.textAt(path) : dataIn(part, node);
  const data = isUnticked ? untickedFor(node) : sent;
  return readCell(node, isSent ? data : undefined, parent, key, new Tally());
}

/** The keys that lead to a field, and the field. */
export interface Route {
  readonly keys: readonly Key[];
  readonly node: FieldNode;
  /** The parts of the name that go on below that field, and that it reads. */
  readonly below: readonly string[];
}

function follow(
  node: FieldNode,
  segments: readonly string[],
  keys: Route["keys"],
): Route | undefined {
  const [first, ...rest] = segments;
  if (first === undefined) return { keys, node, below: [] };
  if (node.kind === "list" && node.keys) return follow(node.item, rest, [...keys, first]);
  if (node.kind === "list" && isIndex(first)) return follow(node.item, rest, [...keys, +first]);
  if (node.kind === "list" || hasType(node, "unknown")) return { keys, node, below: segments };
  if (node.kind !== "group") return undefined;
  const child = node.byName.get(first);
  const route = child && follow(child, rest, [...keys, first]);
  if (route) return route;
  for (const field of node.fields) {
    if (!field.segments?.every((segment, index) => segment === segments[index])) continue;
    const dotted = follow(field, segments.slice(field.segments.length), [...keys, field.name]);
    if (dotted) return dotted;
  }
  return undefined;
}

const routeAlong = (tree: GroupNode, segments: readonly string[]): Route | undefined =>
  !segments.length || tree.heads.has(segments[0]!) ? follow(tree, segments, []) : undefined;

/** The field that a control's name means, in any spelling that a body may have. */
export function routeTo(tree: GroupNode, name: string): Route | undefined {
  const exact = tree.byName.get(name);
  return exact ? { keys: [name], node: exact, below: [] } : routeAlong(tree, segmentsOf(name));
}

/** The field at a path. */
export function routeOn(page: Page, tree: GroupNode, path: string): Route | undefined {
  const keys = page.keysTo(path);
  return keys ? follow(tree, keys.map(String), []) : routeTo(tree, path);
}

/** The innermost group or row that an undeclared name lies in. */
export function groupAround(tree: GroupNode, name: string): Route | undefined {
  const segments = segmentsOf(name);
  for (let known = segments.length - 1; known > 0; known--) {
    const route = routeAlong(tree, segments.slice(0, known));
    if (route?.node.kind === "group") return route;
  }
  return undefined;
}

function cellAlong(root: Cell, route: Route | undefined): Cell | undefined {
  return route?.keys.reduce<Cell | undefined>(
    (cell, key) =>
      cell?.node.kind === "group"
        ? cell.field(cell.node.byName.get(key as string)!)
        : cell?.item(key),
    root,
  );
}

export const cellAt = (page: Page, root: Cell, path: string): Cell | undefined =>
  cellAlong(root, routeOn(page, root.node as GroupNode, path));

/** The first part of each such name that no field reads, if the group that it is in refuses those. */
export function* undeclaredOn(page: Page, root: Cell): Generator<Undeclared> {
  const tree = root.node as GroupNode;
  if (!nodesIn(tree).some(({ refusesUndeclared }) => refusesUndeclared)) return;
  for (const name of page.undeclaredNames()) {
    const segments = segmentsOf(name);
    let known = segments.length - 1;
    const cellOfKnown = (): Cell | undefined =>
      cellAlong(
        root,
        known === 1 ? routeTo(tree, segments[0]!) : routeAlong(tree, segments.slice(0, known)),
      );
    while (!cellOfKnown()) known--;
    const group = cellOfKnown()!;
    if (group.node.refusesUndeclared) yield { group, path: segments.slice(known, known + 1) };
  }
}

/** How a live form reads its page: by path, and only what a check asks for. */
import { DISABLED, LazySource } from "../body";
import { segmentsOf } from "../flatNames";
import type { Slot } from "../slot";
import type { FieldNode } from "../tree";

export interface Page {
  /** The names or indexes one level below a path. */
  keysAt(path: string): string[];
  hasKeys(path: string): boolean;
  /** Whether there are controls at or below a path, and all of them are disabled. */
  isDisabled(path: string): boolean;
  /** Whether a submit would send anything at or below a path. */
  sends(path: string): boolean;
  /** What a submit would send under the path itself. */
  entriesAt(path: string): unknown[];
  /** The same as one text, for a field that does not say what it is. */
  textAt(path: string): string | undefined;
}

const pathBelow = (path: string, key: string | number): string =>
  path ? `${path}.${key}` : `${key}`;

function inputAt(
  page: Page,
  node: FieldNode,
  path: string,
  onRead: (path: string) => void,
): unknown {
  onRead(path);
  const isItem = node.parent?.kind === "list";
  if (isItem && !page.sends(path)) return undefined;
  if (page.isDisabled(path)) return DISABLED;
  if (node.kind === "group" || (node.kind === "list" && page.hasKeys(path))) {
    return sourceAt(page, node, path, onRead);
  }
  if (node.kind === "value" && !node.plan.builtIns.as && !isItem) return page.textAt(path);
  const entries = page.entriesAt(path);
  return entries.length > 1 ? entries : entries[0];
}

export function sourceAt(
  page: Page,
  node: FieldNode,
  path: string,
  onRead: (path: string) => void,
): LazySource {
  const read = (key: string): unknown => {
    const child = node.kind === "list" ? node.children[0] : node.byName.get(key);
    return child && inputAt(page, child, pathBelow(path, key), onRead);
  };
  return new LazySource(read, () => page.keysAt(path));
}

/** The keys that lead to a field, and the field. */
export interface Route {
  readonly keys: readonly (string | number)[];
  readonly node: FieldNode;
}

function follow(
  node: FieldNode,
  segments: readonly string[],
  keys: Route["keys"],
): Route | undefined {
  const [first, ...rest] = segments;
  if (first === undefined) return { keys, node };
  if (node.kind === "list")
    return /^\d+$/.test(first)
      ? follow(node.children[0]!, rest, [...keys, Number(first)])
      : undefined;
  const child = node.byName.get(first);
  const route = child && follow(child, rest, [...keys, first]);
  if (route || !node.readsPaths) return route;
  const dotted = node.children.find((each) =>
    each.segments?.every((segment, index) => segment === segments[index]),
  );
  return dotted && follow(dotted, segments.slice(dotted.segments!.length), [...keys, dotted.name]);
}

/** The field that a control's name or a path means, in any spelling that a body may have. */
export function routeTo(tree: FieldNode, name: string): Route | undefined {
  const exact = tree.byName.get(name);
  if (exact) return { keys: [name], node: exact };
  const segments = segmentsOf(name);
  return !name || tree.heads.has(segments[0]!) ? follow(tree, segments, []) : undefined;
}

export const slotAt = (root: Slot, { keys }: Route): Slot | undefined =>
  keys.reduce<Slot | undefined>(
    (slot, key) =>
      typeof key === "number" ? slot?.item(key) : slot?.field(slot.node.byName.get(key)!),
    root,
  );

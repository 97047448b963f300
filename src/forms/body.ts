/** Reads groups and lists from whatever a request or a form library hands over. It never throws. */
import { isA } from "../engine/arguments";
import { validameConfig } from "../engine/registry";
import { isEmpty } from "../rules/valueTypes";
import { isUntouched } from "./file";
import { FlatPart } from "./flatNames";
import type { FieldNode } from "./tree";

/** Stands for data of the wrong shape, and for what threw when it was read. No field takes it. */
export const UNREADABLE = Symbol("unreadable");

/** The input of a field whose controls are disabled. It is neither checked nor returned. */
export const DISABLED = Symbol("disabled");

/** A group or a list of a live form. A member is read from the page only when it is asked for. */
export class LazySource {
  constructor(
    readonly read: (key: string) => unknown,
    readonly keys: () => string[],
  ) {}
}

/** Where a group's fields are read from. */
export type Source =
  Record<string, unknown> | LazySource | FlatPart | undefined | typeof UNREADABLE;

/** `toString` and its like count only if the body or its class has them; `constructor`, the body. */
function hasField(body: object, name: string): boolean {
  if (Object.hasOwn(body, name)) return true;
  const parent = Object.getPrototypeOf(body) as object | null;
  return (
    name !== "constructor" && !!parent && !!Object.getPrototypeOf(parent) && hasField(parent, name)
  );
}

function hasFlatNames(body: object, { byName }: FieldNode): boolean {
  for (const key in body) if (!byName.has(key) && /[.[]/.test(key)) return true;
  return false;
}

/** Whether it is an object literal whose keys can be read as they are. */
export function isPlainGroup(group: FieldNode, input: unknown): input is Record<string, unknown> {
  try {
    if (typeof input !== "object" || input?.constructor !== Object) return false;
    return !("getAll" in input) && !(group.readsPaths && hasFlatNames(input, group));
  } catch {
    return false;
  }
}

/** `getAll` scans the whole body, so `FormData` and its like are gathered in one pass. */
function gather(body: object, { byName, heads }: FieldNode): FlatPart {
  const part = new FlatPart();
  const add = (value: unknown, name: string): void => part.addNamed(name, value, byName, heads);
  const source = body as Partial<URLSearchParams>;
  if (typeof source.getAll !== "function")
    for (const [name, value] of Object.entries(body)) add(value, name);
  else if (source.forEach) source.forEach(add);
  else for (const name of byName.keys()) for (const value of source.getAll(name)) add(value, name);
  return part;
}

/** Beside the names inside a group, only an empty value may stand at its own name. */
function openPart(part: FlatPart): Source {
  part.split();
  return part.values.every(isEmpty) ? part : UNREADABLE;
}

export function openGroup(group: FieldNode, input: unknown): Source {
  if (typeof input !== "object" || !input) return isEmpty(input) ? undefined : UNREADABLE;
  try {
    if (input instanceof FlatPart) return openPart(input);
    if (input instanceof LazySource) return input;
    if (Array.isArray(input)) return UNREADABLE;
    const body = input as Record<string, unknown>;
    if (typeof body.getAll === "function" || (group.readsPaths && hasFlatNames(body, group))) {
      return gather(body, group);
    }
    return body.constructor === Object || !group.parent || isA("Object", body) ? body : UNREADABLE;
  } catch {
    // Each field of it gets its own message, when it throws in turn.
    return input as Source;
  }
}

function member(source: unknown, name: string, inherited: boolean): unknown {
  if (typeof source !== "object" || !source) return undefined;
  if (source instanceof LazySource) return source.read(name);
  if (!(source instanceof FlatPart)) {
    return inherited && !hasField(source, name)
      ? undefined
      : (source as Record<string, unknown>)[name];
  }
  const part = source.split().get(name);
  return !part || part.hasParts ? part : part.toData();
}

/** The input of a field or an item, as its kind takes it. */
function inputFor(node: FieldNode, data: unknown): unknown {
  if (typeof data === "boolean" && node.takesText) return data ? "true" : "";
  return data instanceof FlatPart && !node.children.length ? data.toData() : data;
}

const atPath = (source: Source, segments: readonly string[]): unknown =>
  segments.reduce((inner: unknown, name) => member(inner, name, name in Object.prototype), source);

function fieldInput(source: Source, field: FieldNode, data: unknown): unknown {
  if (typeof data === "string" || typeof data === "number") return data;
  const isAtPath = data === undefined && field.segments;
  return inputFor(field, isAtPath ? atPath(source, field.segments) : data);
}

export function readField(source: Source, field: FieldNode): unknown {
  try {
    return fieldInput(source, field, member(source, field.name, field.inherited));
  } catch {
    return UNREADABLE;
  }
}

/** `readField` for a source that `isPlainGroup` has passed. */
export function readPlainField(source: Record<string, unknown>, field: FieldNode): unknown {
  try {
    return field.inherited
      ? readField(source, field)
      : fieldInput(source, field, source[field.name]);
  } catch {
    return UNREADABLE;
  }
}

/** An item with the index that it was sent under. */
export type Item = readonly [index: number, input: unknown];
/** The items in the order of their indexes, or the key of a message. */
export type Items = Item[] | "notList" | "tooMany";

const INDEX = /^(?:0|[1-9]\d{0,14})$/;

function indexedItems(entries: [string, unknown][], unindexed: unknown[]): Items {
  if (entries.length + unindexed.length > validameConfig.maxItems) return "tooMany";
  if (!entries.every(([key]) => INDEX.test(key))) return "notList";
  const items = entries
    .map(([key, input]): Item => [Number(key), input])
    .sort((a, b) => a[0] - b[0]);
  const next = (items.at(-1)?.[0] ?? -1) + 1;
  return [...items, ...unindexed.map((input, place): Item => [next + place, input])];
}

function itemsIn(input: unknown, item: FieldNode): Items {
  const { maxItems } = validameConfig;
  // A form library holds `false` for a group of checkboxes in which none is ticked.
  if (input === false && item.takesText) return [];
  if (Array.isArray(input) || isA("FileList", input)) {
    const list = input as ArrayLike<unknown>;
    if (list.length > maxItems) return "tooMany";
    const items: Item[] = [];
    for (let index = 0; index < list.length; index++)
      if (index in list) items.push([index, list[index]]);
    return items;
  }
  if (input instanceof FlatPart) {
    const parts = input.split(maxItems);
    const entries = Array.from(parts.keys(), (key): [string, unknown] => [
      key,
      member(input, key, false),
    ]);
    return indexedItems(
      entries,
      input.values.filter((value) => !isEmpty(value)),
    );
  }
  if (input instanceof LazySource) {
    const entries = input.keys().map((key): [string, unknown] => [key, input.read(key)]);
    return indexedItems(
      entries.filter(([, data]) => data !== undefined),
      [],
    );
  }
  if (isEmpty(input) || isUntouched(input)) return [];
  if (input === UNREADABLE) return "notList";
  // Express hands over a list with high indexes as an object.
  const keys = isA("Object", input) ? Object.keys(input as object) : [];
  if (keys.length > maxItems) return "tooMany";
  if (keys.some((key) => INDEX.test(key))) return indexedItems(Object.entries(input as object), []);
  return [[0, input]];
}

export function openList({ children: [item] }: FieldNode, input: unknown): Items {
  try {
    const items = itemsIn(input, item!);
    if (typeof items === "string" || item!.children.length) return items;
    return items.map(([index, data]) => [index, inputFor(item!, data)]);
  } catch {
    return "notList";
  }
}

/** Sets a member of a result. Plain assignment to `__proto__` would be lost. */
export function setField<Value>(target: Record<string, Value>, name: string, value: Value): void {
  if (name !== "__proto__") target[name] = value;
  else
    Object.defineProperty(target, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

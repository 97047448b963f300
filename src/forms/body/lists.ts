/** Finds the items of a list. */
import { isA } from "../../engine/arguments";
import { notationOf } from "../../engine/notation";
import { validameConfig } from "../../engine/registry";
import { isBlank } from "../../rules/valueTypes";
import { MAX_KEY_LENGTH, segmentAt } from "../../text/flatNames";
import { withLf } from "../../text/lineBreaks";
import { trimmed } from "../../text/spaces";
import { type FieldNode, type ListNode, hasType, sourceOf } from "../definition/nodes";
import type { Cell } from "./cell";
import { isBlankFile } from "./files";
import { Flat, UNREADABLE } from "./flat";
import { dataIn } from "./groups";

/** The data of the items, in the order of their indexes. */
export interface Items {
  readonly data: readonly unknown[];
  /** The keys of a record, or the indexes that they were sent under if those have gaps. */
  readonly indexes?: readonly (string | number)[];
  /** Those of a sparse array, which take as long to read as items do. */
  readonly holes?: number;
}

export type OpenList = Items | "absent" | "noList" | "malformed" | "tooMany";

export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d{0,14})$/.test(key);

function indexed(
  keys: readonly string[],
  read: (key: string) => unknown,
  unindexed: readonly unknown[] = [],
): OpenList {
  if (keys.length + unindexed.length > validameConfig.maxItems) return "tooMany";
  if (!keys.every(isIndex)) return "malformed";
  const sent = keys.map(Number).sort((a, b) => a - b);
  const next = (sent.at(-1) ?? -1) + 1;
  return {
    data: [...sent.map((index) => read(`${index}`)), ...unindexed],
    indexes: [...sent, ...unindexed.map((_, place) => next + place)],
  };
}

/** Whether an object with these keys, none of them an index, can be the one item of a list. */
function isOneItem(keys: readonly string[], item: FieldNode): boolean {
  if (item.kind === "list") return isOneItem(keys, item.item);
  if (item.kind !== "group") return hasType(item, "unknown");
  const isDeclared = (key: string): boolean =>
    item.byName.has(key) || item.heads.has(segmentAt(key, 0)[0]);
  return !keys.length || keys.some(isDeclared);
}

function openFlat(part: Flat, item: FieldNode): OpenList {
  const parts = part.split(validameConfig.maxItems);
  const keys = [...parts.keys()];
  const filled = part.values.filter((value) => !isBlank(value));
  if (keys.some(isIndex) || keys.length > validameConfig.maxItems)
    return indexed(keys, (key) => dataIn(parts.get(key), item), filled);
  if (!filled.length && isOneItem(keys, item)) return { data: [dataIn(part, item)] };
  // A name below a value that was sent is undeclared.
  return part.values.length && item.kind === "value" ? itemsIn(part.values, item) : "malformed";
}

/** Without a multipart body, a file input that nobody touched sends `""`. */
const isNoFile = (data: unknown): boolean => data === "" || isBlankFile(data);

/** A file input that nobody touched does not empty the list, as `[]` does. */
const isNoUpload = (files: ArrayLike<unknown>): boolean =>
  files.length ? files.length === 1 && isNoFile(files[0]) : !Array.isArray(files);

const isChoice = (item: FieldNode): boolean =>
  item.kind === "value" && !["boolean", "yesNo", "unknown"].includes(item.type);

function itemsIn(data: unknown, item: FieldNode): OpenList {
  if (Array.isArray(data) || isA("FileList", data)) {
    const list = data as ArrayLike<unknown>;
    if (list.length > validameConfig.maxItems) return "tooMany";
    if (item.kind === "file" && isNoUpload(list)) return "noList";
    const items = Object.values(list);
    const isDense = items.length === list.length && !Array.prototype.includes.call(list, undefined);
    if (isDense) return { data: items };
    // multer sets an index that is too high for an array, such as a timestamp, as a plain property.
    const keys = Object.keys(list).filter(isIndex);
    const sparse = indexed(keys, (key) => list[+key]);
    return typeof sparse === "string"
      ? sparse
      : { ...sparse, holes: Math.max(list.length - keys.length, 0) };
  }
  if (data instanceof Flat) return openFlat(data, item);
  // A form library holds `false` for a group of checkboxes in which none is ticked.
  if (data === "" || (data === false && isChoice(item)))
    return item.kind === "file" ? "noList" : { data: [] };
  if (isBlank(data) || isBlankFile(data)) return "noList";
  if (data === UNREADABLE) return "malformed";
  if (!isA("Object", data)) return { data: [data] };
  // Express hands over a list with high indexes as an object.
  const keys = Object.keys(data as object);
  if (keys.some(isIndex) || keys.length > validameConfig.maxItems)
    return indexed(keys, (key) => (data as Record<string, unknown>)[key]);
  return isOneItem(keys, item) ? { data: [data] } : "malformed";
}

export const isTooLongKey = (key: string): boolean => key.length > MAX_KEY_LENGTH;

function keyed(keys: readonly string[], read: (key: string) => unknown): OpenList {
  if (keys.length > validameConfig.maxItems) return "tooMany";
  if (keys.some(isTooLongKey)) return "malformed";
  return { data: keys.map(read), indexes: keys };
}

/** A list is refused: a parser makes one of `stock[5]=3`, and loses the key. */
function entriesIn(data: unknown, item: FieldNode): OpenList {
  if (data instanceof Flat) {
    const parts = data.split(validameConfig.maxItems);
    return data.values.every(isBlank)
      ? keyed([...parts.keys()], (key) => dataIn(parts.get(key), item))
      : "malformed";
  }
  if (data === "" || (Array.isArray(data) && !data.length)) return { data: [] };
  if (isBlank(data)) return "noList";
  if (!isA("Object", data)) return "malformed";
  return keyed(Object.keys(data as object), (key) => (data as Record<string, unknown>)[key]);
}

/** Cuts each text, and drops the blank pieces. */
function cut(items: Items, separator: string, node: FieldNode): OpenList {
  const data = items.data.flatMap((item) => {
    if (typeof item === "string") return withLf(item).split(withLf(separator)).filter(trimmed);
    return isBlank(item) || (item === false && isChoice(node)) ? [] : [item];
  });
  if (data.length > validameConfig.maxItems) return "tooMany";
  const isUncut =
    data.length === items.data.length && data.every((item, place) => item === items.data[place]);
  return isUncut ? items : { data };
}

/** Whether a list of files has only inputs that nobody touched, however many. */
function hasNoUpload(items: OpenList, data: unknown): boolean {
  if (typeof items === "string") return items === "noList" && data !== null;
  return items.data.length > 0 && items.data.every(isNoFile);
}

export function openList({ item, keys, separator, partial }: ListNode, data: unknown): OpenList {
  try {
    const items = keys ? entriesIn(data, item) : itemsIn(data, item);
    // An edit page must not wipe the files that are stored.
    if (partial && item.kind === "file" && hasNoUpload(items, data)) return "absent";
    return separator && typeof items !== "string" ? cut(items, separator, item) : items;
  } catch {
    return "malformed";
  }
}

/** A longer text is too large a number anyway. */
const MAX_NUMBER_LENGTH = 64;
const BY_COMMAS = /^\d{1,3}(,\d{2,3})*,\d{3}$/;
const BY_SPACES = /^\d{3}( \d{3})+$/;

/** A lone `101,102,103` may be three numbers, or one with its thousands marked. */
export function isJoinedNumbers({ node, members }: Cell): boolean {
  const { item, keys, separator } = node as ListNode;
  if (keys || !hasType(item, "number") || (members.length !== 1 && !separator)) return false;
  const { mark } = notationOf(sourceOf(item));
  const isJoined = (text: string): boolean =>
    BY_SPACES.test(text) || (mark !== "," && !separator && BY_COMMAS.test(text));
  return members.some(
    ({ input }) =>
      typeof input === "string" && input.length < MAX_NUMBER_LENGTH && isJoined(input.trim()),
  );
}

/** Bodies with flat names. A name is split only as far as a declared field asks. */
import { isA } from "../../engine/arguments";
import { isBlank } from "../../rules/valueTypes";
import { endsAt, segmentAt } from "../../text/flatNames";
import { setField, sparseRecord } from "./cell";

/** Stands for what threw when it was read, and for data that no field can take. */
export const UNREADABLE = Symbol("unreadable");

/** The parts one level below a path. */
export type Parts = Pick<ReadonlyMap<string, Flat>, "get"> & { keys(): Iterable<string> };

/** All that a body, or a page, has at one path and below it. */
export abstract class Flat {
  /** What was sent under this very path. */
  abstract readonly values: readonly unknown[];
  /** Whether that was as `name[]`. */
  abstract readonly isList: boolean;
  /** Whether any name goes on below it. */
  abstract readonly isDeep: boolean;
  /** It may give up once there are more parts than `limit`. */
  abstract split(limit?: number): Parts;
  private kept: Parts | undefined = undefined;

  /** `split`, for a path that several fields read. */
  get parts(): Parts {
    return (this.kept ??= this.split());
  }

  /** The values as a parser would hand them over: a repeated name is a list. */
  get data(): unknown {
    return this.values.length > 1 ? this.values : this.values[0];
  }

  /** `data`, to be read by index. One value under `name[]` is a list too, unless it is a hidden blank. */
  get indexed(): unknown {
    return this.isList && !this.values.every(isBlank) ? this.values : this.data;
  }
}

const isNested = (value: unknown): value is object => Array.isArray(value) || isA("Object", value);

/** A flat object has an array for a repeated name. The holes of a sparse one are not visited. */
const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? Object.values(value) : [value];

/** A name, how much of it has been read, and its value. */
type Entry = readonly [name: string, at: number, value: unknown];

export class BodyPart extends Flat {
  isList = false;
  /** Whether a flat name leads to it, and not nested data alone. */
  isNamed = false;
  private own: unknown[] = [];
  private deeper: Entry[] | undefined = undefined;

  get isDeep(): boolean {
    return !!this.deeper;
  }

  /** A flat object may hold nested data beside the flat names of the same path. That is split too. */
  get values(): readonly unknown[] {
    return this.deeper ? this.own.filter((value) => !isNested(value)) : this.own;
  }

  /** Adds a value to the part that its name has at this offset. */
  static add(parts: Map<string, BodyPart>, key: string, [name, at, value]: Entry): void {
    let part = parts.get(key);
    if (!part) parts.set(key, (part = new BodyPart()));
    part.isNamed ||= name !== "";
    if (!endsAt(name, at)) return void (part.deeper ??= []).push([name, at, value]);
    const isList = at < name.length;
    part.isList ||= isList;
    if (isList) for (const item of itemsOf(value)) part.own.push(item);
    else part.own.push(value);
  }

  /** A part with all that is in this one and in another. */
  with(other: BodyPart): BodyPart {
    const both = new BodyPart();
    both.isList = this.isList || other.isList;
    if (this.deeper || other.deeper)
      both.deeper = [...(this.deeper ?? []), ...(other.deeper ?? [])];
    const values = [...this.own, ...other.own];
    both.own = both.isDeep ? values : values.flatMap(itemsOf);
    return both;
  }

  split(limit = Infinity): Parts {
    const parts = new Map<string, BodyPart>();
    for (const nested of this.own.filter(isNested))
      for (const [key, value] of Object.entries(nested)) BodyPart.add(parts, key, ["", 0, value]);
    for (const [name, at, value] of this.deeper ?? []) {
      const [key, next] = segmentAt(name, at);
      BodyPart.add(parts, key, [name, next, value]);
      if (parts.size > limit) break;
    }
    return parts;
  }
}

/** How many levels of flat names are made into nested data. */
const MAX_DEPTH = 32;

/** All that is at and below a part, as nested data. Indexes from 0 without a gap make a list. */
export function nestedData(part: Flat, depth = 0): unknown {
  if (!part.isDeep) return part.isList ? part.values : part.data;
  if (depth >= MAX_DEPTH || !part.values.every(isBlank)) return UNREADABLE;
  const parts = part.split();
  const data = sparseRecord();
  for (const key of parts.keys()) {
    const value = nestedData(parts.get(key)!, depth + 1);
    if (value === UNREADABLE) return value;
    setField(data, key, value);
  }
  return Object.keys(data).every((key, index) => key === `${index}`) ? Object.values(data) : data;
}

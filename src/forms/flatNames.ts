/** Names that spell a path: `address.zip`, `lines[0].sku`, `lines[0][sku]`, `extras[]`. */

/** A name, how much of it has been read, and its value. */
interface Entry {
  readonly name: string;
  at: number;
  readonly value: unknown;
}

const isAtEnd = ({ name, at }: Entry): boolean =>
  at >= name.length || (at === name.length - "[]".length && name.endsWith("[]"));

/** Reads the next part of a name, and moves past it. */
function nextSegment(entry: Entry): string {
  const { name, at } = entry;
  if (at > 0 && name[at] === "[") {
    const close = name.indexOf("]", at);
    entry.at = close < 0 ? name.length : close + 1;
    return name.slice(at + 1, close < 0 ? name.length : close);
  }
  const start = at > 0 && name[at] === "." ? at + 1 : at;
  let end = start + 1;
  while (end < name.length && name[end] !== "." && name[end] !== "[") end++;
  entry.at = end;
  return name.slice(start, end);
}

export function segmentsOf(name: string): string[] {
  const entry = { name, at: 0, value: undefined };
  const segments: string[] = [];
  while (!isAtEnd(entry)) segments.push(nextSegment(entry));
  return segments;
}

/** All that a body has at one path and below it. It is split further only where a field asks. */
export class FlatPart {
  /** The values at this very path. */
  readonly values: unknown[] = [];
  private deeper: Entry[] | undefined;
  private parts: Map<string, FlatPart> | undefined;

  get hasParts(): boolean {
    return !!(this.deeper ?? this.parts);
  }

  /** Takes an entry of the body, unless no field reads it. A declared name is never split. */
  addNamed(
    name: string,
    value: unknown,
    names: ReadonlyMap<string, unknown>,
    heads: ReadonlySet<string>,
  ): void {
    const entry = { name, at: 0, value };
    if (names.has(name)) this.partAt(name).values.push(value);
    else if (heads.size) {
      const head = nextSegment(entry);
      if (heads.has(head)) this.partAt(head).add(entry);
    }
  }

  /** The parts one level down. It gives up once there are more than `limit`. */
  split(limit = Infinity): ReadonlyMap<string, FlatPart> {
    const parts = (this.parts ??= new Map<string, FlatPart>());
    const { deeper } = this;
    if (!deeper) return parts;
    this.deeper = undefined;
    // A flat object may hold nested data beside the flat names of the same path.
    for (const nested of this.values.splice(0)) {
      if (typeof nested !== "object" || !nested || nested instanceof Blob) this.values.push(nested);
      else for (const [key, value] of Object.entries(nested)) this.partAt(key).values.push(value);
    }
    for (const entry of deeper) {
      this.partAt(nextSegment(entry)).add(entry);
      if (parts.size > limit) break;
    }
    return parts;
  }

  /** What stands here as plain data. A repeated name is a list, and deeper names make an object. */
  toData(): unknown {
    const { values, deeper } = this;
    if (deeper)
      return Object.fromEntries(
        deeper.map(({ name, at, value }) => [name.slice(at).replace(/^\./, ""), value]),
      );
    return values.length > 1 ? values : values[0];
  }

  private add(entry: Entry): void {
    if (isAtEnd(entry)) this.values.push(entry.value);
    else (this.deeper ??= []).push(entry);
  }

  private partAt(key: string): FlatPart {
    const parts = (this.parts ??= new Map<string, FlatPart>());
    let part = parts.get(key);
    if (!part) parts.set(key, (part = new FlatPart()));
    return part;
  }
}

/** Names that spell a path: `address.zip`, `lines[0].sku`, `lines[0][sku]`, `extras[]`. */

/** Whether nothing follows this offset, or only `[]`. */
export const endsAt = (name: string, at: number): boolean =>
  at >= name.length || (at === name.length - "[]".length && name.endsWith("[]"));

/** Every path below a key repeats it. An email address is no longer than this. */
export const MAX_KEY_LENGTH = 256;

/** The `]` that closes the `[` at this offset, or -1. A key may have brackets of its own: `stock[Shirt [XL]]`. */
function closingOf(name: string, at: number): number {
  const end = Math.min(name.length, at + MAX_KEY_LENGTH + "[]".length);
  let close = -1;
  let depth = 0;
  for (let index = at; index < end; index++) {
    if (name[index] === "]" && --depth <= 0) close = index;
    if (name[index] !== "[") continue;
    if (close >= 0) break;
    depth++;
  }
  return close < 0 ? name.indexOf("]", at) : close;
}

/** The part of a name that starts at this offset, and the offset of the next. */
export function segmentAt(name: string, at: number): [segment: string, next: number] {
  if (at > 0 && name[at] === "[") {
    const close = closingOf(name, at);
    return close < 0 ? [name.slice(at + 1), name.length] : [name.slice(at + 1, close), close + 1];
  }
  const start = at > 0 && name[at] === "." ? at + 1 : at;
  let end = start + 1;
  while (end < name.length && name[end] !== "." && name[end] !== "[") end++;
  return [name.slice(start, end), end];
}

export function segmentsOf(name: string): string[] {
  const segments: string[] = [];
  for (let at = 0; !endsAt(name, at);) {
    const [segment, next] = segmentAt(name, at);
    segments.push(segment);
    at = next;
  }
  return segments;
}

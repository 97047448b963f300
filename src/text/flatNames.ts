/** Names that spell a path: `address.zip`, `lines[0].sku`, `lines[0][sku]`, `extras[]`. */

/** Whether nothing follows this offset, or only `[]`. */
export const endsAt = (name: string, at: number): boolean =>
  at >= name.length || (at === name.length - "[]".length && name.endsWith("[]"));

/** The part of a name that starts at this offset, and the offset of the next. */
export function segmentAt(name: string, at: number): [segment: string, next: number] {
  if (at > 0 && name[at] === "[") {
    const close = name.indexOf("]", at);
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

/** From ranges in a cleaned value to ranges in the input as given. */
import { type Range, splitsPair } from "../text/ranges";

const alike = (a: string, b: string): boolean => a === b || a.toUpperCase() === b.toUpperCase();

/**
 * For each unit of the cleaned value, its offset in the input. Cleaning drops characters, changes
 * their case and pads the start, so the two are matched from the end; padding maps to the start.
 * `undefined` where a user's `clean` has done anything else.
 */
function offsetsIn(input: string, cleaned: string): Int32Array | undefined {
  const offsets = new Int32Array(cleaned.length);
  let index = cleaned.length - 1;
  for (let offset = input.length - 1; offset >= 0 && index >= 0; offset--) {
    if (alike(input[offset]!, cleaned[index]!)) offsets[index--] = offset;
  }
  const padding = cleaned.slice(0, index + 1);
  return /[^0]/.test(padding) ? undefined : offsets.fill(offsets[index + 1] ?? 0, 0, index + 1);
}

/** Sorted and merged, with no surrogate pair split. */
function tidy(ranges: Range[], input: string): Range[] {
  const merged: Range[] = [];
  for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
    const start = splitsPair(input, from) ? from - 1 : from;
    const end = splitsPair(input, to) ? to + 1 : to;
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** A fault with no place covers the whole input. */
export function rangesInInput(located: Range[], seen: string, input: string): Range[] {
  if (!input) return [];
  let ranges = located
    .map(([start, end]): Range => [
      Math.max(Math.floor(start), 0),
      Math.min(Math.ceil(end), seen.length),
    ])
    .filter(([start, end]) => start < end);
  if (ranges.length && seen !== input) {
    const offsets = offsetsIn(input, seen);
    ranges = offsets ? ranges.map(([start, end]) => [offsets[start]!, offsets[end - 1]! + 1]) : [];
  }
  return ranges.length ? tidy(ranges, input) : [[0, input.length]];
}

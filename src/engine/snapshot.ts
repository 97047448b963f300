/** Copies of arguments, by which the plan cache tells that a list or an object has not changed. */
import { isA } from "./arguments";

/** No built-in takes a deeper argument. Anything deeper never matches its copy. */
const MAX_DEPTH = 3;
/** Stands for any function: a check reads the one of its own call. */
const SOME_FUNCTION = Symbol();
const NOTHING = Symbol();

class ObjectCopy {
  constructor(readonly entries: unknown) {}
}

/** All that a built-in can read of an object that is no list. */
function contentOf(object: object): unknown[] {
  return isA("Date", object) ? [+object] : Object.entries(object).flat();
}

export function copyOf(argument: unknown, depth = 0): unknown {
  if (typeof argument === "function") return SOME_FUNCTION;
  if (typeof argument !== "object" || !argument || argument instanceof RegExp) return argument;
  if (depth > MAX_DEPTH) return NOTHING;
  if (Array.isArray(argument)) return Array.from(argument, (item) => copyOf(item, depth + 1));
  return new ObjectCopy(isA("RegExp", argument) ? NOTHING : copyOf(contentOf(argument), depth));
}

export function matchesCopy(argument: unknown, copy: unknown): boolean {
  if (typeof argument === "function") return copy === SOME_FUNCTION;
  if (typeof argument !== "object" || !argument) return argument === copy;
  if (Array.isArray(argument)) {
    if (!Array.isArray(copy) || copy.length !== argument.length) return false;
    for (let index = 0; index < copy.length; index++) {
      const item: unknown = argument[index];
      if (item !== copy[index] && !matchesCopy(item, copy[index])) return false;
    }
    return true;
  }
  if (copy instanceof RegExp) {
    return (
      argument instanceof RegExp && argument.source === copy.source && argument.flags === copy.flags
    );
  }
  return copy instanceof ObjectCopy && matchesCopy(contentOf(argument), copy.entries);
}

/** Roughly the memory that a copy holds, in characters or items. */
export function sizeOf(copy: unknown): number {
  if (copy instanceof ObjectCopy) return sizeOf(copy.entries);
  if (Array.isArray(copy)) return copy.reduce((sum: number, item) => sum + 1 + sizeOf(item), 0);
  return typeof copy === "string" ? copy.length : 0;
}

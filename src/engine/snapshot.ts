/** Copies of arguments. A cached plan is built from those, and they tell whether a list or an object has changed. */
import { copyOfText } from "../text/copy";
import { isA } from "./arguments";

/** No built-in takes a deeper argument. */
const MAX_DEPTH = 3;

/** Stands for an argument that its rule reads at each call. */
export const WITHHELD = {};
/** Stands for any function: a step calls the one of its own call. */
const SOME_FUNCTION = (): undefined => undefined;

/** A copy that holds on to nothing of the original: no closure, and no text that a part was cut from. */
export function copyOf(argument: unknown, depth = 0): unknown {
  if (typeof argument === "function") return SOME_FUNCTION;
  if (typeof argument === "string") return copyOfText(argument);
  if (typeof argument !== "object" || depth > MAX_DEPTH) return argument;
  if (Array.isArray(argument)) return Array.from(argument, (item) => copyOf(item, depth + 1));
  if (isA("Date", argument)) return new Date(argument as Date);
  if (!isA("Object", argument)) return argument;
  const entries = Object.entries(argument!).map(([key, each]) => [key, copyOf(each, depth + 1)]);
  return Object.fromEntries(entries);
}

export function matchesCopy(argument: unknown, copy: unknown): boolean {
  if (argument === copy) return true;
  if (typeof argument === "function") return copy === SOME_FUNCTION;
  if (typeof argument !== "object" || typeof copy !== "object") return false;
  if (Array.isArray(copy)) {
    if (!Array.isArray(argument) || argument.length !== copy.length) return false;
    return copy.every((item, index) => matchesCopy(argument[index], item));
  }
  if (copy instanceof Date) return isA("Date", argument) && Number(argument) === Number(copy);
  return (
    isA("Object", argument) &&
    isA("Object", copy) &&
    matchesCopy(Object.entries(argument!), Object.entries(copy!))
  );
}

/** Roughly the memory that a copy holds, in characters or items. */
export function sizeOf(copy: unknown, depth = 0): number {
  if (typeof copy === "string") return copy.length;
  if (typeof copy !== "object" || !copy || depth > MAX_DEPTH) return 0;
  return Object.values(copy).reduce((sum: number, item) => sum + 1 + sizeOf(item, depth + 1), 0);
}

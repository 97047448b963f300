import { misuse } from "./errors";

/** Throws unless the argument is what the rule takes. The plan adds the rule's name. */
export function demand(condition: unknown, expected: string): asserts condition {
  if (!condition) misuse(`Expected ${expected}.`);
}

/** A built-in class by its tag: `instanceof` fails on values from another frame or realm. */
export const isA = (tag: string, value: unknown): boolean =>
  Object.prototype.toString.call(value) === `[object ${tag}]`;

export const isString = (value: unknown): value is string => typeof value === "string";

export const isMessage = (message: unknown): message is string | Record<string, string> =>
  isString(message) ||
  (isA("Object", message) &&
    Object.values(message as object).every((text) => !text || isString(text)));

const NUMERIC = /^[+-]?\d+(\.\d+)?$/;

/** A number, or a numeric string as read from an attribute. */
export function readNumeric(argument: unknown): number {
  const number = isString(argument) && NUMERIC.test(argument.trim()) ? +argument : argument;
  demand(Number.isFinite(number), "a number");
  return number as number;
}

export function readCount(argument: unknown, least = 0): number {
  const count = readNumeric(argument);
  demand(count >= least && Number.isInteger(count), `a whole number, ${least} or more`);
  return count;
}

/** An upper limit, for which `Infinity` means none. */
export const readLimit = (argument: unknown): number =>
  argument === Infinity ? argument : readCount(argument);

export function readText(argument: unknown): string {
  demand(argument && isString(argument), "a non-empty string");
  return argument;
}

export function readSwitch(argument: unknown): boolean {
  demand(typeof argument === "boolean", "true or false");
  return argument;
}

/** One item or a list of them, as a list. */
export function readList(argument: unknown): unknown[] {
  const list = [argument].flat();
  demand(list.length, "a non-empty list");
  return list;
}

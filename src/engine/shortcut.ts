/**
 * The one fast path. The commonest plans have only presence, `trim`, lengths and a format or list of
 * classes, and those fuse into two comparisons and one test. It only ever says yes: the walk alone
 * decides failures.
 */
import { isPlain } from "../text/unicode";
import type { ValidameConfig } from "./registry";
import type { Plan, Step } from "./types";

type Test = (value: string) => boolean;

const both =
  (first: Test, second: Test): Test =>
  (value) =>
    first(value) && second(value);

export function shortcutFor(steps: readonly Step[]): Plan["shortcut"] {
  const parts = steps.flatMap((step) => step.shortcut ?? []);
  const tests = parts.flatMap((part) => part.test ?? []);
  if (parts.length < steps.length) return undefined;
  if (parts.some((part) => part.needsPlain) && !parts.some((part) => part.provesPlain))
    tests.push(isPlain);
  return {
    least: Math.max(...parts.map((part) => part.least ?? 0)),
    most: Math.min(...parts.map((part) => part.most ?? Infinity)),
    test: tests.length ? tests.reduce(both) : (): boolean => true,
  };
}

export const passesAtOnce = (
  { shortcut }: Pick<Plan, "shortcut">,
  input: unknown,
  config: ValidameConfig,
): boolean =>
  shortcut !== undefined &&
  typeof input === "string" &&
  input.length >= shortcut.least &&
  input.length <= shortcut.most &&
  input.length <= config.maxInputLength &&
  shortcut.test(input);

/**
 * The one fast path. The commonest plans have only presence, lengths and one format or list of
 * classes, and those fuse into two comparisons and one test. It only ever says yes: the walk alone
 * decides failures.
 */
import { isPlain } from "../text/unicode";
import type { ValidameConfig } from "./registry";
import type { Plan, Step } from "./types";

export function shortcutFor(steps: readonly Step[]): Plan["shortcut"] {
  const parts = steps.flatMap((step) => step.shortcut ?? []);
  const tests = parts.flatMap((part) => part.test ?? []);
  if (parts.length < steps.length || tests.length > 1) return undefined;
  const [own] = tests;
  const needsPlain =
    parts.some((part) => part.needsPlain) && !parts.some((part) => part.provesPlain);
  const plainAndOwn = own ? (value: string): boolean => isPlain(value) && own(value) : isPlain;
  return {
    least: Math.max(...parts.map((part) => part.least ?? 0)),
    most: Math.min(...parts.map((part) => part.most ?? Infinity)),
    test: needsPlain ? plainAndOwn : (own ?? ((): boolean => true)),
  };
}

export const passesAtOnce = ({ shortcut }: Plan, input: unknown, config: ValidameConfig): boolean =>
  shortcut !== undefined &&
  typeof input === "string" &&
  input.length >= shortcut.least &&
  input.length <= shortcut.most &&
  input.length <= config.maxInputLength &&
  shortcut.test(input);

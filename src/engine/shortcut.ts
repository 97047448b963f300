/**
 * The one fast path. A length rule has to scan the text for accents, and a class of characters scans
 * it anyway, so a plan that has nothing else fuses into two comparisons and one scan. It only ever
 * says yes: the walk alone decides failures.
 */
import { isPlain } from "../text/unicode";
import type { Plan, Step } from "./types";

export function shortcutFor(steps: readonly Step[]): Plan["shortcut"] {
  let least = 0;
  let most = Infinity;
  let test: ((value: string) => boolean) | undefined;
  for (const { shortcut } of steps) {
    if (!shortcut || (test && shortcut.test)) return undefined;
    least = Math.max(least, shortcut.least ?? 0);
    most = Math.min(most, shortcut.most ?? Infinity);
    test ??= shortcut.test;
  }
  return steps.length > 1 ? { least, most, test: test ?? isPlain } : undefined;
}

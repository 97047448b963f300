/**
 * The fast path of numbers. Where a plan has only bounds and a format for numbers, the number is read
 * once and never written. It only ever says yes.
 */
import { notationOf } from "../engine/notation";
import { isNamed } from "../engine/plan";
import type { NumberShortcut, Plan, Source } from "../engine/types";
import { numberAt } from "../text/digits";
import { EXACT_DIGITS, fitsScale, simpleNumber } from "../text/number";

function wholeNumber(text: string): number {
  const number = text && text.length <= EXACT_DIGITS ? numberAt(text, 0, text.length) : -1;
  return number < 0 ? NaN : number;
}

export function numberShortcutFor({ steps }: Plan, source: Source): NumberShortcut | undefined {
  const demanding = steps.filter((step) => !isNamed(step, "req", "optional", "trim"));
  const all = demanding.flatMap((step) => step.bounds ?? []);
  if (all.length < demanding.length) return undefined;
  const notation = notationOf(source);
  const least = Math.max(...all.map((bounds) => bounds.least ?? -Infinity));
  const most = Math.min(...all.map((bounds) => bounds.most ?? Infinity));
  const above = Math.max(...all.map((bounds) => bounds.above ?? -Infinity));
  const below = Math.min(...all.map((bounds) => bounds.below ?? Infinity));
  const scale = Math.min(...all.map((bounds) => bounds.scale ?? Infinity));
  const digitsOnly = all.some((bounds) => bounds.digitsOnly);

  return (input, config) => {
    let number = NaN;
    if (typeof input === "number") number = input;
    else if (typeof input === "string" && input.length <= config.maxInputLength)
      number = digitsOnly ? wholeNumber(input) : simpleNumber(input, notation);
    const isInside = number >= least && number <= most && number > above && number < below;
    // Adding 0 turns -0 into 0.
    return isInside && (scale === Infinity || fitsScale(number, scale)) ? number + 0 : NaN;
  };
}

/** For a field that returns its text. One step alone reads its number once anyway. */
export function withBoundsFused(plan: Plan, source: Source): Plan {
  const read = !plan.read && plan.steps.length > 1 && numberShortcutFor(plan, source);
  if (!read) return plan;
  const test = (value: string): boolean => !Number.isNaN(read(value, source.config));
  return { ...plan, shortcut: { least: 0, most: Infinity, test } };
}

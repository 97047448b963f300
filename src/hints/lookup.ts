/** Locating and correcting a failure: by the entry's own members, or else by the built-in's hint. */

import { formatOf } from "../engine/symbolCheck";
import type { Failure, Run, Step } from "../engine/types";
import type { Range } from "../text/ranges";
import { inclusion, missingStart } from "./content";
import { locateInFormat } from "./formats";
import { excessCharacters, excessWords } from "./length";
import {
  extraSpaces,
  forbiddenMatch,
  lowerInitials,
  repeats,
  sequences,
  unfilledMask,
} from "./patterns";
import { misspelledDate } from "./respell";
import { forbiddenCharacters, unlistedCharacters } from "./strays";
import type { Hint } from "./types";

/** By the name of the rule's definition. */
const HINTS: Record<string, Hint | undefined> = {
  max: excessCharacters,
  minMax: excessCharacters,
  maxWords: excessWords,
  allow: unlistedCharacters,
  allowOr: unlistedCharacters,
  disallow: forbiddenCharacters,
  notMatch: forbiddenMatch,
  mask: unfilledMask,
  startsWith: missingStart,
  includes: inclusion,
  singleSpaces: extraSpaces,
  capitalized: lowerInitials,
  maxRepeat: repeats,
  noSequence: sequences,
  date: misspelledDate,
};

export const hintFor = (step: Step | undefined): Hint | undefined =>
  step?.definition && HINTS[step.definition.name];

/** Where the failure lies in the value that its rule saw; nothing for a fault with no place. */
export function locate({ step, fault, value }: Failure, run: Run): Range[] {
  const { symbol, key } = fault;
  // `notAllowed` is `disallow` refusing what the symbol accepts.
  if (symbol && key !== "notAllowed") {
    if (symbol.entry?.locate) return symbol.entry.locate(value, run.config);
    return locateInFormat(formatOf(symbol)?.name, key, value);
  }
  if (step?.entry.locate) return step.entry.locate(value, step.argument, run.config);
  return symbol ? [] : (hintFor(step)?.locate?.(value, step!, fault) ?? []);
}

function correction({ step, fault, value }: Failure, run: Run): unknown {
  const { symbol, key } = fault;
  if (symbol && key !== "notAllowed") {
    if (key === "strict") return symbol.entry?.clean?.(value, run.config);
    if (key === "spaces") return value.trim();
    return symbol.entry?.correct?.(value, run.config);
  }
  if (step?.entry.correct) return step.entry.correct(value, step.argument, run.config);
  return symbol ? undefined : hintFor(step)?.correct?.(value, step!, fault, run);
}

/** The value that the failure's rule saw, corrected. */
export function correct(failure: Failure, run: Run): string | undefined {
  const corrected = correction(failure, run);
  return typeof corrected === "string" && corrected !== failure.value ? corrected : undefined;
}

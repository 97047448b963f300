/** Locating and correcting a failure: by the entry's own members, or else by the built-in's hint. */

import { hiddenCause } from "../engine/describe";
import { isSymbolsRefusal } from "../engine/fault";
import { notationOf } from "../engine/notation";
import { formatOf } from "../engine/symbolCheck";
import type { Failure, Run, Step } from "../engine/types";
import { STRAY_INVISIBLE, withoutInvisible } from "../text/invisible";
import { type Range, rangesOf } from "../text/ranges";
import { trimmed } from "../text/spaces";
import { NOT_PLAIN, withPlainDigits } from "../text/unicode";
import { inclusion, missingStart } from "./content";
import { locateInFormat, repair } from "./formats";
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
import { isOtherNumber, keepsNumbers } from "./sameNumber";
import { forbiddenCharacters, unlistedCharacters } from "./strays";
import type { Hint } from "./types";

const HINTS: Record<string, Hint | undefined> = {
  max: excessCharacters,
  minMax: excessCharacters,
  allow: unlistedCharacters,
  allowOr: unlistedCharacters,
  disallow: forbiddenCharacters,
  notMatch: forbiddenMatch,
  mask: unfilledMask,
  startsWith: missingStart,
  includes: inclusion,
  maxWords: excessWords,
  singleSpaces: extraSpaces,
  capitalized: lowerInitials,
  maxRepeat: repeats,
  noSequence: sequences,
  date: misspelledDate,
};

const HIDDEN = {
  invisible: { regex: STRAY_INVISIBLE, mend: withoutInvisible },
  fullWidth: { regex: NOT_PLAIN, mend: withPlainDigits },
};

export const hintFor = (step: Step | undefined): Hint | undefined =>
  step?.definition && HINTS[step.definition.name];

/** Where the failure lies in the value that its rule saw; nothing for a fault with no place. */
export function locate(failure: Failure, run: Run): Range[] {
  const { step, fault, value } = failure;
  const { symbol } = fault;
  const own = isSymbolsRefusal(fault) ? symbol!.entry?.locate : step?.entry.locate;
  const cause = !own && hiddenCause(failure, run);
  if (cause) return rangesOf(value, HIDDEN[cause].regex);
  if (isSymbolsRefusal(fault))
    return (
      symbol!.entry?.locate?.(value, run.config) ?? locateInFormat(formatOf(symbol!), value, fault)
    );
  if (step?.entry.locate) return step.entry.locate(value, step.argument, run.config);
  return symbol ? [] : (hintFor(step)?.locate?.(value, step!, fault) ?? []);
}

function symbolsCorrection(failure: Failure, run: Run): unknown {
  const { step, fault, value } = failure;
  const { entry } = fault.symbol!;
  if ((fault.general ?? fault.key) === "strict") return entry?.clean?.(value, run.config);
  if (fault.key === "spaces") return trimmed(value);
  if (entry?.correct) return entry.correct(value, run.config);
  const cause = hiddenCause(failure, run);
  if (cause) return HIDDEN[cause].mend(value);
  const format = formatOf(fault.symbol!);
  return format && repair(format, value, notationOf(step!));
}

function correction(failure: Failure, run: Run): unknown {
  const { step, fault, value } = failure;
  if (isSymbolsRefusal(fault)) return symbolsCorrection(failure, run);
  if (step?.entry.correct) return step.entry.correct(value, step.argument, run.config);
  const cause = hiddenCause(failure, run);
  if (cause) return HIDDEN[cause].mend(value);
  const hint = fault.symbol ? undefined : hintFor(step);
  const corrected = hint?.correct?.(value, step!, fault, run);
  if (corrected === undefined || isOtherNumber(value, corrected)) return undefined;
  const loses = hint!.cuts ?? hint!.drops;
  return loses && !keepsNumbers(value, corrected, !!hint!.cuts) ? undefined : corrected;
}

/** The value that the failure's rule saw, corrected. */
export function correct(failure: Failure, run: Run): string | undefined {
  const corrected = correction(failure, run);
  return typeof corrected === "string" && corrected !== failure.value ? corrected : undefined;
}

/** The input with every safe correction made. */
import { isCreated } from "../engine/codes";
import { isNamed } from "../engine/plan";
import { textOf } from "../engine/run";
import type { Failure, Plan, Run } from "../engine/types";
import { type Findings, checkLocally } from "../engine/local";
import { withPlainDigits } from "../text/unicode";
import { correct, hintFor } from "./lookup";

/** One correction can call for another. Rules that undo each other's never settle. */
const MAX_CORRECTIONS = 16;

const significant = (text: string): string =>
  withPlainDigits(text)
    .replace(/[^a-z\d]/gi, "")
    .toUpperCase();

/** Whether the rule set takes an identifier: a symbol with a canonical form. */
const takesIdentifier = ({ steps }: Plan): boolean =>
  steps.some((step) => step.entry.clean && step.symbols.some(({ clean }) => clean));

/** The first correction that there is, with cuts last: dropping strays may make a cut needless. */
function nextCorrection(failures: Failure[], run: Run, guarded: boolean): string | undefined {
  const cuts = failures.filter(({ step }) => hintFor(step)?.cuts);
  for (const failure of [...failures.filter((each) => !cuts.includes(each)), ...cuts]) {
    const corrected = correct(failure, run);
    if (corrected === undefined) continue;
    // Only an identifier's own symbol may add or remove its letters and digits.
    if (!guarded || failure.fault.symbol || significant(corrected) === significant(failure.value)) {
      return corrected;
    }
  }
  return undefined;
}

/** Whether a local check would repeat a failure. It asks no user's function, and no other field. */
function isLocal({ step, fault }: Failure): boolean {
  const entry = (fault.symbol ?? step)?.entry;
  return !!fault.key && !step?.link && !(entry && fault.key !== "strict" && isCreated(entry));
}

/** `{ max: 9, allow: "dni" }` refuses `12345678-Z`, which needs its canonical form and no cut. */
const needsOnlyCleaning = (plan: Plan, { value: text, failures }: Findings, run: Run): boolean =>
  text !== failures[0]!.value &&
  failures.every(isLocal) &&
  !checkLocally(plan, text, run).failures.length;

const isPassword = ({ steps }: Plan): boolean =>
  steps.some((step) => step.name === "password" || isNamed(step, "password"));

export function suggest(plan: Plan, findings: Findings, run: Run): string | undefined {
  let { failures } = findings;
  const input = textOf(run.input);
  if (!failures[0]?.step || input === undefined || isPassword(plan)) return undefined;
  if (needsOnlyCleaning(plan, findings, run)) return findings.value as string;

  const guarded = takesIdentifier(plan);

  let text = input;
  for (let round = 0; round < MAX_CORRECTIONS; round++) {
    const corrected = nextCorrection(failures, run, guarded);
    if (corrected === undefined) return text === input ? undefined : text;
    text = corrected;
    ({ failures } = checkLocally(plan, text, run));
  }
  return undefined;
}

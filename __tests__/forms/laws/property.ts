/** What the properties share. */
import { inspect } from "node:util";
import { validameForm } from "../../../src";
import { fc } from "../../support";
import { Dice } from "./dice";
import { build } from "./functions";
import { cases } from "./generator";
import { OPTIONS } from "./kinds";
import { without } from "./tree";

/** The field map of a case and the options of its form, with real functions. */
export const argumentsOf = (given, style = {}) => build(without(given, "body"), style);

export function formOf(given, style = {}) {
  const { fields, ...options } = argumentsOf(given, style);
  return validameForm(fields, options);
}

/** The errors of an inspection, and its value if it has none. */
export const outcomeOf = ({ valid, errors, value }) => ({
  errors: { ...errors },
  value: valid ? value : undefined,
});

export const run = (given, body = given.body) => outcomeOf(formOf(given).inspect(body, OPTIONS));

/**
 * Runs `law(case, dice)` on `scale` times the usual number of cases.
 * Resolves to the share of them for which it returned `true`, to say that they put it to the test.
 */
export async function forAllCases(scale, law) {
  const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns! * scale);
  let tested = 0;
  const property = fc.asyncProperty(cases, fc.noShrink(fc.integer()), async (given, seed) => {
    if (await law(given, new Dice(seed))) tested++;
  });
  const { failed, counterexample, errorInstance, seed } = await fc.check(property, { numRuns });
  if (!failed) return tested / numRuns;
  const shrunk = inspect(counterexample?.[0], { depth: null, breakLength: 100, compact: 9 });
  throw new Error(`With the seed ${seed}:\n${shrunk}\n\n${(errorInstance as Error).message}`);
}

/** Some generated conditions can never hold, and a form warns of those. */
export function muteWarnings() {
  beforeAll(() => void jest.spyOn(console, "warn").mockImplementation(() => {}));
  afterAll(() => void jest.restoreAllMocks());
}

import { decimalMarkOf } from "../engine/describe";
import { finer } from "../engine/fault";
import { checkLocally } from "../engine/local";
import { wholePlans } from "../engine/plan";
import type { Fault, Run, Source } from "../engine/types";
import { readingsOf } from "../text/number";

/** From the first digit to the last. */
const DIGITS = /\d(?:\D?\d)*/;

/**
 * The fault of a text with two readings. It shows a spelling of each that has only one: for `1.500`, 1500 and
 * 1,50. It leaves out one that the rule set would refuse, and there is no fault if that is both.
 *
 * @param bound What `_%1` stands for.
 */
export function ambiguity(
  text: string,
  { builtIns }: Source,
  run: Run,
  bound?: unknown,
): Fault | undefined {
  const plan = wholePlans.get(builtIns);
  const isTaken = (spelling: string): boolean =>
    !plan || !checkLocally(plan, spelling, run).failures.length;
  const readings = readingsOf(text, { mark: undefined, grouped: true });
  const whole = readings.find((reading) => !reading.includes("."))!;
  const decimal = readings
    .find((reading) => reading.includes("."))!
    .replace(".", decimalMarkOf(run));
  const spelled = decimal.endsWith("0") ? decimal.slice(0, -1) : `${decimal}0`;
  // `allow: "money"` wants the currency too.
  const withCurrency = (number: string): string =>
    text.replace(DIGITS, number.replace(/^[+-]/, ""));
  const advice = [whole, spelled].flatMap(
    (number) => [number, withCurrency(number)].find(isTaken) ?? [],
  );
  if (!advice.length) return undefined;
  return finer("ambiguous", advice[1] ? "twoReadings" : "oneReading", bound, ...advice);
}

import { decimalMarkOf } from "../engine/describe";
import { finer } from "../engine/fault";
import type { Fault, Run } from "../engine/types";
import { readingsOf } from "../text/number";

/**
 * The fault of a text with two readings. It shows a spelling of each that has only one: for `1.500`,
 * 1500 and 1,50.
 *
 * @param bound What `_%1` stands for.
 */
export function ambiguity(text: string, run: Run, bound?: unknown): Fault {
  const readings = readingsOf(text, { mark: undefined, grouped: true });
  const whole = readings.find((reading) => !reading.includes("."));
  const decimal = readings
    .find((reading) => reading.includes("."))!
    .replace(".", decimalMarkOf(run));
  const spelled = decimal.endsWith("0") ? decimal.slice(0, -1) : `${decimal}0`;
  return finer("ambiguous", "twoReadings", bound, whole, spelled);
}

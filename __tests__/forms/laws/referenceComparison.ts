/** Whether a comparison with another field fails. */
import { BOUNDS } from "./conditions";
import { doubt, isNothing } from "./referencePlaces";
import { readValue, see } from "./referenceReading";
import * as single from "./referenceValue";
import { isBlank, lookUp, print } from "./tree";

export function isBroken(place, key, argument) {
  const other = lookUp(place, single.comparedBy(key, argument));
  const theirs = see(place, other);
  const ours = readValue(place);
  if (key !== "sameAs") {
    // A function of the user may pass the value after the comparison and before the refusal.
    const { value } = ours.refused || ours.tainted ? readBare(place) : ours;
    return !isBlank(value) && !isBlank(theirs.value) && !BOUNDS[key](value, theirs.value);
  }
  if (theirs.gone) return false;
  if (theirs.refused) doubt(place);
  if (print(ours.value ?? "") === print(theirs.value ?? "")) return false;
  return theirs.untyped || !isTypedAlike(place, other);
}

function readBare({ rules, input }) {
  const { valid, value } = single.read({ as: rules.as }, input);
  return { value: valid ? value : undefined };
}

function isTypedAlike(...places) {
  const [ours, theirs] = places.map(({ rules, input, lacking }) => {
    if (!lacking && single.isDefaulted(rules, input)) return `${rules.default ?? ""}`;
    return isNothing(input) || input === false ? "" : `${input}`;
  });
  return ours === theirs;
}

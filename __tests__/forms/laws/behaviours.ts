/** What the functions of a user do. */
import { validameUtils } from "../../../src";
import { entriesOf, isBlank, isRecord, mapValues, print } from "./tree";

export const REFUSED = "A function of the user refuses this.";

const isAnswer = (value) => !isBlank(value) && value !== false;

const SUSPECTS = ["y", 7, "2027-02-03"];

/** The path of each suspect in a value, and of each other single value `false`. */
function suspectsIn(value, path: unknown[] = []) {
  if (!isRecord(value) && !Array.isArray(value)) return [SUSPECTS.includes(value) && path];
  return entriesOf(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([key, member]) => suspectsIn(member, [...path, Array.isArray(value) ? +key : key]));
}

/** Each takes the field's own value, and what it read of `data` or `group`. */
export const BEHAVIOURS = {
  ifAnswered: (_, seen) => isAnswer(seen),
  unlessAnswered: (_, seen) => !isAnswer(seen),
  ifUpperCase: (_, seen) => typeof seen === "string" && seen !== seen.toLowerCase(),

  accept: () => "",
  refuseBad: (value) => value === "bad" && REFUSED,
  refuseEqual: (value, seen) => isAnswer(value) && print(value) === print(seen) && REFUSED,
  refuseAlone: (value, seen) => isAnswer(value) && seen === undefined && REFUSED,
  waive: (value) => ["n/a", "0"].includes(value) && validameUtils.PASS,

  blameFirst(value) {
    const path = suspectsIn(value).find(Boolean);
    return path && { path: path.length > 1 ? path.join(".") : path[0], message: REFUSED };
  },
  blameAll: (value) => suspectsIn(value).map((path) => path && { path, message: { es: REFUSED } }),
  blameMissing: (value) => value.a === undefined && { path: "a", message: REFUSED },

  wrap: (wrapped, seen) => ({ wrapped, seen }),
  toNull: () => null,
  toBlank: () => "",
};

/** An output as it was before each `wrap`. */
export function unwrap(value) {
  if (Array.isArray(value)) return value.map(unwrap);
  if (!isRecord(value)) return value;
  return "wrapped" in value ? unwrap(value.wrapped) : mapValues(value, unwrap);
}

/** What the laws ask of an output. */
import { unwrap } from "./behaviours";
import { namesOf } from "./conditions";
import { Fn } from "./functions";
import { run } from "./property";
import { lineOf, lookUp, mapRules, placesOf, print } from "./tree";

export const nameOf = ({ path }) => path.join(".");
export const isInList = (place) => lineOf(place.parent).some(({ rules }) => rules.each);
export const isDefault = ({ rules, value }) =>
  "default" in rules && print(value) === print(rules.default);
export const isMissing = ({ value }) => value === undefined;
export const namedBy = (place, condition) => namesOf(condition).map((name) => lookUp(place, name));
export const mayWaive = (rules) => /waive/.test(print(rules));

/** The places of an output whose group or list was returned, and not as its default. */
export const placesIn = ({ fields }, value) =>
  placesOf({ fields }, value).filter(
    ({ parent }) => parent?.value && !lineOf(parent).some(isDefault),
  );

/** The case with each `transform` as a `wrap`, which can be undone. */
export const reversible = (given) =>
  mapRules(given, (rules) =>
    rules.transform && rules.transform.does !== "wrap"
      ? { ...rules, transform: new Fn("wrap") }
      : rules,
  );

/** The case with schemas that return the plain data, which is what other fields see of them. */
export const verbatim = (given) =>
  mapRules(given, (rules) => (rules.schema ? { ...rules, verbatim: true } : rules));

/** The outcome of a case, with the value as it was before every `transform`. */
export function runUntransformed(given, body = given.body) {
  const { errors, value } = run(reversible(given), body);
  return { errors, value: unwrap(value) };
}

/** The definitions of the built-in rules. */
export { allow, allowOr, disallow } from "./allow";
export { lowerCase, upperCase } from "./case";
export { check } from "./check";
export { password, contain } from "./contain";
export { startsWith, endsWith, includes } from "./content";
export { date, minAge, maxAge, past, future, notExpired } from "./date";
export { minDate, maxDate, after, before } from "./dateBounds";
export { passWith, failWith, oneOf, equals, sameAs } from "./equality";
export { min, max, minMax } from "./length";
export { minValue, maxValue, decimalMark, above, below, maxDecimals } from "./number";
export { match, notMatch, mask } from "./pattern";
export { req, optional, trim, notBlank } from "./presence";
export {
  fields,
  each,
  file,
  when,
  minItems,
  maxItems,
  unique,
  keys,
  split,
  transform,
} from "./structure";
export { as, defaultValue, nullable, requiredIf, label } from "./typed";
export { maxRepeat, noSequence } from "./weakness";
export { minWords, maxWords, singleSpaces, capitalized } from "./words";

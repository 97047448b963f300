import type { RuleDefinition } from "../engine/types";
import { allow, allowOr, disallow } from "./allow";
import { lowerCase, upperCase } from "./case";
import { check } from "./check";
import { contain, password } from "./contain";
import { endsWith, includes, startsWith } from "./content";
import { date, future, maxAge, minAge, notExpired, past } from "./date";
import { after, before, maxDate, minDate } from "./dateBounds";
import { equals, failWith, oneOf, passWith, sameAs } from "./equality";
import { max, min, minMax } from "./length";
import { above, below, decimalMark, maxDecimals, maxValue, minValue } from "./number";
import { mask, match, notMatch } from "./pattern";
import { notBlank, optional, req, trim } from "./presence";
import { each, fields, file, maxItems, minItems, unique, when } from "./structure";
import { as, defaultValue, label } from "./typed";
import { maxRepeat, noSequence } from "./weakness";
import { capitalized, maxWords, minWords, singleSpaces } from "./words";

export const RULES: readonly RuleDefinition[] = [
  req,
  min,
  max,
  minMax,
  allow,
  allowOr,
  password,
  passWith,
  failWith,
  optional,
  trim,
  notBlank,
  disallow,
  contain,
  oneOf,
  equals,
  sameAs,
  match,
  notMatch,
  mask,
  startsWith,
  endsWith,
  includes,
  minWords,
  maxWords,
  singleSpaces,
  capitalized,
  maxRepeat,
  noSequence,
  minValue,
  maxValue,
  decimalMark,
  date,
  minAge,
  maxAge,
  past,
  future,
  notExpired,
  check,
  as,
  defaultValue,
  label,
  lowerCase,
  upperCase,
  above,
  below,
  maxDecimals,
  minDate,
  maxDate,
  after,
  before,
  fields,
  each,
  file,
  when,
  minItems,
  maxItems,
  unique,
];

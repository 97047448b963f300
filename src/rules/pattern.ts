/** Regexes and masks. */
import { demand, isA, readText } from "../engine/arguments";
import { fault } from "../engine/fault";
import type { Check, RuleDefinition } from "../engine/types";
import { withLf } from "../text/lineBreaks";
import { escapeRegex, stateless } from "../text/regex";

/** A private, stateless regex. A source gets the `u` flag if it compiles so, for `\p{L}` to work. */
export function readRegex(argument: unknown): RegExp {
  if (isA("RegExp", argument)) {
    return new RegExp(argument as RegExp, stateless((argument as RegExp).flags));
  }
  const source = readText(argument);
  try {
    return new RegExp(source, "u");
  } catch {
    return new RegExp(source);
  }
}

/** Fails for a value that the regex does not match. The values are those of the message. */
export function matching(regex: RegExp, ...values: unknown[]): Check {
  const error = fault("error", ...values);
  return (value) => (regex.test(withLf(value)) ? undefined : error);
}

export function notMatching(regex: RegExp): Check {
  const error = fault("error");
  return (value) => (regex.test(withLf(value)) ? error : undefined);
}

export const match: RuleDefinition = {
  name: "match",
  prepare: (argument) => matching(readRegex(argument)),
};

export const notMatch: RuleDefinition = {
  name: "notMatch",
  prepare: (argument) => notMatching(readRegex(argument)),
};

export const maskSource = (pattern: string): string =>
  `^${escapeRegex(pattern).replaceAll("x", "\\d")}$`;

export const mask: RuleDefinition = {
  name: "mask",
  prepare(argument) {
    const pattern = withLf(readText(argument));
    demand(pattern.includes("x"), 'a mask with an "x"');
    return matching(new RegExp(maskSource(pattern)), pattern);
  },
};

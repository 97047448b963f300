/** Regexes and masks. */
import { demand, isA, readText } from "../engine/arguments";
import { fault } from "../engine/fault";
import type { Check, RuleDefinition } from "../engine/types";
import { withLf } from "../text/lineBreaks";
import { escapeRegex, stateless } from "../text/regex";
import { comparison } from "./comparison";

const isRegex = (argument: unknown): argument is RegExp =>
  argument instanceof RegExp || isA("RegExp", argument);

/** A stateless regex. A source gets the `u` flag if it compiles so, for `\p{L}` to work. */
export function readRegex(argument: unknown): RegExp {
  if (isRegex(argument))
    return argument.global || argument.sticky
      ? new RegExp(argument, stateless(argument.flags))
      : argument;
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

export const match = /* @__PURE__ */ comparison("match", isRegex, (argument) => {
  const regex = readRegex(argument);
  return {
    check: matching(regex),
    shortcut: { test: (value): boolean => regex.test(withLf(value)) },
  };
});

export const notMatch = /* @__PURE__ */ comparison("notMatch", isRegex, (argument) =>
  notMatching(readRegex(argument)),
);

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

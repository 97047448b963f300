/** Comparisons with whole values. They are exact: case and encoding count. */
import { demand, isString } from "../engine/arguments";
import { definitionOf } from "../engine/builtIns";
import { fault, finer } from "../engine/fault";
import { textOf } from "../engine/run";
import type { Fault, FormScope, Lookup, Result, RuleDefinition, Setup } from "../engine/types";
import { withLf } from "../text/lineBreaks";
import { comparison } from "./comparison";
import { linkTo } from "./links";
import { expectedText, textLookup } from "./lookup";

const isList = (argument: unknown): argument is unknown[] =>
  Array.isArray(argument) && argument.every((item) => textOf(item) !== undefined);
const isTextOrList = (argument: unknown): boolean => isString(argument) || isList(argument);
const hasOptions = (argument: unknown): argument is unknown[] =>
  isList(argument) && argument.length > 0;

function lookupIn(argument: unknown, setup: Setup): Lookup {
  demand(isTextOrList(argument), "a list of values");
  const items = Array.isArray(argument) ? argument : [argument];
  if (setup.builtIns.as !== "number") return textLookup(items);
  // `as` brings the reader of numbers, so that a program without it does not carry that.
  const { rules } = setup.config;
  const lender = [rules.as, ...Object.values(rules)].find(
    (entry) => entry && definitionOf(entry)?.numberLookup,
  );
  return lender ? definitionOf(lender)!.numberLookup!(items, setup) : textLookup(items);
}

export const passWith = /* @__PURE__ */ comparison("passWith", isTextOrList, (argument, setup) => {
  const isListed = lookupIn(argument, setup);
  return (value, run): Result => (isListed(value, run) ? true : undefined);
});

export const failWith = /* @__PURE__ */ comparison("failWith", isTextOrList, (argument, setup) => {
  const isListed = lookupIn(argument, setup);
  return (value, run): Result => (isListed(value, run) ? fault("error") : undefined);
});

/** More options than this, or longer ones, make a message that nobody reads. */
const MAX_SHOWN_OPTIONS = 8;
const MAX_SHOWN_LENGTH = 120;

function notAmong(items: readonly unknown[]): Fault {
  const options = items.filter((item) => textOf(item));
  const shown = options.slice(0, MAX_SHOWN_OPTIONS).join(", ");
  return options.length <= MAX_SHOWN_OPTIONS && shown.length <= MAX_SHOWN_LENGTH
    ? fault("error", shown)
    : finer("error", "unlisted", `${shown.slice(0, MAX_SHOWN_LENGTH)}…`);
}

export const oneOf = /* @__PURE__ */ comparison("oneOf", hasOptions, (argument, setup) => {
  demand(isList(argument), "a list of values");
  demand(argument.length, "a non-empty list");
  const isListed = lookupIn(argument, setup);
  // The message shows the list as it is now, whatever becomes of the program's own.
  const items = [...argument];
  let error: Fault | undefined;
  return {
    check: (value, run): Result => (isListed(value, run) ? undefined : (error ??= notAmong(items))),
    shortcut:
      items.length > MAX_SHOWN_OPTIONS
        ? undefined
        : { test: (value): boolean => items.includes(value) },
  };
});

const isExpectation = (argument: unknown): boolean =>
  typeof argument === "function" || expectedText(argument) !== undefined;

/** Its message never shows the expected text, which may be a secret. */
export const equals = /* @__PURE__ */ comparison("equals", isExpectation, (argument, setup) => {
  demand(isExpectation(argument), "a string or a function");
  const isComputed = typeof argument === "function";
  const isExpected: Lookup = isComputed
    ? (value): boolean => withLf(value) === expectedText(argument())
    : lookupIn([argument], setup);
  return {
    check: (value, run): Result => (isExpected(value, run) ? undefined : fault("error")),
    needsOwnRun: isComputed,
  };
});

/** Among the fields beside the one at `path`, and then outward. */
function nearestText(name: string, { values, path = "" }: FormScope): string | undefined {
  const segments = path.split(".");
  const candidates = segments.map((_, depth) => [...segments.slice(0, depth), name].join("."));
  const nearest = candidates.reverse().find((other) => other !== path && isString(values[other]));
  return nearest && values[nearest];
}

export const sameAs: RuleDefinition = {
  name: "sameAs",
  prepare(argument, setup) {
    const error = fault("error");
    return linkTo(argument, setup, (name) => (value, { form }) => {
      if (form?.agreesWith) return form.agreesWith(name) ? undefined : error;
      // A program's wrapper of this rule hands on no more than its context.
      const other = form && nearestText(name, form);
      demand(isString(other), `a form with a field "${name}" for sameAs`);
      return value === other ? undefined : error;
    });
  },
};

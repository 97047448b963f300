/** Comparisons with whole values. They are exact: case and encoding count. */
import { demand, isString, readList } from "../engine/arguments";
import { fault, finer } from "../engine/fault";
import { notationFor, notationOf } from "../engine/notation";
import { textOf } from "../engine/run";
import type { Check, FormScope, RuleDefinition, Run, Setup } from "../engine/types";
import { hasLineBreak, withLf } from "../text/lineBreaks";
import { type Notation, readNumber } from "../text/number";
import { acrossLineBreaks } from "./lineBreaks";
import { linkTo } from "./links";

/** Nothing equals a missing value. */
function expectedText(given: unknown): string | undefined {
  const text = given === undefined || given === null ? undefined : textOf(given);
  return text && withLf(text);
}

/** More options than this, or longer ones, make a message that nobody reads. */
const MAX_SHOWN_OPTIONS = 8;
const MAX_SHOWN_LENGTH = 120;

/** The values of a list. A listed `null` stands for `null` alone. */
class Listed {
  private readonly texts: Set<unknown>;
  private readonly hasLineBreaks: boolean;
  /** In a field that returns a number, a listed number stands for each of its spellings. */
  private readonly numbers: unknown[];
  /** There a listed text also stands for the number that it is returned as. */
  private readonly spelled: unknown[];
  private readonly notation: Notation;

  constructor(argument: unknown, setup: Setup) {
    demand(isString(argument) || Array.isArray(argument), "a list of values");
    const items = [argument].flat();
    this.numbers = setup.builtIns.as === "number" ? items.filter(Number.isFinite) : [];
    this.notation = notationOf(setup);
    // Under a decimal comma, the text of 1.125 is read as another number.
    const isMisread = (item: unknown): boolean => {
      const reading = this.numbers.includes(item) && readNumber(String(item), this.notation);
      return typeof reading === "number" && reading !== item;
    };
    this.texts = new Set(
      items
        .filter((item) => !isMisread(item))
        .map((item) => (item === null ? item : expectedText(item ?? ""))),
    );
    this.spelled =
      setup.builtIns.as === "number"
        ? items.filter(isString).map((text) => readNumber(text, this.notation))
        : [];
    this.hasLineBreaks = [...this.texts].some(hasLineBreak);
    demand(!this.texts.has(undefined), "a list of values");
  }

  has(value: string, run: Run): boolean {
    return (
      this.texts.has(this.hasLineBreaks ? withLf(value) : value) ||
      (typeof run.input === "number" && this.spelled.includes(run.input)) ||
      (run.input === null && this.texts.has(null)) ||
      (this.numbers.length > 0 &&
        this.numbers.includes(readNumber(value, notationFor(run.input, this.notation))))
    );
  }
}

export const passWith: RuleDefinition = {
  name: "passWith",
  prepare(argument, setup) {
    const listed = new Listed(argument, setup);
    return (value, run) => (listed.has(value, run) ? true : undefined);
  },
};

export const failWith: RuleDefinition = {
  name: "failWith",
  prepare(argument, setup) {
    const listed = new Listed(argument, setup);
    const error = fault("error");
    return (value, run) => (listed.has(value, run) ? error : undefined);
  },
};

export const oneOf: RuleDefinition = {
  name: "oneOf",
  prepare(argument, setup) {
    demand(!isString(argument), "a list of values");
    const listed = new Listed(argument, setup);
    const options = readList(argument).filter((item) => textOf(item));
    const shown = options.slice(0, MAX_SHOWN_OPTIONS).join(", ");
    const isShort = options.length <= MAX_SHOWN_OPTIONS && shown.length <= MAX_SHOWN_LENGTH;
    const error = isShort
      ? fault("error", shown)
      : finer("error", "unlisted", `${shown.slice(0, MAX_SHOWN_LENGTH)}…`);
    return (value, run) => (listed.has(value, run) ? undefined : error);
  },
};

/** Its message never shows the expected text, which may be a secret. */
export const equals: RuleDefinition = {
  name: "equals",
  prepare(argument, setup) {
    const error = fault("error");
    if (typeof argument === "function") {
      const check: Check = (value, run) =>
        withLf(value) === expectedText((setup.argumentIn(run) as () => unknown)())
          ? undefined
          : error;
      return { check, needsOwnRun: true };
    }
    const text = expectedText(argument);
    demand(text !== undefined, "a string or a function");
    if (typeof argument === "number") {
      const listed = new Listed([argument], setup);
      return (value, run) => (listed.has(value, run) ? undefined : error);
    }
    return acrossLineBreaks(text, (value) => (value === text ? undefined : error));
  },
};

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

/** Texts that a value must contain, and where. */
import { demand, isString, readCount, readList, readSwitch } from "../engine/arguments";
import { allNeeds } from "../engine/combine";
import { unknownName } from "../engine/errors";
import { fault } from "../engine/fault";
import type { Inclusion } from "../engine/ruleSet";
import type { Check } from "../engine/types";
import { isText } from "../messages/language";
import { withLf } from "../text/lineBreaks";
import { comparison } from "./comparison";
import { acrossLineBreaks, readLines } from "./lineBreaks";

export const startsWith = /* @__PURE__ */ comparison("startsWith", isText, (argument) => {
  const text = readLines(argument);
  const error = fault("error", text);
  return acrossLineBreaks(text, (value) => (value.startsWith(text) ? undefined : error));
});

export const endsWith = /* @__PURE__ */ comparison("endsWith", isText, (argument) => {
  const text = readLines(argument);
  const error = fault("error", text);
  return acrossLineBreaks(text, (value) => (value.endsWith(text) ? undefined : error));
});

const OPTIONS = {
  text: readLines,
  before: readLines,
  after: readLines,
  max: (argument: unknown): number => readCount(argument, 1),
  distance: (argument: unknown): number => readCount(argument, 1),
  at: readCount,
  fromEnd: readSwitch,
};

type Options = { [Key in keyof Inclusion]: ReturnType<(typeof OPTIONS)[Key]> };

function readOptions(item: unknown): Options {
  const options: Record<string, unknown> = {};
  const given = isString(item) ? { text: item } : (Object(item) as object);
  for (const [key, option] of Object.entries(given)) {
    if (!Object.hasOwn(OPTIONS, key)) unknownName("option", key, OPTIONS);
    if (option !== undefined) options[key] = OPTIONS[key as keyof Inclusion](option);
  }
  const { text, distance, before, after, fromEnd, at } = options;
  demand(text, "a text");
  demand(!distance || before || after, "before or after with distance");
  demand(!fromEnd || at !== undefined, "at with fromEnd");
  return options as Options;
}

/** Whether the text stands after and before the others, with `gap` characters or more between. */
function isPlaced(value: string, text: string, gap: number, after = "", before = ""): boolean {
  const start = after ? value.indexOf(after) : 0;
  const index = value.indexOf(text, after ? start + after.length + gap : 0);
  return start >= 0 && index >= 0 && (!before || value.includes(before, index + text.length + gap));
}

function occursMoreThan(value: string, text: string, most: number): boolean {
  let end = 0;
  for (let count = 0; count <= most; count++) {
    const index = value.indexOf(text, end);
    if (index < 0) return false;
    end = index + text.length;
  }
  return true;
}

function inclusion({ text, max, before, after, distance = 1, at, fromEnd }: Options): Check {
  const gap = distance - 1;
  const misplaced = fault(fromEnd ? "fromEnd" : "at", text, (at ?? 0) + 1);
  const notAfter = fault("after", text, after);
  const missing = fault(before ? "before" : "error", text, before);
  const tooMany = fault("max", text, max);
  return (given) => {
    const value = withLf(given);
    if (at !== undefined) {
      const placed = fromEnd ? value.endsWith(text, value.length - at) : value.startsWith(text, at);
      if (!placed) return misplaced;
    }
    if (!isPlaced(value, text, 0, after, before)) {
      return after && !isPlaced(value, text, 0, after) ? notAfter : missing;
    }
    if (gap && !isPlaced(value, text, gap, after, before)) {
      return fault("distance", text, isPlaced(value, text, gap, after) ? before : after, gap);
    }
    return max && occursMoreThan(value, text, max) ? tooMany : undefined;
  };
}

export const includes = /* @__PURE__ */ comparison("includes", isText, (argument) =>
  isText(argument)
    ? inclusion({ text: withLf(argument) })
    : allNeeds(readList(argument).map(readOptions).map(inclusion)),
);

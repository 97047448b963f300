/** Words, which white space separates, and the spaces between them. */
import { readCount, readLimit, readSwitch } from "../engine/arguments";
import type { Check, RuleDefinition } from "../engine/types";
import { countWords } from "../text/spaces";
import { sizeFault } from "./length";
import { notMatching } from "./pattern";

function wordsBetween(least: number, most: number): Check {
  return (value) => {
    const words = countWords(value);
    return words >= least && words <= most ? undefined : sizeFault(words, least, most);
  };
}

export const minWords: RuleDefinition = {
  name: "minWords",
  prepare: (argument) => wordsBetween(readCount(argument), Infinity),
};

export const maxWords: RuleDefinition = {
  name: "maxWords",
  prepare: (argument) => wordsBetween(0, readLimit(argument)),
};

/** A space at the start or after another. A line break is no space here. */
export const EXTRA_SPACE = /[\t\p{Zs}](?<![^\t\p{Zs}][^])/u;
export const LOWER_INITIAL = /(?<!\S)\p{Ll}/u;

export const singleSpaces: RuleDefinition = {
  name: "singleSpaces",
  prepare: (argument) => (readSwitch(argument) ? notMatching(EXTRA_SPACE) : undefined),
};

export const capitalized: RuleDefinition = {
  name: "capitalized",
  prepare: (argument) => (readSwitch(argument) ? notMatching(LOWER_INITIAL) : undefined),
};

/** How the numbers of a rule set are written. */
import { JAVASCRIPT, type Notation } from "../text/number";
import type { Source } from "./types";

/** The symbol `number` has no grouping, so beside it `2.125` has one reading. */
export const notationOf = ({ rules }: Pick<Source, "rules">): Notation => ({
  mark: rules.decimalMark,
  grouped: !/(?:^|\s)number(?:\s|$)/.test(String(rules.allow)),
});

export const notationFor = (input: unknown, notation: Notation): Notation =>
  typeof input === "number" ? JAVASCRIPT : notation;

/** How the numbers of a rule set are written. */
import { JAVASCRIPT, type Notation } from "../text/number";
import { argumentOf } from "./builtIns";
import type { Source } from "./types";

/** The symbol `number` has no grouping, so beside it `2.125` has one reading. */
export const notationOf = (source: Pick<Source, "rules" | "builtIns">): Notation => ({
  mark: argumentOf("decimalMark", source) as Notation["mark"],
  grouped: !/(?:^|\s)number(?:\s|$)/.test(String(argumentOf("allow", source))),
});

export const notationFor = (input: unknown, notation: Notation): Notation =>
  typeof input === "number" ? JAVASCRIPT : notation;

/** How the rules of one rule set read a date. */
import { demand, readList, readText } from "../engine/arguments";
import { remember } from "../engine/cache";
import { fault } from "../engine/fault";
import type { Fault, Source } from "../engine/types";
import { type DateParts, MISSING } from "../text/calendar";
import { type DateFormat, type DateProblem, compileFormat, hasPart, readDate } from "../text/date";
import { ISO_FORMAT, readIso } from "../text/isoDate";

export interface DateReader {
  readonly formats: readonly DateFormat[];
  read(text: string): DateParts | DateProblem;
}

const compiled = new Map<string, DateFormat>();

export const readFormats = (argument: unknown, loose = false): DateFormat[] =>
  readList(argument)
    .map(readText)
    .map((pattern) => {
      const key = `${loose} ${pattern}`;
      return compiled.get(key) ?? remember(compiled, key, compileFormat(pattern, loose));
    });

/**
 * Text is read in exactly the rule set's format. Under `as` it may also be ISO text, or be in that
 * format as people type it.
 */
export function dateReader(
  { rules, builtIns }: Pick<Source, "rules" | "builtIns">,
  argument: unknown = rules.date ?? ISO_FORMAT,
): DateReader {
  const formats = readFormats(argument);
  const withTime = builtIns.as === "date";
  if (!withTime && builtIns.as !== "isoDate") {
    return { formats, read: (text) => readDate(text, formats) };
  }
  const loose = readFormats(argument, true);
  return {
    formats,
    read(text): DateParts | DateProblem {
      const exact = readDate(text, formats);
      const iso = exact === "format" ? readIso(text, withTime) : exact;
      const parts = iso === "format" ? readDate(text, loose) : iso;
      if (!withTime && typeof parts !== "string") parts.hour = MISSING;
      return parts;
    },
  };
}

export function demandParts({ formats }: DateReader, letters: string, description: string): void {
  const complete = formats.every((format) =>
    [...letters].every((letter) => hasPart(format, letter)),
  );
  demand(complete, `a date format with ${description}`);
}

/** @param first What `_%1` stands for, if not the formats. */
export function dateFaults({ formats }: DateReader, first?: unknown): Record<DateProblem, Fault> {
  const shown = formats.map(({ pattern }) => pattern).join(", ");
  return {
    format: fault("format", first ?? shown, shown),
    impossible: fault("impossible", first ?? shown, shown),
  };
}

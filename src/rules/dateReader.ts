/** How the rules of one rule set read a date. */
import { demand, readList, readText } from "../engine/arguments";
import { remember } from "../engine/cache";
import { template } from "../engine/describe";
import { fault, finer } from "../engine/fault";
import { clock } from "../engine/run";
import type { Fault, Run, Source } from "../engine/types";
import { type DateParts, MISSING } from "../text/calendar";
import {
  type DateFormat,
  type DateProblem,
  compileFormat,
  hasPart,
  readDate,
  spellFormat,
} from "../text/date";
import { ISO_FORMAT, readIso } from "../text/isoDate";

export interface DateReader {
  readonly formats: readonly DateFormat[];
  read(text: string, run: Run): DateParts | DateProblem;
}

const compiled = new Map<string, DateFormat>();

export const readFormats = (argument: unknown, loose = false): DateFormat[] =>
  readList(argument)
    .map(readText)
    .map((pattern) => {
      const key = `${loose} ${pattern}`;
      return compiled.get(key) ?? remember(compiled, key, compileFormat(pattern, loose));
    });

/** Beside these rules, `yy` is the latest such year that is not in the future. */
const mustBePast = ({ minAge, maxAge, past, maxDate, before }: Source["builtIns"]): boolean =>
  minAge !== undefined ||
  maxAge !== undefined ||
  past === true ||
  [maxDate, before].some((bound) => bound === "today" || bound === "now");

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
  const isPast = mustBePast(builtIns) && formats.some(({ tokens }) => tokens.includes("yy"));
  const latestYear = (run: Run): number | undefined =>
    isPast ? clock(run).getFullYear() : undefined;
  if (!withTime && builtIns.as !== "isoDate") {
    return { formats, read: (text, run) => readDate(text, formats, latestYear(run)) };
  }
  const loose = readFormats([argument, ISO_FORMAT].flat(), true);
  return {
    formats,
    read(text, run): DateParts | DateProblem {
      const exact = readDate(text, formats, latestYear(run));
      const iso = exact === "format" ? readIso(text, withTime) : exact;
      const parts = iso === "format" ? readDate(text, loose, latestYear(run)) : iso;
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

/** Whether the formats have a time of day and no date. */
export const readsTimes = (formats: readonly DateFormat[]): boolean =>
  formats.every(({ tokens }) => tokens.every((token) => "Hms".includes(token[0]!)));

const TIME_KEYS = { format: "timeFormat", impossible: "impossibleTime" };

/**
 * The faults for a text that is no date. They show the formats in the reader's own letters.
 *
 * @param first What `_%1` stands for, if not the formats.
 */
export function dateFaults(
  { formats }: DateReader,
  first?: unknown,
): (problem: DateProblem, run: Run) => Fault {
  const isTime = readsTimes(formats);
  let last: { letters: string; problem: DateProblem; fault: Fault } | undefined;
  return (problem, run) => {
    const letters = template(undefined, "dateLetters", run);
    if (last?.letters === letters && last.problem === problem) return last.fault;
    const shown = formats.map(({ pattern }) => spellFormat(pattern, letters)).join(", ");
    const values = [first ?? shown, shown];
    last = {
      letters,
      problem,
      fault: isTime ? finer(problem, TIME_KEYS[problem], ...values) : fault(problem, ...values),
    };
    return last.fault;
  };
}

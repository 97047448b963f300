/** How the rules of one rule set read a date. */
import { demand, isA, readList, readText } from "../engine/arguments";
import { argumentOf } from "../engine/builtIns";
import { remember } from "../engine/cache";
import { template } from "../engine/describe";
import { fault, finer } from "../engine/fault";
import { clock } from "../engine/run";
import type { Fault, Run, Source } from "../engine/types";
import {
  type DateParts,
  type DateProblem,
  MISSING,
  YEAR,
  inZone,
  isInstant,
  localDay,
  mayBeInputDay,
  partsOfDate,
} from "../text/calendar";
import { type DateFormat, compileFormat, hasPart, readDate, spellFormat } from "../text/date";
import { ISO_FORMAT, readIso } from "../text/isoDate";

export interface DateReader {
  readonly formats: readonly DateFormat[];
  /** The date in the zone of the run. A `Date` as the run's input is read itself, and not its text. */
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

/** Beside `as: "date"`, a program that names its zone gets no guess that a moment is a date input's day. */
export const localParts = (
  parts: DateParts,
  { builtIns }: Pick<Source, "builtIns">,
  { timeZone }: Run,
): DateParts => inZone(parts, timeZone, builtIns.as !== "date" || !timeZone);

const LAST_YEAR = 9999;

function readDateObject(date: Date): DateParts | DateProblem {
  const parts = partsOfDate(date);
  return parts.year > 0 && parts.year <= LAST_YEAR ? parts : "format";
}

/** ISO text, where a day is wanted. Only a zone can tell on which day a moment falls. */
function asDay(parts: DateParts, { timeZone }: Run): DateParts | DateProblem {
  if (parts.hour === MISSING || mayBeInputDay(parts)) return parts;
  if (!isInstant(parts)) return "hasTime";
  if (timeZone) return parts;
  const isMidnight = parts.hour + parts.minute === 0 && parts.second <= 0;
  return isMidnight ? { ...parts, instant: NaN } : "hasTime";
}

/**
 * Text is read in exactly the rule set's format. Under `as` it may also be ISO text, or be in that
 * format as people type it.
 */
export function dateReader(
  { rules, builtIns }: Pick<Source, "rules" | "builtIns">,
  argument: unknown = argumentOf("date", { rules, builtIns }) ?? ISO_FORMAT,
): DateReader {
  const formats = readFormats(argument);
  const { as } = builtIns;
  const isPast = mustBePast(builtIns) && formats.some(({ tokens }) => tokens.includes("yy"));
  const latestYear = (run: Run): number | undefined =>
    isPast ? Math.floor(localDay(clock(run), run.timeZone) / YEAR) : undefined;
  const local = (parts: DateParts | DateProblem, run: Run): DateParts | DateProblem =>
    typeof parts === "string" ? parts : localParts(parts, { builtIns }, run);
  if (as !== "date" && as !== "isoDate") {
    return { formats, read: (text, run) => local(readDate(text, formats, latestYear(run)), run) };
  }

  const loose = readFormats([argument, ISO_FORMAT].flat(), true);
  function readTyped(text: string, run: Run): DateParts | DateProblem {
    if (typeof run.input === "object" && isA("Date", run.input))
      return readDateObject(run.input as Date);
    const exact = readDate(text, formats, latestYear(run));
    if (exact !== "format") return exact;
    const iso = readIso(text);
    if (iso === "format") return readDate(text, loose, latestYear(run));
    return as === "isoDate" && typeof iso !== "string" ? asDay(iso, run) : iso;
  }
  return {
    formats,
    read(text, run): DateParts | DateProblem {
      const parts = local(readTyped(text, run), run);
      return as === "isoDate" && typeof parts !== "string" ? { ...parts, hour: MISSING } : parts;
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

/** The general key that each finer one gives way to. */
const GENERAL_KEYS: Record<string, string | undefined> = {
  timeFormat: "format",
  hasTime: "format",
  impossibleTime: "impossible",
  tooOld: "impossible",
};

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
    const key = isTime && problem === "format" ? "timeFormat" : problem;
    const general = GENERAL_KEYS[key];
    last = {
      letters,
      problem,
      fault: general ? finer(general, key, ...values) : fault(key, ...values),
    };
    return last.fault;
  };
}

/** The Gregorian calendar. */
import { DAY_IN_MS, type Zone, clockAt, instantAt } from "./zone";

/** A date, a time or both. A part that was not written is `MISSING`. */
export interface DateParts {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** Milliseconds since 1970 where the date came as one instant, and otherwise `NaN`. */
  instant: number;
  /** It came as a `Date` or as a text in `Z`, which is how a date input's day travels. */
  isUtc: boolean;
}

/** Why a text is no date. Each is the key of a message. */
export type DateProblem = "format" | "hasTime" | "impossible" | "impossibleTime" | "tooOld";

export const MISSING = -1;

export const noParts = (): DateParts => ({
  year: MISSING,
  month: MISSING,
  day: MISSING,
  hour: MISSING,
  minute: MISSING,
  second: MISSING,
  millisecond: 0,
  instant: NaN,
  isUtc: false,
});

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** Without a year, `29/02` exists. */
function daysInMonth(year: number, month: number): number {
  if (month === 2) return year === MISSING || isLeap(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function problemWith({
  year,
  month,
  day,
  hour,
  minute,
  second,
}: DateParts): DateProblem | undefined {
  const hasZero = year === 0 || month === 0 || day === 0;
  if (hasZero || month > 12 || day > daysInMonth(year, month)) return "impossible";
  return hour < 24 && minute < 60 && second < 60 ? undefined : "impossibleTime";
}

/** A day is the number yyyymmdd. The years between two days are their difference over `YEAR`. */
export const YEAR = 10_000;
const dayNumber = (year: number, month: number, day: number): number =>
  year * YEAR + month * 100 + day;

export const localDay = (date: Date, zone: Zone): number =>
  zone
    ? firstDay(partsAt(+date, zone))
    : dayNumber(date.getFullYear(), date.getMonth() + 1, date.getDate());

/** The first day of a date. It differs from the last where the date is a month or a year. */
export const firstDay = ({ year, month, day }: DateParts): number =>
  dayNumber(year, month === MISSING ? 1 : month, day === MISSING ? 1 : day);

export function lastDay({ year, month, day }: DateParts): number {
  const lastMonth = month === MISSING ? 12 : month;
  return dayNumber(year, lastMonth, day === MISSING ? daysInMonth(year, lastMonth) : day);
}

/** The day and the time that a zone has at an instant. */
export function partsAt(instant: number, zone: Zone): DateParts {
  return { ...partsOfClock(clockAt(instant, zone)), instant };
}

export function partsOfClock(clock: number): DateParts {
  const date = new Date(clock);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    millisecond: date.getUTCMilliseconds(),
    instant: NaN,
    isUtc: false,
  };
}

export const partsOfDate = (date: Date): DateParts => ({
  ...partsOfClock(+date),
  instant: +date,
  isUtc: true,
});

/** The instant at which the clocks of UTC show these parts. */
export function clockOf({
  year,
  month,
  day,
  hour,
  minute,
  second,
  millisecond,
}: DateParts): number {
  // `Date.UTC` would read a year below 100 as 19xx.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.setUTCHours(Math.max(hour, 0), Math.max(minute, 0), Math.max(second, 0), millisecond);
}

export const isInstant = ({ instant }: DateParts): boolean => !Number.isNaN(instant);

/** A date input gives its day as midnight in UTC. */
export const mayBeInputDay = ({ isUtc, instant }: DateParts): boolean =>
  isUtc && instant % DAY_IN_MS === 0;

/**
 * An instant as a zone has it. Other parts are local already.
 *
 * @param takesDays Whether what may be a date input's day stays that day, in every zone.
 */
export function inZone(parts: DateParts, zone: Zone, takesDays: boolean): DateParts {
  if (!isInstant(parts)) return parts;
  const local = partsAt(parts.instant, zone);
  const { year, month, day } = takesDays && mayBeInputDay(parts) ? parts : local;
  return { ...local, year, month, day };
}

/** Its own, or that of its local time. A day starts at its first instant. */
export const instantOf = (parts: DateParts, zone: Zone): number =>
  isInstant(parts) ? parts.instant : instantAt(clockOf(parts), zone);

/** Whether the clocks of the zone jump over it. A day whose midnight they skip is still there. */
export function isSkipped(parts: DateParts, instant: number, zone: Zone): boolean {
  if (isInstant(parts)) return false;
  const shift = clockAt(instant, zone) - clockOf(parts);
  return parts.hour === MISSING ? shift >= DAY_IN_MS : shift !== 0;
}

const secondsOf = ({ hour, minute, second }: DateParts): number =>
  (hour * 60 + Math.max(minute, 0)) * 60 + Math.max(second, 0);

/** Below 0, 0 or above 0, by the time of day alone. */
export const compareTimes = (a: DateParts, b: DateParts): number => secondsOf(a) - secondsOf(b);

/** Below 0, 0 or above 0. Times count where both have one, and a month equals each of its days. */
export function compareDates(a: DateParts, b: DateParts, zone: Zone): number {
  if (a.hour !== MISSING && b.hour !== MISSING)
    return isInstant(a) || isInstant(b)
      ? instantOf(a, zone) - instantOf(b, zone)
      : clockOf(a) - clockOf(b);
  if (lastDay(a) < firstDay(b)) return -1;
  return firstDay(a) > lastDay(b) ? 1 : 0;
}

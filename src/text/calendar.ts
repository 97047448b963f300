/** The Gregorian calendar. */

/** A date, a time or both. A part that was not written is `MISSING`. */
export interface DateParts {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  /** Milliseconds since 1970 where the date came as one instant, and otherwise `NaN`. */
  instant: number;
}

export const MISSING = -1;

export const noParts = (): DateParts => ({
  year: MISSING,
  month: MISSING,
  day: MISSING,
  hour: MISSING,
  minute: MISSING,
  second: MISSING,
  instant: NaN,
});

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** Without a year, `29/02` exists. */
function daysInMonth(year: number, month: number): number {
  if (month === 2) return year === MISSING || isLeap(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function exists({ year, month, day, hour, minute, second }: DateParts): boolean {
  if (year === 0 || month === 0 || day === 0) return false;
  return month <= 12 && day <= daysInMonth(year, month) && hour < 24 && minute < 60 && second < 60;
}

/** A day is the number yyyymmdd. The years between two days are their difference over `YEAR`. */
export const YEAR = 10_000;
const dayNumber = (year: number, month: number, day: number): number =>
  year * YEAR + month * 100 + day;

export const localDay = (date: Date): number =>
  dayNumber(date.getFullYear(), date.getMonth() + 1, date.getDate());

/** The first day of a date. It differs from the last where the date is a month or a year. */
export const firstDay = ({ year, month, day }: DateParts): number =>
  dayNumber(year, month === MISSING ? 1 : month, day === MISSING ? 1 : day);

export function lastDay({ year, month, day }: DateParts): number {
  const lastMonth = month === MISSING ? 12 : month;
  return dayNumber(year, lastMonth, day === MISSING ? daysInMonth(year, lastMonth) : day);
}

const DAY_IN_MS = 86_400_000;

/** A date input gives its day as midnight in UTC, so such a date is that day in every zone. */
export function partsOfDate(date: Date): DateParts {
  const instant = date.getTime();
  const utc = instant % DAY_IN_MS === 0;
  return {
    year: utc ? date.getUTCFullYear() : date.getFullYear(),
    month: 1 + (utc ? date.getUTCMonth() : date.getMonth()),
    day: utc ? date.getUTCDate() : date.getDate(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
    instant,
  };
}

/** The instant, or that local time. */
export function toDate({ year, month, day, hour, minute, second, instant }: DateParts): Date {
  if (!Number.isNaN(instant)) return new Date(instant);
  // The constructor would read a year below 100 as 19xx.
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(year, month - 1, day);
  date.setHours(Math.max(hour, 0), Math.max(minute, 0), Math.max(second, 0));
  return date;
}

const secondsOf = ({ hour, minute, second }: DateParts): number =>
  (hour * 60 + Math.max(minute, 0)) * 60 + Math.max(second, 0);

/** Below 0, 0 or above 0, by the time of day alone. */
export const compareTimes = (a: DateParts, b: DateParts): number => secondsOf(a) - secondsOf(b);

/** Below 0, 0 or above 0. Times count where both have one, and a month equals each of its days. */
export function compareDates(a: DateParts, b: DateParts): number {
  if (a.hour !== MISSING && b.hour !== MISSING) return toDate(a).getTime() - toDate(b).getTime();
  if (lastDay(a) < firstDay(b)) return -1;
  return firstDay(a) > lastDay(b) ? 1 : 0;
}

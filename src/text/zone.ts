/** Time zones, by their IANA names. Without a name it is the machine's, which needs no `Intl`. */

import { copyOfText } from "./copy";

export type Zone = string | undefined;

export const DAY_IN_MS = 86_400_000;
/** Room for all the names, of which there are about 600. Offsets such as `+01:00` are zones too. */
const MAX_FORMATS = 1000;
const OFFSET = /GMT(?:([+−-])(\d+):(\d+)(?::(\d+))?)?$/;

const formats = new Map<string, Intl.DateTimeFormat>();

/** Throws a `RangeError` for an unknown zone. */
export function formatIn(timeZone: string): Intl.DateTimeFormat {
  const name = String(timeZone).toLowerCase();
  let format = formats.get(name);
  if (!format) {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    if (formats.size >= MAX_FORMATS) formats.clear();
    formats.set(copyOfText(name), format);
  }
  return format;
}

function machineClock(instant: number): number {
  const date = new Date(instant);
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return clock.setUTCHours(
    date.getHours(),
    date.getMinutes(),
    date.getSeconds(),
    date.getMilliseconds(),
  );
}

/** What the zone's clocks show at an instant, as the instant at which those of UTC show the same. */
export function clockAt(instant: number, zone: Zone): number {
  if (!zone) return machineClock(instant);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(
    formatIn(zone).format(instant),
  )!;
  const offset = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
  return sign === "+" ? instant + offset : instant - offset;
}

/** The first instant at which the zone's clocks show this. For a time that they skip, it lies as far past the change. */
export function instantAt(clock: number, zone: Zone): number {
  const byOffsetAt = (near: number): number => clock - (clockAt(near, zone) - near);
  const [before, after] = [byOffsetAt(clock - DAY_IN_MS), byOffsetAt(clock + DAY_IN_MS)];
  if (before === after || clockAt(before, zone) === clock) return before;
  return clockAt(after, zone) === clock ? after : before;
}

import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { anyNumber } from "./numbers.ts";
import { textOf } from "./text.ts";
import { parseTimeSpan, snapToMinute, type TimeSpan } from "./times.ts";
import { dayOfSerial, parseDay, type Day } from "./dates.ts";

/** What one cell says about when a slot is. Times are seconds. */
export interface Stamp extends Partial<TimeSpan> {
  day?: Day;
  /** Ahead of UTC. */
  offset?: number;
}

export interface FormatKind {
  date: boolean;
  time: boolean;
}

const formatKinds = new Map<string, FormatKind>();

/** Whether an Excel number format shows a date, a time, or both. */
export function formatKind(format: string): FormatKind {
  let kind = formatKinds.get(format);
  if (!kind) {
    const codes = format.toLowerCase().replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standar[d]?/g, "");
    kind = { date: /[dy]|mmm/.test(codes), time: /[hs]|\[m+\]/.test(codes) };
    formatKinds.set(format, kind);
  }
  return kind;
}

// Serials from 1927 to 2173. A time alone is below 1, or a little above where it runs past midnight.
export const isDateSerial = (serial: number): boolean => serial >= 10_000 && serial < 100_000;

function serialStamp(serial: number, date1904: boolean): Stamp | null {
  const seconds = snapToMinute(serial * DAY_SECONDS);
  if (!isDateSerial(serial)) return serial >= 0 && serial < 400 ? { start: seconds } : null;
  return { day: dayOfSerial(Math.floor(seconds / DAY_SECONDS), date1904), start: seconds % DAY_SECONDS };
}

// A bare "-05:00" is an offset only after seconds or an ISO "T", since it could also end a range.
const ZONE = / ?(?:z|(?:utc|gmt)? ?([+-])(\d\d?):?(\d\d)?|\(?(?:utc|gmt|bst|[cew]es?t|[ecmp][sd]?t|ae[sd]t|ist)\)?)$/i;

function timeWithZone(text: string, isIso: boolean): Stamp | null {
  const zone = ZONE.exec(text);
  const clock = zone ? text.slice(0, zone.index) : "";
  const endsRange =
    zone?.[1] === "-" && !isIso && !/utc|gmt/i.test(zone[0]) && !/:\d\d:\d\d|\d -\d{4}$/.test(clock + zone[0]);
  const span = zone && !endsRange ? parseTimeSpan(clock) : null;
  if (!zone || !span) return parseTimeSpan(text);
  if (!zone[1]) return span;
  return { ...span, offset: Number(`${zone[1]}1`) * (Number(zone[2]) * 3600 + Number(zone[3] ?? 0) * 60) };
}

function dayAndTime(text: string): Stamp | null {
  for (const { index, 0: separator } of text.matchAll(/,? (?:at |- |um )?|[T_:](?=\d\d:?\d\d)/g)) {
    const [left, right] = [text.slice(0, index), text.slice(index + separator.length)];
    const day = parseDay(left);
    const clock = right.replace(/^(\d\d)\.?(\d\d)(\d\d)?(?=z?$)/i, "$1:$2");
    const time = day && (timeWithZone(clock, separator === "T") ?? null);
    // Databases put a time without a date on the last day of 1899.
    if (day && time && !(clock !== right && parseDay(text)))
      return (day.date?.year ?? 2000) < 1905 ? time : { day, ...time };
    const timeFirst = /^\d\d?:\d\d/.test(left) && parseTimeSpan(left);
    const dayLast = timeFirst && parseDay(right);
    if (timeFirst && dayLast) return { day: dayLast, ...timeFirst };
  }
  return null;
}

function textStamp(text: string): Stamp | null {
  if (text.length > 90 || anyNumber(text) !== null) return null;
  const day = parseDay(text);
  if (day) return { day };
  const span = parseTimeSpan(text);
  if (span) return span;
  const stamp = dayAndTime(text) ?? timeWithZone(text, false);
  if (stamp) return stamp;
  // An interval may be written as two whole timestamps.
  const halves = text.split(/ [-–] | to |\/(?=\d{4}-)/);
  return halves.length === 2 ? dayAndTime(halves[0]) : null;
}

/** A cell that can only be a day, a time or both, going by its text or its number format. Else null. */
export function stampOf(value: CellValue, format: string, date1904: boolean): Stamp | null {
  if (typeof value === "string") return textStamp(textOf(value).replace(/^'/, ""));
  const kind = formatKind(format);
  if (typeof value !== "number" || !(kind.date || kind.time)) return null;
  const stamp = serialStamp(value, date1904);
  return stamp && !kind.time && stamp.start === 0 ? { day: stamp.day } : stamp;
}

const packedClock = (digits: number): Stamp | null =>
  Number.isInteger(digits) && digits <= 2400 && digits % 100 < 60
    ? { start: Math.floor(digits / 100) * 3600 + (digits % 100) * 60 }
    : null;

/** The ways in which a column of plain numbers can be times. Only the whole column tells which, if any. */
export const NUMBER_CLOCKS = {
  hours: (number: number): Stamp | null => (number <= 24 ? { start: snapToMinute(number * 3600) } : null),
  hhmm: packedClock,
  "h.mm": (number: number): Stamp | null => packedClock(Number((number * 100).toFixed(6))),
  minutes: (number: number): Stamp | null => (number <= 1440 ? { start: snapToMinute(number * 60) } : null),
  hhmmss: (number: number): Stamp | null => packedClock(number / 100),
  serial: (number: number, date1904: boolean): Stamp | null =>
    number < 2 || isDateSerial(number) ? serialStamp(Math.round(number * 1440) / 1440, date1904) : null,
  unix: (number: number): Stamp | null =>
    number > 1e9 ? serialStamp((number > 1e11 ? number / 1000 : number) / DAY_SECONDS + 25_569, false) : null,
};

export type NumberClock = keyof typeof NUMBER_CLOCKS;

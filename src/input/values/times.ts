import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { parseNumber } from "./numbers.ts";
import { folded, textOf } from "./text.ts";

const HALF_DAY = DAY_SECONDS / 2;
const CLOCK =
  /^(\d{1,2})(?:(?:[:.]| ?[hu] ?)?([0-5]\d)(?:[:.]([0-5]\d)(?:[.,]\d+)?)?)? ?(?:([ap])\.? ?(?:m\.?)?|(h|hs|hrs?|u|uur|uhr))?$/;

interface Clock {
  seconds: number;
  hasMeridiem: boolean;
  /** Written in a way that no plain number is. */
  marked: boolean;
}

/** Times filled down a column drift, and so come out as 08:29:59. */
export function snapToMinute(seconds: number): number {
  const minute = Math.round(seconds / 60) * 60;
  return Math.abs(seconds - minute) <= 1.5 ? minute : Math.round(seconds);
}

function parseClock(text: string): Clock | null {
  if (text === "noon" || text === "midnight") {
    return { seconds: text === "noon" ? HALF_DAY : 0, hasMeridiem: true, marked: true };
  }
  const match = CLOCK.exec(text);
  if (!match) return null;
  const [, hourText, minutes = 0, seconds = 0, meridiem] = match;
  const written = Number(hourText);
  // Rosters write the small hours of a long day as 25:00.
  if (written > 47 || (meridiem && written > (meridiem === "p" ? 23 : 12))) return null;
  const hour = meridiem ? (written % 12) + (meridiem === "p" ? 12 : 0) : written;
  return {
    seconds: snapToMinute(hour * 3600 + Number(minutes) * 60 + Number(seconds)),
    hasMeridiem: meridiem !== undefined,
    marked: /[:a-z]|\..*\./.test(text),
  };
}

/** A slot's start in seconds after midnight and, where it is written as a range, its length. */
export interface TimeSpan {
  start: number;
  length?: number;
}

const sinceMidnight = (seconds: number): number => ((seconds % DAY_SECONDS) + DAY_SECONDS) % DAY_SECONDS;

function spanBetween(from: Clock, to: Clock): TimeSpan {
  const lengthFrom = (start: number): number => sinceMidnight(to.seconds - start);
  // In 11:30-12:00 PM, the start is in whichever half of the day makes the range short.
  const isOtherHalf = to.hasMeridiem && !from.hasMeridiem && lengthFrom(from.seconds) > HALF_DAY;
  const start = isOtherHalf ? sinceMidnight(from.seconds + HALF_DAY) : from.seconds;
  const length = !to.hasMeridiem && lengthFrom(start) > HALF_DAY ? lengthFrom(start) - HALF_DAY : lengthFrom(start);
  // 08:00-08:29 includes its last minute.
  return { start, length: length % 300 === 240 ? length + 60 : length };
}

/** Text that can only be a time or a range of times: 7:00 AM, 8h30, 08:00-08:15, 6AM-7AM, 0700-0730. Else null. */
export function parseTimeSpan(text: string): TimeSpan | null {
  const parts = folded(text)
    .replace(/^(?:kl\.? ?|from |von |de |t(?=\d))/, "")
    .split(/ ?[-–—~] ?| (?:to|bis|a|as|al|tot|till) (?=\d)/);
  const [from, to] = parts.map(parseClock);
  if (!from || parts.length > 2) return null;
  // Some phone systems put the end in the next column, and leave the dash behind.
  if (parts.length === 1 || parts[1] === "") return from.marked ? { start: from.seconds } : null;
  return to ? spanBetween(from, to) : null;
}

/**
 * One time of day as seconds after midnight, up to 24:00, or null. Beside clock text it takes an Excel time or
 * timestamp, 0700, and an hour such as 7 or 7.5. A range gives its start.
 */
export function parseTimeOfDay(value: CellValue): number | null {
  const text = textOf(value);
  const number = parseNumber(value);
  if (number === null) {
    const start = parseTimeSpan(text)?.start;
    return start === undefined ? null : start > DAY_SECONDS ? start - DAY_SECONDS : start;
  }
  if (number < 0) return null;
  const isDottedClock = typeof value === "string" && number >= 1 && /^\d\d?\.([0-4]0|[14]5)$/.test(text);
  if (isDottedClock || /^\d{3,4}$/.test(text)) {
    const seconds = parseClock(text)?.seconds ?? Infinity;
    return seconds <= DAY_SECONDS ? seconds : null;
  }
  if (number < 1 || number > 10_000) return snapToMinute((number % 1) * DAY_SECONDS);
  return number <= 24 ? snapToMinute(number * 3600) : null;
}

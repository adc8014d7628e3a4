import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { parseNumber } from "./numbers.ts";
import { folded, textOf } from "./text.ts";

export const UNIT_SECONDS = { milliseconds: 0.001, seconds: 1, minutes: 60, hours: 3600, days: DAY_SECONDS } as const;
export type Unit = keyof typeof UNIT_SECONDS;

const UNIT_WORDS: [Unit, RegExp][] = [
  ["milliseconds", /^(ms|msecs?|millis\w*)$/],
  ["seconds", /^(s|secs?|seg|sek|se[ck][ou]nd\w*|segundos?|сек\p{L}*)$/u],
  ["minutes", /^(m|mn|mins?|minut\w*|мин\p{L}*)$/u],
  ["hours", /^(h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|uur|uren)$/],
  ["days", /^(d|days?)$/],
];

export const unitNamed = (word: string): Unit | undefined => UNIT_WORDS.find(([, words]) => words.test(word))?.[0];

export interface Duration {
  seconds: number;
  /** How it was written. An Excel time and h:mm:ss are the forms that 3:00, meant as minutes, turns into. */
  form: "number" | "unit" | "excel" | "mm:ss" | "h:mm" | "h:mm:ss";
}

export interface DurationRules {
  /** What a plain number counts. */
  unit?: Unit;
  /** What text such as 5:00 is. */
  pair?: "mm:ss" | "h:mm";
  /** Whether a number between 0 and 1 is a share of a day, as Excel keeps times. */
  excelTimes?: boolean;
  readNumber?: (value: CellValue) => number | null;
}

/** Rounded to the millisecond, which is all that Excel keeps. */
export const excelSeconds = (days: number): number => Math.round(days * DAY_SECONDS * 1000) / 1000;

function clockDuration(text: string, pair: "mm:ss" | "h:mm"): Duration | null {
  // Excel saves a duration that it took for a time of day as 12:03:50 AM.
  const match = /^(\d{0,6}):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d+))?( ?am)?$/.exec(text);
  if (!match) return null;
  const [first, second] = [Number(match[1]), Number(match[2])];
  const fraction = Number(`0.${match[4] ?? 0}`);
  if (match[3] !== undefined || match[5]) {
    const hours = match[5] ? first % 12 : first;
    return { seconds: hours * 3600 + second * 60 + Number(match[3] ?? 0) + fraction, form: "h:mm:ss" };
  }
  return { seconds: (first * 60 + second + fraction) * (pair === "h:mm" ? 60 : 1), form: pair };
}

/** Databases write 0 days 00:03:50, 0.00:03:50 or 0:00:03:50, and Excel's day 0 may be written out as a date. */
function clockWithDays(text: string): Duration | null {
  const match =
    /^(?:\+?(\d{1,9})(?: ?[dtjg]\p{L}*\.?,? ?|[ .:])|(?:1899-12-3[01]|1900-01-00|(?:0?0.0?1|0?1.0?0).1900|(?:3[01].12|12.3[01]).1899)[ t])(\d\d?:\d\d:\d\d.*)$/u.exec(
      text,
    );
  const clock = match && clockDuration(match[2], "mm:ss");
  return clock && { seconds: Number(match[1] ?? 0) * DAY_SECONDS + clock.seconds, form: "unit" };
}

/** The seconds in 3.50 that stands for 3:50, or null where the number cannot be meant so. */
export function dottedSeconds(number: number): number | null {
  const hundredths = Math.round(number * 100);
  const fits = number >= 0 && number < 100 && Math.abs(number * 100 - hundredths) < 1e-6 && hundredths % 100 < 60;
  return fits ? Math.floor(hundredths / 100) * 60 + (hundredths % 100) : null;
}

/** 20s, 5 min, 3m 50s, 1h30, 3'50" or PT3M50S. */
function unitDuration(text: string, readNumber: (value: CellValue) => number | null): Duration | null {
  let rest = text
    .replace(/^p(\d+d)?t/, "$1")
    .replace(/["″]|''|′′/, "s")
    .replace(/['′’]/, "m");
  let seconds = 0;
  let last = Infinity;
  while (rest !== "") {
    const match = /^([\d.,]+) ?(\p{L}*)\.? ?/u.exec(rest);
    if (!match) return null;
    const unit = unitNamed(match[2]);
    const isRemainder = match[2] === "" && (last === 3600 || last === 60);
    const size = unit ? UNIT_SECONDS[unit] : isRemainder ? last / 60 : Infinity;
    const count = readNumber(match[1]);
    if (count === null || size >= last) return null;
    seconds += count * size;
    last = size;
    rest = rest.slice(match[0].length);
  }
  return last === Infinity ? null : { seconds, form: "unit" };
}

/** A length of time in any accepted form, or null. By default numbers are seconds, and 5:00 is five minutes. */
export function parseDuration(value: CellValue, rules: DurationRules = {}): Duration | null {
  const { unit = "seconds", pair = "mm:ss", excelTimes = true, readNumber = parseNumber } = rules;
  const number = readNumber(value);
  if (number !== null) {
    if (excelTimes && number > 0 && number < 1) return { seconds: excelSeconds(number), form: "excel" };
    return { seconds: number * UNIT_SECONDS[unit], form: "number" };
  }
  if (typeof value !== "string") return null;
  const text = folded(textOf(value));
  return clockDuration(text, pair) ?? clockWithDays(text) ?? unitDuration(text, readNumber);
}

/** "20 s", "3 min 50 s" or "2 h 30 min": text that `parseDuration` reads back. */
export function durationText(seconds: number): string {
  if (seconds < 60) return `${Number(seconds.toPrecision(3))} s`;
  const whole = Math.round(seconds);
  const parts = { h: Math.floor(whole / 3600), min: Math.floor(whole / 60) % 60, s: whole % 60 };
  return Object.entries(parts)
    .filter(([, count]) => count > 0)
    .map(([unit, count]) => `${count} ${unit}`)
    .join(" ");
}

/** The unit in a number format such as 0 "min", which .xls keeps as 0\ \m\i\n. */
export const unitShown = (format: string): Unit | undefined =>
  /["\\]/.test(format) ? unitNamed(format.replace(/[^\p{L}]|general/giu, "").toLowerCase()) : undefined;

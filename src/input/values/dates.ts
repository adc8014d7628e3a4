import { folded } from "./text.ts";
import { monthNumber, weekdayNumbers } from "./dayWords.ts";

export interface DateParts {
  year: number | null;
  month: number;
  day: number;
  /** Written like 02/03, so that `day` is merely the first number and `month` the second. */
  eitherOrder?: true;
}

/** A day as the user names it: a date, a weekday or any other label. */
export interface Day {
  name: string;
  date?: DateParts;
}

const DAY_MILLISECONDS = 86_400_000;

/** Days since 1970, or null where there is no such date. */
export function dayNumberOf(year: number, month: number, day: number): number | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MILLISECONDS : null;
}

export const dateOfDayNumber = (dayNumber: number): Date => new Date(dayNumber * DAY_MILLISECONDS);

export function dayOfSerial(serial: number, date1904: boolean): Day {
  const date = dateOfDayNumber(serial - (date1904 ? 24_107 : 25_569));
  return {
    name: date.toISOString().slice(0, 10),
    date: { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() },
  };
}

function partsOf(yearText: string | undefined, month: number | null, day: number): DateParts | null {
  const year =
    yearText === undefined ? null : Number(yearText) + (yearText.length > 2 ? 0 : Number(yearText) < 80 ? 2000 : 1900);
  return month !== null && dayNumberOf(year ?? 2000, month, day) !== null ? { year, month, day } : null;
}

function parseDate(text: string): DateParts | null {
  let match =
    /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/.exec(text) ?? /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text);
  if (match) return partsOf(match[1], Number(match[2]), Number(match[3]));
  match = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4}|\d\d)?$/.exec(text);
  if (match && Number(match[2]) <= 12) return partsOf(match[3], Number(match[2]), Number(match[1]));
  match ??= /^(\d\d?)[-/](\d\d?)[-/](\d{4}|\d\d)$/.exec(text) ?? /^(\d\d?)\/(\d\d?)$/.exec(text);
  if (match) {
    const [first, second] = [Number(match[1]), Number(match[2])];
    const parts = partsOf(match[3], second, first) ?? partsOf(match[3], first, second);
    return parts && { year: parts.year, day: first, month: second, eitherOrder: true };
  }
  match = /^(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de |of )?(\p{L}{3,})\.?(?:,?[-/ ]?(?:de )?(\d{4}|\d\d))?$/u.exec(
    text,
  );
  if (match) return partsOf(match[3], monthNumber(match[2]), Number(match[1]));
  match = /^(\p{L}{3,})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?:,?[-/ ](\d{4}|\d\d))?$/u.exec(text);
  if (match) return partsOf(match[3], monthNumber(match[1]), Number(match[2]));
  match = /^(\d{4})[-/ ](\p{L}{3,})[-/ ](\d\d?)$/u.exec(text);
  return match && partsOf(match[1], monthNumber(match[2]), Number(match[3]));
}

const isWeekday = (word: string): boolean => weekdayNumbers([word]) !== null;

/** "Mon-Fri", "Sat & Sun" or "lunes a viernes": one column of figures for several days that are alike. */
export function isWeekdayRange(name: string): boolean {
  const ends = folded(name).split(/ (?:to|thru|through|and|bis|und|a|au|al|et|y|e|t\/m|tot|till) | ?[-–—/&+,] ?/);
  return ends.length > 1 && weekdayNumbers(ends) !== null;
}

/** "Day 3" says nothing of the calendar. */
export const isCountedDay = (name: string): boolean => /^(day|tag|jour|dia|giorno|dag) ?\d{1,3}$/.test(folded(name));

/** A date, a weekday, both together, or "Day 3". Else null. */
export function parseDay(name: string): Day | null {
  if (name.length > 50) return null;
  const text = folded(name);
  const date = parseDate(text);
  if (date) return { name, date };
  if (isWeekday(text) || isCountedDay(name) || isWeekdayRange(name)) return { name };
  const before = /^([\p{L}-]+)\.?,? \(?(.+?)\)?$/u.exec(text);
  const after = /^(.+?),? \(?([\p{L}-]+)\.?\)?$/u.exec(text);
  const rest = before && isWeekday(before[1]) ? before[2] : after && isWeekday(after[2]) ? after[1] : null;
  if (rest === null) return null;
  const beside = parseDate(/^\d\d?\.\d\d?$/.test(rest) ? `${rest}.` : rest);
  return beside ? { name, date: beside } : /^\d\d?(st|nd|rd|th|\.)?$/.test(rest) ? { name } : null;
}

/** The same for two spellings of one day, such as "Monday" and "MON.". */
export function dayKey({ name, date }: Day): string {
  if (date) return `${date.year} ${date.month} ${date.day}`;
  const word = folded(name).replace(/\.$/, "");
  return /^(mon|tues|wednes|thurs|fri|satur|sun)day$/.test(word) ? word.slice(0, 3) : word;
}

/** The day at either end of a header such as "Mon calls" or "AHT 12/03", and the rest of it. */
export function splitOffDay(text: string): { day: Day; rest: string } | null {
  const words = text.split(/[ _]+/).slice(0, 12);
  for (let length = words.length; length > 0; length--) {
    for (const from of [0, words.length - length]) {
      const name = words
        .slice(from, from + length)
        .join(" ")
        .replace(/^\((.*)\)$/, "$1");
      // On its own, a short word is more likely "to" or "no" than a weekday.
      const day = length === words.length || name.length > 2 ? parseDay(name) : null;
      if (day) return { day, rest: words.toSpliced(from, length).join(" ") };
    }
  }
  return null;
}

import { dayNumberOf, parseDay, type DateParts, isCountedDay, dayKey } from "./dates.ts";
import { weekdayNumbers } from "./dayWords.ts";

export const DATE_ORDERS = ["day-first", "month-first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const WEEK = 7;
/** So many days without names are most likely a working week, or several. Fewer are a pattern that repeats. */
const WORKING_WEEK = 5;

/** Days since 1970, or null where one of the dates does not exist when read in that order. */
export function numbersUnder(dates: DateParts[], order: DateOrder): number[] | null {
  const parts = dates.map((date) =>
    date.eitherOrder && order === "month-first" ? { ...date, month: date.day, day: date.month } : date,
  );
  // Without years, December comes before January, and February has a 29th only if that is there.
  const months = new Set(parts.map(({ month }) => month));
  const turns = months.has(12) && months.has(1) && months.size < 7;
  const year = parts.some(({ month, day }) => month === 2 && day === 29) ? 2004 : 2002;
  const numbers = parts.map((date) =>
    dayNumberOf(date.year ?? year - Number(turns && date.month > 6), date.month, date.day),
  );
  return numbers.every((number) => number !== null) ? numbers : null;
}

/** From 0 for Monday, for names such as "Mon" or "Mon 12th". null unless all are such. */
export const namedWeekdays = (names: string[]): number[] | null =>
  weekdayNumbers(names.map((name) => name.replace(/^\d\d?(st|nd|rd|th|\.)?,? |,? \(?\d\d?(st|nd|rd|th|\.)?\)?$/, "")));

/** The days that names stand for, in whichever order of day and month keeps them closest. null unless all are dates. */
function namedDates(names: string[]): { numbers: number[]; isCertain: boolean } | null {
  const dates = names.flatMap((name) => parseDay(name)?.date ?? []);
  if (dates.length === 0 || dates.length < names.length) return null;
  const span = (numbers: number[]): number => Math.abs(numbers[numbers.length - 1] - numbers[0]);
  const [numbers, other] = DATE_ORDERS.map((order) => numbersUnder(dates, order))
    .filter((reading) => reading !== null)
    .sort((one, other) => span(one) - span(other));
  if (!numbers) return null;
  const isTied = other !== undefined && span(other) === span(numbers) && other[0] !== numbers[0];
  return { numbers, isCertain: !isTied && dates.every(({ year }) => year !== null) };
}

/** From 0 for Monday, by dates that leave no doubt or by the days' names. null unless all say. */
export function findWeekdays(names: string[]): number[] | null {
  const dates = namedDates(names);
  // 1 January 1970 was a Thursday.
  if (dates?.isCertain) return dates.numbers.map((number) => (number + 3) % WEEK);
  return namedWeekdays(names) ?? weekdayNumbers(names.map((name) => name.replace(/,? \(?\d.*$/, "")));
}

/** Whether a day of one list is a day of another, by their places. A weekday is any date that falls on it. */
export function dayMatcher(ones: string[], others: string[]): (one: number, other: number) => boolean | "unknown" {
  const [first, second] = [ones, others].map((names) => {
    const named = namedDates(names);
    const dates = named?.isCertain ? named.numbers : null;
    return { dates, weekdays: findWeekdays(names), keys: names.map((name) => dayKey(parseDay(name) ?? { name })) };
  });
  return (one, other) => {
    if (first.dates && second.dates) return first.dates[one] === second.dates[other];
    if (first.weekdays && second.weekdays) return first.weekdays[one] === second.weekdays[other];
    return first.keys[one] === second.keys[other] || "unknown";
  };
}

/** The places of the days that do not follow the day before them, as far as their names tell. */
export function daysAfterGaps(names: string[]): number[] {
  const dates = namedDates(names)?.numbers;
  const numbers = dates ?? namedWeekdays(names) ?? [];
  const follows = (step: number): boolean => step === 1 || (!dates && step === 1 - WEEK);
  return numbers.flatMap((number, day) => (day === 0 || follows(number - numbers[day - 1]) ? [] : [day]));
}

/** Whether whole days, none of them missing, are followed by their first again. `names` may be empty. */
export function daysRepeat(days: number, names: string[]): boolean {
  const areNamed = names.some((name) => !isCountedDay(name));
  return days === 1 || days % WEEK === 0 || (!areNamed && days < WORKING_WEEK);
}

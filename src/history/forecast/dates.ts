import { DAY_SECONDS } from "../../model/scenario.ts";

export const WEEKDAY_NAMES = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
export const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];
export const [MONDAY, , , , FRIDAY, SATURDAY, SUNDAY] = WEEKDAYS;

const toDate = (date: number): Date => new Date(date * DAY_SECONDS * 1000);

/** From 0 for Monday. Dates are days since 1970, which began on a Thursday. */
export const weekday = (date: number): number => (((date + 3) % 7) + 7) % 7;

export const dateText = (date: number): string => toDate(date).toISOString().slice(0, 10);

/** The first date of the month that holds `date`, and the first of the next. */
export function monthAround(date: number): { first: number; next: number } {
  const first = date - toDate(date).getUTCDate() + 1;
  return { first, next: first + 32 - toDate(first + 31).getUTCDate() };
}

/** From `first` up to, but without, `end`. */
export const datesBetween = (first: number, end: number): number[] =>
  Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index);

/** On which days a centre is open. */
export interface OpenDays {
  /** From Monday. At least one is true. */
  weekdays: boolean[];
  holidays: ReadonlySet<number>;
}

export const isOpen = ({ weekdays, holidays }: OpenDays, date: number): boolean =>
  weekdays[weekday(date)] && !holidays.has(date);

export function listOpenDates(open: OpenDays, from: number, count: number): number[] {
  const dates: number[] = [];
  for (let date = from; dates.length < count; date++) if (isOpen(open, date)) dates.push(date);
  return dates;
}

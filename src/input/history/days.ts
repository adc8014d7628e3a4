import { clockText } from "../../model/calendar.ts";
import { InputError } from "../../model/errors.ts";
import type { History } from "../../model/history.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import { SLOT_NAMES } from "../forecast/slotsText.ts";
import { checkSlotCount, countText } from "../limits.ts";
import { dateOfDayNumber } from "../values/dates.ts";
import { durationText } from "../values/durations.ts";

export const NEEDS_DATES =
  "A history needs dates with their year, such as 2026-03-12: in a column, with the times, or above each day.";

export const IN_UTC = "The times are in UTC, and were not moved to your own clock.";

export const dateText = (date: number): string => dateOfDayNumber(date).toISOString().slice(0, 10);

export const callsText = (count: number): string => `${countText(count)} call${count === 1 ? "" : "s"}`;

/** The dates, and the one run of slots, that hold all the slots with calls. Those start at `starts`, in seconds since 1970. */
export function layDays(
  starts: Iterable<number>,
  slotSeconds: number,
): { opensAt: number; count: number; dates: number[] } {
  const dates = new Set<number>();
  let [opensAt, last] = [Infinity, 0];
  for (const start of starts) {
    const date = Math.floor(start / DAY_SECONDS);
    dates.add(date);
    opensAt = Math.min(opensAt, start - date * DAY_SECONDS);
    last = Math.max(last, start - date * DAY_SECONDS);
  }
  if (dates.size === 0) throw new InputError("The history has no calls.");
  const count = Math.round((last - opensAt) / slotSeconds) + 1;
  checkSlotCount(count * dates.size, "The history");
  return { opensAt, count, dates: [...dates].sort((one, other) => one - other) };
}

/** Excel takes 01/03, 02/03 and 03/03 for the third of three months where it expects the month first. */
export function findSwappedDates({ days }: History): string[] {
  const dates = days.map(({ date }) => dateText(date));
  const monthly = dates.filter(
    (date, index) => index > 0 && date.slice(8) === dates[index - 1].slice(8) && Number(date.slice(8)) <= 12,
  );
  if (monthly.length < 2) return [];
  return [
    `Days such as ${monthly[0]} and ${monthly[1]} have no others between them, so Excel may have swapped their day and month. Open the export itself in TTGA.`,
  ];
}

/** "19 days (1999-02-01 to 1999-02-25) of 34 half-hours from 07:00, with 27,162 calls". */
export function describeDays({ days, slotSeconds, opensAt }: History): string {
  const [first, last] = [days[0], days[days.length - 1]].map(({ date }) => dateText(date));
  const span = days.length === 1 ? `1 day (${first})` : `${days.length} days (${first} to ${last})`;
  const [count, name] = [days[0].offered.length, SLOT_NAMES[slotSeconds]];
  const slots = `${count} ${name ?? "slot"}${count === 1 ? "" : "s"}${name ? "" : ` of ${durationText(slotSeconds)}`}`;
  return `${span} of ${slots} from ${clockText(opensAt)}, with ${callsText(sum(days.map(({ offered }) => sum(offered))))}`;
}

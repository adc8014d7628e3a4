import { DAY_SECONDS } from "../../../model/scenario.ts";
import { dateOfDayNumber } from "../../values/dates.ts";

const HOUR = 3600;

/** A Sunday on which clocks change: its month, the first date it can fall on, and the hours that it can touch. */
type Rule = [month: number, firstDate: number, hours: number[]];

// Europe; North America, now and before 2007; Australia and New Zealand.
const FORWARD: Rule[] = [
  [3, 25, [1, 2, 3]],
  [3, 8, [2]],
  [4, 1, [2]],
  [10, 1, [2]],
  [9, 24, [2]],
];
const BACK: Rule[] = [
  [10, 25, [1, 2, 3]],
  [11, 1, [1]],
  [4, 1, [2]],
];

function isChangeHour(rules: Rule[], hourNumber: number): boolean {
  const hour = ((hourNumber % 24) + 24) % 24;
  if (hour < 1 || hour > 3) return false;
  const date = dateOfDayNumber(Math.floor(hourNumber / 24));
  const fits = ([month, firstDate, hours]: Rule): boolean =>
    date.getUTCMonth() + 1 === month &&
    date.getUTCDate() >= firstDate &&
    date.getUTCDate() < firstDate + 7 &&
    hours.includes(hour);
  return date.getUTCDay() === 0 && rules.some(fits);
}

/**
 * Turns times on the wall clock (seconds since 1970, in the file's order) into elapsed time, where an hour is missing
 * or doubled on a Sunday on which clocks change. `queues` tells apart rows that share a time for another reason.
 */
export function elapsedTimes(
  clock: number[],
  queues: (index: number) => string,
): { elapsed: number[]; notes: string[] } {
  const counts = new Map<number, number>();
  const hourOf = (seconds: number): number => Math.floor(seconds / HOUR);
  for (const seconds of clock) counts.set(hourOf(seconds), (counts.get(hourOf(seconds)) ?? 0) + 1);
  const rowsIn = (hour: number): number => counts.get(hour) ?? 0;
  const changes: { hour: number; by: number }[] = [];
  for (const [hour, rows] of counts) {
    if (rows === 2 * rowsIn(hour + 1) && rowsIn(hour - 1) < rows && isChangeHour(BACK, hour))
      changes.push({ hour, by: HOUR });
    const skipsOne = rowsIn(hour + 1) === 0 && rowsIn(hour + 2) > 0 && rowsIn(hour + 3) + rowsIn(hour - 1) > 0;
    if (skipsOne && isChangeHour(FORWARD, hour + 1)) changes.push({ hour: hour + 1, by: -HOUR });
  }
  const seen = new Set<string>();
  const elapsed = clock.map((seconds, index) =>
    changes.reduce((sum, { hour, by }) => {
      if (hourOf(seconds) !== hour) return hourOf(seconds) > hour ? sum + by : sum;
      const key = `${seconds} ${queues(index)}`;
      return seen.size === seen.add(key).size ? sum + by : sum;
    }, seconds),
  );
  const dateText = (hour: number): string =>
    dateOfDayNumber(Math.floor((hour * HOUR) / DAY_SECONDS))
      .toISOString()
      .slice(0, 10);
  return {
    elapsed,
    notes: changes.map(({ hour, by }) => `clocks go ${by > 0 ? "back" : "forward"} on ${dateText(hour)}`),
  };
}

import type { History } from "../../model/history.ts";
import { sum } from "../../model/sums.ts";
import type { Forecast } from "../forecast/forecastTypes.ts";
import { dateOfDayNumber, parseDay } from "../values/dates.ts";

function namesDate(name: string, dayNumber: number): boolean {
  const [named, date] = [parseDay(name)?.date, dateOfDayNumber(dayNumber)];
  if (!named || (named.year ?? date.getUTCFullYear()) !== date.getUTCFullYear()) return false;
  const matches = (month: number, day: number): boolean =>
    month === date.getUTCMonth() + 1 && day === date.getUTCDate();
  return matches(named.month, named.day) || (named.eitherOrder === true && matches(named.day, named.month));
}

/** Whether each day of a "forecast" is a day of the history, with the calls that came on it. */
export function repeatsHistory({ slots: { calendar }, arrivals }: Forecast, { days }: History): boolean {
  if (!calendar?.dayNames.length || !arrivals) return false;
  const totals = calendar.dayNames.map(() => 0);
  arrivals.forEach((calls, slot) => (totals[calendar.day[slot]] += calls));
  return calendar.dayNames.every(
    (name, day) =>
      totals[day] === 0 || days.some(({ date, offered }) => namesDate(name, date) && sum(offered) === totals[day]),
  );
}

import { DAY_SECONDS } from "../../model/scenario.ts";
import { datesBetween } from "./dates.ts";
import type { ForecastDay } from "./types.ts";

function trimToOpenHours(day: ForecastDay, slotSeconds: number): ForecastDay {
  const isBusy = day.arrivals.map((calls) => calls > 0);
  const [first, end] = [Math.max(0, isBusy.indexOf(true)), isBusy.lastIndexOf(true) + 1];
  return {
    date: day.date,
    opensAt: day.opensAt + first * slotSeconds,
    arrivals: day.arrivals.slice(first, end),
    handleTime: day.handleTime?.slice(first, end) ?? null,
  };
}

/**
 * Shapes open days, which all have the same slots, so that a plan reads them as they stand. Each keeps only its own
 * opening hours. Round the clock a missing day would look like lost rows, so there the shut days stay in, with no calls.
 */
export function layOutDays(days: ForecastDay[], slotSeconds: number): ForecastDay[] {
  const trimmed = days.map((day) => trimToOpenHours(day, slotSeconds));
  if (trimmed.every(({ arrivals }) => arrivals.length * slotSeconds < DAY_SECONDS)) return trimmed;
  return days.flatMap((day, index) => [
    day,
    ...datesBetween(day.date + 1, days[index + 1]?.date ?? day.date).map((date) => ({
      ...day,
      date,
      arrivals: day.arrivals.map(() => 0),
    })),
  ]);
}

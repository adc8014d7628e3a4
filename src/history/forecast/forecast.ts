import type { History } from "../../model/history.ts";
import { sum, weightedMean } from "../../model/sums.ts";
import { WEEKDAYS, listOpenDates, weekday } from "./dates.ts";
import { measureForecastErrors } from "./errors.ts";
import { layOutDays } from "./layout.ts";
import { checkRequest } from "./request.ts";
import type { DaysForecast, ForecastRequest } from "./types.ts";

export function forecastDays(history: History, request: ForecastRequest): DaysForecast {
  checkRequest(request);
  const { slotSeconds, opensAt, days: past } = history;
  const alike = WEEKDAYS.map((day) => past.filter(({ date }) => weekday(date) === day).slice(-6));
  const open = { weekdays: alike.map((days) => days.length > 0), holidays: new Set(request.holidays) };
  const days = listOpenDates(open, request.from ?? past[past.length - 1].date + 1, request.days).map((date) => {
    const like = alike[weekday(date)];
    const arrivals = like[0].offered.map((_, slot) => sum(like.map(({ offered }) => offered[slot])) / like.length);
    const handleTime = weightedMean(
      like.flatMap((day) => day.handleTime ?? []).map((seconds) => seconds ?? 0),
      like.flatMap((day) => day.offered.map((calls, slot) => (day.handleTime?.[slot] ? calls : 0))),
    );
    return { date, opensAt, arrivals, handleTime: handleTime > 0 ? arrivals.map(() => handleTime) : null };
  });
  const scale = request.total ? request.total / sum(days.flatMap(({ arrivals }) => arrivals)) : 1;
  for (const day of days) day.arrivals = day.arrivals.map((calls) => calls * scale);
  return {
    slotSeconds,
    days: layOutDays(days, slotSeconds),
    errors: measureForecastErrors(history, request),
    notes: [],
  };
}

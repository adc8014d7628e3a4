import type { History } from "../../model/history.ts";
import { largest, sum } from "../../model/sums.ts";
import { weekday } from "./dates.ts";
import { measureErrors } from "./errors.ts";
import { fitHandleTimes } from "./handleTimes.ts";
import { layOutDays } from "./layout.ts";
import { compareWithMean, describeCalendar, describeFindings, describeLimits } from "./notes.ts";
import { requirePast } from "./past.ts";
import { checkRequest, listForecastDates } from "./request.ts";
import { describeArrivals, fitShares } from "./shares.ts";
import type { DaysForecast, ForecastRequest } from "./types.ts";
import { followVolume } from "./volume.ts";

const callsText = (calls: number): string => Math.round(calls).toLocaleString("en-GB");

/** The mean arrivals and AHT of each interval of the coming open days. */
export function forecastDays(history: History, request: ForecastRequest): DaysForecast {
  checkRequest(request);
  const { slotSeconds, opensAt } = history;
  const past = requirePast(history, request.holidays ?? []);
  const dates = listForecastDates(history, past.open, request);
  const outlooks = followVolume(past);
  const outlook = outlooks[outlooks.length - 1];
  const shareOut = fitShares(past, describeArrivals(past));
  const handleTimes = fitHandleTimes(past);

  // In a ragged history a level, a trend and a weekday can multiply into something never seen.
  const most = 2 * largest(past.days.map(({ logVolume }) => Math.exp(logVolume)));
  const volumes = dates.map((date) => Math.min(most, outlook.expectCalls(date)));
  const { total = sum(volumes) } = request;
  const scale = total / sum(volumes);
  const days = dates.map((date, index) => ({
    date,
    opensAt,
    arrivals: shareOut(date).map((share) => share * volumes[index] * scale),
    handleTime: handleTimes?.[weekday(date)].slice() ?? null,
  }));

  const errors = measureErrors(past, outlooks, dates);
  const notes = [
    ...describeCalendar(history, past, request.from, dates),
    ...describeFindings(history, past, outlook),
    ...compareWithMean(past, dates, volumes),
    ...describeLimits(past, dates, errors),
  ];
  if (volumes.includes(most))
    notes.push(
      "Some days are held at twice the history's busiest day. Check the history, or give the total that you expect.",
    );
  if (request.total !== undefined)
    notes.push(`The days are scaled to ${callsText(total)} calls. The history alone gives ${callsText(sum(volumes))}.`);
  return { slotSeconds, days: layOutDays(days, slotSeconds), errors, notes };
}

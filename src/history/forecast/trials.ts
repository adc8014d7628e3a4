import { sum } from "../../model/sums.ts";
import { weekday } from "./dates.ts";
import type { Past, PastDay } from "./past.ts";
import { describeArrivals, fitShares } from "./shares.ts";
import { mean } from "./statistics.ts";
import type { Outlook } from "./volume.ts";

/** The limits bound the work: forecasts are tried from the latest origins, at leads spread over those asked for. */
const MOST = { origins: 90, leads: 7 };
/** The earliest origins know much less than the forecast will, so only this share is tried, but at least so many. */
const LATEST = { share: 0.7, least: 10 };
/** Odd days beyond this share of all are part of the centre's life, and count. */
export const FAULTY_SHARE = 0.04;
/** A burst counts up to this many times its forecast, so that a single one does not set the error of every slot. */
const MOST_BURST = 3;
/** The profiles change slowly, so they are fitted afresh only this often over the origins, in slots. */
const REFIT_SLOTS = 48;

/** A forecast of a past day, made from the days up to an earlier one. Only the slots that count are in it. */
export interface Trial {
  origin: number;
  lead: number;
  day: PastDay;
  actual: number[];
  forecast: number[];
  /** The mean of the same weekday in the six weeks up to the origin. */
  sixWeekMean: number[];
}

function thinOut(leads: number[]): number[] {
  if (leads.length <= MOST.leads) return leads;
  return Array.from({ length: MOST.leads }, (_, part) => leads[Math.floor(((part + 0.5) * leads.length) / MOST.leads)]);
}

function averageSixWeeks(known: PastDay[], date: number, slots: number[]): number[] {
  const alike = known.filter((day) => weekday(day.date) === weekday(date)).slice(-6);
  return slots.map((slot) => mean(alike.map(({ source }) => source.offered[slot])));
}

/** `leads` count open days, from 1 for the next. `openDates` are all from the first day of the history to its last. */
export function tryForecasts(past: Past, outlooks: Outlook[], openDates: number[], leads: number[]): Trial[] {
  const { days, allDays, open } = past;
  const byDate = new Map(allDays.map((day) => [day.date, day]));
  const places = new Map(openDates.map((date, place) => [date, place]));
  const tried = thinOut(leads);
  const weekLength = sum(open.weekdays.map(Number));
  const possible = days
    .map(({ date }, index) => {
      const targets = tried.flatMap((lead) => {
        const day = byDate.get(openDates[places.get(date)! + lead]);
        return day ? [{ lead, day }] : [];
      });
      return { origin: date, index, targets };
    })
    .filter(({ index, targets }) => index + 1 >= weekLength && targets.length > 0);
  const origins = possible
    .slice(-MOST.origins)
    .slice(-Math.max(LATEST.least, Math.ceil(LATEST.share * possible.length)));
  const triedDays = new Set(origins.flatMap(({ targets }) => targets.map(({ day }) => day)));
  const countsBursts =
    [...triedDays].filter(({ bursts }) => bursts.includes(true)).length > FAULTY_SHARE * triedDays.size;

  const arrivals = describeArrivals(past);
  const refitEvery = Math.ceil(days[0].counts.length / REFIT_SLOTS);
  let shareOut: (date: number) => number[];
  return origins.flatMap(({ origin, index, targets }, turn) => {
    if (turn % refitEvery === 0 || index < 3 * weekLength) shareOut = fitShares(past, arrivals.slice(0, index + 1));
    const known = allDays.filter(({ date }) => date <= origin && date > origin - 70);
    return targets.map(({ lead, day }) => {
      const slots = [...day.counts.keys()].filter((slot) => day.counts[slot] || (countsBursts && day.bursts[slot]));
      const [calls, shares] = [outlooks[index].expectCalls(day.date), shareOut(day.date)];
      return {
        origin,
        lead,
        day,
        actual: slots.map((slot) =>
          Math.min(day.source.offered[slot], day.bursts[slot] ? MOST_BURST * calls * shares[slot] : Infinity),
        ),
        forecast: slots.map((slot) => calls * shares[slot]),
        sixWeekMean: averageSixWeeks(known, day.date, slots),
      };
    });
  });
}

import jStat from "jstat";
import type { History } from "../../model/history.ts";
import { largest, sum } from "../../model/sums.ts";
import type { Estimate } from "../fit/types.ts";
import { datesBetween, isOpen } from "./dates.ts";
import { preparePast, type Past } from "./past.ts";
import { checkRequest, listForecastDates } from "./request.ts";
import { mean } from "./statistics.ts";
import { FAULTY_SHARE, tryForecasts, type Trial } from "./trials.ts";
import type { ForecastErrors, ForecastRequest } from "./types.ts";
import { followVolume, type Outlook } from "./volume.ts";

export type ErrorsRequest = Partial<Omit<ForecastRequest, "total">>;

/** With fewer days to try the forecast on, nothing is measured. */
const LEAST_DAYS = 4;
/** A day of which less is sound says too little of its volume. */
const LEAST_SEEN = 0.5;

/** A squared error: `seen` is about `chance` + the squared CV × `scale`. */
interface Squared {
  seen: number;
  chance: number;
  scale: number;
}

/** Pearson's χ² of the slots around the day's own total. A slot counts as one call at least, which tames the quiet ones. */
function squareSlots({ actual, forecast }: Trial): Squared {
  const [calls, expected] = [sum(actual), sum(forecast)];
  const overlap = sum(forecast.map((own) => (own / expected) ** 2));
  const squared = { seen: 0, chance: 0, scale: 0 };
  forecast.forEach((own, slot) => {
    const share = own / expected;
    const [due, weight] = [share * calls, 1 / Math.max(1, share * calls)];
    squared.seen += (weight * (actual[slot] - due) ** 2) / actual.length;
    squared.chance += (weight * due * (1 - share)) / actual.length;
    squared.scale += (weight * due ** 2 * (1 - 2 * share + overlap)) / actual.length;
  });
  return squared;
}

/** The slots' own errors move the day's total a little too. A plan adds those itself, so here they count as chance. */
function squareDay({ actual, forecast }: Trial, slotError: number): Squared {
  const expected = sum(forecast);
  const fromSlots = slotError ** 2 * sum(forecast.map((own) => (own / expected) ** 2));
  return { seen: (sum(actual) / expected - 1) ** 2, chance: 1 / expected + fromSlots, scale: 1 };
}

/** The share of a series' worth that is left when neighbours are alike, as in an AR(1). */
function shareIndependent(values: number[], power: number): number {
  const squares = sum(values.map((value) => value ** 2));
  const alike = squares > 0 ? sum(values.slice(1).map((value, index) => value * values[index])) / squares : 0;
  // A short series shows less of it than there is.
  const carried = Math.min(0.9, Math.max(0, alike + 2 / values.length)) ** power;
  return (1 - carried) / (1 + carried);
}

const averageSquares = (squares: Squared[]): Squared => ({
  seen: mean(squares.map(({ seen }) => seen)),
  chance: mean(squares.map(({ chance }) => chance)),
  scale: mean(squares.map(({ scale }) => scale)),
});

/** The interval takes the mean square to be a χ² variable with these degrees of freedom. */
function estimateError(squares: Squared[], freedom: number): Estimate {
  const { seen, chance, scale } = averageSquares(squares);
  const toError = (factor: number): number => Math.sqrt(Math.max(0, seen * factor - chance) / scale);
  const bound = (probability: number): number => toError(freedom / jStat.gamma.inv(probability, freedom / 2, 2));
  return { value: toError(1), low: bound(0.975), high: bound(0.025) };
}

/** Each day counts once, since its slots stray alike from however many earlier days it was forecast. */
function estimateSlotError(byDay: Trial[][]): Estimate | undefined {
  const squares = byDay.map((trials) => averageSquares(trials.map(squareSlots)));
  if (!squares.some(({ scale }) => scale > 1e-9)) return undefined;
  const daily = squares.map(({ seen }) => seen);
  const average = mean(daily);
  const strays = daily.map((seen) => seen / (average || 1) - 1);
  // The days' own scatter gives the degrees of freedom, widened by Student's t since that scatter is itself unsure.
  const widening = (jStat.studentt.inv(0.975, daily.length - 1) / 1.96) ** 2;
  const variance = (widening * sum(strays.map((stray) => stray ** 2))) / (daily.length - 1);
  const mostFreedom = sum(byDay.map(([{ actual }]) => actual.length - 1));
  const freedom = Math.min(mostFreedom, (2 * daily.length * shareIndependent(strays, 1)) / variance);
  return estimateError(squares, Math.max(2, freedom));
}

function estimateDayError(byDay: Trial[][], slotError: number): Estimate {
  const misses = byDay.map((trials) => mean(trials.map(({ actual, forecast }) => sum(actual) / sum(forecast) - 1)));
  const squares = misses.map((miss) => miss ** 2);
  const kurtosis = mean(squares.map((square) => square ** 2)) / (mean(squares) ** 2 || 1);
  const freedom = (misses.length * shareIndependent(misses, 2) * 2) / Math.max(2, kurtosis - 1);
  return estimateError(
    byDay.flat().map((trial) => squareDay(trial, slotError)),
    Math.max(2, freedom),
  );
}

/** Leaves out what no forecast could have known and is not likely to come again: a rare odd day, or a single step. */
function dropFaulty(trials: Trial[], { survey }: Past): Trial[] {
  const dates = new Set(trials.map(({ day }) => day.date));
  const faulty = survey.oddDays
    .filter(({ date }) => dates.has(date))
    .sort((one, other) => Math.abs(other.surprise) - Math.abs(one.surprise))
    .slice(0, Math.ceil(FAULTY_SHARE * dates.size))
    .map(({ date }) => date);
  const steps = survey.steps.filter(({ date }) => date > trials[0].origin);
  const spansStep = ({ origin, day }: Trial): boolean =>
    steps.length === 1 && origin < steps[0].date && day.date >= steps[0].date;
  return trials.filter(
    (trial) =>
      trial.day.seenShare >= LEAST_SEEN &&
      sum(trial.forecast) > 0 &&
      !faulty.includes(trial.day.date) &&
      !spansStep(trial),
  );
}

/** How far the forecast of these coming dates may be off, by how far such forecasts were off in the past. */
export function measureErrors(past: Past, outlooks: Outlook[], dates: number[]): ForecastErrors {
  const listOpen = (first: number, last: number): number[] =>
    datesBetween(first, last + 1).filter((date) => isOpen(past.open, date));
  const lastDate = past.allDays[past.allDays.length - 1].date;
  const firstLead = listOpen(lastDate + 1, dates[0]).length;
  const openDates = listOpen(past.allDays[0].date, lastDate);
  // A lead is tried only where the history leaves some days to try it on.
  const longest = Math.max(1, openDates.length - sum(past.open.weekdays.map(Number)) - LEAST_DAYS + 1);
  const leads = dates.map((_, index) => firstLead + index).filter((lead) => lead <= longest);
  const tried = tryForecasts(past, outlooks, openDates, leads);
  const trials = tried.length > 0 ? dropFaulty(tried, past) : [];
  const days = [...new Set(trials.map(({ day }) => day.date))].sort((one, other) => one - other);
  if (days.length < LEAST_DAYS) return {};

  const byDay = days.map((date) => trials.filter(({ day }) => day.date === date));
  const slotError = estimateSlotError(byDay);
  const calls = sum(trials.map(({ actual }) => sum(actual)));
  const missedBy = (method: "forecast" | "sixWeekMean"): number =>
    sum(trials.map((trial) => sum(trial.actual.map((came, slot) => Math.abs(came - trial[method][slot]))))) / calls;
  return {
    forecastError: estimateDayError(byDay, slotError?.value ?? 0),
    ...(slotError && { slotError }),
    missed: { days: days.length, ours: missedBy("forecast"), sixWeekMean: missedBy("sixWeekMean") },
    leads: { first: firstLead, last: largest(leads), asked: firstLead + dates.length - 1 },
  };
}

/** Without `days`, the errors are those of a forecast of the coming week. */
export function measureForecastErrors(history: History, request: ErrorsRequest = {}): ForecastErrors {
  checkRequest(request);
  const past = preparePast(history, request.holidays ?? []);
  if (!past) return {};
  const days = request.days ?? sum(past.open.weekdays.map(Number));
  return measureErrors(past, followVolume(past), listForecastDates(history, past.open, { ...request, days }));
}

import { InputError } from "../../model/errors.ts";
import type { History, HistoryDay } from "../../model/history.ts";
import { type OnProgress, partOf } from "../../model/progress.ts";
import { type ChosenDays, chooseDays } from "./chooseDays.ts";
import { fitCentre } from "./fit.ts";
import { fitQueue } from "./fitQueue.ts";
import { chooseLevelRule, hasColumn } from "./pastDays.ts";
import { testFit } from "./testFit.ts";
import type { Backtest, Doubt, FitRequest, ProvedFit } from "./types.ts";
import { countWords, dateWords, percentWords, pointsWords } from "./words.ts";

const LEAST_FITTED_DAYS = 2;
/** A back-test is poor if its miss by day is beyond both this and so many times what chance alone would give. */
const POOR = { levelByDay: 0.05, timesChance: 2 };

function findMissingColumn(history: History, request: FitRequest): string | null {
  if (!hasColumn(history.days, "agents")) return "a column of agents on duty";
  if (!hasColumn(history.days, "handleTime") && !request.handleTime) return "a column of AHT";
  return chooseLevelRule(history, request) ? null : "a column of service level or of calls answered in time";
}

/** The days to hold back, or why there are none. */
function holdBack({ sound, recent }: ChosenDays, testDays?: number): HistoryDay[] | string {
  const tested = testDays ?? Math.max(1, Math.floor(recent.length / 2));
  if (tested < 1) return "No days were held back for a back-test.";
  if (sound.length - tested >= LEAST_FITTED_DAYS) return sound.slice(-tested);
  return (
    `A back-test needs ${LEAST_FITTED_DAYS} days to fit and ${countWords(tested, "day")} to test, and the history ` +
    `has ${countWords(sound.length, "usable day")}.`
  );
}

/** The test, or why there can be none. */
function tryBacktest(history: History, request: FitRequest, onProgress?: OnProgress): Backtest | string {
  const missing = findMissingColumn(history, request);
  if (missing) return `A back-test needs ${missing}.`;
  const tested = holdBack(chooseDays(history, request), request.testDays);
  if (typeof tested === "string") return tested;
  const earlier = { ...history, days: history.days.filter(({ date }) => date < tested[0].date) };
  const chosen = chooseDays(earlier, request);
  const fit = fitQueue(earlier, chosen, request, partOf(onProgress, 0, 0.8));
  const test = testFit(history, request, fit, chosen.recent, tested);
  onProgress?.(1);
  return Number.isNaN(test.misses.fitted.levelByDay)
    ? "The days held back for a back-test have no service level."
    : test;
}

/**
 * Fits the earlier days alone, and predicts the later ones from their calls, handle times and agents. It throws an
 * `InputError` where the history allows no test.
 *
 * @example backtest(history, { targetWait: 20, seed: 1 }).misses.fitted.levelByDay
 */
export function backtest(history: History, request: FitRequest, onProgress?: OnProgress): Backtest {
  const test = tryBacktest(history, request, onProgress);
  if (typeof test === "string") throw new InputError(`history: ${test}`, { field: "history" });
  return test;
}

/** After a lasting change, the values of all the days are those of neither the old centre nor the new. */
function describeChange(history: History, request: FitRequest, { fit, days }: Backtest): string | null {
  const later = { ...history, days: history.days.filter(({ date }) => date >= days[0].date) };
  const before = fit.values.unavailable;
  const after = before && fitQueue(later, chooseDays(later, request), request).values.unavailable;
  if (!after || (after.low <= before.high && before.low <= after.high)) return null;
  return (
    `The centre may have changed: unavailable time was ${percentWords(before.value)} before ` +
    `${dateWords(days[0].date)}, and ${percentWords(after.value)} from then on. The fitted values mix the two, so if ` +
    "the change will last, fit only the days since it."
  );
}

function doubtPoorTest(history: History, request: FitRequest, test: Backtest): Doubt[] {
  const { misses, days, chanceByDay = 0 } = test;
  const { levelByDay } = misses.fitted;
  if (levelByDay <= Math.max(POOR.levelByDay, POOR.timesChance * chanceByDay)) return [];
  const text =
    `On ${countWords(days.length, "day")} that it had not seen, the fit missed the level by ${pointsWords(levelByDay)} ` +
    `a day, where chance alone explains about ${pointsWords(chanceByDay)}. ` +
    (describeChange(history, request, test) ??
      "The centre may have changed, or its days may differ in a way that the history does not show.");
  return [{ kind: "unbelievable", text }];
}

/** The fit on all days, with its back-test. A poor test is one more doubt about the fit. */
export function proveFit(history: History, request: FitRequest, onProgress?: OnProgress): ProvedFit {
  const fit = fitCentre(history, request, partOf(onProgress, 0, 0.55));
  const test = tryBacktest(history, request, partOf(onProgress, 0.55, 1));
  onProgress?.(1);
  if (typeof test === "string") return { fit, backtest: null, untested: test };
  return { fit: { ...fit, doubts: [...fit.doubts, ...doubtPoorTest(history, request, test)] }, backtest: test };
}

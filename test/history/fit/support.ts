import { type MadeUpCentre, makeUpHistory, SMALL_CENTRE, spreadOverDay } from "../../../bench/madeUpHistory.ts";
import { chooseDays } from "../../../src/history/fit/chooseDays.ts";
import { fitQueue } from "../../../src/history/fit/fitQueue.ts";
import type { Estimate, Fit, FitRequest } from "../../../src/history/fit/types.ts";
import type { History, HistoryColumn, HistoryDay } from "../../../src/model/history.ts";

export const REQUEST: FitRequest = { targetWait: 20, seed: 1 };

/** Four busy hours a day, so that a fit is quick. */
export const MORNINGS: MadeUpCentre = { ...SMALL_CENTRE, arrivals: spreadOverDay(300, 8) };
export const WEEK = makeUpHistory(MORNINGS, 6, 1);

/** Without the forecast's errors, which have their own tests. */
export function fit(history: History, changes: Partial<FitRequest> = {}): Fit {
  const request = { ...REQUEST, ...changes };
  return fitQueue(history, chooseDays(history, request), request);
}

export const changeDays = (
  history: History,
  change: (day: HistoryDay, index: number) => Partial<HistoryDay>,
): History => ({
  ...history,
  days: history.days.map((day, index) => ({ ...day, ...change(day, index) })),
});

export const dropColumns = (history: History, ...columns: HistoryColumn[]): History =>
  changeDays(history, () => Object.fromEntries(columns.map((column) => [column, undefined])));

export const covers = (estimate: Estimate | undefined, truth: number): boolean =>
  estimate !== undefined && estimate.low <= truth && truth <= estimate.high;

/** The doubts that every surface says loudly. */
export const listCautions = ({ doubts }: Fit): string =>
  doubts.flatMap(({ kind, text }) => (kind === "assumed" ? [] : text)).join(" ");

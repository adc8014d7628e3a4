// What the back-test's charts show, on the Fit sheet and in the pane.
import type { Backtest, Predictor, TestedSpan } from "../../history/fit/types.ts";
import { dateOfDayNumber } from "../../input/values/dates.ts";
import { clockText } from "../../model/calendar.ts";
import type { History } from "../../model/history.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { sum, weightedMean } from "../../model/sums.ts";
import { SERIES_COLORS } from "../theme.ts";

export type DayLayout = Pick<History, "opensAt" | "slotSeconds">;
export type Source = "actual" | Predictor;

/** The two to compare come first. */
export const LINES: { source: Source; color: string; dashed?: boolean }[] = [
  { source: "actual", color: SERIES_COLORS.target },
  { source: "fitted", color: SERIES_COLORS.plan },
  { source: "erlangC", color: SERIES_COLORS["erlang-c"], dashed: true },
  { source: "erlangA", color: SERIES_COLORS["erlang-a"], dashed: true },
];

export interface Point extends TestedSpan {
  label: string;
}

/** "Mon 2 Mar" */
export function shortDateText(date: number): string {
  const [weekday, day, month] = dateOfDayNumber(date).toUTCString().split(/,? /);
  return `${weekday} ${Number(day)} ${month}`;
}

export const listDays = ({ days }: Backtest): Point[] =>
  days.map((day) => ({ ...day, label: shortDateText(day.date) }));

/** Only spans with an actual figure count, so that every line is a mean over the same ones. */
function poolShares(spans: TestedSpan[], measure: "level" | "abandoned"): TestedSpan["level"] {
  const known = spans.filter((span) => span[measure].actual !== null && span[measure].fitted !== null);
  const pool = (source: Source): number | null => {
    const own = known.filter((span) => span[measure][source] !== null);
    const weights = own.map(({ offered }) => offered);
    return sum(weights) > 0
      ? weightedMean(
          own.map((span) => span[measure][source]!),
          weights,
        )
      : null;
  };
  return { actual: pool("actual"), fitted: pool("fitted"), erlangC: pool("erlangC"), erlangA: pool("erlangA") };
}

/** Each interval of the day over all the tested days, weighted by calls. On one day alone it would be mostly chance. */
export function poolIntervals({ days }: Backtest, { opensAt, slotSeconds }: DayLayout): Point[] {
  const points = (days[0]?.slots ?? []).map((_, slot) => {
    const spans = days.map(({ slots }) => slots[slot]);
    return {
      label: clockText((opensAt + slot * slotSeconds) % DAY_SECONDS),
      offered: sum(spans.map(({ offered }) => offered)),
      level: poolShares(spans, "level"),
      abandoned: poolShares(spans, "abandoned"),
    };
  });
  const isBusy = ({ offered }: Point): boolean => offered > 0;
  return points.slice(points.findIndex(isBusy), points.findLastIndex(isBusy) + 1);
}

/** A round level a little below every line. */
export function findAxisFloor(points: Point[]): number {
  const lowest = points.reduce(
    (least, { level }) => Math.min(least, ...Object.values(level).map((one) => one ?? 1)),
    1,
  );
  return Math.max(0, Math.floor(lowest * 10 - 0.1) / 10);
}

import type { Scenario } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import { listSpans, type Target, type TargetSpan } from "../../model/target.ts";
import { criticalValue, exactly, proportionEstimate } from "../simulation/intervals.ts";
import type { Estimate, Simulation } from "../simulation/types.ts";
import { countReaching, findLevelQuantile, poolLevelCounts } from "./levelCounts.ts";

export interface DailyLevel {
  /** The share of days whose own level reaches the day's target. */
  share: Estimate;
  /** One day in ten falls below `low`, and one in ten is above `high`. */
  spread: { low: number; median: number; high: number };
}

/** Over all days, and for each day on which anyone is expected. */
export interface DaysMet extends DailyLevel {
  days: (TargetSpan & DailyLevel)[];
  /** The days, by their place in `days`, whose share is below the target's confidence by more than noise explains. */
  missed: number[];
}

/** The chance, at most, that noise marks any day of a plan that has its confidence on all of them. */
const FALSE_ALARM = 0.025;

const readSpread = (counts: number[]): DailyLevel["spread"] => ({
  low: findLevelQuantile(counts, 0.1),
  median: findLevelQuantile(counts, 0.5),
  high: findLevelQuantile(counts, 0.9),
});

/**
 * How often a day's own level meets a target, and how that level spreads. Whatever the target's span, a day is asked
 * for the mean of its slots' aims, weighted by arrivals. Caps and floors are promises about averages, and do not count.
 */
export function measureDaysMet(
  scenario: Scenario,
  { days, runs }: Pick<Simulation, "days" | "runs">,
  target: Target,
): DaysMet {
  const spans = listSpans(scenario, { ...target, over: "day" });
  const counts = days.map((day) => day.levelCounts);
  const met = spans.map(({ level }, day) => countReaching(counts[day], level));
  const estimate = (count: number, of: number, tail = 0.025): Estimate =>
    of > 0 ? proportionEstimate(count, of, criticalValue(tail, Infinity)) : exactly(1);
  const isMissed = (day: number): boolean =>
    estimate(met[day] + 0.5, runs, FALSE_ALARM / days.length).high < (target.confidence ?? 0);
  return {
    share: estimate(sum(met), runs * days.length),
    spread: readSpread(poolLevelCounts(counts)),
    days: spans.map((span, day) => ({ ...span, share: estimate(met[day], runs), spread: readSpread(counts[day]) })),
    missed: [...days.keys()].filter(isMissed),
  };
}

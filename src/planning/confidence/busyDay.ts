import { nearestPlainQueue } from "../../evaluation/chain/scope.ts";
import { normalQuantile } from "../../model/normal.ts";
import { onDutyOf } from "../../model/rounding.ts";
import type { Scenario } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import { findUsualFloor, listSpans, type TargetSpan } from "../../model/target.ts";
import type { Brief } from "../brief.ts";

/** A first guess at how much busier than forecast a day is that only `1 - confidence` of days outdo, luck included. */
export function guessBusyFactor(scenario: Scenario, { from, to }: TargetSpan, confidence: number): number {
  const { forecastError, slotError, arrivalScv, handleSpread } = scenario;
  const arrivals = scenario.arrivals.slice(from, to);
  const calls = sum(arrivals);
  const bySlots = slotError ** 2 * sum(arrivals.map((count) => (count / calls) ** 2));
  const byLuck = (arrivalScv + handleSpread.scv) / (calls + 1);
  return 1 + normalQuantile(confidence) * Math.sqrt(forecastError ** 2 + bySlots + byLuck);
}

/**
 * The plain day target for days that are surely busier by `factors`. A plan's confidence is won or lost on such days, so
 * they give it its shape. The floors, caps and occupancy are promises about the true days, which `footing` keeps.
 */
export function writeBusyBrief({ scenario, target, rules }: Brief, factors: number[], footing: number[]): Brief {
  const arrivals = [...scenario.arrivals];
  listSpans(scenario, target).forEach(({ from, to }, day) => {
    for (let slot = from; slot < to; slot++) arrivals[slot] *= factors[day];
  });
  const least = onDutyOf(footing, rules.shrinkage);
  return {
    scenario: nearestPlainQueue({ ...scenario, arrivals, forecastError: 0, slotError: 0 }),
    target: {
      ...target,
      levels: target.levels.map((floor, slot) => Math.min(floor, findUsualFloor(target.aims[slot]))),
      maxAsa: Infinity,
      maxAbandoned: 1,
      maxOccupancy: 1,
      confidence: null,
    },
    rules: { ...rules, minStaff: least },
  };
}

import { criticalValue } from "./intervals.ts";
import type { Simulation } from "./types.ts";

/** The chance, at most, that noise marks any slot of a plan that meets its target in all of them. */
const FALSE_ALARM = 0.05;

/** The Kullback–Leibler divergence of one share from another. */
function divergence(share: number, from: number): number {
  const term = (part: number, whole: number): number => (part > 0 ? part * Math.log(part / whole) : 0);
  return term(share, from) + term(1 - share, 1 - from);
}

/**
 * The slots whose service level is below the target by more than noise explains: the target lies above the one-sided
 * likelihood-ratio interval, with the chance of a false alarm shared among the slots with arrivals (Bonferroni).
 * A normal interval would not do, since so far out in the tail the skew of a share counts.
 */
export function missedSlots(simulation: Simulation, targets: number | number[]): boolean[] {
  const { effectiveArrivals, runs } = simulation;
  const judged = effectiveArrivals.filter((count) => count > 0).length;
  const critical = criticalValue(FALSE_ALARM / Math.max(1, judged), runs);
  return effectiveArrivals.map((count, slot) => {
    const level = simulation.serviceLevel[slot];
    const target = typeof targets === "number" ? targets : targets[slot];
    if (simulation.high.serviceLevel[slot] === 0) return true;
    // Half an arrival's benefit of the doubt, as counts are whole.
    const generous = level + 0.5 / count;
    return generous < target && 2 * count * divergence(generous, target) > critical ** 2;
  });
}

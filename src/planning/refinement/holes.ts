import type { Problem } from "./problem.ts";
import { TUNING } from "./tuning.ts";

/** How far a slot of so many people may lie below its neighbours, or below the curve. */
export const deepestDip = (people: number): number =>
  Math.max(TUNING.deepestDip.people, TUNING.deepestDip.share * people);

/** How far a slot lies below the lower of its neighbours; 0 at the end of a range that does not repeat. */
function depthAt({ stretch }: Problem, values: number[], slot: number): number {
  const slots = values.length;
  if (stretch.start !== "cyclic" && (slot === 0 || slot === slots - 1)) return 0;
  return Math.min(values[(slot + slots - 1) % slots], values[(slot + 1) % slots]) - values[slot];
}

/**
 * Whether a slot sits deeper below both neighbours than a manager would accept. A plan such as 7, 1, 5 can meet every
 * slot's mean, since work in hand carries it through, but nobody would roster it. Where demand or the rules dip, so may the plan.
 */
export function isHole(problem: Problem, curve: number[], staff: number[], slot: number): boolean {
  const { stretch, deadlines } = problem;
  if (!deadlines.isOpen[slot]) return false;
  const demandDips = [
    stretch.arrivals,
    deadlines.workload,
    problem.brief.target.levels,
    problem.shrinkage,
    problem.floors,
  ].some((demand) => depthAt(problem, demand, slot) > 0);
  const byDemand = demandDips ? depthAt(problem, curve, slot) + 1 : 0;
  return depthAt(problem, staff, slot) > Math.max(deepestDip(staff[slot]), byDemand);
}

export function withoutHoles(problem: Problem, curve: number[], staff: number[], ceilings: number[]): number[] {
  const filled = [...staff];
  for (let slot = 0; slot < filled.length; slot++)
    while (filled[slot] < ceilings[slot] && isHole(problem, curve, filled, slot)) filled[slot]++;
  return filled;
}

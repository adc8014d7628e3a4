import { type OnProgress, partOf, roundOf } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import { findTroubles, levelGaps, type Problem, reserveShortage } from "./problem.ts";
import { findCulprits, kindOfWork, nextRemovals, removalSpacing } from "./removals.ts";
import type { JudgedPlan } from "./repair.ts";
import { TUNING } from "./tuning.ts";

const FIRST_SWEEP_DONE = 0.8;

const hasWorsened = (was: number, target: number, is: number): boolean => was >= target || is < was - 0.001;

/** Tries removals, `spacing` apart, in all slots but those known to be needed. Returns the slots that only just failed. */
function sweep(
  problem: Problem,
  curve: number[],
  start: JudgedPlan,
  isNeeded: boolean[],
  spacing: number,
  onProgress: OnProgress,
): { plan: JudgedPlan; narrow: Set<number> } {
  const { judge, deadlines } = problem;
  const narrowMiss = TUNING.narrowMiss[kindOfWork(problem)];
  const before = findTroubles(problem, onDutyOf(start.staff, problem.shrinkage), start.assessment);
  const excused = { overworked: new Set(before.overworked), closingLate: new Set(before.closingLate) };
  const narrow = new Set<number>();
  let plan = start;
  let removals = new Set<number>();
  for (let trial = 0; trial < TUNING.mostTrials; trial++) {
    if (removals.size === 0) removals = nextRemovals(problem, curve, plan, isNeeded, spacing);
    const staff = plan.staff.map((people, slot) => people - Number(removals.has(slot)));
    const onDuty = onDutyOf(staff, problem.shrinkage);
    if (removals.size === 0 || reserveShortage(problem, onDuty) > 1) break;
    const assessment = judge.assess(onDuty, roundOf(onProgress, trial, 2 * spacing));
    const gaps = levelGaps(problem, assessment);
    const { missed, overworked, closingLate } = findTroubles(problem, onDuty, assessment);
    // A slot that is short of seats misses anyway, but must not get worse.
    const troubles = [
      ...missed
        .filter((slot) =>
          hasWorsened(start.assessment.level[slot], problem.target.levels[slot], assessment.level[slot]),
        )
        .map((slot) => ({ slot: deadlines.deciders[slot][0].slot, gap: gaps[slot] })),
      ...overworked.filter((slot) => !excused.overworked.has(slot)).map((slot) => ({ slot, gap: Infinity })),
      ...closingLate
        .filter(
          (slot) =>
            !excused.closingLate.has(slot) ||
            assessment.waitingAtClosing[slot] > 1.01 * start.assessment.waitingAtClosing[slot],
        )
        .map((slot) => ({ slot, gap: Infinity })),
    ];
    const worstGaps = new Map<number, number>();
    for (const { slot, gap } of troubles) {
      for (const culprit of findCulprits(problem, removals, slot))
        worstGaps.set(culprit, Math.max(gap, worstGaps.get(culprit) ?? 0));
    }
    for (const [culprit, gap] of worstGaps) {
      isNeeded[culprit] = true;
      removals.delete(culprit);
      if (gap < narrowMiss * problem.response.zPerPerson[culprit]) narrow.add(culprit);
    }
    if (troubles.length === 0) {
      plan = { staff, assessment };
      removals.clear();
    }
  }
  return { plan, narrow };
}

/** Takes away every person that the plan holds without. */
export function trim(problem: Problem, curve: number[], start: JudgedPlan, onProgress: OnProgress): JudgedPlan {
  const spacing = removalSpacing(problem);
  const { plan, narrow } = sweep(
    problem,
    curve,
    start,
    curve.map(() => false),
    spacing,
    partOf(onProgress, 0, FIRST_SWEEP_DONE),
  );
  const isNeeded = curve.map((_, slot) => !narrow.has(slot));
  return sweep(problem, curve, plan, isNeeded, 3 * spacing, partOf(onProgress, FIRST_SWEEP_DONE, 1)).plan;
}

import { type OnProgress, roundOf } from "../../model/progress.ts";
import { onDutyOf } from "../../model/rounding.ts";
import { sum } from "../../model/sums.ts";
import { paidBounds } from "../bounds.ts";
import { findTroubles, type Problem, reserveShortage } from "../refinement/problem.ts";
import { findCulprits } from "../refinement/removals.ts";
import type { JudgedPlan } from "../refinement/repair.ts";
import { TUNING } from "../refinement/tuning.ts";
import { neighbours } from "./blocks.ts";

/** Whether a slot is at the edge of a step, so that one person fewer moves the step and digs no hole. */
function isAtStep(problem: Problem, staff: number[], slot: number): boolean {
  const [lower, higher] = neighbours(problem, staff, slot).sort((one, other) => one - other);
  return staff[slot] > lower || (staff[slot] === lower && higher > lower && lower > 1);
}

/** The likeliest slots to have a person to spare, so far apart that one judgement can try them all. */
function chooseRemovals(
  problem: Problem,
  { staff, assessment }: JudgedPlan,
  room: number[],
  lowest: number[],
): Set<number> {
  const { deadlines, stretch, shrinkage } = problem;
  const { smallTeam, roomToTry, leastSpacing } = TUNING.flat;
  const promise = (slot: number): number => Math.min(1, room[slot]) - assessment.occupancy[slot];
  const candidates = [...staff.keys()]
    .filter((slot) => staff[slot] > lowest[slot] && isAtStep(problem, staff, slot))
    .filter((slot) => room[slot] >= (staff[slot] <= smallTeam ? roomToTry : 1) * (1 - shrinkage[slot]))
    .sort((one, other) => promise(other) - promise(one));
  const spacing = Math.min(staff.length, Math.max(leastSpacing, (2 * deadlines.lag) / stretch.slotSeconds));
  const removals = new Set<number>();
  const isCrowded = staff.map(() => false);
  for (const slot of candidates) {
    if (isCrowded[slot]) continue;
    removals.add(slot);
    for (const step of [-1, 1]) {
      for (let by = 1; by <= spacing; by++) {
        const near = stretch.start === "cyclic" ? (slot + step * by + staff.length) % staff.length : slot + step * by;
        if (!deadlines.isOpen[near]) break;
        isCrowded[near] = true;
      }
    }
  }
  return removals;
}

/** Takes from a flat plan that holds the people whom the judge finds it can do without, but digs no hole. */
export function removeSpare(
  problem: Problem,
  start: JudgedPlan,
  findRoom: (plan: JudgedPlan) => number[],
  onProgress: OnProgress,
): number[] {
  const { shrinkage } = problem;
  const lowest = paidBounds(problem, shrinkage, "up").floors;
  const { fewest, most, timesPeople } = TUNING.flat.failures;
  const mostFailures = Math.min(most, Math.max(fewest, timesPeople / sum(start.staff)));
  let plan = start;
  let room = findRoom(plan);
  let removals = new Set<number>();
  for (let trial = 0, failures = 0; trial < TUNING.flat.mostTrials && failures < mostFailures; trial++) {
    if (removals.size === 0) removals = chooseRemovals(problem, plan, room, lowest);
    const staff = plan.staff.map((people, slot) => people - Number(removals.has(slot)));
    const onDuty = onDutyOf(staff, problem.shrinkage);
    if (removals.size === 0 || reserveShortage(problem, onDuty) > 1) break;
    const assessment = problem.judge.assess(onDuty, roundOf(onProgress, trial, mostFailures));
    const { missed, overworked, closingLate } = findTroubles(problem, onDuty, assessment);
    const culprits = [...missed, ...overworked, ...closingLate].flatMap((slot) =>
      findCulprits(problem, removals, slot),
    );
    for (const slot of culprits) {
      lowest[slot] = Infinity;
      removals.delete(slot);
    }
    if (culprits.length === 0) {
      plan = { staff, assessment };
      room = findRoom(plan);
      removals.clear();
      failures = 0;
    } else if (removals.size === 0) failures++;
  }
  return plan.staff;
}

import { largest } from "../../model/sums.ts";
import { paidBounds } from "../bounds.ts";
import { deepestDip, isHole } from "./holes.ts";
import { levelGaps, type Problem } from "./problem.ts";
import type { JudgedPlan } from "./repair.ts";
import { TUNING } from "./tuning.ts";

const NARROWEST_SPACING = 2;
const WIDEST_SPACING = 12;

/** Slots this far apart hardly feel each other's staff, so one judgement can try them all. */
export function removalSpacing({ stretch }: Problem): number {
  const longest = largest(stretch.handleTime);
  return Math.min(WIDEST_SPACING, NARROWEST_SPACING + Math.round((1.5 * longest) / stretch.slotSeconds));
}

export const kindOfWork = (problem: Problem): "briefWork" | "lastingWork" =>
  removalSpacing(problem) > NARROWEST_SPACING ? "lastingWork" : "briefWork";

/** Whether the slots that each slot decides have enough slack for one person fewer to stand a chance. */
function slotsWithSlack(problem: Problem, { assessment }: JudgedPlan): boolean[] {
  const { deadlines, response, shrinkage } = problem;
  const gaps = levelGaps(problem, assessment);
  const enough = TUNING.slackToTry[kindOfWork(problem)];
  const hasSlack = gaps.map(() => true);
  deadlines.deciders.forEach((parts, arrivalSlot) => {
    for (const { slot, share } of parts) {
      const loss = Math.min(1, share * (1 - shrinkage[slot]) * response.zPerPerson[slot]);
      if (-gaps[arrivalSlot] < enough * loss) hasSlack[slot] = false;
    }
  });
  return hasSlack;
}

/** The slots from which to take one person next: those furthest above the curve first, and none close to another. */
export function nextRemovals(
  problem: Problem,
  curve: number[],
  plan: JudgedPlan,
  isNeeded: boolean[],
  spacing: number,
): Set<number> {
  const hasSlack = slotsWithSlack(problem, plan);
  const staff = [...plan.staff];
  const { floors } = paidBounds(problem, problem.shrinkage, "up");
  const lowest = (slot: number): number => Math.max(floors[slot], curve[slot] - deepestDip(curve[slot]));
  const staysNearCurve = (slot: number): boolean => staff[slot] - 1 > curve[slot] - TUNING.nearCurve;
  const candidates = [...staff.keys()].filter(
    (slot) => !isNeeded[slot] && (hasSlack[slot] || staysNearCurve(slot)) && staff[slot] - 1 >= lowest(slot),
  );
  candidates.sort((one, other) => staff[other] - curve[other] - (staff[one] - curve[one]));
  const removals = new Set<number>();
  const isCrowded = staff.map(() => false);
  for (const slot of candidates) {
    if (isCrowded[slot]) continue;
    staff[slot]--;
    if (isHole(problem, curve, staff, slot)) {
      staff[slot]++;
      continue;
    }
    removals.add(slot);
    for (let near = slot - spacing + 1; near < slot + spacing; near++) isCrowded[aroundRange(problem, near)] = true;
  }
  return removals;
}

function aroundRange({ stretch }: Problem, slot: number): number {
  const slots = stretch.arrivals.length;
  return stretch.start === "cyclic" ? ((slot % slots) + slots) % slots : Math.min(slots - 1, Math.max(0, slot));
}

/** The removals nearest to a slot in trouble. A removal is felt for longer after it than before. */
export function findCulprits(problem: Problem, removals: Set<number>, slot: number): number[] {
  for (let distance = 0; ; distance++) {
    const near = [slot - distance, slot + Math.ceil(distance / 2)].map((other) => aroundRange(problem, other));
    const culprits = near.filter((other) => removals.has(other));
    if (culprits.length > 0) return culprits;
  }
}

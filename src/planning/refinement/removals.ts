import type { Assessment } from "../../evaluation/judge.ts";
import { boundedQuantile } from "../../model/normal.ts";
import { largest } from "../../model/sums.ts";
import { paidBounds } from "../bounds.ts";
import type { Decider } from "./deadlines.ts";
import { deepestDip, isHole } from "./holes.ts";
import { levelGaps, type Problem } from "./problem.ts";
import type { JudgedPlan } from "./repair.ts";
import { TUNING } from "./tuning.ts";

export const NARROWEST_SPACING = 2;
const WIDEST_SPACING = 12;

/** Slots this far apart hardly feel each other's staff, so one judgement can try them all. */
export function removalSpacing({ stretch, deadlines }: Problem): number {
  const { arrivals, handleTime, slotSeconds, patience } = stretch;
  // A line that may be n long takes about n² ÷ 2 arrivals to forget its past, unless people give up sooner.
  const rate = largest(arrivals) / slotSeconds;
  const lineMemory = Math.min(patience, (rate * deadlines.lag ** 2) / 2);
  const memory = Math.max(1.5 * largest(handleTime), lineMemory);
  return Math.min(WIDEST_SPACING, NARROWEST_SPACING + Math.round(memory / slotSeconds));
}

export function kindOfWork(problem: Problem): keyof typeof TUNING.slackToTry {
  if (problem.deadlines.lag > largest(problem.stretch.handleTime)) return "waitingWork";
  return removalSpacing(problem) > NARROWEST_SPACING ? "lastingWork" : "briefWork";
}

/** What the linear model says that one person fewer in a slot takes off the z of arrivals whom it decides. */
const modelledLoss = ({ response, shrinkage }: Problem, { slot, share }: Decider): number =>
  Math.min(1, share * (1 - shrinkage[slot]) * response.zPerPerson[slot]);

/**
 * The least share of the modelled loss that removals have really cost, bar a few. Only slots with that much slack are
 * worth a trial. null where the trial had too few removals to tell.
 */
export function leastLossShare(
  problem: Problem,
  removals: Set<number>,
  before: Assessment,
  after: Assessment,
): number | null {
  const shares = problem.deadlines.deciders.flatMap(([decider], slot) => {
    if (!decider || !removals.has(decider.slot) || before.level[slot] > 0.999) return [];
    return [
      (boundedQuantile(before.level[slot]) - boundedQuantile(after.level[slot])) / modelledLoss(problem, decider),
    ];
  });
  const { fewest, quantile } = TUNING.learntSlack;
  return shares.length < fewest ? null : shares.sort((one, other) => one - other)[Math.floor(quantile * shares.length)];
}

/** Whether the slots that each slot decides have `enough` of the modelled loss as slack. */
function slotsWithSlack(problem: Problem, { assessment }: JudgedPlan, enough: number): boolean[] {
  const { deadlines } = problem;
  const gaps = levelGaps(problem, assessment);
  const hasSlack = gaps.map(() => true);
  deadlines.deciders.forEach((parts, arrivalSlot) => {
    for (const decider of parts)
      if (-gaps[arrivalSlot] < enough * modelledLoss(problem, decider)) hasSlack[decider.slot] = false;
  });
  return hasSlack;
}

/** How far apart removals are kept, and the share of the modelled loss that a slot must have as slack to be tried. */
export interface Reach {
  spacing: number;
  enoughSlack: number;
}

/** The slots from which to take one person next: those furthest above the curve first, and none close to another. */
export function nextRemovals(
  problem: Problem,
  curve: number[],
  plan: JudgedPlan,
  isNeeded: boolean[],
  { spacing, enoughSlack }: Reach,
): Set<number> {
  const hasSlack = slotsWithSlack(problem, plan, enoughSlack);
  const staff = [...plan.staff];
  const { floors } = paidBounds(problem, problem.shrinkage, "up");
  const lowest = (slot: number): number => Math.max(floors[slot], curve[slot] - deepestDip(curve[slot]));
  const isBrief = kindOfWork(problem) === "briefWork";
  const staysNearCurve = (slot: number): boolean => isBrief && staff[slot] - 1 > curve[slot] - TUNING.nearCurve;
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
    for (const near of slotsAround(problem, slot, spacing)) isCrowded[near] = true;
  }
  return removals;
}

function aroundRange({ stretch }: Problem, slot: number): number {
  const slots = stretch.arrivals.length;
  return stretch.start === "cyclic" ? ((slot % slots) + slots) % slots : Math.min(slots - 1, Math.max(0, slot));
}

/** The slots less than `spacing` from one, itself among them. */
export const slotsAround = (problem: Problem, slot: number, spacing: number): number[] =>
  Array.from({ length: 2 * spacing - 1 }, (_, index) => aroundRange(problem, slot + index + 1 - spacing));

/** The removals nearest to a slot in trouble, if any are within `reach`. A removal is felt for longer after it than before. */
export function findCulprits(
  problem: Problem,
  removals: Pick<Set<number>, "has">,
  slot: number,
  reach = Infinity,
): number[] {
  for (let distance = 0; distance < reach; distance++) {
    const near = [slot - distance, slot + Math.ceil(distance / 2)].map((other) => aroundRange(problem, other));
    const culprits = near.filter((other) => removals.has(other));
    if (culprits.length > 0) return culprits;
  }
  return [];
}

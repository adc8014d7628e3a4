import { onDutyOf } from "../../model/rounding.ts";
import { largest } from "../../model/sums.ts";
import { paidBounds } from "../bounds.ts";
import { findTroubles, type Problem } from "./problem.ts";
import { removalSpacing, slotsAround } from "./removals.ts";
import type { JudgedPlan } from "./repair.ts";
import { TUNING } from "./tuning.ts";

/** The slots that clear the line ahead of one, and those that still answer a fair share of its arrivals in time. */
function findHelpers(problem: Problem, slot: number, spacing: number): number[] {
  const { deciders, isOpen } = problem.deadlines;
  const before = slotsAround(problem, slot, spacing).slice(0, spacing);
  const after = deciders[slot].filter(({ share }) => share >= TUNING.help.leastShare).map((decider) => decider.slot);
  return [...before, ...after].filter((helper) => isOpen[helper]);
}

/**
 * A slot that is short of seats may still meet its target with a few more people beside it. They are added only where
 * it then does: a slot that misses whatever its neighbours do gets none.
 */
export function helpFromNeighbours(problem: Problem, start: JudgedPlan): JudgedPlan {
  const { judge, response, shrinkage } = problem;
  const judgePlan = (staff: number[]): JudgedPlan => ({ staff, assessment: judge.assess(onDutyOf(staff, shrinkage)) });
  const findMissed = ({ staff, assessment }: JudgedPlan): number[] =>
    findTroubles(problem, onDutyOf(staff, shrinkage), assessment).missed;
  const { ceilings } = paidBounds(problem, shrinkage, "up");
  const spacing = removalSpacing(problem);
  const countMost = (slot: number): number =>
    Math.ceil((TUNING.help.mostZ * response.peoplePerZ[slot]) / (1 - shrinkage[slot]));
  const helpSlots = (slots: number[], people: number): number[] => {
    const helpers = new Set(slots.flatMap((slot) => findHelpers(problem, slot, spacing)));
    return start.staff.map((count, slot) =>
      helpers.has(slot) ? Math.min(ceilings[slot], count + Math.min(people, countMost(slot))) : count,
    );
  };
  const findSaved = (slots: number[], people: number): number[] => {
    const staff = helpSlots(slots, people);
    if (staff.every((count, slot) => count === start.staff[slot])) return [];
    const stillMissed = new Set(findMissed(judgePlan(staff)));
    return slots.filter((slot) => !stillMissed.has(slot));
  };

  const saved = findSaved(findMissed(start), Infinity);
  if (saved.length === 0) return start;
  // Trimming takes one person at a time, so the help is first cut down by halves.
  const most = largest([...start.staff.keys()].map(countMost));
  let people = 1;
  while (people < most && findSaved(saved, people).length < saved.length) people *= 2;
  const helped = judgePlan(helpSlots(saved, people));
  const [before, after] = [start, helped].map((plan) => new Set(findMissed(plan)));
  return after.size < before.size && [...after].every((slot) => before.has(slot)) ? helped : start;
}

import { closingSlots } from "../../model/staffing.ts";
import { sum } from "../../model/sums.ts";
import { paidBounds, toPaid } from "../bounds.ts";
import type { Problem } from "../refinement/problem.ts";
import { TUNING } from "../refinement/tuning.ts";

/** The slots of the opening that ends with `last`, the latest first. */
function openingBefore({ stretch, deadlines }: Problem, last: number): number[] {
  const { isOpen } = deadlines;
  const slots: number[] = [];
  for (let at = last; slots.length < isOpen.length && (at >= 0 || stretch.start === "cyclic") && isOpen.at(at); at--)
    slots.push((at + isOpen.length) % isOpen.length);
  return slots;
}

/**
 * Where the last people may stay on for hours, one more of them, paid for a single slot, stands in for a whole day's
 * staff, as in 0 0 0 0 2. This gives each opening back the hours of its flat `curve`, so that it leaves no more work
 * behind than that same staffing would start in time.
 */
export function keepPace(problem: Problem, start: number[], curve: number[]): number[] {
  const { stretch, target, deadlines, shrinkage } = problem;
  if (target.overtime <= TUNING.flat.shortOvertime) return start;
  const { ceilings } = paidBounds(problem, shrinkage, "up");
  const need = toPaid(curve, shrinkage);
  const staff = [...start];
  const lacking = (slot: number): number => need[slot] - staff[slot];
  for (const last of closingSlots(stretch, deadlines.isOpen.map(Number))) {
    const slots = openingBefore(problem, last);
    for (let missing = Math.round(sum(slots.map(lacking))); missing > 0; missing--) {
      const withRoom = slots.filter((slot) => staff[slot] < ceilings[slot]);
      if (withRoom.length === 0) break;
      staff[withRoom.reduce((most, slot) => (lacking(slot) > lacking(most) + 1e-6 ? slot : most))]++;
    }
  }
  return staff;
}

import { onDutyOf } from "../../model/rounding.ts";
import { resolveSlotRules } from "../../model/slotRules.ts";
import type { Study } from "../../model/study.ts";

/** One of the user's own limits that a plan breaks. A roster or a set of shifts can, since neither is made within them. */
export interface BrokenLimit {
  limit: "open" | "maxStaff" | "minStaff" | "maxOccupancy";
  slots: number[];
  /** In the first of those slots: the people on duty, or their occupancy, and what the limit is there. */
  found: number;
  allowed: number;
}

/** The cap is kept on the load, so the real occupancy may pass it by chance or through a line from the slot before. */
const OCCUPANCY_LEEWAY = 0.03;

export function findBrokenLimits({ scenario, settings }: Study, staff: number[], occupancy: number[]): BrokenLimit[] {
  const { open, shrinkage, minStaff, maxStaff } = resolveSlotRules(scenario, settings);
  const onDuty = onDutyOf(staff, shrinkage);
  // Where no whole number of paid people fits between the bounds, the seats win.
  const hasSeat = (slot: number): boolean => (staff[slot] + 1) * (1 - shrinkage[slot]) <= maxStaff[slot] + 1e-9;
  const isOpen = (slot: number): boolean => open[slot] ?? scenario.arrivals[slot] > 0;
  const check = (
    limit: BrokenLimit["limit"],
    found: number[],
    allowed: number[],
    isBroken: (slot: number) => boolean,
  ): BrokenLimit[] => {
    const slots = [...staff.keys()].filter(isBroken);
    return slots.length > 0 ? [{ limit, slots, found: found[slots[0]], allowed: allowed[slots[0]] }] : [];
  };
  const { maxOccupancy } = settings;
  return [
    ...check(
      "open",
      onDuty,
      staff.map(() => 0),
      (slot) => open[slot] === false && onDuty[slot] > 0,
    ),
    ...check("maxStaff", onDuty, maxStaff, (slot) => onDuty[slot] > maxStaff[slot] + 1e-9),
    ...check(
      "minStaff",
      onDuty,
      minStaff,
      (slot) => isOpen(slot) && onDuty[slot] < minStaff[slot] - 1e-9 && hasSeat(slot),
    ),
    ...check(
      "maxOccupancy",
      occupancy,
      staff.map(() => maxOccupancy),
      (slot) => occupancy[slot] > maxOccupancy + OCCUPANCY_LEEWAY,
    ),
  ];
}

import type { Settings } from "../../model/settings.ts";
import { largest, sum } from "../../model/sums.ts";
import type { PlanRequest } from "../steering/draft.ts";

/** What a target would take: paid hours, and the most paid people in any slot. */
export interface Cost {
  hours: number;
  peakPeople: number;
}

export const withoutBudget = (settings: Settings): Settings => ({ ...settings, staffHours: null });

/** The request for the same target with no budget and no cap on seats. Give its plan to `findCost`. */
export function liftLimits({ scenario, target, settings }: PlanRequest): PlanRequest {
  return {
    scenario,
    target: typeof target === "number" ? target : { ...target, budget: null },
    settings: { ...withoutBudget(settings), maxStaff: Infinity, bySlot: { ...settings.bySlot, maxStaff: undefined } },
  };
}

export const findCost = (staff: number[], slotSeconds: number): Cost => ({
  hours: (sum(staff) * slotSeconds) / 3600,
  peakPeople: largest(staff),
});

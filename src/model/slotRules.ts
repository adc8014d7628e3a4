import { onDutyOf } from "./rounding.ts";
import type { Scenario } from "./scenario.ts";
import type { Settings } from "./settings.ts";

/**
 * Who can work when: one value for each slot. People are counted in three ways. Of those who are paid, shrinkage leaves
 * those on duty, whom the user's bounds count. Of those, `unavailable` leaves those available, who are all that a queue
 * meets: what the engines and the refinement call `onDuty` is these.
 */
export interface SlotRules {
  /** null where the user has not said, so that the work decides. Nobody arrives in a closed slot. */
  open: (boolean | null)[];
  shrinkage: number[];
  unavailable: number;
  /** The share of paid people who take no work: shrinkage and `unavailable`, compounded. */
  lost: number[];
  minStaff: number[];
  /** Infinity is no cap. */
  maxStaff: number[];
}

/** The options, each replaced by its column of the inputs by slot where there is one. */
export function resolveSlotRules({ arrivals }: Scenario, settings: Settings): SlotRules {
  const { bySlot, unavailable } = settings;
  const column = (name: "shrinkage" | "minStaff" | "maxStaff"): number[] =>
    bySlot[name] ?? arrivals.map(() => settings[name]);
  const shrinkage = column("shrinkage");
  return {
    open: bySlot.open ?? arrivals.map(() => null),
    shrinkage,
    unavailable,
    lost: shrinkage.map((offDuty) => offDuty + (1 - offDuty) * unavailable),
    minStaff: column("minStaff"),
    maxStaff: column("maxStaff"),
  };
}

/** The people on duty under a plan of paid people. */
export function peopleOnDuty(scenario: Scenario, staff: number[], settings: Settings): number[] {
  return onDutyOf(staff, resolveSlotRules(scenario, settings).shrinkage);
}

/** The people who take work under a plan of paid people. */
export function peopleAvailable(scenario: Scenario, staff: number[], settings: Settings): number[] {
  return onDutyOf(staff, resolveSlotRules(scenario, settings).lost);
}

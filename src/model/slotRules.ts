import { onDutyOf } from "./rounding.ts";
import type { Scenario } from "./scenario.ts";
import type { Settings } from "./settings.ts";

/** Who can work when: one value for each slot. The bounds count people on duty. */
export interface SlotRules {
  /** null where the user has not said, so that the work decides. Nobody arrives in a closed slot. */
  open: (boolean | null)[];
  shrinkage: number[];
  minStaff: number[];
  /** Infinity is no cap. */
  maxStaff: number[];
}

/** The options, each replaced by its column of the inputs by slot where there is one. */
export function resolveSlotRules({ arrivals }: Scenario, settings: Settings): SlotRules {
  const { bySlot } = settings;
  const column = (name: "shrinkage" | "minStaff" | "maxStaff"): number[] =>
    bySlot[name] ?? arrivals.map(() => settings[name]);
  return {
    open: bySlot.open ?? arrivals.map(() => null),
    shrinkage: column("shrinkage"),
    minStaff: column("minStaff"),
    maxStaff: column("maxStaff"),
  };
}

/** The people on duty under a plan of paid people. */
export function peopleOnDuty(scenario: Scenario, staff: number[], settings: Settings): number[] {
  return onDutyOf(staff, resolveSlotRules(scenario, settings).shrinkage);
}

import { slotLoad } from "../evaluation/erlang.ts";
import { roundStaff } from "../model/rounding.ts";
import type { Method, Rounding } from "../model/settings.ts";
import { meanWorkload } from "../ttga/workload.ts";
import type { Brief } from "./brief.ts";

/** The fewest and the most people in each slot. No floor lies above its ceiling. */
export interface Bounds {
  floors: number[];
  ceilings: number[];
}

/** The work in hand if nobody waited or gave up. The Erlang methods take each slot alone; the rest carry work over. */
function offeredLoad({ scenario }: Brief, method: Method): number[] {
  const takesSlotsAlone = method === "erlang-a" || method === "erlang-c";
  return takesSlotsAlone
    ? scenario.arrivals.map((_, slot) => slotLoad(scenario, slot))
    : meanWorkload({ ...scenario, targetWait: 0 });
}

/**
 * The people available that the rules and the cap on occupancy allow. Where the user has not said whether a slot is open,
 * it is if it `hasWork`. `least` are floors of the method's own.
 */
export function boundsOnDuty(brief: Brief, method: Method, hasWork: boolean[], least: number[] = []): Bounds {
  const { open, unavailable } = brief.rules;
  const [minStaff, maxStaff] = [brief.rules.minStaff, brief.rules.maxStaff].map((onDuty) =>
    onDuty.map((people) => people * (1 - unavailable)),
  );
  const { maxOccupancy } = brief.target;
  const load = maxOccupancy < 1 ? offeredLoad(brief, method) : null;
  const ceilings = maxStaff.map((most, slot) => (open[slot] === false ? 0 : most));
  const floors = hasWork.map((isNeeded, slot) => {
    const forWork = isNeeded ? Math.max(least[slot] ?? 0, load ? load[slot] / maxOccupancy : 0) : 0;
    return Math.min(ceilings[slot], Math.max(forWork, (open[slot] ?? isNeeded) ? minStaff[slot] : 0));
  });
  return { floors, ceilings };
}

export const toPaid = (onDuty: number[], shrinkage: number[]): number[] =>
  onDuty.map((people, slot) => people / (1 - shrinkage[slot]));

/** The bounds in paid people, whole unless `rounding` is none. Where no whole number fits between them, the seats win. */
export function paidBounds({ floors, ceilings }: Bounds, shrinkage: number[], rounding: Rounding): Bounds {
  const rounded = (onDuty: number[], way: Rounding): number[] =>
    toPaid(onDuty, shrinkage).map((people) => roundStaff(people, rounding === "none" ? "none" : way));
  const most = rounded(ceilings, "down");
  return { floors: rounded(floors, "up").map((people, slot) => Math.min(people, most[slot])), ceilings: most };
}

/** Rounds as asked, but never past a bound. */
export function roundWithin(people: number[], { floors, ceilings }: Bounds, rounding: Rounding): number[] {
  return people.map((count, slot) => Math.min(ceilings[slot], Math.max(floors[slot], roundStaff(count, rounding))));
}

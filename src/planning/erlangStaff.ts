import { type ErlangModel, slotLoad, steadyState } from "../evaluation/erlang.ts";
import type { Scenario } from "../model/scenario.ts";

/**
 * The people that each slot needs as its own steady state, unrounded: the last one works just the share of the slot
 * that brings it to the level.
 */
export function erlangStaff(model: ErlangModel, scenario: Scenario, levels: number[]): number[] {
  return scenario.arrivals.map((count, slot) => {
    if (count === 0) return 0;
    const serviceLevel = levels[slot];
    const pointAt = (servers: number): { servers: number; level: number } => ({
      servers,
      level: steadyState(model, scenario, slot, servers).serviceLevel,
    });
    const load = slotLoad(scenario, slot);
    // Where people give up, far fewer than the load may do, so the search starts from nobody.
    let tooFew = { servers: 0, level: 0 };
    let enough = pointAt(Math.ceil(load + Math.sqrt(load)));
    while (enough.level < serviceLevel)
      [tooFew, enough] = [enough, pointAt(Math.ceil(enough.servers + Math.sqrt(load)))];
    while (enough.servers - tooFew.servers > 1) {
      const middle = pointAt((enough.servers + tooFew.servers) >> 1);
      if (middle.level < serviceLevel) tooFew = middle;
      else enough = middle;
    }
    return tooFew.servers + (serviceLevel - tooFew.level) / (enough.level - tooFew.level);
  });
}

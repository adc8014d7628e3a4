import { type ErlangModel, slotLoad, type SlotMeasures, steadyState } from "../evaluation/erlang.ts";
import type { Scenario } from "../model/scenario.ts";
import { largest } from "../model/sums.ts";
import { NO_LEVEL, type Target } from "../model/target.ts";

type Caps = Pick<Target, "maxAsa" | "maxAbandoned">;
type Service = Pick<SlotMeasures, "serviceLevel" | "abandoned" | "asa">;

const NO_CAPS: Caps = { maxAsa: Infinity, maxAbandoned: 1 };
const UNSTAFFED: Service = { serviceLevel: 0, abandoned: 1, asa: Infinity };

/** How far service falls short of each condition, in terms that mix in step with the shares of a slot. */
function listShortfalls({ serviceLevel, abandoned, asa }: Service, level: number, caps: Caps): number[] {
  return [
    ...(level === NO_LEVEL ? [] : [level - serviceLevel]),
    ...(caps.maxAbandoned < 1 ? [abandoned - caps.maxAbandoned] : []),
    ...(caps.maxAsa < Infinity ? [asa === Infinity ? asa : (1 - abandoned) * (asa - caps.maxAsa)] : []),
  ];
}

/**
 * The people that each slot needs as its own steady state, unrounded: the last one works just the share of the slot
 * that brings it to the level, and within the caps.
 */
export function erlangStaff(model: ErlangModel, scenario: Scenario, levels: number[], caps = NO_CAPS): number[] {
  return scenario.arrivals.map((count, slot) => {
    if (count === 0) return 0;
    const pointAt = (servers: number): { servers: number; service: Service; isShort: boolean } => {
      const service = steadyState(model, scenario, slot, servers);
      return { servers, service, isShort: listShortfalls(service, levels[slot], caps).some((lack) => lack > 0) };
    };
    const load = slotLoad(scenario, slot);
    // Where people give up, far fewer than the load may do, so the search starts from nobody.
    let tooFew = { servers: 0, service: UNSTAFFED };
    let enough = pointAt(Math.ceil(load + Math.sqrt(load)));
    while (enough.isShort) [tooFew, enough] = [enough, pointAt(Math.ceil(enough.servers + Math.sqrt(load)))];
    while (enough.servers - tooFew.servers > 1) {
      const middle = pointAt((enough.servers + tooFew.servers) >> 1);
      if (middle.isShort) tooFew = middle;
      else enough = middle;
    }
    const [before, after] = [tooFew, enough].map(({ service }) => listShortfalls(service, levels[slot], caps));
    const shares = before.map((lack, which) => (lack === Infinity ? 1 : lack > 0 ? lack / (lack - after[which]) : 0));
    return tooFew.servers + largest(shares);
  });
}

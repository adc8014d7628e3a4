import { sum } from "../../model/sums.ts";
import { findExcess, findWorst } from "./accounts.ts";
import { findNewBreaches, type Trial } from "./ground.ts";
import type { Search } from "./probes.ts";

/** Six slots have 267 plans nearby, and seven have 750. */
const MOST_SLOTS = 6;
const LEAST_GAIN = 1e-3;

function listNearby({ ground }: Search, staff: number[], slots: number[]): number[][] {
  return slots.reduce(
    (plans, slot) =>
      [-1, 0, 1]
        .map((change) => staff[slot] + change)
        .filter((people) => people >= ground.floors[slot] && people <= ground.ceilings[slot])
        .flatMap((people) => plans.map((plan) => plan.with(slot, people))),
    [staff],
  );
}

/**
 * Two changes side by side may do what neither does alone, and in a range of a few slots that is worth whole points.
 * There the judge tries every plan within a person of this one in each slot, until none is better.
 */
export function searchNearby(search: Search, start: Trial, aim: "save" | "serve"): Trial {
  const { ground, accounts, tryPlan } = search;
  const [account] = accounts;
  const open = accounts.flatMap(({ staffed }) => staffed).filter((slot) => ground.ceilings[slot] > 0);
  if (accounts.length !== 1 || open.length > MOST_SLOTS) return start;
  const findOver = ({ service }: Trial): number => findWorst(findExcess(ground.brief.scenario, account, service));
  const tried = new Set([start.staff.join()]);
  const findBest = (from: Trial, people: number): Trial | undefined =>
    listNearby(search, from.staff, open)
      .filter((staff) => sum(staff) === people && !tried.has(staff.join()) && tried.add(staff.join()))
      .map((staff) => tryPlan(staff))
      .filter((trial) => findNewBreaches(from, trial).length === 0)
      .sort((one, other) => findOver(one) - findOver(other))[0];
  for (let best = start; ;) {
    const cheaper = aim === "save" ? findBest(best, sum(best.staff) - 1) : undefined;
    const next = cheaper && findOver(cheaper) <= 0 ? cheaper : findBest(best, sum(best.staff));
    if (!next || (next !== cheaper && findOver(next) > findOver(best) - LEAST_GAIN)) return best;
    best = next;
  }
}

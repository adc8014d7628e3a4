import { snapToWhole } from "../../model/rounding.ts";
import { sum } from "../../model/sums.ts";
import { type Account, type ByPromise, findExcess, findWorst, plus } from "./accounts.ts";
import type { Curve } from "./curves.ts";
import type { Finding, Ground } from "./ground.ts";

/** One more person in a slot, or in an unrounded plan the way to the next whole person available. */
export interface Rung {
  slot: number;
  from: number;
  to: number;
  /** What that takes off the account's excess. */
  gain: ByPromise;
}

/** What the curves foretell for one account: its excess with the fewest people, and each slot's rungs from there. */
export interface Ladders {
  excess: ByPromise;
  rungs: Rung[][];
}

/** A judged plan, and the curves that pass through it. */
export interface Outlook extends Finding {
  curves: Curve[];
}

/** The share of its allowance under which a slot takes nobody more: 99.98% for a level of 80%. */
export const ALL_BUT_PERFECT = 1e-3;

export function raiseLadders(
  { brief, deciders, ceilings, isWhole }: Ground,
  account: Account,
  { staff, service, curves }: Outlook,
  lowest: number[],
  enough = ALL_BUT_PERFECT,
): Ladders {
  const { scenario, rules } = brief;
  const decided = new Map(account.staffed.map((slot) => [slot, new Array<number>()]));
  for (const slot of account.slots) decided.get(deciders[slot])?.push(slot);
  let excess = findExcess(scenario, account, service);
  const nothing = excess.map(() => 0);

  const rungs = [...decided].map(([slot, served]) => {
    const present = 1 - rules.lost[slot];
    const arrivals = sum(served.map((other) => scenario.arrivals[other]));
    const findUse = (people: number): ByPromise =>
      served.reduce(
        (use, other) => plus(use, account.rate(curves[other](snapToWhole(people * present))), scenario.arrivals[other]),
        nothing,
      );
    const ladder: Rung[] = [];
    let [from, use] = [lowest[slot], findUse(lowest[slot])];
    excess = plus(excess, plus(use, findUse(staff[slot]), -1));
    while (from < ceilings[slot] && findWorst(use) > enough * arrivals) {
      const next = isWhole ? from + 1 : Math.floor(snapToWhole(from * present) + 1) / present;
      const to = Math.min(ceilings[slot], next);
      const gain = plus(use, findUse(to), -1);
      ladder.push({ slot, from, to, gain });
      [from, use] = [to, findUse(to)];
    }
    return ladder;
  });
  return { excess, rungs };
}

import type { OnProgress } from "../../model/progress.ts";
import type { Settings } from "../../model/settings.ts";
import { sum } from "../../model/sums.ts";
import { listSpans } from "../../model/target.ts";
import type { Brief } from "../brief.ts";
import { type Account, openAccounts } from "../spans/accounts.ts";
import { planCheapest } from "../spans/cheapest.ts";
import type { Ground } from "../spans/ground.ts";
import { countPeople, rankRungs } from "../spans/knapsack.ts";
import { raiseLadders, type Rung } from "../spans/rungs.ts";
import { layGround } from "../spans/spanPlan.ts";

/** One day's plans from few people to many, each holding the one before. `foot`, `centre` and `top` count its people. */
export interface DayLadder {
  rungs: Rung[];
  foot: number;
  /** The cheapest plan for the busy day. The further from it, the poorer the shape. */
  centre: number;
  top: number;
}

export interface Ladder {
  /** The people in each slot at the foot of every day's ladder, and the most that the seats allow. */
  lowest: number[];
  ceilings: number[];
  days: DayLadder[];
}

/** How far a slot may move from the busy day's plan. */
const REACH = { share: 0.05, people: 2 };
/** The size of a rung in an unrounded flat plan, as a share of its slot's people. */
const FLAT_RUNG = 0.005;

/** Work that can wait must stay flat, so its slots grow in step. */
function rankInStep(
  { isWhole }: Ground,
  { slots, staffed }: Account,
  centre: number[],
  from: number[],
  to: number[],
): Rung[] {
  const own = [...new Set([...slots, ...staffed])].filter((slot) => centre[slot] > 0);
  const rungs = own.flatMap((slot) => {
    const size = isWhole ? 1 : FLAT_RUNG * centre[slot];
    return Array.from({ length: Math.ceil((to[slot] - from[slot]) / size) }, (_, rung) => {
      const start = from[slot] + rung * size;
      return { slot, from: start, to: Math.min(to[slot], start + size), gain: [] };
    });
  });
  const findHeight = (rung: Rung): number => (rung.from + rung.to) / centre[rung.slot];
  return rungs.sort((one, other) => findHeight(one) - findHeight(other));
}

/** Plans for the busy days, and ranks the people who could be taken from that plan or added. None goes below `footing`. */
export function raiseLadder(busy: Brief, footing: number[], settings: Settings, onProgress: OnProgress): Ladder {
  const ground = layGround(busy, settings);
  const plan = planCheapest(ground, onProgress);
  const centre = plan.staff.map((people, slot) => Math.max(people, footing[slot]));
  const reach = centre.map((people) => Math.ceil(REACH.share * people) + REACH.people);
  const lowest = centre.map((people, slot) => Math.max(footing[slot], people - reach[slot]));
  const highest = centre.map((people, slot) => Math.min(ground.ceilings[slot], people + reach[slot]));
  const curves = ground.isFlat ? [] : ground.drawCurves(plan);
  const rank = (account: Account, from: number[], to: number[]): Rung[] =>
    ground.isFlat
      ? rankInStep(ground, account, centre, from, to)
      : rankRungs(raiseLadders({ ...ground, ceilings: to }, account, { ...plan, curves }, from, -Infinity), [1]);

  const spans = listSpans(busy.scenario, busy.target);
  const days = openAccounts(busy.scenario, busy.target, ground.deciders).map((account, day): DayLadder => {
    const [below, above] = [rank(account, lowest, centre), rank(account, centre, highest)];
    const people = sum(centre.slice(spans[day].from, spans[day].to));
    const rungs = [...below, ...above];
    return { rungs, foot: people - countPeople(below), centre: people, top: people + countPeople(above) };
  });
  const moving = new Set(days.flatMap(({ rungs }) => rungs.map(({ slot }) => slot)));
  return {
    lowest: lowest.map((people, slot) => (moving.has(slot) ? people : centre[slot])),
    ceilings: ground.ceilings,
    days,
  };
}

/** The plan with so many people on each day. */
export function climbLadder({ lowest, days }: Ladder, people: number[]): number[] {
  const staff = [...lowest];
  days.forEach(({ rungs, foot }, day) => {
    let left = people[day] - foot;
    for (const { slot, from, to } of rungs) {
      if (left <= 0) break;
      staff[slot] = Math.max(staff[slot], Math.min(to, from + left));
      left -= to - from;
    }
  });
  return staff;
}

import type { Service } from "../../evaluation/judge.ts";
import type { Evaluation } from "../../model/measures.ts";
import type { Scenario } from "../../model/scenario.ts";
import type { Settings } from "../../model/settings.ts";
import { largest, sum } from "../../model/sums.ts";
import type { TargetOrLevel } from "../../model/target.ts";
import { onDutyOf } from "../../model/rounding.ts";
import { writeBrief } from "../brief.ts";
import { countOnly, holdAll, openAccounts } from "./accounts.ts";
import { readCurves } from "./curves.ts";
import { type Ground, inEverySlot } from "./ground.ts";
import { climbUntilHeld, findWorth } from "./knapsack.ts";
import { type Ladders, type Outlook, raiseLadders } from "./rungs.ts";
import { isBusyThroughout } from "./scaling.ts";
import { layGround } from "./spanPlan.ts";

/** The fewest whole people with whom each slot keeps its floor, by the curves. */
function findLowest({ brief, deciders, floors }: Ground, { staff, curves }: Outlook): number[] {
  const { scenario, target, rules } = brief;
  const floor = inEverySlot(target, target.levels);
  const lowest = staff.map((people, slot) => Math.min(people, floors[slot]));
  deciders.forEach((decider, slot) => {
    if (scenario.arrivals[slot] === 0) return;
    const keepsFloor = (people: number): boolean => {
      const { level, asa, abandoned } = curves[slot](onDutyOf([people], rules.lost[decider])[0]);
      return level >= floor.levels[slot] && asa <= floor.maxAsa && abandoned <= floor.maxAbandoned;
    };
    let people = staff[decider];
    while (people - 1 >= lowest[decider] && keepsFloor(people - 1)) people--;
    lowest[decider] = Math.max(lowest[decider], people);
  });
  return lowest;
}

/**
 * The fewest people above the lowest that one promise could be kept with, if people could be split. This is the
 * Lagrangian bound at the worth of the last person, so it holds whatever the shape of the curves.
 */
function boundPeople(ladders: Ladders, promise: number): number {
  const weights = countOnly(promise, ladders.excess);
  const excess = ladders.excess.map((over, other) => (other === promise ? over : 0));
  const last = climbUntilHeld({ ...ladders, excess }, weights, true).rungs.at(-1);
  const worth = last ? findWorth(last, weights) : 0;
  if (!(worth > 0)) return 0;
  const profits = ladders.rungs.map((ladder) => {
    let profit = 0;
    return largest(ladder.map(({ from, to, gain }) => (profit += gain[promise] / worth - (to - from))));
  });
  return Math.max(0, excess[promise] / worth - sum(profits));
}

const toService = ({ serviceLevel, abandoned, meanWait, findings }: Evaluation): Service => ({
  meanLevel: serviceLevel,
  abandoned,
  // An Erlang method has no findings, and its own curves need none.
  asa: findings?.asa ?? meanWait,
});

/**
 * An estimate of the least paid hours in which any plan could meet a target over a day or a range, from a plan that does
 * and its evaluation. It is no proof: the curves know nothing of what one slot does to the next.
 *
 * null where there is nothing to compare: a target for every slot, a budget, a plan that misses, or work that is spread
 * flat or keeps everyone busy, and so has no curves.
 */
export function estimateLeastHours(
  scenario: Scenario,
  target: TargetOrLevel,
  settings: Settings,
  staff: number[],
  evaluation: Evaluation,
): number | null {
  const brief = writeBrief(scenario, target, settings);
  if (brief.target.over === "slot" || brief.target.budget) return null;
  const ground = layGround(brief, settings);
  if (ground.isFlat) return null;
  const found = { staff, service: toService(evaluation) };
  const curves = ground.drawCurves(found);
  const service = evaluation.findings ? found.service : readCurves(curves, onDutyOf(staff, brief.rules.lost));
  const accounts = openAccounts(scenario, brief.target, ground.deciders);
  if (!holdAll(scenario, accounts, service) || isBusyThroughout({ ground, accounts }, { staff, service })) return null;
  const outlook = { staff, service, curves };
  const lowest = findLowest(ground, outlook);
  const above = accounts.map((account) => {
    const ladders = raiseLadders(ground, account, outlook, lowest);
    return largest(ladders.excess.map((_, promise) => boundPeople(ladders, promise)));
  });
  return (Math.min(sum(staff), sum(lowest) + sum(above)) * scenario.slotSeconds) / 3600;
}

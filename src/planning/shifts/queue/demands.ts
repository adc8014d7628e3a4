import { sum } from "../../../model/sums.ts";
import type { Brief } from "../../brief.ts";
import { type Account, findExcess, findWorst, holds, openAccounts } from "../../spans/accounts.ts";
import { serviceIn, type SlotService } from "../../spans/curves.ts";
import { countCost, type Crew } from "../crew.ts";
import type { Span } from "../timeline.ts";
import type { Judged } from "./judging.ts";
import { isWithin, type Task } from "./task.ts";

/** What is asked of one slot. */
export interface SlotDemand {
  people: number;
  /** Whether its arrivals are served well enough. null: any service will do. */
  accepts: ((service: SlotService) => boolean) | null;
  /** Whether its people must keep within the caps on occupancy and overtime. */
  isSpared: boolean;
}

/** What the shifts are chosen for: first what must hold, then the service that is wished for, then their cost. */
export interface Demands {
  slots: SlotDemand[];
  accounts: Account[];
  /** Spans that get the best service there is: up to their promise or, if `isEndless`, beyond it. */
  wishes: { account: Account; isEndless: boolean }[];
  /** The most paid hours. */
  hours: number;
}

/** Even where the user sets no floor, no slot is left to a line without end. */
const LEAST_LEVEL = 0.05;

/** Whether a slot's service keeps what the target promises of that slot. null where nobody arrives. */
export function writeSlotTest({ scenario, target }: Brief, slot: number): SlotDemand["accepts"] {
  if (scenario.arrivals[slot] === 0) return null;
  return ({ level, asa, abandoned }) =>
    level >= (target.levels[slot] || LEAST_LEVEL) &&
    (target.over !== "slot" || (asa <= target.maxAsa && abandoned <= target.maxAbandoned));
}

/**
 * The user's target. Where the plan itself misses a slot for want of seats, the shifts cover the plan there and in
 * the slot before. They cover all of it if told to, as where the curves cannot tell what a slot needs.
 */
export function demandTarget({ ground, plan, judge }: Task, followsPlan = false): Demands {
  const { scenario, target } = ground.brief;
  const coversPlan = !target.budget && followsPlan;
  const planned = judge(plan);
  const tests = plan.map((_, slot) => writeSlotTest(ground.brief, slot));
  const isFull = (slot: number): boolean => plan[slot] >= ground.ceilings[slot];
  const isExcused = tests.map(
    (accepts, slot) =>
      !target.budget &&
      ((isFull(slot) && planned.overworked.includes(slot)) ||
        (isFull(ground.deciders[slot]) && accepts?.(serviceIn(planned.service, slot)) === false)),
  );
  return {
    slots: tests.map((accepts, slot) => ({
      people: Math.max(
        ground.floors[slot],
        coversPlan || isExcused[slot] || isExcused[slot + 1] ? planned.staff[slot] : 0,
      ),
      accepts: isExcused[slot] ? null : accepts,
      isSpared: !isExcused[slot],
    })),
    accounts: target.over === "slot" ? [] : openAccounts(scenario, target, ground.deciders),
    wishes: [],
    hours: Infinity,
  };
}

/** What a cover breaks of the demands. */
export interface Faults {
  /** With too few people, or too much work for them. */
  understaffed: number[];
  /** Whose arrivals are not served well enough. */
  missed: number[];
  accounts: Account[];
}

export function findFaults(
  { ground }: Task,
  demands: Demands,
  { staff, service, overworked }: Judged,
  within: Span,
): Faults {
  const slots = Array.from({ length: within.to - within.from }, (_, by) => within.from + by);
  return {
    understaffed: slots.filter((slot) => {
      const { people, isSpared } = demands.slots[slot];
      return staff[slot] < people || (isSpared && overworked.includes(slot));
    }),
    missed: slots.filter((slot) => demands.slots[slot].accepts?.(serviceIn(service, slot)) === false),
    accounts: demands.accounts.filter(
      (account) => isWithin(within, account.slots[0]) && !holds(findExcess(ground.brief.scenario, account, service)),
    ),
  };
}

export const countFaults = ({ understaffed, missed, accounts }: Faults): number =>
  new Set([...understaffed, ...missed]).size + accounts.length;

/** Lower is better, and the first figure that differs decides. */
export type Score = [faults: number, unserved: number, cost: number];

export function scoreCrews(task: Task, demands: Demands, found: Judged, crews: Crew[], within: Span): Score {
  const { scenario } = task.ground.brief;
  const unserved = demands.wishes
    .filter(({ account }) => isWithin(within, account.slots[0]))
    .map(({ account, isEndless }) =>
      Math.max(isEndless ? -Infinity : 0, findWorst(findExcess(scenario, account, found.service))),
    );
  return [
    countFaults(findFaults(task, demands, found, within)),
    Math.round((1e4 * sum(unserved)) / (sum(scenario.arrivals.slice(within.from, within.to)) || 1)),
    countCost(crews),
  ];
}

export function isBetter(one: Score, other: Score): boolean {
  const differs = one.findIndex((value, place) => Math.abs(value - other[place]) > 1e-6);
  return one[differs] < other[differs];
}

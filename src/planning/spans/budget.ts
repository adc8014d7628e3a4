import { InputError } from "../../model/errors.ts";
import { type OnProgress, partOf, roundOf } from "../../model/progress.ts";
import { roundStaff } from "../../model/rounding.ts";
import { sum, weightedMean } from "../../model/sums.ts";
import { findUsualFloor, hasCaps, NO_LEVEL, type Target } from "../../model/target.ts";
import { boundsOnDuty, paidBounds } from "../bounds.ts";
import { findExcess, findWorst, openAccounts } from "./accounts.ts";
import { solveWithoutHoles } from "./cheapest.ts";
import {
  aimInEverySlot,
  findNewBreaches,
  type Footing,
  type Ground,
  inEverySlot,
  isSamePlan,
  type Trial,
} from "./ground.ts";
import { climbWithin, staffAfter } from "./knapsack.ts";
import { polish } from "./polish.ts";
import type { Search } from "./probes.ts";
import { ALL_BUT_PERFECT, raiseLadders } from "./rungs.ts";
import { isBusyThroughout, scaleTo } from "./scaling.ts";

const ROUNDS = 4;
/** A flat plan is scaled up by this factor at a time, until the budget is spent or more would add nothing. */
const GROWTH = 1.25;
/** At low levels, starving one slot to feed the next raises the mean, and nobody would roster that. */
const LEAST_SHARE = 0.75;

/** What a budget is spent on: the level over the whole range or, where there is none, the caps. */
function aimOverRange(target: Target): Target {
  const hasLevel = target.aims.some((aim) => aim !== NO_LEVEL);
  return { ...target, ...(hasLevel && { maxAsa: Infinity, maxAbandoned: 1 }), over: "range" };
}

/** The people whom the user's own rules put on duty. Refuses a budget that cannot pay for them. */
function findRequired({ brief, isWhole }: Ground, people: number): number[] {
  const { scenario, target, rules } = brief;
  const hasArrivals = scenario.arrivals.map((count) => count > 0);
  const onDuty = boundsOnDuty({ ...brief, target: { ...target, maxOccupancy: 1 } }, "refined", hasArrivals);
  const { floors } = paidBounds(onDuty, rules.lost, isWhole ? "up" : "none");
  if (sum(floors) <= people + 1e-9) return floors;
  const hours = Math.ceil((100 * sum(floors) * scenario.slotSeconds) / 3600) / 100;
  throw new InputError(
    `staffHours is less than the ${hours} paid hours that minStaff alone takes. Raise staffHours, or lower minStaff.`,
    { field: "staffHours" },
  );
}

/** Too few people for the floors are shared in step with the need, with someone in each slot if they go round. */
function shareOut(ground: Ground, { staff, curve }: Footing, people: number, required: number[]): number[] {
  const someone = required.map((least, slot) => Math.max(least, Math.min(1, staff[slot])));
  const floors = [ground.floors.map((least, slot) => Math.max(least, someone[slot])), someone].find(
    (least) => sum(least) <= people,
  );
  return scaleTo(ground.isFlat ? staff : curve, people, { ...ground, floors: floors ?? required });
}

const findShortfall = ({ ground, accounts: [account] }: Search, { service }: Trial): number =>
  sum(findExcess(ground.brief.scenario, account, service));

/** The best plan that the curves lead to, with at least the people of `start` in each slot. */
function spendOnCurves(search: Search, start: Trial, curve: number[], people: number, onProgress?: OnProgress): Trial {
  const { ground, accounts, tryPlan } = search;
  const [account] = accounts;
  const floors = { staff: start.staff, curve };
  let [trial, best] = [start, start];
  for (let round = 0; round < ROUNDS; round++) {
    const outlook = { ...trial, curves: ground.drawCurves(trial) };
    const staff = solveWithoutHoles(ground, floors, (raised) => {
      const lowest = sum(raised) <= people ? raised : floors.staff;
      return staffAfter(lowest, climbWithin(raiseLadders(ground, account, outlook, lowest), people - sum(lowest)));
    });
    if (isSamePlan(staff, trial.staff)) break;
    trial = tryPlan(staff, roundOf(onProgress, round, ROUNDS));
    const isSound = findNewBreaches(best, trial).length === 0;
    if (isSound && findShortfall(search, trial) < findShortfall(search, best)) best = trial;
  }
  return best;
}

function spendFlat({ ground, accounts: [account], tryPlan }: Search, start: Trial, people: number): Trial {
  const { scenario } = ground.brief;
  const perfect = (ALL_BUT_PERFECT - 1) * sum(scenario.arrivals);
  let trial = start;
  for (
    let spent = sum(start.staff);
    spent < people && findWorst(findExcess(scenario, account, trial.service)) > perfect;
  ) {
    spent = Math.min(people, Math.ceil(GROWTH * spent) + 1);
    trial = tryPlan(scaleTo(start.staff, spent, { ...ground, floors: start.staff }));
  }
  return trial;
}

/**
 * The best overall level that the paid hours can give, with each slot at its floor or above. Where they cannot pay for
 * the floors, these fall to the usual distance under the level that an even share gives, but by no more than a quarter.
 */
export function planWithinBudget(
  ground: Ground,
  budget: NonNullable<Target["budget"]>,
  onProgress?: OnProgress,
): Trial {
  const { scenario, target } = ground.brief;
  const people = roundStaff((budget.hours * 3600) / scenario.slotSeconds, ground.isWhole ? "down" : "none");
  const required = findRequired(ground, people);
  const accounts = openAccounts(scenario, aimOverRange(target), ground.deciders);
  let floors = ground.planEverySlot(inEverySlot(target, budget.floors), partOf(onProgress, 0, 0.3));
  const isShort = sum(floors.staff) > people;
  let start = floors.tryPlan(isShort ? shareOut(ground, floors, people, required) : floors.staff);
  if (accounts.length === 0 || (isShort && ground.isFlat)) return start;
  if (isShort) {
    const level = weightedMean(start.service.meanLevel, scenario.arrivals);
    const lowered = budget.floors.map((floor) => Math.min(floor, Math.max(LEAST_SHARE * level, findUsualFloor(level))));
    floors = ground.planEverySlot(inEverySlot(target, lowered));
    if (sum(floors.staff) > people) return start;
    start = floors.tryPlan(floors.staff);
  }
  const search = { ground, accounts, tryPlan: floors.tryPlan };
  if (hasCaps(aimOverRange(target))) {
    const inStep = search.tryPlan(scaleTo(floors.curve, people, { ...ground, floors: floors.staff }));
    if (isBusyThroughout(search, inStep)) return inStep;
  }
  const spend = (from: Trial): Trial =>
    ground.isFlat
      ? spendFlat(search, from, people)
      : spendOnCurves(search, from, floors.curve, people, partOf(onProgress, 0.3, 0.5));
  let best = spend(start);
  // Where slots lean on each other the curves may mislead, so the plan for every slot sets the mark to beat.
  const even = isShort ? null : ground.planEverySlot(aimInEverySlot(aimOverRange(target))).staff;
  if (even && (ground.isFlat || sum(even) <= people)) {
    const rival = search.tryPlan(sum(even) <= people ? even : scaleTo(even, people, ground));
    const isBetter = findShortfall(search, rival) < findShortfall(search, best);
    if (isBetter && findNewBreaches(start, rival).length === 0) best = spend(rival);
  }
  return ground.isWhole && !ground.isFlat ? polish(search, best, "serve", partOf(onProgress, 0.5, 1)) : best;
}

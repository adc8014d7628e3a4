import { type OnProgress, roundOf } from "../../model/progress.ts";
import { sum } from "../../model/sums.ts";
import { findExcess, findWorst } from "./accounts.ts";
import { solveWithoutHoles } from "./cheapest.ts";
import { findNewBreaches, isSamePlan, raiseAtBreaches, type Trial } from "./ground.ts";
import { climbWithin, staffAfter } from "./knapsack.ts";
import type { Search } from "./probes.ts";
import { ALL_BUT_PERFECT, raiseLadders } from "./rungs.ts";
import { scaleTo } from "./scaling.ts";

const ROUNDS = 4;
/** A flat plan is scaled up by this factor at a time, until the budget is spent or more would add nothing. */
const GROWTH = 1.25;

export const findShortfall = ({ ground, accounts: [account] }: Search, { service }: Trial): number =>
  sum(findExcess(ground.brief.scenario, account, service));

/** The best plan that the curves lead to, with at least the people of `start` in each slot. */
export function spendOnCurves(
  search: Search,
  start: Trial,
  curve: number[],
  people: number,
  onProgress?: OnProgress,
): Trial {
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
    const raised = raiseAtBreaches(ground, floors.staff, best, trial);
    if (sum(raised) <= people) floors.staff = raised;
    const isSound = findNewBreaches(best, trial).length === 0;
    if (isSound && findShortfall(search, trial) < findShortfall(search, best)) best = trial;
  }
  return best;
}

export function spendFlat({ ground, accounts: [account], tryPlan }: Search, start: Trial, people: number): Trial {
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

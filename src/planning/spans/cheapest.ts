import { type OnProgress, partOf, roundOf } from "../../model/progress.ts";
import { sum } from "../../model/sums.ts";
import { TUNING } from "../refinement/tuning.ts";
import { type Account, findExcess, holdAll, holds, openAccounts } from "./accounts.ts";
import {
  aimInEverySlot,
  type Finding,
  findNewBreaches,
  type Footing,
  type Ground,
  inEverySlot,
  isSamePlan,
  raiseAtBreaches,
  type RoundedPlan,
  type Trial,
} from "./ground.ts";
import { climbCheapest, staffAfter } from "./knapsack.ts";
import { polish } from "./polish.ts";
import type { Search } from "./probes.ts";
import { type Outlook, raiseLadders, type Rung } from "./rungs.ts";
import { isBusyThroughout, scaleDown, scaleUp } from "./scaling.ts";

/** Later rounds only trade one rounding for another. */
const ROUNDS = { whole: 3, unrounded: 6 };
/** Where the seats put a span out of reach, its other slots stop at this share of their allowance: 99% for 80%. */
const ENOUGH_OUT_OF_REACH = 0.05;
/** In an unrounded plan, the share of its allowance that a span aims to keep in hand, so that the rounds come to an end. */
const IN_HAND = 1e-4;

/** The rungs that make an account hold. null where the seats do not let it. */
function reach(ground: Ground, account: Account, outlook: Outlook, lowest: number[]): Rung[] | null {
  const ladders = raiseLadders(ground, account, outlook, lowest);
  const inHand = ground.isWhole ? 0 : IN_HAND * sum(account.slots.map((slot) => ground.brief.scenario.arrivals[slot]));
  const climb = climbCheapest({ ...ladders, excess: ladders.excess.map((over) => over + inHand) }, ground.isWhole);
  return holds(climb.excess) ? climb.rungs : null;
}

/** Solves again with more people wherever the last solution left a hole. */
export function solveWithoutHoles(
  ground: Ground,
  { staff: lowest, curve }: RoundedPlan,
  solve: (lowest: number[]) => number[],
): number[] {
  const staff = solve(lowest);
  const filled = ground.fillHoles(staff, curve);
  if (isSamePlan(filled, staff)) return staff;
  return solve(lowest.map((people, slot) => (filled[slot] > staff[slot] ? filled[slot] : people)));
}

/** The plan with people added in each span that it misses, or null if it misses none that the seats let it reach. */
export function topUp(ground: Ground, accounts: Account[], trial: Finding): number[] | null {
  const missed = accounts.filter((account) => !holds(findExcess(ground.brief.scenario, account, trial.service)));
  if (missed.length === 0) return null;
  if (ground.isFlat) return scaleUp(ground, missed, trial.staff);
  const outlook = { ...trial, curves: ground.drawCurves(trial) };
  const rungs = missed.flatMap((account) => reach(ground, account, outlook, trial.staff) ?? []);
  return rungs.length > 0 ? staffAfter(trial.staff, rungs) : null;
}

function followCurves(search: Search, floors: Footing, start: Trial, onProgress: OnProgress): Trial {
  const { ground, accounts, tryPlan } = search;
  const rounds = ground.isWhole ? ROUNDS.whole : ROUNDS.unrounded;
  let [trial, least] = [start, floors.staff];
  for (let round = 0; round < rounds; round++) {
    const outlook = { ...trial, curves: ground.drawCurves(trial) };
    const staff = solveWithoutHoles(ground, { ...floors, staff: least }, (lowest) => {
      const climb = (account: Account): Rung[] =>
        reach(ground, account, outlook, lowest) ??
        raiseLadders(ground, account, outlook, lowest, ENOUGH_OUT_OF_REACH).rungs.flat();
      return staffAfter(lowest, accounts.flatMap(climb));
    });
    if (isSamePlan(staff, trial.staff)) break;
    trial = tryPlan(staff, roundOf(onProgress, round, rounds));
    if (!ground.isWhole) least = raiseAtBreaches(ground, least, start, trial);
  }
  for (let round = 0; round < TUNING.repair.mostRounds; round++) {
    const more = topUp(ground, accounts, trial) ?? raiseAtBreaches(ground, trial.staff, start, trial);
    const staff = ground.fillHoles(more, floors.curve);
    if (isSamePlan(staff, trial.staff)) break;
    trial = tryPlan(staff);
  }
  return trial;
}

/** The fewest people with whom each span meets its target, and each slot its floor. */
export function planCheapest(ground: Ground, onProgress?: OnProgress): Trial {
  const { scenario, target } = ground.brief;
  const floors = ground.planEverySlot(inEverySlot(target, target.levels), partOf(onProgress, 0, 0.2));
  const everySlot = ground.planEverySlot(aimInEverySlot(target), partOf(onProgress, 0.2, 0.4));
  const search = { ground, accounts: openAccounts(scenario, target, ground.deciders), tryPlan: floors.tryPlan };
  const even = search.tryPlan(everySlot.staff);
  if (ground.isFlat) return scaleDown(search, even, partOf(onProgress, 0.4, 1));

  const finish = (trial: Trial, onPart?: OnProgress): Trial =>
    ground.isWhole ? polish(search, trial, "save", onPart) : trial;
  if (isBusyThroughout(search, even)) return finish(scaleDown(search, even, partOf(onProgress, 0.4, 0.55)));
  const found = finish(followCurves(search, floors, even, partOf(onProgress, 0.4, 0.55)), partOf(onProgress, 0.55, 1));
  const allHold = ({ service }: Trial): boolean => holdAll(scenario, search.accounts, service);
  const isWorse = sum(found.staff) > sum(even.staff) || !allHold(found) || findNewBreaches(even, found).length > 0;
  return isWorse && allHold(even) ? finish(even) : found;
}

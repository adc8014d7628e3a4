import { type DaysMet, measureDaysMet } from "../../../evaluation/days/daysMet.ts";
import { simulationOptionsOf } from "../../../evaluation/engines.ts";
import { simulate } from "../../../evaluation/simulation/simulate.ts";
import { type OnProgress, partOf, roundOf } from "../../../model/progress.ts";
import { peopleAvailable } from "../../../model/slotRules.ts";
import { countCost } from "../crew.ts";
import { boundCover } from "../rota/need.ts";
import { type Chosen, chooseShifts, coverPlan, listMissed } from "./choose.ts";
import { findLevel } from "./floors.ts";
import { isWithin, type Task } from "./task.ts";

const MOST_TRIES = 3;
/** The shifts need not beat the confidence by more than this, however well the plan does on the same days. */
const ALLOWED_LUCK = 0.01;
/** A day that falls short is next asked to miss fewer callers, by this share at least. */
const LEAST_TIGHTENING = 0.04;

/** The average level to ask next of a day that was met on `share` of its runs. */
function tighten(level: number, share: number, wanted: number): number {
  if (share >= wanted) return level;
  return 1 - (1 - level) * Math.min(1 - LEAST_TIGHTENING, Math.sqrt((1 - wanted) / (1 - share)));
}

/**
 * Shifts that meet the target on as many days as the plan does. Each day is asked for the plan's own average level, and
 * for more while simulation finds too few good days. Shifts that cover the plan win if they hold for less.
 */
export async function chooseForConfidence(task: Task, confidence: number, onProgress: OnProgress): Promise<Chosen> {
  const { study, ground, plan, judge, offer, highs } = task;
  const { scenario, target } = ground.brief;
  const options = simulationOptionsOf(scenario, study.settings);
  const measure = (cover: number[]): DaysMet =>
    measureDaysMet(scenario, simulate(scenario, peopleAvailable(scenario, cover, study.settings), options), target);
  const conclude = (found: Chosen, met: DaysMet): Chosen => ({
    ...found,
    missed: [...listMissed(task, found), ...met.missed.map((day) => met.days[day])],
    daysMet: met.share.value,
  });
  if (target.budget) {
    const found = await chooseShifts(task, onProgress);
    return conclude(found, measure(found.staff));
  }
  const { days } = measure(plan);
  const wanted = days.map(({ share }) => Math.min(share.value, confidence + ALLOWED_LUCK));
  const findShares = (met: DaysMet): number[] => met.days.map(({ share }) => share.value);
  const holds = (met: DaysMet): boolean => findShares(met).every((share, day) => share >= wanted[day]);

  const search = async (levels: number[], tries: number): Promise<[Chosen, DaysMet]> => {
    const aims = target.aims.map((aim, slot) => levels[days.findIndex((day) => isWithin(day, slot))] ?? aim);
    const raised = { ...task, ground: { ...ground, brief: { ...ground.brief, target: { ...target, aims } } } };
    const found = await chooseShifts(raised, roundOf(partOf(onProgress, 0, 0.9), tries - 1, 2));
    const met = measure(found.staff);
    if (holds(met) || found.estimate === null || tries === MOST_TRIES) return [found, met];
    const tighter = findShares(met).map((share, day) => tighten(levels[day], share, wanted[day]));
    return search(tighter, tries + 1);
  };
  const planLevels = days.map((day) => Math.max(day.level, findLevel(task, judge(plan), day)));
  const [found, met] = await search(planLevels, 1);
  const own = conclude(found, met);
  const costToBeat = holds(met) && own.missed.length === 0 ? countCost(found.crews) : Infinity;
  if (costToBeat <= boundCover(highs, offer, plan) + 1e-6) return own;

  // The average level only stands in for the share of days, so the search may have passed over a cover that holds.
  const cover = await coverPlan(task, partOf(onProgress, 0.9, 1));
  if (cover === null || countCost(cover.crews) >= costToBeat) return own;
  const coverMet = measure(cover.staff);
  const coversPlan = cover.staff.every((people, slot) => people >= plan[slot]);
  const rival = conclude({ ...found, ...cover }, coverMet);
  return (coversPlan || holds(coverMet)) && rival.missed.length === 0 ? rival : own;
}

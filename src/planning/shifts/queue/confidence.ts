import { type DaysMet, measureDaysMet } from "../../../evaluation/days/daysMet.ts";
import { simulationOptionsOf } from "../../../evaluation/engines.ts";
import { simulate } from "../../../evaluation/simulation/simulate.ts";
import { type OnProgress, partOf, roundOf } from "../../../model/progress.ts";
import { peopleAvailable } from "../../../model/slotRules.ts";
import { pricePeople } from "../rota/programme.ts";
import { type Chosen, chooseShifts, coverPlan, listMissed } from "./choose.ts";
import { findLevel } from "./floors.ts";
import { type Attempt, isWithin, type Task } from "./task.ts";

const MOST_TRIES = 3;
/** The shifts need not beat the confidence by more than this, however well the plan does on the same days. */
const ALLOWED_LUCK = 0.01;
/** A day that falls short is next asked to miss fewer callers, by this share at least. */
const LEAST_TIGHTENING = 0.04;

const countCost = ({ crews }: Attempt): number => pricePeople(crews, { price: ({ type }) => type.cost });

/**
 * Shifts that meet the target on as many days as the plan does. Each day is asked for the plan's own average level, and
 * for more while simulation finds too few good days. Shifts that cover the plan are the last resort.
 */
export async function chooseForConfidence(task: Task, confidence: number, onProgress: OnProgress): Promise<Chosen> {
  const { study, ground, plan, judge } = task;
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
  let levels = days.map((day) => Math.max(day.level, findLevel(task, judge(plan), day)));
  for (let tries = 1; ; tries++) {
    const aims = target.aims.map((aim, slot) => levels[days.findIndex((day) => isWithin(day, slot))] ?? aim);
    const raised = { ...task, ground: { ...ground, brief: { ...ground.brief, target: { ...target, aims } } } };
    const found = await chooseShifts(raised, roundOf(partOf(onProgress, 0, 0.9), tries - 1, 2));
    const met = measure(found.staff);
    const shares = met.days.map(({ share }) => share.value);
    const holds = shares.every((share, day) => share >= wanted[day]);
    if (found.estimate === null || (holds && tries === 1)) return conclude(found, met);
    if (holds || tries === MOST_TRIES) {
      const cover = await coverPlan(task, partOf(onProgress, 0.9, 1));
      const isUsable = cover !== null && cover.staff.every((people, slot) => people >= plan[slot]);
      if (!isUsable || (holds && countCost(found) <= countCost(cover))) return conclude(found, met);
      return conclude({ ...found, ...cover }, measure(cover.staff));
    }
    levels = levels.map((level, day) => {
      if (shares[day] >= wanted[day]) return level;
      return 1 - (1 - level) * Math.min(1 - LEAST_TIGHTENING, Math.sqrt((1 - wanted[day]) / (1 - shares[day])));
    });
  }
}

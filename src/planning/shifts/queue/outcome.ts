import { weightedMean } from "../../../model/sums.ts";
import { countHours, tidy } from "../crew.ts";
import { type SolvedSchedule, writeSchedule } from "../schedule.ts";
import { listCappedSlots } from "../shortfalls.ts";
import { type Answer, describeNeed, listUnmet } from "./need.ts";
import { isWithin } from "./task.ts";

/** The answers to the same question without the budget, and without the caps on people as well. */
interface Freer {
  unbudgeted: Answer;
  unlimited: Answer;
}

/** A slot counts as short only where the target is missed, it has fewer people than the plan, and the types are why. */
export function writeOutcome(answer: Answer, { unbudgeted, unlimited }: Freer): SolvedSchedule {
  const { offer, plan, ground } = answer.task;
  const { crews, service, missed, estimate, daysMet } = answer.found;
  const { timeline, parts } = offer;
  const { scenario, target } = ground.brief;
  const reached = listCappedSlots(timeline, parts.flat(), crews);
  const schedule = writeSchedule(offer, { crews, gap: 0, reached }, plan);
  const isShort = (slot: number): boolean =>
    missed.some((sector) => isWithin(sector, slot)) &&
    (reached.includes(timeline.starts[slot]) || (schedule.cover[slot] === 0 && !target.budget));
  const levels = service.meanLevel.filter((_, slot) => scenario.arrivals[slot] > 0);
  const answered = scenario.arrivals.map((count, slot) => count * (1 - service.abandoned[slot]));
  const meetsTarget = listUnmet(answer).length === 0;
  const isAffordable =
    !meetsTarget &&
    listUnmet(unbudgeted).length === 0 &&
    countHours(unbudgeted.found.crews) <= (target.budget?.hours ?? 0);
  return {
    ...schedule,
    costBound: tidy(Math.max(0, Math.min(schedule.cost, estimate ?? Infinity))),
    shortfalls: schedule.shortfalls.filter(({ slot }) => isShort(slot)),
    onQueue: {
      aim: estimate === null ? "service" : "cost",
      meetsTarget,
      ...(isAffordable && { isAffordable }),
      level: weightedMean(service.meanLevel, scenario.arrivals),
      lowestLevel: levels.reduce((lowest, level) => Math.min(lowest, level), 1),
      ...(target.maxAsa < Infinity && { asa: weightedMean(service.asa, answered) }),
      ...(target.maxAbandoned < 1 && { abandoned: weightedMean(service.abandoned, scenario.arrivals) }),
      ...(daysMet !== undefined && { daysMet }),
      ...(meetsTarget ? { wouldTake: null } : describeNeed(unlimited)),
    },
  };
}

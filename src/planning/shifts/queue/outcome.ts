import { sum, weightedMean } from "../../../model/sums.ts";
import { countPaidHours, type QueueOutcome } from "../../../model/shifts.ts";
import { serviceIn } from "../../spans/curves.ts";
import { tidy } from "../crew.ts";
import { groupBy } from "../rota/programme.ts";
import { type SolvedSchedule, writeSchedule } from "../schedule.ts";
import { listCappedSlots } from "../shortfalls.ts";
import type { Chosen } from "./choose.ts";
import { writeSlotTest } from "./demands.ts";
import { type Attempt, isWithin, type Task } from "./task.ts";

function sumUpNeed({ crews }: Attempt): NonNullable<QueueOutcome["wouldTake"]> {
  const days = groupBy(crews, ({ candidate }) => candidate.capDay);
  const count = (some: typeof crews): number => sum(some.map(({ people }) => people));
  const busiest = days.reduce((most, day) => (count(day) > count(most) ? day : most), []);
  return {
    people: groupBy(busiest, ({ candidate }) => candidate.type).map((alike) => ({
      shift: alike[0].candidate.type.name,
      people: count(alike),
    })),
    paidHours: tidy(sum(crews.map(({ candidate, people }) => people * countPaidHours(candidate.type)))),
    cost: tidy(sum(crews.map(({ candidate, people }) => people * candidate.type.cost))),
  };
}

/** A slot counts as short only where the target is missed, it has fewer people than the plan, and the types are why. */
export function writeOutcome({ offer, plan, ground }: Task, found: Chosen, unlimited: Attempt | null): SolvedSchedule {
  const { crews, service, missed, estimate, daysMet } = found;
  const { timeline, parts } = offer;
  const { scenario, target } = ground.brief;
  const reached = listCappedSlots(timeline, parts.flat(), crews);
  const schedule = writeSchedule(offer, { crews, gap: 0, reached }, plan);
  const isShort = (slot: number): boolean =>
    missed.some((sector) => isWithin(sector, slot)) &&
    (reached.includes(timeline.starts[slot]) || (schedule.cover[slot] === 0 && !target.budget));
  const levels = service.meanLevel.filter((_, slot) => scenario.arrivals[slot] > 0);
  const answered = scenario.arrivals.map((count, slot) => count * (1 - service.abandoned[slot]));
  return {
    ...schedule,
    costBound: tidy(Math.max(0, Math.min(schedule.cost, estimate ?? Infinity))),
    shortfalls: schedule.shortfalls.filter(({ slot }) => isShort(slot)),
    onQueue: {
      aim: estimate === null ? "service" : "cost",
      meetsTarget:
        missed.length === 0 &&
        plan.every((_, slot) => writeSlotTest(ground.brief, slot)?.(serviceIn(service, slot)) !== false),
      level: weightedMean(service.meanLevel, scenario.arrivals),
      lowestLevel: levels.reduce((lowest, level) => Math.min(lowest, level), 1),
      ...(target.maxAsa < Infinity && { asa: weightedMean(service.asa, answered) }),
      ...(target.maxAbandoned < 1 && { abandoned: weightedMean(service.abandoned, scenario.arrivals) }),
      ...(daysMet !== undefined && { daysMet }),
      wouldTake: unlimited && sumUpNeed(unlimited),
    },
  };
}

import { dayLabel, slotLabel } from "../../../model/calendar.ts";
import type { Obstacle, QueueOutcome } from "../../../model/shifts.ts";
import { sum } from "../../../model/sums.ts";
import { listSlots } from "../../../model/target.ts";
import { serviceIn } from "../../spans/curves.ts";
import { countCost, countHours, type Crew, tidy } from "../crew.ts";
import { groupBy } from "../rota/programme.ts";
import { type Span, wrapped } from "../timeline.ts";
import type { Chosen } from "./choose.ts";
import { writeSlotTest } from "./demands.ts";
import { isWithin, listSectors, type Task } from "./task.ts";

/** Shifts, and what they were chosen for. */
export interface Answer {
  task: Task;
  found: Chosen;
}

/** The days, or the range, in which the target is not met, even if only in slots that the seats excuse. */
export function listUnmet({ task, found: { missed, service } }: Answer): Span[] {
  const fails = (slot: number): boolean =>
    missed.some((span) => isWithin(span, slot)) ||
    writeSlotTest(task.ground.brief, slot)?.(serviceIn(service, slot)) === false;
  return listSectors(task).filter((sector) => listSlots(sector).some(fails));
}

function sumUpNeed(crews: Crew[]): NonNullable<QueueOutcome["wouldTake"]> {
  const days = groupBy(crews, ({ candidate }) => candidate.capDay);
  const count = (some: Crew[]): number => sum(some.map(({ people }) => people));
  const busiest = days.reduce((most, day) => (count(day) > count(most) ? day : most), []);
  return {
    people: groupBy(busiest, ({ candidate }) => candidate.type).map((alike) => ({
      shift: alike[0].candidate.type.name,
      people: count(alike),
    })),
    paidHours: countHours(crews),
    cost: tidy(countCost(crews)),
  };
}

function findObstacle({ study, offer, ground }: Task, unmet: Span[], found: Chosen): Obstacle {
  const { calendar, scenario } = study;
  const { timeline, parts } = offer;
  const shifts = parts.flat().flatMap((candidate) => wrapped(timeline, candidate));
  const isWorked = (slot: number): boolean =>
    shifts.some(({ from, to }) => from < timeline.starts[slot] + timeline.slotSeconds && to > timeline.starts[slot]);
  const days = groupBy(
    unmet.flatMap(listSlots).filter((slot) => scenario.arrivals[slot] > 0),
    (slot) => calendar.day[slot],
  );
  return {
    days: days.map(([slot]) => dayLabel(calendar, slot)).filter(Boolean),
    unworked: days.flatMap((slots) => {
      const bare = slots.filter((slot) => !isWorked(slot));
      if (bare.length === 0) return [];
      const day = bare.length === slots.length && dayLabel(calendar, bare[0]);
      return [day ? { day } : { slot: slotLabel(calendar, bare[0]) }];
    }),
    fillsSeats: days.flat().some((slot) => found.staff[slot] >= ground.ceilings[slot]),
  };
}

/** What the target would take on the days on which it can be met, and what stands in its way on the others. */
export function describeNeed(unlimited: Answer): Pick<QueueOutcome, "wouldTake" | "obstacle"> {
  const { task, found } = unlimited;
  const { timeline } = task.offer;
  const unmet = listUnmet(unlimited);
  const needed = found.crews.filter(({ candidate }) => {
    const start = wrapped(timeline, candidate)[0].from;
    return !unmet.some(
      ({ from, to }) => start >= timeline.starts[from] && start < timeline.starts[to - 1] + timeline.slotSeconds,
    );
  });
  return {
    wouldTake: needed.length > 0 ? sumUpNeed(needed) : null,
    ...(unmet.length > 0 && { obstacle: findObstacle(task, unmet, found) }),
  };
}

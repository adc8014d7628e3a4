import { Random } from "../../../src/evaluation/simulation/random.ts";
import { normal } from "../../../src/evaluation/simulation/ziggurat.ts";
import type { DaysForecast } from "../../../src/history/forecast/types.ts";
import type { History, HistoryDay } from "../../../src/model/history.ts";
import { sum } from "../../../src/model/sums.ts";

export const dateNumber = (text: string): number => Date.parse(text) / 86_400_000;
/** A Monday. */
export const START = dateNumber("2026-01-05");

/** A made-up centre. Days count from `START`. */
export interface Centre {
  calls: number;
  weekdays: number[];
  shape: number[];
  slotSeconds: number;
  opensAt: number;
  dayError: number;
  /** The share of a day's surprise that is left on the next. */
  carry: number;
  slotError: number;
  /** Multiplies what is due in a slot. */
  factor: (day: number, slot: number) => number;
  handleTime?: (day: number, slot: number) => number;
}

export const OFFICE: Centre = {
  calls: 3000,
  weekdays: [1.25, 1.05, 0.95, 0.9, 0.85, 0, 0],
  shape: [4, 9, 13, 13, 10, 10, 12, 12, 10, 7],
  slotSeconds: 3600,
  opensAt: 8 * 3600,
  dayError: 0.04,
  carry: 0,
  slotError: 0.03,
  factor: () => 1,
};

export const WARD: Centre = {
  ...OFFICE,
  calls: 160,
  weekdays: [1.1, 1.02, 1, 0.98, 1, 0.94, 0.96],
  shape: [4, 3, 3, 2, 2, 2, 3, 4, 5, 7, 9, 10, 10, 10, 9, 9, 10, 10, 10, 9, 9, 8, 7, 5],
  opensAt: 0,
};

export const dueOn = ({ calls, weekdays, shape, factor }: Centre, day: number): number[] =>
  shape.map((share, slot) => (calls * weekdays[day % 7] * share * factor(day, slot)) / sum(shape));

function drawCount(random: Random, mean: number): number {
  if (mean > 50) return Math.max(0, Math.round(mean + Math.sqrt(mean) * normal(random)));
  let count = 0;
  for (let time = -Math.log(random.uniform()); time < mean; time -= Math.log(random.uniform())) count++;
  return count;
}

/** A lognormal factor with a mean of 1 and this CV. */
function toFactor(error: number, score: number): number {
  const variance = Math.log1p(error ** 2);
  return Math.exp(Math.sqrt(variance) * score - variance / 2);
}

/** Days on which nothing is due are left out, as a phone system leaves them out. */
export function makeHistory(centre: Centre, calendarDays: number, seed: number): History {
  const { slotSeconds, opensAt, carry, dayError, slotError, handleTime } = centre;
  const random = new Random().reseed(seed, 0, 0, 0);
  const days: HistoryDay[] = [];
  let score = normal(random);
  for (let day = 0; day < calendarDays; day++) {
    const due = dueOn(centre, day);
    if (sum(due) === 0) continue;
    score = carry * score + Math.sqrt(1 - carry ** 2) * normal(random);
    const level = toFactor(dayError, score);
    const offered = due.map((calls) => drawCount(random, calls * level * toFactor(slotError, normal(random))));
    const time = (calls: number, slot: number): number | null =>
      calls > 0 ? handleTime!(day, slot) * toFactor(1 / Math.sqrt(calls), normal(random)) : null;
    days.push({ date: START + day, offered, ...(handleTime && { handleTime: offered.map(time) }) });
  }
  return { slotSeconds, opensAt, days, levelWait: null, levelBasis: null, agentsInferred: false };
}

/** Σ|forecast − due| ÷ Σ due, by slot. */
export function missFromTruth({ days, slotSeconds }: DaysForecast, centre: Centre): number {
  const misses = days.flatMap(({ date, opensAt, arrivals }) =>
    dueOn(centre, date - START).map((due, slot) =>
      Math.abs(due - (arrivals[slot - (opensAt - centre.opensAt) / slotSeconds] ?? 0)),
    ),
  );
  return sum(misses) / sum(days.flatMap(({ date }) => dueOn(centre, date - START)));
}

import { sum } from "../../model/sums.ts";

/** Levels are counted in steps of half a point, so a count of the days that reach 80% or 87.5% is exact. */
const STEPS = 200;
/** One count for each step from 0 up, and a last one for a level of exactly 1. */
export const LEVEL_COUNTS = STEPS + 1;

/** 240 of 300 reach 80%, whatever the rounding. */
export const findLevelStep = (level: number): number => Math.floor(level * STEPS + 1e-9);

/** How many days reach a level. Those within a step are taken to be spread evenly over it. */
export function countReaching(counts: number[], level: number): number {
  const step = findLevelStep(level);
  const within = level * STEPS - step;
  return sum(counts.slice(step)) - (within > 1e-9 ? within * counts[step] : 0);
}

/** The level that `share` of the days fall short of. 1 where there are no days. */
export function findLevelQuantile(counts: number[], share: number): number {
  let left = share * sum(counts);
  for (let step = 0; step < STEPS; step++) {
    if (left < counts[step]) return (step + left / counts[step]) / STEPS;
    left -= counts[step];
  }
  return 1;
}

export const poolLevelCounts = (days: number[][]): number[] =>
  Array.from({ length: LEVEL_COUNTS }, (_, step) => sum(days.map((counts) => counts[step])));

import { criticalValue } from "../../evaluation/simulation/intervals.ts";
import { sum } from "../../model/sums.ts";
import type { Estimate } from "./types.ts";

/** Of values in rising order. Between two it takes the lower. */
export const quantile = (sorted: ArrayLike<number>, share: number): number =>
  sorted[Math.floor(share * (sorted.length - 1))];

/** 0 where there are no values. */
export const median = (values: number[]): number =>
  values.length > 0 ? quantile(Float64Array.from(values).sort(), 0.5) : 0;

export const mean = (values: number[]): number => sum(values) / values.length;

/**
 * Half of a 95% interval, from how far each day pulls an estimate. Calls of one day share its luck and its people, so
 * the days are the sample, and few days widen it by Student's t. Infinity for a single day.
 */
export function marginByDay(pulls: number[]): number {
  const days = pulls.length;
  if (days < 2) return Infinity;
  const centre = mean(pulls);
  return criticalValue(0.025, days) * Math.sqrt((sum(pulls.map((pull) => (pull - centre) ** 2)) * days) / (days - 1));
}

/** An interval never reaches further than this many times its value, which already says that little is known. */
const WIDEST = 100;

/** A positive value whose logarithm is known within `margin`. */
export function estimateWithin(value: number, margin: number): Estimate {
  const factor = Math.exp(margin) < WIDEST ? Math.exp(margin) : WIDEST;
  return { value, low: value / factor, high: value * factor };
}

/** Solves one or two linear equations, given as a column for each unknown. Not finite where they have no solution. */
export function solveLinear(columns: number[][], right: number[]): number[] {
  if (columns.length === 1) return [right[0] / columns[0][0]];
  const cross = (one: number[], other: number[]): number => one[0] * other[1] - one[1] * other[0];
  const determinant = cross(columns[0], columns[1]);
  return [cross(right, columns[1]) / determinant, cross(columns[0], right) / determinant];
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with one peak is highest, within a thousandth. */
export function findPeak(height: (at: number) => number, low: number, high: number): number {
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atLeft, atRight] = [height(left), height(right)];
  while (high - low > 1e-3) {
    if (atLeft > atRight) {
      [high, right, atRight] = [right, left, atLeft];
      atLeft = height((left = high - GOLDEN * (high - low)));
    } else {
      [low, left, atLeft] = [left, right, atRight];
      atRight = height((right = low + GOLDEN * (high - low)));
    }
  }
  return (low + high) / 2;
}

import { sum } from "../../model/sums.ts";

export const mean = (values: readonly number[]): number => (values.length > 0 ? sum(values) / values.length : 0);

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  const middle = (sorted.length - 1) / 2;
  return sorted.length > 0 ? (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2 : 0;
}

/** The standard deviation of values around 0, which a few wild ones do not move. */
export const robustDeviation = (values: readonly number[]): number => 1.4826 * median(values.map(Math.abs));

/** The median of the values within `reach` places of each. At either end the window keeps its size. */
export function rollingMedian(values: readonly number[], reach: number): number[] {
  const size = 2 * reach + 1;
  return values.map((_, index) => {
    const first = Math.max(0, Math.min(index - reach, values.length - size));
    return median(values.slice(first, first + size));
  });
}

export const sumWhere = (values: readonly number[], counts: readonly boolean[]): number =>
  values.reduce((total, value, index) => (counts[index] ? total + value : total), 0);

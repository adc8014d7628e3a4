export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Unlike Math.max, it takes a list of any length. */
export const largest = (values: readonly number[], least = 0): number =>
  values.reduce((most, value) => Math.max(most, value), least);

/** A value with no weight is left out, even if it is Infinity. 0 where there is no weight at all. */
export function weightedMean(values: readonly number[], weights: readonly number[]): number {
  const total = sum(weights);
  return total > 0 ? sum(values.map((value, index) => (weights[index] > 0 ? value * weights[index] : 0))) / total : 0;
}

import jStat from "jstat";

export const normalDensity = (z: number): number => jStat.normal.pdf(z, 0, 1);

export const normalCdf = (z: number): number => (Math.abs(z) > 9 ? Number(z > 0) : jStat.normal.cdf(z, 0, 1));

export const normalQuantile = (probability: number): number => jStat.normal.inv(probability, 0, 1);

/** The quantile of a share that may be 0 or 1, which then counts as about ±7. */
export const boundedQuantile = (share: number): number => normalQuantile(Math.min(1 - 1e-12, Math.max(1e-12, share)));

/** Quick where neighbours are equal, as levels by slot mostly are. */
export function normalQuantiles(probabilities: number[]): number[] {
  let z = NaN;
  return probabilities.map(
    (probability, index) => (z = probability === probabilities[index - 1] ? z : normalQuantile(probability)),
  );
}

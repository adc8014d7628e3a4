import jStat from "jstat";
import { normalQuantile } from "../../model/normal.ts";
import type { Estimate } from "./types.ts";

/** Sums over runs of a numerator x and its denominator y. People in one run share their luck; runs do not. */
export interface RatioSums {
  runs: number;
  x: number;
  xx: number;
  xy: number;
  y: number;
  yy: number;
}

/** How many standard errors leave `tail` of the chance beyond them, where the error itself comes from `runs` runs. */
export function criticalValue(tail: number, runs: number): number {
  const freedom = Math.max(1, runs - 1);
  if (freedom < 200) return -jStat.studentt.inv(tail, freedom);
  // jStat's inverse drifts with many degrees of freedom, where Fisher's series is as good as exact.
  const z = -normalQuantile(tail);
  return z + (z ** 3 + z) / (4 * freedom) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * freedom ** 2);
}

export const exactly = (value: number): Estimate => ({ value, standardError: 0, low: value, high: value });

/** The variance of Σx / Σy, by the delta method. */
function ratioVariance({ runs, x, xx, xy, y, yy }: RatioSums): number {
  const ratio = x / y;
  return (Math.max(0, xx - 2 * ratio * xy + ratio * ratio * yy) / (y * y)) * (runs / (runs - 1));
}

/** The number of equal runs that would weigh as these do (Kish). */
const equalRuns = (sum: number, squares: number): number => (sum > 0 && squares > 0 ? (sum * sum) / squares : 0);

/** How many independent arrivals would give a share as surely. Where all fared alike, each run counts as one. */
export function effectiveArrivals(sums: RatioSums): number {
  const share = sums.x / sums.y;
  const runsSeen = Math.min(sums.y, equalRuns(sums.y, sums.yy));
  if (!(share > 0 && share < 1) || runsSeen < 2) return runsSeen;
  return Math.min(sums.y, (share * (1 - share)) / ratioVariance(sums));
}

function findWilsonInterval(share: number, trials: number, critical: number): { centre: number; reach: number } {
  const doubt = critical ** 2 / trials;
  return {
    centre: (share + doubt / 2) / (1 + doubt),
    reach: Math.sqrt(doubt * share * (1 - share) + doubt ** 2 / 4) / (1 + doubt),
  };
}

/** A share of independent trials, with Wilson's interval. */
export function proportionEstimate(count: number, trials: number, critical: number): Estimate {
  const value = Math.min(1, count / trials);
  const { centre, reach } = findWilsonInterval(value, trials, critical);
  const [low, high] = [Math.max(0, Math.min(value, centre - reach)), Math.min(1, Math.max(value, centre + reach))];
  return { value, standardError: reach / critical, low, high };
}

/**
 * A share of arrivals, with Wilson's interval on their effective number (as Korn and Graubard do for surveys). Late
 * arrivals come in clusters, and a few small clusters say little about large ones, so the interval reaches further
 * towards an outcome that few runs have shown. The standard error is read back from the interval, and so is never 0.
 */
export function shareEstimate(sums: RatioSums, critical: number): Estimate {
  const { x, xx, xy, y, yy } = sums;
  if (y === 0) return { value: 0, standardError: 0.5, low: 0, high: 1 };
  const value = Math.min(1, Math.max(0, x / y));
  const { centre, reach } = findWilsonInterval(value, effectiveArrivals(sums), critical);
  const unseen = critical ** 2 / (critical ** 2 + Math.min(y, equalRuns(y, yy)));
  const further = (runsShowing: number): number => (runsShowing > 0 ? unseen / (1 + runsShowing) : 0);
  const low = Math.max(0, Math.min(value, centre - reach) - value * further(equalRuns(y - x, yy - 2 * xy + xx)));
  const high = Math.min(1, Math.max(value, centre + reach) + (1 - value) * further(equalRuns(x, xx)));
  // With very few runs the interval is cut off at 0 and 1, and a large critical value would make it look precise.
  return { value, standardError: (high - low) / (2 * Math.min(critical, 2)), low, high };
}

/** A mean that is never negative. Its interval leans upwards, taking the variance to grow with the mean. */
export function meanEstimate(sums: RatioSums, critical: number, most = Infinity): Estimate {
  const value = sums.x > 0 ? Math.min(most, sums.x / sums.y) : 0;
  if (value === 0 || value === Infinity) return exactly(value);
  const standardError = sums.runs > 1 ? Math.sqrt(ratioVariance(sums)) : value;
  const lean = (critical * standardError) ** 2 / (2 * value);
  const reach = Math.sqrt(lean * (lean + 2 * value));
  return { value, standardError, low: Math.max(0, value + lean - reach), high: Math.min(most, value + lean + reach) };
}

import jStat from "jstat";
import { normalCdf, normalDensity } from "../../model/normal.ts";
import type { Scenario } from "../../model/scenario.ts";
import { largest, sum } from "../../model/sums.ts";

/** One of the volumes that a day may turn out to have: its arrivals over the forecast, and its probability. */
export interface Volume {
  factor: number;
  weight: number;
}

/** In standard deviations of the day's volume. One day in 700 lies further out. */
const REACH = 3.2;
/** The trapezoid rule under a normal weight is within 0.001 at this many widths of the integrand between points. */
const SPACING = 1.6;
const MOST_VOLUMES = 41;

/** How far apart, in standard deviations, volumes must be to follow the level as it falls from quiet days to busy ones. */
function spacingNeeded({ arrivals, handleTime, patience, slotSeconds, targetWait, forecastError }: Scenario): number {
  // The level turns over where the volume moves by the noise in as many arrivals as the line remembers.
  const remembered = arrivals.map((count, slot) => {
    const memory = Math.max(handleTime[slot], Math.min(patience, Math.max(slotSeconds, 4 * targetWait)));
    return (count * memory) / slotSeconds;
  });
  return SPACING / Math.sqrt(1 + forecastError ** 2 * largest(remembered));
}

/** Whether the most volumes that the chain takes are enough for this forecast error. */
export const volumesSuffice = (scenario: Scenario): boolean =>
  scenario.slotError === 0 && spacingNeeded(scenario) >= (2 * REACH) / (MOST_VOLUMES - 1);

/** Quadrature points for a day's gamma factor. Without forecast error there is one. */
export function dayVolumes(scenario: Scenario): Volume[] {
  const { forecastError } = scenario;
  if (forecastError === 0) return [{ factor: 1, weight: 1 }];
  const spacing = Math.max(spacingNeeded(scenario), (2 * REACH) / (MOST_VOLUMES - 1));
  const count = Math.max(5, Math.ceil((2 * REACH) / spacing));
  const step = Math.min(spacing, (2 * REACH) / (count - 1));
  const scores = Array.from({ length: count }, (_, point) => (point - (count - 1) / 2) * step);
  const shape = forecastError ** -2;
  // For a large shape jStat is slow, and Wilson and Hilferty's cube is as good.
  const factors = scores.map((score) =>
    shape < 100
      ? jStat.gamma.inv(normalCdf(score), shape, 1 / shape)
      : (1 - 1 / (9 * shape) + (score * forecastError) / 3) ** 3,
  );
  const total = sum(scores.map(normalDensity));
  const weights = scores.map((score) => normalDensity(score) / total);
  const mean = sum(factors.map((factor, point) => factor * weights[point]));
  return factors.map((factor, point) => ({ factor: factor / mean, weight: weights[point] }));
}

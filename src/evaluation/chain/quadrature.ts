import { normalCdf, normalDensity } from "../../model/normal.ts";
import { sum } from "../../model/sums.ts";
import { volumeFactor } from "../../model/volumeFactor.ts";

/** Normal scores, with their probabilities. */
export interface Points {
  scores: number[];
  weights: number[];
}

/** In standard deviations. One volume in 700 lies further out. */
const REACH = 3.2;
/** The trapezoid rule under a normal weight is within 0.001 at this many widths of the integrand between points. */
const SPACING = 1.6;
/** Gauss and Hermite's three points do as well up to this steepness. */
const GENTLE = 0.4;
const LARGE_SHAPE = 100;

export const MOST_POINTS = 41;

export const ONE_POINT: Points = { scores: [0], weights: [1] };
const THREE_POINTS: Points = { scores: [-Math.sqrt(3), 0, Math.sqrt(3)], weights: [1 / 6, 2 / 3, 1 / 6] };

/** `steepness` is the variance of a volume over that of the noise within which the level turns from met to missed. */
const spacingFor = (steepness: number): number => SPACING / Math.sqrt(1 + steepness);
const CLOSEST = (2 * REACH) / (MOST_POINTS - 1);

export const pointsSuffice = (steepness: number): boolean => spacingFor(steepness) >= CLOSEST;

/** Evenly spaced points, close enough to follow the level as it falls from quiet volumes to busy ones. */
export function placeEvenly(steepness: number): Points {
  const spacing = Math.max(spacingFor(steepness), CLOSEST);
  const count = Math.max(5, Math.ceil((2 * REACH) / spacing));
  const step = Math.min(spacing, (2 * REACH) / (count - 1));
  const scores = Array.from({ length: count }, (_, point) => (point - (count - 1) / 2) * step);
  const total = sum(scores.map(normalDensity));
  return { scores, weights: scores.map((score) => normalDensity(score) / total) };
}

export const placeFewest = (steepness: number): Points => (steepness <= GENTLE ? THREE_POINTS : placeEvenly(steepness));

/** The gamma factor with this coefficient of variation at each point. Their mean is 1. */
export function factorsAt({ scores, weights }: Points, error: number): number[] {
  if (error === 0) return scores.map(() => 1);
  const factors = scores.map((score) => volumeFactor(error, { score, share: normalCdf(score) }, LARGE_SHAPE));
  const mean = sum(factors.map((factor, point) => factor * weights[point]));
  return factors.map((factor) => factor / mean);
}

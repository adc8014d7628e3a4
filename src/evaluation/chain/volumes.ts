import type { Scenario } from "../../model/scenario.ts";
import { largest, sum } from "../../model/sums.ts";
import {
  factorsAt,
  MOST_POINTS,
  ONE_POINT,
  placeEvenly,
  placeFewest,
  type Points,
  pointsSuffice,
} from "./quadrature.ts";

/** Some of the volumes, by their indices, each with its probability. */
export type Blend = [weight: number, index: number][];

/** One of the volumes that a slot may turn out to have: its arrivals over the forecast, and its probability. */
export interface Volume {
  factor: number;
  weight: number;
  /** What the slot before had on the same day, given that this one has this volume. */
  before: Blend;
}

export interface VolumeChoice {
  volumes: Volume[];
  /** Whether they are close enough together. */
  suffice: boolean;
  /** What taking only these adds to the error in a level. */
  error: number;
}

/** The most with which the two errors are merged: times in slots, and the variance of their product. */
const MERGEABLE = { patience: 1.4, handleTime: 0.85, targetWait: 0.2, variance: 0.2 };
/** The errors in a level that trials showed: from a few points, and from merging at those limits. */
const BY_POINTS = 0.002;
const BY_MERGING = 0.008;
const UNLIKELY = 1e-4;

/** The level turns over where the volume moves by the noise in as many arrivals as the line remembers, within `span`. */
function countRemembered(
  { arrivals, handleTime, patience, slotSeconds, targetWait }: Scenario,
  span = Infinity,
): number {
  const remembered = arrivals.map((count, slot) => {
    const memory = Math.max(handleTime[slot], Math.min(patience, Math.max(slotSeconds, 4 * targetWait)));
    return (count * Math.min(span, memory)) / slotSeconds;
  });
  return largest(remembered);
}

/** How near a queue is to the limits of merging, which it passes at 1. */
function measureMergeStrain(scenario: Scenario): number {
  const { arrivals, handleTime, patience, targetWait, slotSeconds } = scenario;
  const longest = largest(handleTime.filter((_, slot) => arrivals[slot] > 0));
  return Math.max(
    patience / slotSeconds / MERGEABLE.patience,
    longest / slotSeconds / MERGEABLE.handleTime,
    targetWait / slotSeconds / MERGEABLE.targetWait,
    productVariance(scenario) / MERGEABLE.variance,
  );
}

/** Each of the day's volumes with each of a slot's. That is exact, since the slots of one day are independent. */
function pairVolumes({ forecastError, slotError }: Scenario, ofDay: Points, ofSlot: Points): Volume[] {
  const slotFactors = factorsAt(ofSlot, slotError);
  return factorsAt(ofDay, forecastError).flatMap((dayFactor, day) => {
    const before: Blend = ofSlot.weights.map((weight, point) => [weight, day * slotFactors.length + point]);
    return slotFactors.map((slotFactor, point) => ({
      factor: dayFactor * slotFactor,
      weight: ofDay.weights[day] * ofSlot.weights[point],
      before,
    }));
  });
}

const productVariance = ({ forecastError, slotError }: Scenario): number =>
  (1 + forecastError ** 2) * (1 + slotError ** 2) - 1;

/**
 * The product of the two factors as one, which takes a few times fewer volumes than their pairs do. It has the product's
 * first three moments, and its correlation from one slot to the next, but not that between slots further apart.
 */
function mergeVolumes(scenario: Scenario, points: Points): Volume[] {
  const { forecastError, slotError } = scenario;
  const { scores, weights } = points;
  const variance = productVariance(scenario);
  const meanCube = (error: number): number => (1 + error ** 2) * (1 + 2 * error ** 2);
  const skewness = (meanCube(forecastError) * meanCube(slotError) - 3 * variance - 1) / variance ** 1.5;
  // A gamma's skewness is twice its coefficient of variation.
  const factors = factorsAt(points, skewness / 2).map(
    (factor) => 1 + ((factor - 1) * Math.sqrt(variance) * 2) / skewness,
  );
  const correlation = forecastError ** 2 / variance;
  return factors.map((factor, point) => {
    const gaps = scores.map((score) => (score - correlation * scores[point]) ** 2);
    const nearest = Math.min(...gaps);
    const odds = gaps.map((gap) =>
      gap === nearest ? 1 : Math.exp((nearest - gap) / (2 * Math.max(0, 1 - correlation ** 2))),
    );
    const blend: Blend = odds.map((odd, index) => [odd / sum(odds), index]);
    return { factor, weight: weights[point], before: blend.filter(([weight]) => weight > UNLIKELY) };
  });
}

/** The volumes at which the chain runs each slot. Without error there is one. */
export function chooseVolumes(scenario: Scenario): VolumeChoice {
  const { forecastError, slotError, slotSeconds } = scenario;
  const remembered = countRemembered(scenario);
  const strain = forecastError > 0 && slotError > 0 ? measureMergeStrain(scenario) : Infinity;
  if (strain <= 1) {
    const steepness = productVariance(scenario) * remembered;
    const volumes = mergeVolumes(scenario, placeEvenly(steepness));
    return { volumes, suffice: pointsSuffice(steepness), error: BY_POINTS + strain * BY_MERGING };
  }
  const byDay = forecastError ** 2 * remembered;
  // Over many days, the day's error blurs the level just as noise does.
  const bySlot = slotError ** 2 / (1 / countRemembered(scenario, slotSeconds) + forecastError ** 2);
  const volumes = pairVolumes(
    scenario,
    forecastError > 0 ? placeEvenly(byDay) : ONE_POINT,
    slotError > 0 ? placeFewest(bySlot) : ONE_POINT,
  );
  const suffice = pointsSuffice(byDay) && pointsSuffice(bySlot) && volumes.length <= MOST_POINTS;
  return { volumes, suffice, error: volumes.length > 1 ? BY_POINTS : 0 };
}

/** The factor of the busiest day that the chain follows. */
export function findBusiestDay(scenario: Scenario): number {
  const { forecastError } = scenario;
  return largest(factorsAt(placeEvenly(forecastError ** 2 * countRemembered(scenario)), forecastError));
}

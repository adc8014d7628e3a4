import { distributionOf } from "../../model/distributions.ts";
import type { Calls } from "../../model/history.ts";
import { EXPONENTIAL, type Shape, type Spread } from "../../model/scenario.ts";
import { sum } from "../../model/sums.ts";
import { asExponential, type FittedSpread } from "./handleSpread.ts";
import { type Equations, measureMargins, measureSlopes } from "./solve.ts";
import { estimateWithin, findPeak } from "./statistics.ts";
import type { Estimate } from "./types.ts";

export const LEAST_ABANDONS_FOR_SHAPE = 100;
/** To reject the exponential, another shape must gain more than chance gives once in 1,000 logs, and it must matter. */
const REJECT = { logLikelihood: 6, gap: 0.02 };
/** A curve whose log-likelihood is within this of the best one's is inside a 95% interval. */
const PLAUSIBLE = 1.92;
/** Kaplan and Meier's curve is read only while this many still wait. */
const LEAST_WAITING = 50;
/** Few callers wait long, so a wider spread would put the mean far beyond anything that a log shows. */
const SCVS: [Shape, least: number, most: number][] = [
  ["gamma", 0.02, 10],
  ["lognormal", 0.02, 10],
  ["hyperexponential", 1.05, 10],
];

/** The calls whose wait ended within a narrow band of times. */
interface Band {
  gaveUp: number;
  answered: number;
  /** Of those answered, in all. */
  wait: number;
}

/** Bands grow by a tenth each, and end between whole seconds, to which logs round. */
const EDGES = [0, ...new Set(Array.from({ length: 160 }, (_, band) => Math.ceil(1.1 ** band) + 0.5))];

function findBand(wait: number): number {
  let band = 0;
  while (band < EDGES.length - 2 && wait >= EDGES[band + 1]) band++;
  return band;
}

/** Someone who was answered at once shows nothing of their patience, and is left out. */
function tabulateWaits(logs: Calls[]): Band[] {
  const bands: Band[] = [];
  for (const { wait, answered } of logs) {
    wait.forEach((seconds, call) => {
      if (!(seconds > 0 || (seconds === 0 && !answered[call]))) return;
      const band = findBand(seconds);
      while (bands.length <= band) bands.push({ gaveUp: 0, answered: 0, wait: 0 });
      bands[band][answered[call] ? "answered" : "gaveUp"]++;
      if (answered[call]) bands[band].wait += seconds;
    });
  }
  return bands;
}

/** Those who gave up show their patience, and those who were answered show only that theirs was longer. */
function logLikelihood(bands: Band[], mean: number, spread: Spread): number {
  const { tail } = distributionOf(mean, spread);
  const log = (chance: number): number => Math.log(Math.max(chance, 1e-300));
  return sum(
    bands.map(
      ({ gaveUp, answered, wait }, band) =>
        (gaveUp && gaveUp * log(tail(EDGES[band]) - tail(EDGES[band + 1]))) +
        (answered && answered * log(tail(wait / answered))),
    ),
  );
}

/** The widest gap between Kaplan and Meier's share who would still hold on and an exponential's. */
function measureGap(bands: Band[], mean: number): number {
  let waiting = sum(bands.map(({ gaveUp, answered }) => gaveUp + answered));
  let [holding, gap] = [1, 0];
  for (const [band, { gaveUp, answered }] of bands.entries()) {
    if (waiting < LEAST_WAITING) break;
    holding *= 1 - gaveUp / (waiting - answered / 2);
    gap = Math.max(gap, Math.abs(holding - Math.exp(-EDGES[band + 1] / mean)));
    waiting -= gaveUp + answered;
  }
  return gap;
}

interface Curve extends Spread {
  mean: number;
  height: number;
}

function fitMean(bands: Band[], spread: Spread, near: number): Curve {
  const height = (logMean: number): number => logLikelihood(bands, Math.exp(logMean), spread);
  const logMean = findPeak(height, Math.log(near) - 4, Math.log(near) + 4);
  return { ...spread, mean: Math.exp(logMean), height: height(logMean) };
}

/**
 * The widest spread that the waits do not rule out. Short waits cannot show whether some would have held on for very
 * long, so a mix of two kinds of caller may explain them as well as the best curve does.
 */
function findWidestScv(bands: Band[], best: Curve): number {
  const isPlausible = (scv: number): boolean =>
    best.height - fitMean(bands, { shape: "hyperexponential", scv }, best.mean).height < PLAUSIBLE;
  return [10, 7, 5, 4, 3, 2.5, 2, 1.5, 1.25].find(isPlausible) ?? 0;
}

/** The margins of the logarithms of a curve's mean and SCV. */
function measureCurveMargins(logs: Calls[], { shape, mean, scv }: Curve): number[] {
  const byDay = logs.map((calls) => tabulateWaits([calls]));
  const steps = [0.02, 0.02];
  const scores: Equations = (point) => {
    const heights: Equations = ([logMean, logScv]) =>
      byDay.map((bands) => [logLikelihood(bands, Math.exp(logMean), { shape, scv: Math.exp(logScv) })]);
    return measureSlopes(heights, point, steps);
  };
  const point = [Math.log(mean), Math.log(scv)];
  return measureMargins(measureSlopes(scores, point, steps), scores(point));
}

/**
 * The shape of a log's patience, and its mean under that shape unless it is exponential. `near` is all waiting over
 * those who gave up. null where too few did.
 */
export function fitPatienceSpread(logs: Calls[], near: number): (FittedSpread & { mean?: Estimate }) | null {
  const bands = tabulateWaits(logs);
  if (sum(bands.map(({ gaveUp }) => gaveUp)) < LEAST_ABANDONS_FOR_SHAPE) return null;
  const curves = SCVS.map(([shape, least, most]) => {
    const curveAt = (logScv: number): Curve => fitMean(bands, { shape, scv: Math.exp(logScv) }, near);
    return curveAt(findPeak((logScv) => curveAt(logScv).height, Math.log(least), Math.log(most)));
  });
  const plain = fitMean(bands, EXPONENTIAL, near);
  const best = curves.reduce((one, other) => (other.height > one.height ? other : one));
  const isRejected = best.height - plain.height > REJECT.logLikelihood && measureGap(bands, plain.mean) > REJECT.gap;
  const curve = isRejected ? best : curves[0];
  const margins = measureCurveMargins(logs, curve);
  const own = estimateWithin(curve.scv, margins[1]);
  const scv = { ...own, high: Math.max(own.high, findWidestScv(bands, isRejected ? best : plain)) };
  return isRejected ? { shape: curve.shape, scv, mean: estimateWithin(curve.mean, margins[0]) } : asExponential(scv);
}

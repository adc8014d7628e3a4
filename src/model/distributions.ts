import jStat from "jstat";
import { normalCdf, normalDensity } from "./normal.ts";
import type { Shape, Spread } from "./scenario.ts";

/** A random duration, such as a handle time or a patience. Every `time` is finite and at least 0. */
export interface Distribution {
  mean: number;
  /** The chance of lasting longer than `time`. */
  tail(time: number): number;
  /** 0 for a constant. Infinity at time 0 for a gamma whose SCV is above 1. */
  density(time: number): number;
  /** The mean of the duration cut off at `time`, which is the integral of the tail up to there. */
  limitedMean(time: number): number;
}

/** One of the exponentials that a hyperexponential mixes. */
export interface Phase {
  probability: number;
  mean: number;
}

/** Two phases with balanced means (each brings half of the mean), the short and likely one first. */
export function hyperexponentialPhases(mean: number, scv: number): [Phase, Phase] {
  const likely = (1 + Math.sqrt((scv - 1) / (scv + 1))) / 2;
  const phase = (probability: number): Phase => ({ probability, mean: mean / (2 * probability) });
  return [phase(likely), phase(1 - likely)];
}

/** The mean and standard deviation of the duration's logarithm. */
export function lognormalParameters(mean: number, scv: number): { logMean: number; logDeviation: number } {
  const logVariance = Math.log1p(scv);
  return { logMean: Math.log(mean) - logVariance / 2, logDeviation: Math.sqrt(logVariance) };
}

export function gammaParameters(mean: number, scv: number): { shape: number; scale: number } {
  return { shape: 1 / scv, scale: mean * scv };
}

function exponential(mean: number): Distribution {
  return {
    mean,
    tail: (time) => Math.exp(-time / mean),
    density: (time) => Math.exp(-time / mean) / mean,
    limitedMean: (time) => -mean * Math.expm1(-time / mean),
  };
}

function hyperexponential(mean: number, scv: number): Distribution {
  const [first, second] = hyperexponentialPhases(mean, scv);
  const [short, long] = [exponential(first.mean), exponential(second.mean)];
  const mixed = (part: "tail" | "density" | "limitedMean") => (time: number) =>
    first.probability * short[part](time) + second.probability * long[part](time);
  return { mean, tail: mixed("tail"), density: mixed("density"), limitedMean: mixed("limitedMean") };
}

function lognormal(mean: number, scv: number): Distribution {
  const { logMean, logDeviation } = lognormalParameters(mean, scv);
  const score = (time: number): number => (Math.log(time) - logMean) / logDeviation;
  const tail = (time: number): number => normalCdf(-score(time));
  return {
    mean,
    tail,
    density: (time) => (time > 0 ? normalDensity(score(time)) / (time * logDeviation) : 0),
    limitedMean: (time) => mean * normalCdf(score(time) - logDeviation) + time * tail(time),
  };
}

// jStat's time grows with 1 ÷ SCV. Below this, a lognormal's tail is within 0.001 of the gamma's.
const NARROWEST_GAMMA = 1e-4;

function gamma(mean: number, scv: number): Distribution {
  if (scv < NARROWEST_GAMMA) return lognormal(mean, scv);
  const { shape, scale } = gammaParameters(mean, scv);
  const tail = (time: number): number => Math.max(0, 1 - jStat.lowRegGamma(shape, time / scale));
  const logFactor = -jStat.gammaln(shape) - Math.log(scale);
  return {
    mean,
    tail,
    density: (time) =>
      time > 0 ? Math.exp(logFactor + (shape - 1) * Math.log(time / scale) - time / scale) : 0 ** (shape - 1) / scale,
    limitedMean: (time) => mean * jStat.lowRegGamma(shape + 1, time / scale) + time * tail(time),
  };
}

function constant(mean: number): Distribution {
  return { mean, tail: (time) => Number(time < mean), density: () => 0, limitedMean: (time) => Math.min(time, mean) };
}

const BY_SHAPE: Record<Shape, (mean: number, scv: number) => Distribution> = {
  exponential,
  hyperexponential,
  lognormal,
  gamma,
  constant,
};

/** A mean of Infinity is a duration that never ends, whatever its spread. */
export function distributionOf(mean: number, { shape, scv }: Spread): Distribution {
  return mean === Infinity || scv === 0 ? constant(mean) : BY_SHAPE[shape](mean, scv);
}

import { gammaParameters, hyperexponentialPhases, lognormalParameters } from "../../model/distributions.ts";
import { EXPONENTIAL, type Spread } from "../../model/scenario.ts";
import { type Random, toUniform } from "./random.ts";
import { BLOCK, exponential, fillExponential, fillNormal, normal } from "./ziggurat.ts";

/** Makes up to `BLOCK` draws of mean 1. Drawing in blocks keeps the choice of shape out of the inner loops. */
export type Sampler = (random: Random, draws: Float64Array, count: number) => void;

const words = new Int32Array(BLOCK);

const fillConstant: Sampler = (_, draws, count) => void draws.fill(1, 0, count);

function hyperexponentialSampler(scv: number): Sampler {
  const [short, long] = hyperexponentialPhases(1, scv);
  const means = Float64Array.of(short.mean, long.mean);
  return (random, draws, count) => {
    fillExponential(random, draws, count);
    random.fill(words, count);
    for (let index = 0; index < count; index++) draws[index] *= means[+(toUniform(words[index]) < long.probability)];
  };
}

const EXP_REACH = 32;
const EXP_STEPS_PER_UNIT = 32;
const EXP_TABLE = Float64Array.from({ length: 2 * EXP_REACH * EXP_STEPS_PER_UNIT }, (_, step) =>
  Math.exp((step + 0.5) / EXP_STEPS_PER_UNIT - EXP_REACH),
);

/** Turns each z into exp(shift + scale · z), to 12 digits, by a table and a short series: `Math.exp` is far slower. */
function exponentiate(draws: Float64Array, count: number, shift: number, scale: number): void {
  for (let index = 0; index < count; index++) {
    const power = shift + scale * draws[index];
    const place = (power + EXP_REACH) * EXP_STEPS_PER_UNIT;
    const step = place | 0;
    const rest = (place - step - 0.5) / EXP_STEPS_PER_UNIT;
    const series = 1 + rest * (1 + rest * (1 / 2 + rest * (1 / 6 + rest * (1 / 24 + rest * (1 / 120)))));
    draws[index] = step > 0 && step < EXP_TABLE.length ? EXP_TABLE[step] * series : Math.exp(power);
  }
}

function lognormalSampler(scv: number): Sampler {
  const { logMean, logDeviation } = lognormalParameters(1, scv);
  return (random, draws, count) => {
    fillNormal(random, draws, count);
    exponentiate(draws, count, logMean, logDeviation);
  };
}

/** Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables" (2000), for a shape of 1 or more. */
export function gamma(random: Random, shape: number, z = normal(random), word = random.word()): number {
  const centre = shape - 1 / 3;
  for (; ; z = normal(random), word = random.word()) {
    const root = 1 + z / Math.sqrt(9 * centre);
    if (root <= 0) continue;
    const cube = root * root * root;
    const height = toUniform(word);
    if (height < 1 - 0.0331 * z * z * z * z) return centre * cube;
    if (Math.log(height) < 0.5 * z * z + centre * (1 - cube + Math.log(cube))) return centre * cube;
  }
}

function gammaSampler(scv: number): Sampler {
  const { shape, scale } = gammaParameters(1, scv);
  const drawnShape = shape < 1 ? shape + 1 : shape;
  return (random, draws, count) => {
    fillNormal(random, draws, count);
    random.fill(words, count);
    for (let index = 0; index < count; index++) {
      draws[index] = scale * gamma(random, drawnShape, draws[index], words[index]);
    }
    if (shape < 1) for (let index = 0; index < count; index++) draws[index] *= Math.exp(-exponential(random) / shape);
  };
}

export function samplerOf({ shape, scv }: Spread): Sampler {
  if (shape === "constant" || scv === 0) return fillConstant;
  if (shape === "exponential") return fillExponential;
  return { hyperexponential: hyperexponentialSampler, lognormal: lognormalSampler, gamma: gammaSampler }[shape](scv);
}

/** The spread of the gaps between arrivals, whose shape follows from the SCV. */
export function gapSpread(scv: number): Spread {
  if (scv === 1) return EXPONENTIAL;
  return { shape: scv === 0 ? "constant" : scv < 1 ? "gamma" : "hyperexponential", scv };
}

/** The gap in which a given moment falls: a long gap is the likelier to be hit. */
export function straddlingGap(random: Random, scv: number): number {
  if (scv === 0) return 1;
  if (scv <= 1) return scv * gamma(random, 1 / scv + 1);
  // Balanced means: each phase fills half of the time.
  return hyperexponentialPhases(1, scv)[random.word() & 1].mean * gamma(random, 2);
}

import { normalQuantile } from "../../model/normal.ts";
import { volumeFactor } from "../../model/volumeFactor.ts";
import { scramble, seedWord, toUniform } from "./random.ts";

function reverseBits(word: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 32; bit++) reversed = (reversed << 1) | ((word >>> bit) & 1);
  return reversed;
}

/** Owen's scrambling: each bit is flipped or not at random, according to the key and the bits above it alone. */
function shuffleHalves(word: number, key: number): number {
  let flips = 0;
  // The leading 1 tells paths of different lengths apart.
  for (let bit = 31, path = 1; bit >= 0; path = (path << 1) | ((word >>> bit--) & 1)) {
    flips = (flips << 1) | (scramble(scramble(path) + key) >>> 31);
  }
  return word ^ flips;
}

/**
 * A uniform number for each run, such that the first 2ᵏ runs fall one in each 2ᵏth of the range, and dimensions are
 * unrelated: a shuffled, scrambled van der Corput sequence (Burley, "Practical Hash-based Owen Scrambling", 2020).
 */
export function stratifiedUniform(seed: number, run: number, dimension: number): number {
  const key = scramble(scramble(seedWord(seed) ^ 0x9e3779b9) + dimension);
  return toUniform(shuffleHalves(reverseBits(shuffleHalves(run, key)), scramble(key + 1)));
}

// From here on the quick form of a factor is within 0.0002 of it.
const LARGE_SHAPE = 400;

/** A day's volume over its forecast: gamma, of mean 1 and the given coefficient of variation. */
export function dayFactor(forecastError: number, seed: number, run: number, day: number): number {
  const share = stratifiedUniform(seed, run, day);
  return volumeFactor(forecastError, { share, score: normalQuantile(share) }, LARGE_SHAPE);
}

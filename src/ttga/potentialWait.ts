import { chanceAbove, meanExcess, REACH, type Gaussian } from "./gaussian.ts";
import type { Reading } from "./reading.ts";
import type { Slice } from "./slices.ts";

/** An arrival's potential wait, V: normal, but never less than the time until anyone is on duty. */
export interface PotentialWait extends Gaussian {
  least: number;
}

// The paper's line moves at b, the rate of entering service. Where arrivals all but stop, the staff still move it:
// at no less than this share of their capacity.
const SLOWEST_PACE = 0.25;

/**
 * The wait of those who arrive in a step: mean w − x ÷ b and deviation y ÷ b. Nobody stays in line for longer than
 * `longestPatience`, which bounds a wait that the hazard at w does not hold back. Neither bound changes the TPoD.
 */
export function potentialWait(reading: Reading, step: number, least: number, longestPatience: number): PotentialWait {
  const { service, serviceRate } = reading.dynamics;
  const [lead, deviation] = [reading.lead[step], reading.deviation[step]];
  const pace = Math.max(
    service.coming[step],
    SLOWEST_PACE * serviceRate[step] * reading.servers[step],
    (deviation + Math.max(0, -lead)) / longestPatience,
  );
  if (pace === 0) return { mean: 0, deviation: 0, least };
  return { mean: reading.wait - lead / pace, deviation: deviation / pace, least };
}

export function chanceOfLonger(wait: PotentialWait, seconds: number): number {
  return wait.least > seconds ? 1 : chanceAbove(wait, seconds);
}

export function meanPotentialWait(wait: PotentialWait): number {
  return wait.least + meanExcess(wait, wait.least);
}

/** ∫ P(V > x) f(x) dx over the given slices of patience, which are in order. */
export function chanceOfGivingUp(wait: PotentialWait, patience: Slice[]): number {
  const surelyLonger = Math.max(wait.least, wait.mean - REACH * wait.deviation);
  const surelyShorter = Math.max(wait.least, wait.mean + REACH * wait.deviation);
  const excessOver = (seconds: number): number =>
    Math.max(0, wait.least - seconds) + meanExcess(wait, Math.max(seconds, wait.least));
  let chance = 0;
  let excess: number | null = null;
  let reached = 0;
  for (const { from, to, share } of patience) {
    if (from >= surelyShorter) break;
    if (to <= surelyLonger) {
      chance += share;
      continue;
    }
    // The mean of P(V > x) across a slice is the fall in E[(V − x)⁺], over its width.
    const before: number = excess !== null && from === reached ? excess : excessOver(from);
    [excess, reached] = [excessOver(to), to];
    chance += share * Math.min(1, Math.max(0, before - excess) / (to - from));
  }
  return Math.min(1, chance);
}

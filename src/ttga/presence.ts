import { sum } from "../model/sums.ts";
import type { Slice } from "./slices.ts";
import { makeCurve, type Curve, type TimeGrid } from "./timeGrid.ts";

/** People who come at a steady rate within each slot, and each stay for a random time. Rates are per second. */
export interface Presence {
  coming: Curve;
  leaving: Curve;
  present: Curve;
}

export type Stay = Pick<Slice, "share" | "mean">;

// Below this share of the peak, what is left of a running sum is its rounding error.
const ROUNDING_ERROR = 1e-11;

/**
 * The convolution of a rate with the tail of a stay. `stays` are stretched by the `scale`
 * of the slot in which people come. Those who share a stay leave as they came, only later, so the work is
 * slots × stays however long anyone stays.
 */
export function convolvePresence(grid: TimeGrid, comingBySlot: number[], stays: Stay[], scale?: number[]): Presence {
  const { steps, stepsPerSlot, stepSeconds } = grid;
  const coming = makeCurve(grid, (step) => comingBySlot[Math.floor(step / stepsPerSlot)]);
  const leaving = lastingOneSlot(grid, firstLeavers(grid, comingBySlot, stays, scale));

  const present = new Float64Array(steps);
  let count = 0;
  let total = 0;
  let peak = 0;
  for (let step = 0; step < steps; step++) {
    const change = (coming[step] - leaving[step]) * stepSeconds;
    present[step] = count + change / 2;
    count += change;
    total += present[step];
    peak = Math.max(peak, Math.abs(count));
  }

  // A cycle starts with as many present as Little's law asks of its mean.
  const meanStay = sum(stays.map(({ share, mean }) => share * mean));
  const scaledRates = sum(comingBySlot.map((rate, slot) => rate * (scale?.[slot] ?? 1)));
  const atStart = grid.cyclic ? (scaledRates / grid.slots) * meanStay - total / steps : 0;
  for (let step = 0; step < steps; step++) {
    present[step] = present[step] + atStart > ROUNDING_ERROR * peak ? present[step] + atStart : 0;
  }
  return { coming, leaving, present };
}

/** The rate of leaving that sets in at each step, and then lasts for the length of a slot. */
function firstLeavers(grid: TimeGrid, comingBySlot: number[], stays: Stay[], scale?: number[]): Curve {
  const { slots, steps, stepsPerSlot, stepSeconds, cyclic } = grid;
  const onsets = new Float64Array(steps + 1);
  for (let slot = 0; slot < slots; slot++) {
    if (comingBySlot[slot] === 0) continue;
    const stepsPerUnit = (scale?.[slot] ?? 1) / stepSeconds;
    for (const { share, mean } of stays) {
      const delay = mean * stepsPerUnit;
      const whole = Math.floor(delay);
      let step = slot * stepsPerSlot + whole;
      if (step >= steps && !cyclic) continue;
      if (step >= steps) step %= steps;
      const rate = comingBySlot[slot] * share;
      onsets[step] += rate * (1 - (delay - whole));
      onsets[step + 1] += rate * (delay - whole);
    }
  }
  if (cyclic) onsets[0] += onsets[steps];
  return onsets;
}

/** Sums the onsets of the last slot's length. It only ever adds, so a quiet night comes to exactly 0. */
function lastingOneSlot({ steps, stepsPerSlot, cyclic }: TimeGrid, onsets: Curve): Curve {
  const rates = new Float64Array(steps);
  for (let first = 0; first < steps; first += stepsPerSlot) {
    for (let offset = 0, running = 0; offset < stepsPerSlot; offset++) {
      running += onsets[first + offset];
      rates[first + offset] = running;
    }
    if (first === 0 && !cyclic) continue;
    const before = (first === 0 ? steps : first) - stepsPerSlot;
    for (let offset = stepsPerSlot - 1, running = 0; offset > 0; offset--) {
      running += onsets[before + offset];
      rates[first + offset - 1] += running;
    }
  }
  return rates;
}

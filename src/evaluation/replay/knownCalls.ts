import { EXPONENTIAL, type Scenario } from "../../model/scenario.ts";
import type { Random } from "../simulation/random.ts";
import { type Sampler, samplerOf } from "../simulation/samplers.ts";
import { BLOCK, normal } from "../simulation/ziggurat.ts";

/** The calls that came in one slot, in order of arrival, once for each run. */
export interface KnownCalls {
  /** In one run. */
  count: number;
  /** Seconds after the slot's start. */
  arrival: Float32Array;
  /** In order of answer, so that those who give up use none. */
  service: Float32Array;
  /** In mean patiences, so that the same callers can be tried with any mean. */
  patience: Float32Array;
  /** For each run, how far the slot's pace of work strays, in standard deviations. */
  pace: number[];
}

/** The mean handle time of the first so many calls to be answered in a slot. */
export interface Timed {
  calls: number;
  mean: number;
}

const block = new Float64Array(BLOCK);

function draw(sampler: Sampler, random: Random, count: number): Float32Array {
  const draws = new Float32Array(count);
  for (let from = 0; from < count; from += BLOCK) {
    const size = Math.min(BLOCK, count - from);
    sampler(random, block, size);
    for (let index = 0; index < size; index++) draws[from + index] = block[index];
  }
  return draws;
}

function scale(values: Float32Array, from: number, to: number, factor: number): void {
  for (let index = from; index < to; index++) values[index] *= factor;
}

/**
 * Draws what a report does not say of each slot's calls, and keeps what it does: exactly that many come, at random
 * moments, and the `timed` ones have exactly their mean. Any others that a replay answers have the scenario's on average.
 */
export function drawKnownCalls(scenario: Scenario, timed: Timed[], runs: number, random: Random): KnownCalls[] {
  const [gaps, services, patiences] = [EXPONENTIAL, scenario.handleSpread, scenario.patienceSpread].map(samplerOf);
  return scenario.arrivals.map((arrivals, slot) => {
    const count = Math.floor(arrivals + random.uniform());
    const [arrival, service, patience] = [gaps, services, patiences].map((each) => draw(each, random, count * runs));
    const known = Math.min(count, Math.round(timed[slot].calls));
    for (let from = 0; from < count * runs; from += count) {
      let [clock, work] = [0, 0];
      for (let call = from; call < from + count; call++) {
        arrival[call] = clock += arrival[call];
        if (call < from + known) work += service[call];
      }
      // Exponential gaps, with one more after the last call and scaled to fill the slot, give sorted uniform moments.
      scale(arrival, from, from + count, scenario.slotSeconds / (clock - Math.log(random.uniform())));
      if (work > 0) scale(service, from, from + known, (timed[slot].mean * known) / work);
      scale(service, from + known, from + count, scenario.handleTime[slot]);
    }
    return { count, arrival, service, patience, pace: Array.from({ length: runs }, () => normal(random)) };
  });
}

import type { OnProgress } from "../../model/progress.ts";
import type { Scenario } from "../../model/scenario.ts";
import { checkSimulationSize } from "./checks.ts";
import { Player } from "./player.ts";
import { customersPerRun } from "./runs.ts";
import { summarize } from "./summarize.ts";
import { mergeTallies } from "./tally.ts";
import type { Batch, Simulation, SimulationOptions, Tally } from "./types.ts";

export { checkSimulationSize, mergeTallies, summarize };
export type { Batch, Estimate, Estimates, Probes, Simulation, SimulationOptions, Tally } from "./types.ts";

/** A few hundredths of a second: short enough for smooth progress, long enough to be worth posting to a worker. */
const BATCH_CUSTOMERS = 1e6;
/** Setting a batch up and sending its tally back costs about this many customers for each slot. */
const BATCH_COST_PER_SLOT = 20;

/** Splits the runs in a way that depends on neither the plan nor the number of workers. */
export function batchesOf(scenario: Scenario, runs: number): Batch[] {
  checkSimulationSize(scenario, runs);
  const perRun = customersPerRun(scenario);
  const size = Math.ceil(Math.max(BATCH_CUSTOMERS, 10 * BATCH_COST_PER_SLOT * scenario.arrivals.length) / perRun);
  return Array.from({ length: Math.ceil(runs / size) }, (_, batch) => ({
    from: batch * size,
    to: Math.min(runs, (batch + 1) * size),
  }));
}

/** One piece of `simulate`, for a worker. `options.runs` is the number in the whole simulation. */
export function simulateBatch(scenario: Scenario, onDuty: number[], options: SimulationOptions, batch: Batch): Tally {
  return new Player(scenario, onDuty, options).play(batch);
}

/**
 * Plays a scenario `runs` times with `onDuty` people in each slot. A run depends only on the seed and its own number,
 * and every plan meets the same people in it.
 *
 * @example simulate(scenarioOf({ arrivals: [60, 90], handleTime: 300, targetWait: 20 }), [8, 11], { runs: 1000, seed: 1 }).tpod
 */
export function simulate(
  scenario: Scenario,
  onDuty: number[],
  options: SimulationOptions,
  onProgress?: OnProgress,
): Simulation {
  const batches = batchesOf(scenario, options.runs);
  const player = new Player(scenario, onDuty, options);
  let tallies: Tally[] = [];
  for (const batch of batches) {
    tallies = [mergeTallies([...tallies, player.play(batch)])];
    onProgress?.(batch.to / options.runs);
  }
  return summarize(scenario, onDuty, options, tallies[0]);
}

import { simulationOptionsOf } from "../evaluation/engines.ts";
import type { Simulation, SimulationOptions } from "../evaluation/simulation/types.ts";
import { peopleOnDuty } from "../model/slotRules.ts";
import type { Study } from "../model/study.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";
import { simulateOnPool } from "./simulate.ts";

/** A plan refined by simulation has been fitted to the arrivals of its seed, so it is proved on others, far from them. */
export function proofSeed(seed: number): number {
  return (seed ^ 0x5bd1e995) >>> 0;
}

/** Refuses at once a simulation that is past the limit, so call it before any planning. */
export function proofOptions({ scenario, settings }: Study): SimulationOptions {
  return { ...simulationOptionsOf(scenario, settings), seed: proofSeed(settings.seed) };
}

/** Simulates paid staff, shrinkage taken off. Every plan for one study meets the same random arrivals. */
export function proveStaff(study: Study, staff: number[], pool: WorkerPool, options: RunOptions): Promise<Simulation> {
  const onDuty = peopleOnDuty(study.scenario, staff, study.settings);
  return simulateOnPool(study.scenario, onDuty, proofOptions(study), pool, options);
}

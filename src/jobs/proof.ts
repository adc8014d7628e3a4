import type { Simulation } from "../evaluation/simulation/types.ts";
import { proofOptions } from "../evaluation/verdict/proofOptions.ts";
import { peopleAvailable } from "../model/slotRules.ts";
import type { Study } from "../model/study.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";
import { simulateOnPool } from "./simulate.ts";

/** Simulates those of the paid staff who are available. Every plan for one study meets the same random arrivals. */
export function proveStaff(study: Study, staff: number[], pool: WorkerPool, options: RunOptions): Promise<Simulation> {
  const onDuty = peopleAvailable(study.scenario, staff, study.settings);
  return simulateOnPool(study.scenario, onDuty, proofOptions(study), pool, options);
}

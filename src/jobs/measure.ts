import type { Scenario } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import { evaluateOnPool, needsSimulation } from "./plan.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";

/** The chain gives these two quicker alone. A simulation does not, so there the workers share one whole evaluation. */
export async function measureOnPool(
  scenario: Scenario,
  staff: number[],
  settings: Settings,
  measure: "tpod" | "serviceLevel",
  pool: WorkerPool,
  options: RunOptions,
): Promise<number[]> {
  return needsSimulation(scenario, settings)
    ? (await evaluateOnPool(scenario, staff, settings, pool, options))[measure]
    : pool.runCached("measure", [scenario, staff, settings, measure], options);
}

import { asEvaluation, chooseEngines, simulationOptionsOf } from "../evaluation/engines.ts";
import type { Simulation, SimulationOptions } from "../evaluation/simulation/types.ts";
import type { Evaluation } from "../model/measures.ts";
import { partOf } from "../model/progress.ts";
import type { Scenario } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import { peopleAvailable } from "../model/slotRules.ts";
import { findPlannedConfidence, type PlanRequest, progressOfRound } from "../planning/steering/draft.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";
import { simulateOnPool } from "./simulate.ts";

export const needsSimulation = (scenario: Scenario, { method }: Settings): boolean =>
  chooseEngines(scenario, method)[0].name === "simulation";

/** Remembered, so that a plan's last round of simulation also serves as its evaluation. */
function simulateOnce(
  scenario: Scenario,
  onDuty: number[],
  options: SimulationOptions,
  pool: WorkerPool,
  run: RunOptions,
): Promise<Simulation> {
  return pool.remember(
    ["simulate", scenario, onDuty, options],
    (shared) => simulateOnPool(scenario, onDuty, options, pool, shared),
    run,
  );
}

/** `planStaff`, shared among the pool's workers where it takes rounds of simulation. The result is the same. */
export function planOnPool(request: PlanRequest, pool: WorkerPool, options: RunOptions = {}): Promise<number[]> {
  const { scenario, target, settings } = request;
  const takesRounds = needsSimulation(scenario, settings) || findPlannedConfidence(request) !== null;
  if (!takesRounds) return pool.runCached("plan", [scenario, target, settings], options);
  const plan = async ({ signal, onProgress }: RunOptions): Promise<number[]> => {
    let draft = await pool.run("advancePlan", [request, null], {
      signal,
      onProgress: progressOfRound(request, null, onProgress),
    });
    while (draft.toSimulate) {
      const onRound = progressOfRound(request, draft, onProgress);
      const { onDuty, options } = draft.toSimulate;
      const simulation = await simulateOnce(scenario, onDuty, options, pool, {
        signal,
        onProgress: partOf(onRound, 0, 0.9),
      });
      draft = await pool.run("advancePlan", [request, { draft, simulation }], {
        signal,
        onProgress: partOf(onRound, 0.9, 1),
      });
    }
    return draft.staff;
  };
  return pool.remember(["planInRounds", request], plan, options);
}

/** `evaluatePlan`, shared among the pool's workers where only simulation can judge. The result is the same. */
export async function evaluateOnPool(
  scenario: Scenario,
  staff: number[],
  settings: Settings,
  pool: WorkerPool,
  options: RunOptions = {},
): Promise<Evaluation> {
  if (!needsSimulation(scenario, settings)) return pool.runCached("evaluate", [scenario, staff, settings], options);
  const onDuty = peopleAvailable(scenario, staff, settings);
  return asEvaluation(await simulateOnce(scenario, onDuty, simulationOptionsOf(scenario, settings), pool, options));
}

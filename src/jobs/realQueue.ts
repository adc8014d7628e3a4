import { chooseEngines } from "../evaluation/engines.ts";
import { isInputError } from "../model/errors.ts";
import type { Evaluation } from "../model/measures.ts";
import type { Study } from "../model/study.ts";
import { evaluateOnPool } from "./plan.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";

/** How a plan does in the real queue, whichever method made it. Under the refined method it is the cached prediction. */
export function evaluateReally(
  study: Study,
  staff: number[],
  pool: WorkerPool,
  options: RunOptions,
): Promise<Evaluation> {
  return evaluateOnPool(study.scenario, staff, { ...study.settings, method: "refined" }, pool, options);
}

/** The calculation to set beside a plan's simulation. null where there is none, so that the simulation stands alone. */
export async function calculateBeside(
  study: Study,
  staff: number[],
  pool: WorkerPool,
  options: RunOptions,
): Promise<Evaluation | null> {
  if (chooseEngines(study.scenario)[0].name === "simulation") return null;
  try {
    return await evaluateReally(study, staff, pool, options);
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

import type { Evaluation, Measure } from "../model/measures.ts";
import { type OnProgress, partOf } from "../model/progress.ts";
import type { Scenario } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import { peopleAvailable } from "../model/slotRules.ts";
import type { Detail } from "./chain/slotRunner.ts";
import { chooseEngines } from "./engines.ts";

function evaluate(
  scenario: Scenario,
  staff: number[],
  settings: Settings,
  detail: Detail,
  onProgress?: OnProgress,
): Evaluation {
  const question = { scenario, onDuty: peopleAvailable(scenario, staff, settings), settings, detail };
  let done = 0;
  for (const engine of chooseEngines(scenario, settings.method)) {
    const evaluation = engine.evaluate(
      question,
      partOf((share) => onProgress?.((done = share)), done, 1),
    );
    if (evaluation) return evaluation;
  }
  throw new Error("No engine could judge this plan.");
}

/**
 * How a plan of paid people would perform, by the engine that belongs to `settings.method`. For `refined` that is the
 * chain where it is close enough, and else the seeded simulator.
 *
 * @example evaluatePlan(scenarioOf({ arrivals: [60, 90], handleTime: 300, targetWait: 20 }), [8, 11], DEFAULT_SETTINGS).tpod
 */
export function evaluatePlan(
  scenario: Scenario,
  staff: number[],
  settings: Settings,
  onProgress?: OnProgress,
): Evaluation {
  return evaluate(scenario, staff, settings, "all", onProgress);
}

/** The levels of `evaluatePlan` and the work at closing, which is all that a target needs. Its other figures are not sound. */
export const evaluateLevels = (
  scenario: Scenario,
  staff: number[],
  settings: Settings,
  onProgress?: OnProgress,
): Evaluation => evaluate(scenario, staff, settings, "level", onProgress);

/** One measure of `evaluatePlan`. TPoD and the service level come several times quicker alone. */
export function evaluateMeasure(
  scenario: Scenario,
  staff: number[],
  settings: Settings,
  measure: Measure,
  onProgress?: OnProgress,
): number[] {
  const detail = measure === "tpod" || measure === "serviceLevel" ? "level" : "all";
  return evaluate(scenario, staff, settings, detail, onProgress)[measure];
}

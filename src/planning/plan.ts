import { simulate } from "../evaluation/simulation/simulate.ts";
import { type OnProgress, partOf } from "../model/progress.ts";
import type { Scenario } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import type { TargetOrLevel } from "../model/target.ts";
import { progressOfRound } from "./steering/draft.ts";
import { advancePlan } from "./steering/rounds.ts";

/**
 * The paid people that each slot needs for a target, by `settings.method`.
 *
 * @example planStaff(scenarioOf({ arrivals: [60, 90], handleTime: 300, targetWait: 20 }), 0.8, DEFAULT_SETTINGS)
 */
export function planStaff(
  scenario: Scenario,
  target: TargetOrLevel,
  settings: Settings,
  onProgress?: OnProgress,
): number[] {
  const request = { scenario, target, settings };
  let draft = advancePlan(request, null, progressOfRound(request, null, onProgress));
  while (draft.toSimulate) {
    const onRound = progressOfRound(request, draft, onProgress);
    const simulation = simulate(scenario, draft.toSimulate.onDuty, draft.toSimulate.options, partOf(onRound, 0, 0.9));
    draft = advancePlan(request, { draft, simulation }, partOf(onRound, 0.9, 1));
  }
  onProgress?.(1);
  return draft.staff;
}

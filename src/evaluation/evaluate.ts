import { InputError } from "../model/errors.ts";
import { type Evaluation, joinMeasures, type JudgeName, type Measure, type Measures } from "../model/measures.ts";
import type { OnProgress } from "../model/progress.ts";
import { mapStretches, type Scenario } from "../model/scenario.ts";
import type { Settings } from "../model/settings.ts";
import { peopleOnDuty } from "../model/slotRules.ts";
import { approximateMeasures } from "../ttga/approximations.ts";
import { Chain, chainIsExact } from "./chain/chain.ts";
import type { Detail } from "./chain/slotRunner.ts";
import { erlangMeasures } from "./erlang.ts";
import { simulationOptionsOf } from "./judge.ts";
import { simulate } from "./simulation/simulate.ts";

const UNSETTLED =
  "staff: this plan is so close to overload that a repeating range never settles. Add staff, or use start=empty.";

function judgeNameOf(scenario: Scenario, { method }: Settings): JudgeName {
  if (method !== "refined") return method;
  return chainIsExact(scenario) ? "chain" : "simulation";
}

function evaluate(
  scenario: Scenario,
  staff: number[],
  settings: Settings,
  detail: Detail,
  onProgress?: OnProgress,
): Evaluation {
  const judge = judgeNameOf(scenario, settings);
  const allOnDuty = peopleOnDuty(scenario, staff, settings);
  const parts = mapStretches(scenario, onProgress, ({ from, to, scenario: stretch }, onPart): Measures => {
    const onDuty = allOnDuty.slice(from, to);
    if (judge === "formula") return approximateMeasures(stretch, onDuty);
    if (judge === "simulation") return simulate(stretch, onDuty, simulationOptionsOf(scenario, settings), onPart);
    if (judge !== "chain") return erlangMeasures(judge, stretch, onDuty);
    const measures = new Chain(stretch, detail).evaluate(onDuty, onPart);
    if (!measures) throw new InputError(UNSETTLED);
    return measures;
  });
  return { judge, ...joinMeasures(parts) };
}

/**
 * How a plan of paid people would perform, by the judge that belongs to `settings.method`. For `refined` that is the
 * exact chain where it applies, and else the seeded simulator.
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

import { type Scenario, type ScenarioFields, scenarioOf } from "../src/model/scenario.ts";
import { sum } from "../src/model/sums.ts";

export const QUEUE = { slotSeconds: 1800, handleTime: 240, patience: 600, targetWait: 20 };

/** A made-up day of 28 half-hours: a steep morning, a plateau and a long evening. */
export function madeUpDay(calls: number, fields: Partial<ScenarioFields>): Scenario {
  const shape = Array.from(
    { length: 28 },
    (_, slot) => 0.21 + 1 / ((1 + Math.exp(2.6 - slot)) * (1 + Math.exp((slot - 20) / 2.6))),
  );
  const total = sum(shape);
  return scenarioOf({ ...QUEUE, arrivals: shape.map((share) => (calls * share) / total), ...fields });
}

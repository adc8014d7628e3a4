import { evaluatePlan } from "../../../src/evaluation/evaluate.ts";
import { simulate } from "../../../src/evaluation/simulation/simulate.ts";
import { scenarioOf } from "../../../src/model/scenario.ts";
import { DEFAULT_SETTINGS } from "../../../src/model/settings.ts";
import { expectNear, repeated } from "./support.ts";

test.each([
  ["at the end of the range", repeated(2, 8), repeated(0.95, 8), "empty"],
  ["before a closed slot", [2, 2, 0, 2], [0.95, 0.5, 0, 0.3], "empty"],
  ["beside whole people", [20, 30], [2, 2.25], "empty"],
  ["in a repeating range", [0, 6, 6], [0, 1.5, 0.6], "cyclic"],
] as const)("a fraction of a person stays as one %s, for chain and simulator alike", (_, arrivals, staff, start) => {
  const scenario = scenarioOf({ arrivals: [...arrivals], handleTime: 300, targetWait: 20, start });
  const exact = evaluatePlan(scenario, [...staff], DEFAULT_SETTINGS);
  const simulated = simulate(scenario, [...staff], { runs: 20_000, seed: 1 });
  expect(exact.judge).toBe("chain");
  staff.forEach((_, slot) => {
    expect(exact.meanWait[slot]).toBeLessThan(3600);
    expectNear(simulated, "meanWait", slot, exact.meanWait[slot]);
    expectNear(simulated, "tpod", slot, exact.tpod[slot]);
  });
});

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

test("the findings of a settled Erlang A queue are its known values, in each of two days apart", () => {
  const fields = { slotSeconds: 1800, handleTime: 180, patience: 300, targetWait: 20 };
  const scenario = scenarioOf({ ...fields, arrivals: repeated(100, 6), dayStarts: [0, 3], daysApart: true });
  const { findings } = simulate(scenario, repeated(14, 6), { runs: 10_000, seed: 1 });
  for (const slot of [2, 5]) {
    expect(Math.abs(findings.offeredLevel[slot] - 0.916792)).toBeLessThan(0.004);
    const error = findings.waitingAtClosingError[slot];
    expect(error).toBeLessThan(2);
    expect(Math.abs(findings.waitingAtClosing[slot] - 0.233062 * 180)).toBeLessThan(4 * error);
    expect(findings.inHandAtClosing[slot] / (0.704297 * 14 * 180)).toBeCloseTo(1, 1.7);
    expect(findings.waitingAtClosing[slot - 1] + findings.inHandAtClosing[slot - 1]).toBe(0);
  }
});

test("the speed of answer counts only those who are answered, as in CCmath's example", () => {
  const scenario = scenarioOf({ arrivals: [240, 240], handleTime: 180, patience: 60, targetWait: 20 });
  const { findings } = simulate(scenario, [14, 14], { runs: 10_000, seed: 1 });
  expect(Math.abs(findings.asa[1] / 60 - 0.058918)).toBeLessThan(0.0015);
});

test("a line that grows for ever leaves unbounded work at closing", () => {
  const scenario = scenarioOf({ arrivals: [60, 0], handleTime: 300, targetWait: 20, start: "cyclic" });
  const { findings } = simulate(scenario, [1, 0], { runs: 10, seed: 1 });
  expect(findings).toMatchObject({ asa: [Infinity, 0], offeredLevel: [0, 1], waitingAtClosing: [Infinity, 0] });
  expect(findings.waitingAtClosingError).toEqual([0, 0]);
});

import { MAX_DAYS_APART } from "../../../src/evaluation/simulation/runs.ts";
import { samplerOf } from "../../../src/evaluation/simulation/samplers.ts";
import { Random } from "../../../src/evaluation/simulation/random.ts";
import { checkSimulationSize, simulate } from "../../../src/evaluation/simulation/simulate.ts";
import { BLOCK, fillNormal } from "../../../src/evaluation/simulation/ziggurat.ts";
import { DAY_SECONDS, scenarioOf } from "../../../src/model/scenario.ts";
import { formulaStaff } from "../../../src/ttga/formula.ts";
import { repeated } from "./support.ts";

const TWO_RUNS = { runs: 2, seed: 1 };
const REPEATING = { arrivals: [1], slotSeconds: 1, targetWait: 20, start: "cyclic" as const };

test("a warm-up that would fill the memory is refused, whether the work or the patience makes it long", () => {
  const longWork = scenarioOf({ ...REPEATING, arrivals: [1e-6], handleTime: 90 * DAY_SECONDS });
  expect(() => checkSimulationSize(longWork, 2)).toThrow(/limit of 2,000,000 slots\. Use start=empty/);
  const longPatience = scenarioOf({ ...REPEATING, handleTime: 10, patience: 365 * DAY_SECONDS });
  expect(() => simulate(longPatience, [5], TWO_RUNS)).toThrow(/limit of 2,000,000 slots/);
  expect(simulate(longPatience, [50], TWO_RUNS).tpod).toEqual([0]);
});

test("a plan that swings by thousands in every slot is refused, with the runs that fit", () => {
  const scenario = scenarioOf({ arrivals: repeated(1, 1000), handleTime: 300, targetWait: 20 });
  const staff = scenario.arrivals.map((_, slot) => (slot % 2) * 100_000);
  expect(() => simulate(scenario, staff, { runs: 41, seed: 1 })).toThrow(/come on duty or go off.*Set runs to 40 or/);
});

test("too many separate days are refused", () => {
  const fields = { slotSeconds: DAY_SECONDS, handleTime: 300, targetWait: 20, daysApart: true };
  const check = (days: number) => () => checkSimulationSize(scenarioOf({ ...fields, arrivals: repeated(1, days) }), 2);
  expect(check(MAX_DAYS_APART)).not.toThrow();
  expect(check(MAX_DAYS_APART + 1)).toThrow(/5,001 separate days, and the limit is 5,000/);
});

test("a gamma with next to no spread needs the staff of a constant", () => {
  const fields = { arrivals: [60, 90], handleTime: 300, targetWait: 20 };
  const constant = formulaStaff(scenarioOf({ ...fields, handleSpread: { shape: "constant", scv: 0 } }), 0.8);
  const narrow = formulaStaff(scenarioOf({ ...fields, handleSpread: { shape: "gamma", scv: 1e-12 } }), 0.8);
  narrow.forEach((people, slot) => expect(people).toBeCloseTo(constant[slot], 4));
});

test.each([1e-6, 1.5, 100])("a lognormal draw of SCV %d is the exponential of a normal one, to 12 digits", (scv) => {
  const [draws, normals] = [new Float64Array(BLOCK), new Float64Array(BLOCK)];
  samplerOf({ shape: "lognormal", scv })(new Random().reseed(1, 0, 0, 0), draws, BLOCK);
  fillNormal(new Random().reseed(1, 0, 0, 0), normals, BLOCK);
  const variance = Math.log1p(scv);
  normals.forEach((z, at) => expect(draws[at] / Math.exp(Math.sqrt(variance) * z - variance / 2)).toBeCloseTo(1, 12));
});

test("each day has a forecast error of its own, also after missing days", () => {
  const fields = { slotSeconds: DAY_SECONDS, handleTime: 300, targetWait: 20 };
  const busyShares = (afterGaps: number[]) => {
    const scenario = scenarioOf({ ...fields, arrivals: repeated(1e5, 4), forecastError: 0.3, afterGaps });
    return simulate(scenario, repeated(2000, 4), { runs: 1, seed: 1 }).occupancy;
  };
  const unbroken = busyShares([]);
  busyShares([2]).forEach((share, day) => expect(share / unbroken[day]).toBeCloseTo(1, 1));
});

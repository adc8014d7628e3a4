import { evaluatePlan } from "../../src/evaluation/evaluate.ts";
import { simulate } from "../../src/evaluation/simulation/simulate.ts";
import { evaluateOnPool, planOnPool } from "../../src/jobs/plan.ts";
import { planStaff } from "../../src/planning/plan.ts";
import { localPool, smallStudy } from "./localPool.ts";

const pool = localPool();
afterAll(() => pool.close());

const plain = (value) => JSON.parse(JSON.stringify(value));

test("a plan in rounds of simulation is the same on a pool, and its last round is its evaluation", async () => {
  const { scenario, settings } = smallStudy({ scenario: { handleSpread: { shape: "lognormal", scv: 3 } } });
  const heard = [];
  const staff = await planOnPool({ scenario, target: 0.8, settings }, pool, { onProgress: (done) => heard.push(done) });
  expect(plain(staff)).toEqual(planStaff(scenario, 0.8, settings));
  heard.slice(1).forEach((done, at) => expect(done).toBeGreaterThanOrEqual(heard[at] - 1e-12));

  const run = jest.spyOn(pool, "run");
  expect(plain(await evaluateOnPool(scenario, staff, settings, pool))).toEqual(
    plain(evaluatePlan(scenario, staff, settings)),
  );
  expect(run).not.toHaveBeenCalled();
});

test.each([
  ["very bursty arrivals", { arrivalScv: 20 }],
  ["arrivals and work like clockwork", { arrivalScv: 0.1, handleSpread: { shape: "gamma", scv: 0.1 } }],
])("steering reaches a plan far from the chain's: %s", (_, fields) => {
  const { scenario, settings } = smallStudy({ scenario: { arrivals: [300, 450, 360], ...fields } });
  const staff = planStaff(scenario, 0.8, settings);
  const levels = (people) => simulate(scenario, people, { runs: 3000, seed: 8 }).serviceLevel;
  expect(Math.min(...levels(staff))).toBeGreaterThan(0.78);
  expect(Math.max(...levels(staff.map((people) => people - 2)))).toBeLessThan(0.8);
});

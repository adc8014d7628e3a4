import { simulate } from "../../src/evaluation/simulation/simulate.ts";
import { proofSeed } from "../../src/evaluation/verdict/proofOptions.ts";
import { compare } from "../../src/jobs/compare.ts";
import { simulateOnPool } from "../../src/jobs/simulate.ts";
import { planStaff } from "../../src/planning/plan.ts";
import { verdictOf } from "../../src/report/verdict.ts";
import { localPool, smallStudy } from "./localPool.ts";

const pool = localPool();
afterAll(() => pool.close());

const sum = (values) => values.reduce((total, value) => total + value, 0);
const plain = (value) => JSON.parse(JSON.stringify(value));

test("a simulation on a pool is the plain simulation, to the last bit, in whatever order its batches return", async () => {
  const { scenario } = smallStudy({ scenario: { arrivals: [4000, 6000] } });
  const [onDuty, options] = [[265, 400], { runs: 250, seed: 3 }];
  const delays = [30, 0, 10];
  const shuffling: any = {
    size: 3,
    run: async (...call: any) => {
      const [delay, tally] = [delays.shift(), await (pool as any).run(...call)];
      return new Promise((resolve) => setTimeout(resolve, 10 * delay, tally));
    },
  };
  const pooled = await simulateOnPool(scenario, onDuty, options, shuffling);
  expect(delays).toEqual([]);
  expect(plain(pooled)).toEqual(plain(simulate(scenario, onDuty, options)));
});

test("every plan is simulated with its shrinkage off, on one stream that is not the refinement's", async () => {
  const study = smallStudy({ settings: { shrinkage: 0.5, runs: 200, seed: 9 }, ownStaff: [12, 24, 20, 10] });
  const { plans, runs } = await compare({ study, subject: "own" }, pool);
  expect(plans.map(({ key }) => key)).toEqual(["plan", "formula", "erlang-c", "erlang-a", "own"]);
  expect([runs, plans[4].staffHours]).toEqual([200, 66]);
  expect(Math.abs(proofSeed(9) - 9)).toBeGreaterThan(1e9);
  for (const { staff, simulation } of plans) {
    const direct = simulate(
      study.scenario,
      staff.map((people) => people / 2),
      { runs, seed: proofSeed(9) },
    );
    expect(plain(simulation.tpod)).toEqual(direct.tpod);
  }
  expect(plans.map(({ predicted }) => predicted.judge)).toEqual(["chain", "formula", "erlang-c", "erlang-a", "chain"]);
});

test("the verdict is told before the other plans are simulated, and is the finished comparison's", async () => {
  const study = smallStudy({ settings: { runs: 200 }, ownStaff: [3, 3, 3, 3] });
  const heard: unknown[] = [];
  const comparison = await compare({ study, subject: "own" }, pool, {
    onProgress: (_, stage) => heard.includes(stage) || heard.push(stage),
    onVerdict: (verdict) => heard.push(verdict),
  });
  expect(verdictOf(comparison).outcome).toBe("misses");
  expect(heard.slice(1, 4)).toEqual(["Simulating", verdictOf(comparison), "Simulating other plans"]);
});

test("the study's own method is not repeated as a baseline", async () => {
  const study = smallStudy({ settings: { method: "erlang-c", runs: 20 } });
  const { plans } = await compare({ study, subject: "plan" }, pool);
  expect(plans.map(({ name }) => name)).toEqual(["Erlang C", "Plain formula", "Erlang A"]);
});

test("the scheduled cover is one of the plans, and covers the need", async () => {
  const type = { name: "Half", firstStart: 8 * 3600, lastStart: 10 * 3600, length: 7200, cost: 2, maxPeople: Infinity };
  const shiftTypes = [{ ...type, breakLength: 0, breakEarliest: 0, breakLatest: 0 }];
  const study = smallStudy({ settings: { runs: 20 } });
  const { plans, scheduled } = await compare({ study, subject: "shifts", shiftTypes }, pool);
  expect(plans.at(-1)).toMatchObject({ key: "shifts", staff: scheduled.schedule.cover });
  expect(scheduled.schedule.cover.every((people, slot) => people >= plans[0].staff[slot])).toBe(true);

  const given = await compare({ study, subject: "shifts", shiftTypes, required: [3, 3, 5, 5] }, pool);
  expect(plain(given.plans.at(-1).staff)).toEqual([3, 3, 5, 5]);
});

test("progress rises through named stages to 1", async () => {
  const heard = [];
  const onProgress = (done, stage) => heard.push({ done, stage });
  await compare({ study: smallStudy({ settings: { runs: 30 } }), subject: "plan" }, pool, { onProgress });
  expect([...new Set(heard.map(({ stage }) => stage))]).toEqual([
    "Planning",
    "Simulating",
    "Simulating other plans",
    "Pricing other targets",
  ]);
  heard.slice(1).forEach(({ done }, at) => expect(done).toBeGreaterThanOrEqual(heard[at].done - 1e-12));
  expect(heard.at(-1).done).toBeCloseTo(1);
});

test("it can be cancelled in the middle, and run again", async () => {
  const request = { study: smallStudy({ settings: { runs: 40 } }), subject: "plan" as const };
  const controller = new AbortController();
  const onProgress = (_, stage) => stage === "Simulating" && controller.abort();
  await expect(compare(request, pool, { signal: controller.signal, onProgress })).rejects.toMatchObject({
    name: "AbortError",
  });
  expect((await compare(request, pool)).plans).toHaveLength(4);
});

test.each([
  [{ study: smallStudy({ serviceLevel: null }), subject: "plan" }, /service level/],
  [{ study: smallStudy(), subject: "own" }, /no staff column/],
  [{ study: smallStudy(), subject: "shifts" }, /no shift types/],
  [{ study: smallStudy({ scenario: { arrivals: [1e5] }, settings: { runs: 1e6 } }), subject: "plan" }, /limit/],
])("what cannot be compared is refused before any work: %#", async (request: any, message) => {
  await expect(compare(request, null)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

describe("the price of service", () => {
  test("of a short range is a full plan at every point", async () => {
    const study = smallStudy({ settings: { runs: 20 } });
    const { prices } = await compare({ study, subject: "plan" }, pool);
    expect(prices.notes).toEqual([]);
    expect(prices.byLevel.map(({ serviceLevel }) => serviceLevel)).toEqual([0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95]);
    expect(prices.byWait.map(({ targetWait }) => targetWait)).toEqual([10, 20, 30, 40, 50, 60]);
    for (const { serviceLevel, targetWait, staffHours } of [...prices.byLevel, ...prices.byWait]) {
      const scenario = { ...study.scenario, targetWait, shortAbandon: targetWait };
      expect(staffHours).toBe(sum(planStaff(scenario, serviceLevel, study.settings)));
    }
  });

  test("of a long range is said to be an estimate, and is within 1% of full plans", async () => {
    const volumeOf = (slot) =>
      (60 + 40 * Math.sin((slot * Math.PI) / 12)) * (1 + 0.2 * Math.cos(Math.floor(slot / 24)));
    const study = smallStudy({
      scenario: { arrivals: Array.from({ length: 480 }, (_, slot) => volumeOf(slot)) },
      settings: { runs: 2 },
    });
    const { prices } = await compare({ study, subject: "plan" }, pool);
    expect(prices.notes).toEqual([expect.stringMatching(/estimates: a typical part/)]);
    for (const { serviceLevel, staffHours } of [prices.byLevel[0], prices.byLevel[6]]) {
      const full = sum(planStaff(study.scenario, serviceLevel, study.settings));
      expect(Math.abs(staffHours / full - 1)).toBeLessThan(0.01);
    }
  });
});

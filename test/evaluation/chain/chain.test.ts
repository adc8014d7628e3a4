import fc from "fast-check";
import { Chain } from "../../../src/evaluation/chain/chain.ts";
import { chainIsExact } from "../../../src/evaluation/chain/scope.ts";
import { erlangMeasures } from "../../../src/evaluation/erlang.ts";
import { simulate, type Simulation } from "../../../src/evaluation/simulation/simulate.ts";
import { MEASURES } from "../../../src/model/measures.ts";
import { LEVEL_BASES, type Scenario, scenarioOf } from "../../../src/model/scenario.ts";
import { EXACT_TPOD } from "../exactTpod.ts";

const exact = (scenario: Scenario, staff: number[]) => new Chain(scenario, "all").evaluate(staff)!;

test.each(EXACT_TPOD)("TPoD is the one found by uniformization: case %#", (fields, staff, tpod) => {
  for (const detail of ["level", "all"] as const) {
    const found = new Chain(scenarioOf(fields), detail).evaluate(staff)!.tpod;
    tpod.forEach((expected, slot) => expect(Math.abs(found[slot] - expected)).toBeLessThan(3e-4));
  }
});

describe("at a constant rate", () => {
  const STEADY = { arrivals: [100], slotSeconds: 1800, handleTime: 180, targetWait: 20, start: "cyclic" as const };

  // From pyworkforce's tests (offered), and computed outside this project.
  test.each([
    ["potential", 0.918714],
    ["offered", 0.916792],
    ["answered", 0.929794],
    ["net", 0.923407],
  ] as const)("it settles on Erlang A's values, on the %s basis", (levelBasis, level) => {
    const measures = exact(scenarioOf({ ...STEADY, patience: 300, levelBasis }), [14]);
    expect(measures.serviceLevel[0]).toBeCloseTo(level, 5);
    expect(measures.delayed[0]).toBeCloseTo(0.14526, 5);
    expect(measures.abandoned[0]).toBeCloseTo(0.013984, 5);
    expect(measures.occupancy[0]).toBeCloseTo(0.704297, 5);
    expect(measures.meanQueue[0]).toBeCloseTo(0.233062, 4);
    expect(measures.meanWait[0]).toBeCloseTo(4.599233, 3);
  });

  test.each([
    [100, 11],
    [1430, 144],
    [19_800, 2000],
  ])("it settles on Erlang C's even near overload: %d calls, %d staff", (calls, staff) => {
    const scenario = scenarioOf({ ...STEADY, arrivals: [calls] });
    const [chain, erlang] = [exact(scenario, [staff]), erlangMeasures("erlang-c", scenario, [staff])];
    expect(Math.abs(chain.tpod[0] - erlang.tpod[0])).toBeLessThan(1e-3);
    expect(chain.meanWait[0] / erlang.meanWait[0]).toBeCloseTo(1, 2);
  });

  test.each([
    [[2], 300, 50],
    [[0.4], 60, 49],
    [[0.4, 0.400001], 60, 49],
  ])("it settles although a lap is far shorter than a service: %j", (arrivals, slotSeconds, servers) => {
    const scenario = scenarioOf({ ...STEADY, arrivals, slotSeconds, handleTime: 7200, targetWait: 7200 });
    const staff = arrivals.map(() => servers);
    expect(exact(scenario, staff).tpod[0]).toBeCloseTo(erlangMeasures("erlang-c", scenario, staff).tpod[0], 3);
  });

  // From a brute-force solution of the whole (in system, above the plan) chain.
  test("work that is finished after the plan falls counts towards keeping up", () => {
    const fields = { arrivals: [1.449, 1.248, 1.057], slotSeconds: 600, handleTime: 1500, targetWait: 300 };
    const { tpod } = exact(scenarioOf({ ...STEADY, ...fields }), [0, 3, 6]);
    expect(tpod).toEqual([0.811, 0.41, 0.173].map((value) => expect.closeTo(value, 2)));
  });

  test("more work than staff, for ever, has no bound", () => {
    expect(exact(scenarioOf(STEADY), [10])).toMatchObject({ tpod: [1], meanWait: [Infinity], meanQueue: [Infinity] });
  });
});

test("with no staff to the end, everyone is late and the wait has no bound", () => {
  const measures = exact(scenarioOf({ arrivals: [5, 5], handleTime: 60, targetWait: 20, patience: 100 }), [3, 0]);
  expect(measures.tpod[1]).toBeCloseTo(1, 6);
  expect(measures.abandoned[1]).toBeCloseTo(1, 6);
  expect(measures.meanWait[1]).toBe(Infinity);
});

test("staff stay on into a closed slot, as they do at the end of the range", () => {
  const fields = { handleTime: 300, targetWait: 600, slotSeconds: 1800 };
  const closing = exact(scenarioOf({ ...fields, arrivals: [40, 0] }), [6, 0]);
  const ending = exact(scenarioOf({ ...fields, arrivals: [40] }), [6]);
  expect(closing.tpod).toEqual([expect.closeTo(ending.tpod[0], 6), 0]);
  expect(closing.occupancy[1]).toBe(0);
});

test("it is exact only for Poisson arrivals at a known rate and exponential times of one mean", () => {
  const isExact = (fields: object) =>
    chainIsExact(scenarioOf({ arrivals: [5, 0, 5], handleTime: 60, targetWait: 20, patience: 90, ...fields }));
  const spread = { shape: "lognormal", scv: 1 };
  expect([{}, { handleTime: [60, 99, 60] }, { patience: Infinity, patienceSpread: spread }].map(isExact)).not.toContain(
    false,
  );
  expect(
    [
      { arrivalScv: 2 },
      { forecastError: 0.1 },
      { handleTime: [60, 60, 61] },
      { handleSpread: spread },
      { patienceSpread: spread },
    ].map(isExact),
  ).not.toContain(true);
});

const SLOTS = 4;
const anyPlan = fc.array(fc.constantFrom(0, 1, 2.5, 4, 9, 14), { minLength: SLOTS, maxLength: SLOTS });
const anyScenario = fc
  .record({
    arrivals: fc.array(fc.constantFrom(0, 3, 8, 20), { minLength: SLOTS, maxLength: SLOTS }),
    handleTime: fc.constantFrom(120, 500, 1500),
    patience: fc.constantFrom(Infinity, 100, 900),
    targetWait: fc.constantFrom(0, 30, 600, 1400),
    shortAbandon: fc.constantFrom(10, 200),
    levelBasis: fc.constantFrom(...LEVEL_BASES),
    start: fc.constantFrom("empty" as const, "cyclic" as const),
  })
  .filter(({ start, patience }) => start === "empty" || patience < Infinity)
  .map((fields) => scenarioOf({ ...fields, slotSeconds: 600 }));

test("the simulator agrees with it within its intervals, on every measure", () => {
  let figures = 0;
  let outside = 0;
  fc.assert(
    fc.property(anyScenario, anyPlan, fc.nat(), (scenario, staff, seed) => {
      const chain = exact(scenario, staff);
      const simulation = simulate(scenario, staff, { runs: 3000, seed });
      for (const measure of MEASURES) {
        chain[measure].forEach((value, slot) => {
          // Where hardly any run saw a wait or an answer, the simulator has little to go on.
          const isRare = chain.delayed[slot] < 0.01 || (measure === "serviceLevel" && chain.abandoned[slot] > 0.99);
          if (isRare || value === Infinity) return;
          figures++;
          if (value < simulation.low[measure][slot] - 1e-6 || value > simulation.high[measure][slot] + 1e-6) outside++;
          const agrees = (found: Simulation) =>
            Math.abs(found[measure][slot] - value) < 5 * found.standardError[measure][slot] + 1e-3 * Math.max(1, value);
          // The mean of a few long waits is skewed, so a figure far out must stay out under narrower intervals.
          expect(agrees(simulation) || agrees(simulate(scenario, staff, { runs: 100_000, seed }))).toBe(true);
        });
      }
    }),
    { seed: 1, numRuns: 60 },
  );
  expect(figures).toBeGreaterThan(500);
  expect(outside / figures).toBeLessThan(0.08);
});

test("what it remembers of earlier plans does not change its answer", () => {
  fc.assert(
    fc.property(anyScenario, anyPlan, fc.nat(SLOTS - 1), fc.nat(9), (scenario, staff, slot, people) => {
      const chain = new Chain(scenario, "level");
      chain.evaluate(staff);
      const changed = staff.with(slot, people);
      const fresh = new Chain(scenario, "level").evaluate(changed)!;
      chain.evaluate(changed)!.tpod.forEach((tpod, index) => expect(tpod).toBeCloseTo(fresh.tpod[index], 3));
    }),
    { seed: 1, numRuns: 80 },
  );
});

test("a wait that ends just as staff come on is judged again when they no longer do", () => {
  const chain = new Chain(scenarioOf({ arrivals: [1e-9, 1, 1], handleTime: 60, targetWait: 3600 }), "level");
  expect(chain.evaluate([0, 5, 5])!.tpod[0]).toBeCloseTo(0, 6);
  expect(chain.evaluate([0, 0, 5])!.tpod[0]).toBeCloseTo(1, 6);
});

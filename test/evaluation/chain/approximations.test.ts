import fc from "fast-check";
import { evaluatePlan } from "../../../src/evaluation/evaluate.ts";
import { simulate } from "../../../src/evaluation/simulation/simulate.ts";
import { type Scenario, type ScenarioFields, scenarioOf } from "../../../src/model/scenario.ts";
import { DEFAULT_SETTINGS } from "../../../src/model/settings.ts";
import { sum } from "../../../src/model/sums.ts";
import { planStaff } from "../../../src/planning/plan.ts";

const CALLS = { slotSeconds: 1800, handleTime: 240, targetWait: 20, patience: 600 };

const judged = (scenario: Scenario, staff: number[]) =>
  evaluatePlan(scenario, staff, { ...DEFAULT_SETTINGS, runs: 20 });
const played = (scenario: Scenario, staff: number[], customers: number) =>
  simulate(scenario, staff, { runs: Math.round(customers / sum(scenario.arrivals)), seed: 5 });

/** The most by which the two differ in a slot, beyond three of the simulation's standard errors. */
function largestGap(found: number[], simulated: number[], standardError: number[]) {
  return Math.max(...found.map((value, slot) => Math.abs(value - simulated[slot]) - 3 * standardError[slot]));
}

describe("handle times by slot", () => {
  test("TPoD is within 0.015 of simulation wherever the chain takes the question", () => {
    const judges: string[] = [];
    const anyDay = fc.record({
      swings: fc.array(fc.constantFrom(-0.3, -0.1, 0, 0.1, 0.3), { minLength: 4, maxLength: 4 }),
      load: fc.constantFrom(2, 8, 25),
      handleTime: fc.constantFrom(240, 900),
      targetWait: fc.constantFrom(0, 20, 240),
      patience: fc.constantFrom(120, 600, Infinity),
      spare: fc.constantFrom(0, 1, 1.5),
    });
    fc.assert(
      fc.property(anyDay, ({ swings, load, handleTime, spare, ...fields }) => {
        const arrivals = swings.map(() => (load * 1800) / handleTime);
        const scenario = scenarioOf({
          ...CALLS,
          ...fields,
          arrivals,
          handleTime: swings.map((swing) => handleTime * (1 + swing)),
        });
        const staff = swings.map((swing) => Math.ceil(load * (1 + swing) + spare * Math.sqrt(load)));
        const { judge, tpod } = judged(scenario, staff);
        judges.push(judge);
        if (judge !== "chain") return;
        const simulation = played(scenario, staff, 1e6);
        expect(largestGap(tpod, simulation.tpod, simulation.standardError.tpod)).toBeLessThan(0.008);
      }),
      { seed: 1, numRuns: 24 },
    );
    expect(judges.filter((judge) => judge === "chain").length).toBeGreaterThan(8);
    expect(judges).toContain("simulation");
  });

  test("a long line across large swings is simulated, and a plan for it holds on fresh arrivals", () => {
    const scenario = scenarioOf({
      slotSeconds: 1800,
      arrivals: [90, 90, 90, 90],
      handleTime: [780, 420, 780, 420],
      targetWait: 1200,
    });
    const staff = planStaff(scenario, 0.8, DEFAULT_SETTINGS);
    expect(judged(scenario, staff).judge).toBe("simulation");
    expect(Math.min(...played(scenario, staff, 3e6).serviceLevel)).toBeGreaterThan(0.785);
  });
});

test.each([
  ["a day of calls", { ...CALLS, arrivals: [150, 330, 200], forecastError: 0.1 }, [26, 52, 33]],
  [
    "a day on which nobody gives up",
    { ...CALLS, arrivals: [60, 90], patience: Infinity, forecastError: 0.3 },
    [11, 16],
  ],
  [
    "days that run into each other",
    {
      arrivals: [70, 40, 70, 40],
      slotSeconds: 43_200,
      handleTime: 7200,
      targetWait: 1800,
      patience: 14_400,
      forecastError: 0.2,
      start: "cyclic",
    },
    [15, 9, 14, 10],
  ],
] as [string, ScenarioFields, number[]][])("forecast error is a mixture of volumes: %s", (_, fields, staff) => {
  const scenario = scenarioOf(fields);
  const [found, simulation] = [judged(scenario, staff), played(scenario, staff, 4e6)];
  expect(found.judge).toBe("chain");
  for (const measure of ["tpod", "abandoned", "occupancy"] as const)
    expect(largestGap(found[measure], simulation[measure], simulation.standardError[measure])).toBeLessThan(0.002);
  const withoutError = judged({ ...scenario, forecastError: 0 }, staff);
  expect(largestGap(withoutError.tpod, simulation.tpod, simulation.standardError.tpod)).toBeGreaterThan(0.01);
});

test.each([
  ["staff who rise and fall", {}, [8, 14, 9, 12]],
  ["fractions of people", {}, [9.7, 10.3, 10.9, 9.1]],
  ["a slot with nobody", {}, [12, 0, 20, 11]],
  ["people who give up", { patience: 30_000, levelBasis: "offered" }, [8, 12, 7, 10]],
] as [string, object, number[]][])("a wait of hours behind a long line, with %s", (_, fields, staff) => {
  const scenario = scenarioOf({ arrivals: [260, 240, 120, 40], handleTime: 300, targetWait: 7200, ...fields });
  const [found, simulation] = [judged(scenario, staff), played(scenario, staff, 4e6)];
  expect(found.approximateWithin).toBeGreaterThan(0);
  expect(found.tpod.some((share) => share > 0.1 && share < 0.9)).toBe(true);
  for (const measure of ["tpod", "serviceLevel", "abandoned"] as const)
    expect(largestGap(found[measure], simulation[measure], simulation.standardError[measure])).toBeLessThan(0.003);
  const ratios = [
    ...found.meanWait.map((wait, slot) => wait / simulation.meanWait[slot]),
    ...found.findings.asa.map((wait, slot) => wait / simulation.findings.asa[slot]),
    found.findings.waitingAtClosing[3] / simulation.findings.waitingAtClosing[3],
  ];
  for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.02);
});

// CCmath's worked example, with the level on offered and the speed of answer computed outside this project.
test("the speed of answer and the level on offered settle on Erlang A's", () => {
  const scenario = scenarioOf({
    arrivals: [240],
    handleTime: 180,
    patience: 60,
    targetWait: 0.333 * 60,
    start: "cyclic",
  });
  const { serviceLevel, findings } = judged(scenario, [14]);
  expect([serviceLevel[0], findings.offeredLevel[0], findings.asa[0] / 60]).toEqual(
    [0.879661, 0.861472, 0.058918].map((value) => expect.closeTo(value, 4)),
  );
});

describe("past the chain's limits", () => {
  const DAY = { arrivals: new Array(24).fill(0.01), handleTime: 300, targetWait: 20, start: "cyclic" as const };

  test.each([
    [{ ...DAY, handleTime: 90 * 86_400 }, /^handleTime .* limit of 1,000 slots/],
    [{ ...DAY, slotSeconds: 60, targetWait: 7 * 86_400 }, /^targetWait .* limit of 2,500 slots/],
    [{ arrivals: [3e6, 0, 0], handleTime: 10, targetWait: 7200 }, /limit of 250,000 people/],
  ])("a plan is refused by the limit's name: %#", (fields, message) => {
    expect(() => planStaff(scenarioOf(fields), 0.8, DEFAULT_SETTINGS)).toThrow(message);
  });

  test("a given plan is simulated", () => {
    const scenario = scenarioOf({ arrivals: [3e5], handleTime: 10, targetWait: 3600 });
    const { judge, tpod } = evaluatePlan(scenario, [10], { ...DEFAULT_SETTINGS, runs: 2 });
    // 3,600 an hour are served, so those who come in the first 44 seconds are in time.
    expect([judge, tpod[0]]).toEqual(["simulation", expect.closeTo(1 - 3600 / (3e5 - 3600), 3)]);
  });
});

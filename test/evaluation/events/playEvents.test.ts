import fc from "fast-check";
import { playPeople } from "../../../src/evaluation/events/centre.ts";
import { type EventSimulation, playEvents } from "../../../src/evaluation/events/playEvents.ts";
import { staffedStretches } from "../../../src/evaluation/simulation/player.ts";
import { simulate, simulateBatch, summarize } from "../../../src/evaluation/simulation/simulate.ts";
import { type Measure, MEASURES } from "../../../src/model/measures.ts";
import { type ScenarioFields, scenarioOf } from "../../../src/model/scenario.ts";
import { sum } from "../../../src/model/sums.ts";
import { EXACT_TPOD } from "../exactTpod.ts";
import { anyCase, peopleOf } from "../simulation/support.ts";

const play = (fields: ScenarioFields, staff: number[], runs: number) =>
  playEvents(scenarioOf(fields), staff, { runs, seed: 1 });

function expectNear(played: EventSimulation, measure: Measure, slot: number, expected: number) {
  const error = played.standardError[measure][slot];
  expect(error).toBeLessThan(Math.max(0.02, 0.06 * expected));
  expect(Math.abs(played[measure][slot] - expected)).toBeLessThan(4 * error + 5e-5);
}

describe("outside values", () => {
  const STEADY = { arrivals: [1000], slotSeconds: 18_000, handleTime: 180, targetWait: 20, start: "cyclic" as const };

  test("Erlang C, in Call Centre Helper's worked example", () => {
    const played = play(STEADY, [14], 400);
    expectNear(played, "delayed", 0, 0.1741);
    expectNear(played, "serviceLevel", 0, 0.88835);
    expectNear(played, "meanWait", 0, 7.835937);
    expect(played.settled).toBe(true);
    expect(play(STEADY, [10], 1).settled).toBe(false);
  });

  // From pyworkforce's tests, or computed from the same stationary distribution.
  test.each([
    ["potential", 0.918714],
    ["offered", 0.916792],
    ["answered", 0.929794],
    ["net", 0.923407],
  ] as const)("Erlang A on the %s basis", (levelBasis, level) => {
    const played = play({ ...STEADY, patience: 300, levelBasis }, [14], 80);
    expectNear(played, "serviceLevel", 0, level);
    expectNear(played, "delayed", 0, 0.14526);
    expectNear(played, "abandoned", 0, 0.013984);
    expectNear(played, "meanWait", 0, 4.599233);
    expectNear(played, "meanQueue", 0, 0.233062);
    expectNear(played, "occupancy", 0, 0.704297);
  });

  // The examples of Buist and L'Ecuyer's ContactCenters. The tolerances are four standard errors of the difference.
  test.each([
    [Infinity, 1816.2, 18, 0.099, 0.015, 0],
    [60, 1906.0, 12, 0.024, 0.003, 58.6],
  ])("a day of ContactCenters with a patience of %d s", (patience, inTime, within, asa, asaWithin, gaveUp) => {
    const fields = { arrivals: [4.2 * 480], slotSeconds: 480 * 60, handleTime: 120, targetWait: 20, patience };
    const { findings, totals } = play(fields, [12], 200);
    expect(Math.abs(findings.offeredLevel[0] * totals.arrived - inTime)).toBeLessThan(within);
    expect(Math.abs(findings.asa[0] / 60 - asa)).toBeLessThan(asaWithin);
    expect(Math.abs(totals.gaveUp - gaveUp)).toBeLessThan(5);
  });

  test.each(EXACT_TPOD)("the exact TPoD of a plan that changes: case %#", (fields, staff, tpod) => {
    const played = play(fields, staff, 800);
    tpod.forEach((expected, slot) => expectNear(played, "tpod", slot, expected));
  });
});

test("a day worked out by hand: a fall in staff, a ghost, and half a person who stays after closing", () => {
  const scenario = scenarioOf({ arrivals: [3, 2], slotSeconds: 100, handleTime: 100, targetWait: 20 });
  const people = [
    { arrival: 0, service: 120, patience: Infinity },
    { arrival: 10, service: 130, patience: Infinity },
    { arrival: 20, service: 50, patience: 30 },
    { arrival: 110, service: 80, patience: Infinity },
    { arrival: 160, service: 40, patience: Infinity },
  ];
  const run = playPeople(scenario, [2, 0.5], people);
  expect(run.waits).toEqual([0, 0, 120, 30, 60]);
  expect(run.visits.map(({ state }) => state)).toEqual(["served", "served", "gave up", "served", "served"]);
  expect(run).toMatchObject({ timeOnDuty: 250, serviceAbovePlan: 70, overtime: 60 });
  expect(run).toMatchObject({ waitingAtClosing: [0, 40], inHandAtClosing: [0, 20] });
});

test("nobody and no work is lost, and no figure is NaN", () => {
  const property = fc.property(anyCase, ({ scenario, staff }) => {
    fc.pre(scenario.start === "empty" || scenario.patience < Infinity || sum(staff) === 0);
    const played = playEvents(scenario, staff, { runs: 2, seed: 1 });
    const { arrived, served, gaveUp, stillWaiting, workServed, timeOnDuty, overtime, serviceAbovePlan } = played.totals;
    expect(served + gaveUp + stillWaiting).toBe(arrived);
    expect(timeOnDuty).toBeCloseTo(sum(staff) * scenario.slotSeconds, 6);
    const columns = MEASURES.flatMap((measure) => [played[measure], played.standardError[measure]]);
    expect([...columns, ...Object.values(played.findings)].flat().filter(Number.isNaN)).toEqual([]);
    if (scenario.start === "cyclic") return;
    const withinPlan = sum(staff.map((people, slot) => people * played.occupancy[slot])) * scenario.slotSeconds;
    expect(withinPlan + serviceAbovePlan + overtime).toBeCloseTo(workServed, 5);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("given the same people, the fast simulator finds the same work at each closing", () => {
  const options = { runs: 1000, seed: 7 };
  const property = fc.property(anyCase, fc.nat(999), ({ scenario: anyShape, staff }, run) => {
    // The fast simulator counts those who wait at their mean handle time.
    const scenario = { ...anyShape, handleSpread: { shape: "constant" as const, scv: 0 } };
    const { slots, backlog, unbounded } = staffedStretches(scenario, staff)[0].warmUp;
    fc.pre(!unbounded);
    const tally = simulateBatch(scenario, staff, options, { from: run, to: run + 1 });
    const { findings } = summarize(scenario, staff, options, tally);
    const people = peopleOf(scenario, options.seed, run, slots, backlog);
    const played = playPeople(scenario, staff, people, -slots * scenario.slotSeconds);
    staff.forEach((_, slot) => {
      expect(findings.waitingAtClosing[slot]).toBeCloseTo(played.waitingAtClosing[slot], 5);
      expect(findings.inHandAtClosing[slot]).toBeCloseTo(played.inHandAtClosing[slot], 5);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ["days apart", { dayStarts: [0, 2], daysApart: true, levelBasis: "answered" as const }],
  ["a cyclic range", { start: "cyclic" as const, levelBasis: "net" as const, shortAbandon: 100 }],
])("the two simulators agree on bursts, forecast error and other shapes over %s", (_, fields) => {
  const scenario = scenarioOf({
    arrivals: [10, 16, 12, 0],
    slotSeconds: 900,
    handleTime: [200, 400, 300, 300],
    handleSpread: { shape: "lognormal", scv: 1.5 },
    patience: 400,
    patienceSpread: { shape: "gamma", scv: 0.5 },
    arrivalScv: 3,
    forecastError: 0.3,
    targetWait: 30,
    ...fields,
  });
  const staff = [3, 5.5, 2.25, 0];
  const [played, fast] = [
    playEvents(scenario, staff, { runs: 1500, seed: 1 }),
    simulate(scenario, staff, { runs: 15_000, seed: 1 }),
  ];
  for (const slot of [0, 1, 2]) {
    for (const measure of MEASURES) expectNear(played, measure, slot, fast[measure][slot]);
    expect(played.findings.asa[slot] / fast.findings.asa[slot]).toBeCloseTo(1, 0.7);
    const gap = Math.abs(played.findings.waitingAtClosing[slot] - fast.findings.waitingAtClosing[slot]);
    expect(gap).toBeLessThanOrEqual(4 * played.findings.waitingAtClosingError[slot]);
  }
  expect(Math.abs(played.totals.overtime - fast.overtime.value)).toBeLessThan(4 * played.totalsError.overtime);
});

import { simulate } from "../../src/evaluation/simulation/simulate.ts";
import { LEVEL_BASES, type Scenario } from "../../src/model/scenario.ts";
import { DEFAULT_SETTINGS, METHODS } from "../../src/model/settings.ts";
import { planStaff } from "../../src/planning/plan.ts";
import { callCentre, judged, lowestLevel, plan, sumOf, ward } from "./support.ts";

const slotsWithSpare = (scenario: Scenario, staff: number[], level: number) =>
  [...staff.keys()].filter((slot) => lowestLevel(scenario, staff.with(slot, staff[slot] - 1)) > level + 0.001);

describe.each([
  ["patient callers", callCentre(), 0.8],
  ["impatient callers", callCentre({ patience: 60 }), 0.8],
  ["callers who never give up", callCentre({ patience: Infinity }), 0.8],
  ["a ward", ward(), 0.9],
] as const)("for %s", (_, scenario, level) => {
  test("every slot holds, and none holds with a person fewer", () => {
    const staff = plan(scenario, level);
    expect(lowestLevel(scenario, staff)).toBeGreaterThanOrEqual(level);
    expect(slotsWithSpare(scenario, staff, level)).toEqual([]);
  });

  test("unrounded, every slot lands just on the level", () => {
    const { serviceLevel } = judged(scenario, plan(scenario, level, { rounding: "none" }));
    expect(Math.min(...serviceLevel)).toBeGreaterThanOrEqual(level);
    expect(sumOf(serviceLevel) / serviceLevel.length).toBeLessThan(level + 0.01);
  });
});

test("it holds where the formula and Erlang A do not", () => {
  for (const method of ["formula", "erlang-a"] as const) {
    expect(lowestLevel(ward(), plan(ward(), 0.9, { method }))).toBeLessThan(0.88);
  }
});

test("a long wait digs no holes in a smooth day", () => {
  const staff = plan(ward({ targetWait: 7200 }), 0.9);
  const depths = staff.map((people, slot) => Math.min(staff.at(slot - 1)!, staff[(slot + 1) % 24]) - people);
  expect(Math.max(...depths)).toBeLessThanOrEqual(2);
});

test.each(LEVEL_BASES)("it meets the level on the %s basis", (levelBasis) => {
  const scenario = callCentre({ patience: 60, targetWait: 60, shortAbandon: 10, levelBasis });
  const staff = plan(scenario, 0.85);
  expect(lowestLevel(scenario, staff)).toBeGreaterThanOrEqual(0.85);
  expect(slotsWithSpare(scenario, staff, 0.85)).toEqual([]);
});

test("shrinkage is rounded once, and the paid plan holds", () => {
  const paid = plan(callCentre(), 0.8, { shrinkage: 0.3 });
  expect(sumOf(paid)).toBeLessThan(sumOf(plan(callCentre(), 0.8).map((people) => Math.ceil((people * 10) / 7))));
  const withOneFewer = paid.map((people, slot) =>
    lowestLevel(callCentre(), paid.with(slot, people - 1), { shrinkage: 0.3 }),
  );
  expect(Math.max(...withOneFewer)).toBeLessThan(0.801);
  expect(lowestLevel(callCentre(), paid, { shrinkage: 0.3 })).toBeGreaterThanOrEqual(0.8);
});

test.each([callCentre(), ward()])("an occupancy cap holds in every slot: case %#", (scenario) => {
  const { occupancy } = judged(scenario, plan(scenario, 0.6, { maxOccupancy: 0.75 }));
  expect(Math.max(...occupancy)).toBeLessThanOrEqual(0.75);
  expect(Math.max(...occupancy)).toBeGreaterThan(0.7);
});

test.each(METHODS)("%s keeps minStaff in open slots, and nobody in closed ones", (method) => {
  const staff = plan(callCentre({ arrivals: [0, 2, 300, 0, 0, 2] }), 0.8, { method, minStaff: 4, rounding: "down" });
  expect(staff.with(2, -1)).toEqual([0, 4, -1, 0, 0, 4]);
});

test("work that runs on into a slot without arrivals keeps people there", () => {
  const staff = plan(ward({ arrivals: [10, 10, 10, 0, 0, ...new Array(19).fill(0)] }), 0.9);
  expect(staff[4]).toBeGreaterThan(3);
  expect(staff[20]).toBe(0);
});

test("the roundings come in order", () => {
  const [down, nearest, up] = (["down", "nearest", "up"] as const).map((rounding) =>
    plan(callCentre(), 0.8, { rounding }),
  );
  up.forEach((people, slot) =>
    expect([down[slot], nearest[slot], people].toSorted((a, b) => a - b)).toEqual([down[slot], nearest[slot], people]),
  );
  expect(sumOf(down)).toBeLessThan(sumOf(up));
});

test("days that are apart are each planned as if alone", () => {
  const { arrivals } = callCentre();
  const twoDays = callCentre({
    arrivals: [...arrivals, ...arrivals],
    daysApart: true,
    dayStarts: [0, arrivals.length],
  });
  expect(plan(twoDays, 0.8)).toEqual([...plan(callCentre(), 0.8), ...plan(callCentre(), 0.8)]);
});

test("progress only rises, and ends at 1", () => {
  const reports: number[] = [];
  planStaff(ward(), 0.9, DEFAULT_SETTINGS, (done) => reports.push(done));
  expect(reports.length).toBeGreaterThan(20);
  expect(reports.filter((done, index) => done < reports[index - 1] - 1e-12)).toEqual([]);
  expect(reports.at(-1)).toBe(1);
});

test.each([
  [
    "bursty arrivals and long tails",
    {
      arrivalScv: 4,
      handleSpread: { shape: "lognormal", scv: 4 },
      patienceSpread: { shape: "hyperexponential", scv: 4 },
    },
  ],
  ["a forecast error of 10%", { forecastError: 0.1 }],
  ["handle times by slot", { handleTime: [200, 220, 260, 280, 260, 240, 200, 240, 260, 280] }],
] as const)("with %s, a fresh simulation finds it on target", (_, fields) => {
  const scenario = callCentre(fields as object);
  const staff = plan(scenario, 0.8);
  expect(judged(scenario, staff).judge).toBe("arrivalScv" in fields ? "simulation" : "chain");
  expect(lowestLevel(scenario, staff)).toBeGreaterThanOrEqual(0.8);
  const { tpod } = simulate(scenario, staff, { runs: 5000, seed: 2 });
  expect(Math.max(...tpod)).toBeLessThan(0.22);
  expect(sumOf(tpod) / tpod.length).toBeGreaterThan(0.16);
});

test("a lower level never costs more where the wait is most of a slot", () => {
  const arrivals = [13.2, 26.3, 37.9, 74.1, 77.8, 108.9, 80.8, 79.7, 57.8, 38.8, 26.9, 12];
  const counter = callCentre({ arrivals, slotSeconds: 900, handleTime: 180, targetWait: 600, patience: Infinity });
  const people = [0.6, 0.8, 0.9].map((level) => sumOf(plan(counter, level)));
  expect(people).toEqual(people.toSorted((one, other) => one - other));
});

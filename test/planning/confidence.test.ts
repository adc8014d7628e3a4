import { evaluatePlan } from "../../src/evaluation/evaluate.ts";
import { summary } from "../../src/library/planning.ts";
import { type Scenario, scenarioOf } from "../../src/model/scenario.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../src/model/settings.ts";
import { weightedMean } from "../../src/model/sums.ts";
import { planStaff } from "../../src/planning/plan.ts";
import { playDailyLevels } from "../evaluation/days/eventDays.ts";

const queue = { arrivals: [22, 61, 47, 18], handleTime: 240, targetWait: 20, patience: 300 };
const day = scenarioOf(queue);
const NINE_IN_TEN: Settings = { ...DEFAULT_SETTINGS, levelOver: "day", confidence: 0.9, runs: 1000 };
const plan = (scenario: Scenario, settings: Partial<Settings> = {}) =>
  planStaff(scenario, 0.8, { ...NINE_IN_TEN, ...settings });

/** For each day, the share of fresh runs of the event simulator, which has no part in planning, that reach 80%. */
function countDaysMet(scenario: Scenario, onDuty: number[], runs: number): number[] {
  const played = playDailyLevels(scenario, onDuty, runs, 2);
  return played[0].map((_, at) => played.filter((levels) => levels[at] >= 0.8).length / runs);
}

// Unrounded, since in so small a team one whole person is worth more days than the band is wide.
test.each<[string, Partial<Scenario>, number]>([
  ["chance alone", {}, 0],
  ["both forecast errors and shrinkage", { forecastError: 0.2, slotError: 0.15 }, 0.3],
])("with %s, 88 to 93%% of fresh days meet the target", (_, fields, shrinkage) => {
  const scenario = { ...day, ...fields };
  const staff = plan(scenario, { rounding: "none", shrinkage, runs: 2000 });
  const onDuty = staff.map((people) => people * (1 - shrinkage));
  const [share] = countDaysMet(scenario, onDuty, 2000);
  expect(share).toBeGreaterThanOrEqual(0.88);
  expect(share).toBeLessThanOrEqual(0.93);
});

test("a small team has nobody to spare", () => {
  const staff = plan(day);
  expect(countDaysMet(day, staff, 1000)[0]).toBeGreaterThanOrEqual(0.88);
  for (const slot of staff.keys()) {
    expect(countDaysMet(day, staff.with(slot, staff[slot] - 1), 400)[0]).toBeLessThan(0.88);
  }
});

test("a quiet day and a busy one each have the confidence that was asked", () => {
  const days = scenarioOf({ ...queue, arrivals: [9, 14, 8, 30, 50, 25], dayStarts: [0, 3], daysApart: true });
  const staff = plan(days, { confidence: 0.7, rounding: "none", runs: 2000 });
  // Three standard errors of the plan's runs and the test's together, around an aim of 71%.
  for (const share of countDaysMet(days, staff, 1000)) expect(Math.abs(share - 0.71)).toBeLessThan(0.053);
});

test("a low confidence gives up neither the floor nor a cap", () => {
  const judge = (settings: Partial<Settings>) =>
    evaluatePlan(day, plan(day, { confidence: 0.5, runs: 200, ...settings }), DEFAULT_SETTINGS);
  expect(Math.min(...judge({ slotFloor: 0.8 }).serviceLevel)).toBeGreaterThanOrEqual(0.8);
  expect(weightedMean(judge({ maxAbandoned: 0.02 }).abandoned, day.arrivals)).toBeLessThanOrEqual(0.02);
});

test.each([
  [6, "holds"],
  [5, "misses"],
])("with %i seats the plan fits them, and the verdict says that it %s, as fresh days do", (maxStaff, outcome) => {
  const staff = plan(day, { maxStaff });
  expect(Math.max(...staff)).toBe(maxStaff);
  expect(countDaysMet(day, staff, 600)[0] >= 0.88).toBe(outcome === "holds");
  const options = { levelOver: "day", confidence: 0.9, runs: 500 } as const;
  expect(summary({ ...queue, serviceLevel: 0.8, staff, options }).verdict.outcome).toBe(outcome);
});

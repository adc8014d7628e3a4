import { playEvents } from "../../src/evaluation/events/playEvents.ts";
import { perf, staff as staffFor } from "../../src/index.ts";
import { type Scenario, type ScenarioFields, scenarioOf } from "../../src/model/scenario.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../src/model/settings.ts";
import { peopleAvailable } from "../../src/model/slotRules.ts";
import { NO_LEVEL } from "../../src/model/target.ts";
import { callCentre, judged, plan, sumOf } from "./support.ts";

type Options = Partial<Settings>;

const small = (fields: Partial<ScenarioFields> = {}) =>
  scenarioOf({
    arrivals: [6, 14, 28, 22, 12, 4],
    slotSeconds: 1800,
    handleTime: 180,
    targetWait: 20,
    patience: 345,
    ...fields,
  });
const LOGNORMAL = { handleSpread: { shape: "lognormal", scv: 1.5 } } as const;
const PATIENT = { patience: Infinity };

/** The most that any slot uses of a cap or of what its level allows, by the product's own judge. */
function findUse(scenario: Scenario, staff: number[], level: number, options: Options): number {
  const { maxAsa = Infinity, maxAbandoned = 1 } = options;
  const { asa, abandoned, serviceLevel } = judged(scenario, staff, options);
  const uses = staff.flatMap((_, slot) => [
    asa[slot] / maxAsa,
    abandoned[slot] / maxAbandoned,
    level === NO_LEVEL ? 0 : (1 - serviceLevel[slot]) / (1 - level),
  ]);
  return Math.max(...uses);
}

function expectToHoldInEvents(scenario: Scenario, staff: number[], options: Options): void {
  const settings = { ...DEFAULT_SETTINGS, ...options };
  const runs = Math.ceil(25_000 / sumOf(scenario.arrivals));
  const played = playEvents(scenario, peopleAvailable(scenario, staff, settings), { runs, seed: 1 });
  const { abandoned, meanWait } = played.standardError;
  staff.forEach((_, slot) => {
    // Those answered wait less than all would, so the error of the mean wait covers theirs.
    expect(played.findings.asa[slot] - 3.5 * meanWait[slot]).toBeLessThanOrEqual(settings.maxAsa);
    expect(played.abandoned[slot] - 3.5 * abandoned[slot]).toBeLessThanOrEqual(settings.maxAbandoned);
  });
}

describe("the refined method", () => {
  test.each<[string, Scenario, number, Options]>([
    ["a small day, ASA alone", small(), NO_LEVEL, { maxAsa: 15 }],
    ["a small day, a level and both caps", small(), 0.8, { maxAsa: 12, maxAbandoned: 0.04 }],
    [
      "a large day, abandonment alone",
      callCentre({ arrivals: [150, 290, 340, 200] }),
      NO_LEVEL,
      { maxAbandoned: 0.01 },
    ],
    ["nobody giving up", small(PATIENT), NO_LEVEL, { maxAsa: 30 }],
    ["a closing at midday", small({ arrivals: [10, 20, 0, 0, 20, 10] }), NO_LEVEL, { maxAsa: 20 }],
    ["a range that repeats", small({ start: "cyclic" }), NO_LEVEL, { maxAbandoned: 0.05 }],
    ["AHT by slot", small({ handleTime: [120, 150, 180, 240, 240, 150] }), NO_LEVEL, { maxAsa: 15 }],
    ["forecast error", small({ forecastError: 0.15 }), NO_LEVEL, { maxAsa: 15 }],
    ["shrinkage", small(), 0.8, { maxAsa: 8, shrinkage: 0.3 }],
    ["a level for a day's wait", small({ targetWait: 86_400 }), 0.9, { maxAsa: 20 }],
  ])("%s: the caps hold, and need everyone", (_, scenario, level, options) => {
    const staff = plan(scenario, level, options);
    expect(findUse(scenario, staff, level, options)).toBeLessThanOrEqual(1);
    expectToHoldInEvents(scenario, staff, options);
    staff.forEach((people, slot) => {
      if (people > 1) expect(findUse(scenario, staff.with(slot, people - 1), level, options)).toBeGreaterThan(1);
    });
  });

  test.each<Options>([{ maxAsa: 15 }, { maxAbandoned: 0.03, unavailable: 0.2 }])("lognormal times, %j", (cap) => {
    const scenario = small({ ...LOGNORMAL, forecastError: 0.1, slotError: 0.25 });
    const options = { ...cap, runs: 1000 };
    const staff = plan(scenario, NO_LEVEL, options);
    expectToHoldInEvents(scenario, staff, options);
    expect(findUse(scenario, staff, NO_LEVEL, options)).toBeLessThanOrEqual(1);
    expect(findUse(scenario, staff.with(2, staff[2] - 1), NO_LEVEL, options)).toBeGreaterThan(1);
  });

  test("a cap of hours spreads the work flat", () => {
    const scenario = scenarioOf({ arrivals: [60, 40, 20, 10, 10, 10], handleTime: 600, targetWait: 20 });
    const staff = plan(scenario, NO_LEVEL, { maxAsa: 5400 });
    expectToHoldInEvents(scenario, staff, { maxAsa: 5400 });
    expect(Math.max(...staff)).toBeLessThanOrEqual(7);
    expect(sumOf(staff)).toBeLessThanOrEqual(29);
  });

  test("a cap that the level keeps anyway changes nothing", () => {
    expect(plan(small(), 0.8, { maxAsa: 500, maxAbandoned: 0.5 })).toEqual(plan(small(), 0.8));
  });

  test.each(["refined", "erlang-a"] as const)("%s leaves no slot empty where nobody would wait as long", (method) => {
    expect(plan(small({ patience: 10 }), NO_LEVEL, { maxAsa: 600, method })).toEqual([1, 1, 1, 1, 1, 1]);
  });
});

describe("published values", () => {
  test("Erlang C needs 10 people for 42 calls an hour of 10 minutes to be answered in 1 minute", () => {
    const queue = { arrivals: [42], handleTime: "10 min", targetWait: 20, slotMinutes: 60 };
    const options = { method: "erlang-c", maxAsa: "1 min" } as const;
    expect(staffFor({ ...queue, serviceLevel: "none", options })).toEqual([10]);
  });

  test.each([
    [{ method: "erlang-a" }, 6],
    [{ start: "cyclic" }, 4],
  ] as const)("14 people with a patience of 1 minute answer in .058918 minutes, %j", (options, digits) => {
    const queue = { arrivals: [240], handleTime: 180, targetWait: 20, patience: 60, slotMinutes: 60 };
    expect(perf({ ...queue, staff: 14, options }).asa[0] / 60).toBeCloseTo(0.058918, digits);
    const needs = [3.55, 3.52].flatMap((maxAsa) =>
      staffFor({ ...queue, serviceLevel: "none", options: { ...options, maxAsa } }),
    );
    expect(needs).toEqual([14, 15]);
  });
});

test.each<Options>([
  { method: "erlang-a", maxAsa: 10 },
  { method: "erlang-a", maxAbandoned: 0.02 },
  { method: "erlang-c", maxAsa: 10, shrinkage: 0.3 },
])("an unrounded Erlang plan just meets its cap, %j", (options) => {
  const scenario = callCentre();
  const staff = plan(scenario, 0.5, { ...options, rounding: "none" });
  expect(findUse(scenario, staff, 0.5, options)).toBeCloseTo(1, 9);
  const fewer = staff.map((people) => people - 0.01);
  const { asa, abandoned } = judged(scenario, fewer, options);
  expect(Math.min(...(options.maxAsa ? asa : abandoned))).toBeGreaterThan(options.maxAsa ?? options.maxAbandoned);
});

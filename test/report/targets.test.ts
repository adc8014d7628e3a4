import { compare } from "../../src/jobs/compare.ts";
import { NO_LEVEL } from "../../src/model/target.ts";
import { comparisonSheets } from "../../src/report/comparisonSheets.ts";
import { wordDaysMet } from "../../src/report/days.ts";
import { wordLeast, wordTargetCost } from "../../src/report/reach.ts";
import { localPool, smallStudy } from "../jobs/localPool.ts";

const pool = localPool();
afterAll(() => pool.close());

// Call Centre Helper's worked example: 100 calls a half-hour of 180 s each take 14 people for 80% in 20 s.
const STEADY = { arrivals: [100, 100, 100, 100], slotSeconds: 1800, handleTime: 180, patience: Infinity };
const ERLANG = { method: "erlang-c", runs: 200 };

const compared = (fields, request = {}) => {
  const study = smallStudy(fields);
  return compare({ study, subject: study.ownStaff ? "own" : "plan", ...request }, pool);
};
const rowOf = (sheet, label) => sheet.cells.find(([first]) => first === label);
const cellsIn = ({ cells }, { row, column, rows }) => cells.slice(row, row + rows).map((line) => line[column]);

test.each([
  [0.564, 0.8, "reaches 80% on 56% of"],
  [0.999, 0.8, "reaches 80% on over 99% of"],
  [0.001, 0.8, "reaches 80% on under 1% of"],
  [0.5, 0.7, "reaches its target on 50% of"],
])("a share of %d of days, the second of which aims at %d, %s", (value, level, words) => {
  const days: any = { days: [{ level: 0.8 }, { level }], share: { value }, spread: { low: 0.75, high: 0.854 } };
  expect(wordDaysMet(smallStudy() as any, days)).toBe(
    `A day's own level ${words} simulated days; on eight days in ten it lies between 75.0% and 85.4%.`,
  );
});

test("the gap to the least cost is in hours and as a share of the least", () => {
  expect(wordLeast(smallStudy(), 210, 200)).toMatch(/under 200 paid hours, so this one may be 10 hours \(5.0%\) above/);
});

describe("what the target would take", () => {
  test("is, past a budget, the hours of the plan without it", async () => {
    const { plans } = await compared({ settings: { runs: 200 } });
    const [{ staffHours, staff }] = plans;
    expect(wordTargetCost(await compared({ settings: { staffHours: staffHours - 8, runs: 200 } }))).toBe(
      `The target would take ${staffHours} paid hours (8 over the budget), with ${Math.max(...staff)} people at the peak.`,
    );
  });

  test("is given where a budget goes beyond it, and not where there is no limit", async () => {
    const [spare, free] = [{ staffHours: 32 }, {}].map((limit) =>
      compared({ scenario: STEADY, settings: { ...ERLANG, ...limit } }),
    );
    expect(wordTargetCost(await spare)).toBe("The target alone would take 28 paid hours (4 under the budget).");
    expect(wordTargetCost(await free)).toBeNull();
  });

  test("is, with too few seats, more seats, and no least cost is claimed", async () => {
    const { reach } = await compared({ settings: { levelOver: "day", maxStaff: 8, runs: 200 } });
    expect(reach.needed!.peakPeople).toBeGreaterThan(8);
    expect(reach.leastHours).toBeNull();
  });

  test("is, for shifts, their own hours and not those of the need", async () => {
    const comparison: any = await compared({ scenario: STEADY, settings: ERLANG });
    const wouldTake = { people: [{ shift: "Day", people: 14 }], paidHours: 112, cost: 900 };
    const scheduled = { schedule: { onQueue: { meetsTarget: false, wouldTake } } };
    const reach = { needed: { hours: 28, peakPeople: 14 } };
    expect(wordTargetCost({ ...comparison, subject: "shifts", scheduled, reach })).toMatch(/take 112 paid hours/);
  });
});

test("the Summary judges each day, and holds a slot only to its floor", async () => {
  // By Erlang C, 13 people give 79.6%, 12 give 64.0% and 14 give 88.8%. Each day starts empty, which adds a little.
  const [summary] = comparisonSheets(
    await compared({
      scenario: { ...STEADY, dayStarts: [0, 2] },
      calendar: { timeOfDay: [0, 1800, 0, 1800], day: [0, 0, 1, 1], dayNames: ["Mon", "Tue"], timesGiven: true },
      ownStaff: [16, 12, 12, 12],
      settings: { ...ERLANG, levelOver: "day", slotFloor: 0.5, runs: 1000 },
    }),
  );
  const [monday, tuesday] = ["Mon", "Tue"].map((day) => rowOf(summary, day));
  expect([monday, tuesday].map((row) => [row[1], row[2], row.at(-1)])).toEqual([
    [14, expect.closeTo(0.8), "Met"],
    [12, expect.closeTo(0.8), "Missed"],
  ]);
  expect(rowOf(summary, "Service level")).toEqual(expect.arrayContaining(["80%", "Missed", "on Tue"]));
  expect(rowOf(summary, "Floor of a slot")).toEqual(expect.arrayContaining(["50%", "Met"]));
  expect(rowOf(summary, "Your staff")[3]).toBe(0);
  expect(summary.charts[0].series.slice(0, 2).map(({ name, values }) => [name, cellsIn(summary, values)[0]])).toEqual([
    ["Target of the day", 0.8],
    ["Floor", 0.5],
  ]);
});

test("caps alone are charted by the one that binds", async () => {
  const settings = { maxAsa: 120, maxAbandoned: 0.05, runs: 200 };
  const comparison = await compared({ serviceLevel: NO_LEVEL, settings });
  const [summary] = comparisonSheets(comparison);
  const [{ title, series }] = summary.charts;
  expect([title, cellsIn(summary, series[0].values)[0]]).toEqual(["Simulated abandonment", 0.05]);
  expect(cellsIn(summary, series.at(-1)!.values)).toEqual([...comparison.plans[0].simulation.abandoned]);
  expect(rowOf(summary, "Part").slice(0, 3)).toEqual(["Part", "At most", "Simulated"]);
});

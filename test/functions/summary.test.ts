import fc from "fast-check";
import { callFunction } from "../../functions/calls.ts";
import { evaluatePlan } from "../../src/evaluation/evaluate.ts";
import { reachVerdict } from "../../src/evaluation/verdict/verdict.ts";
import * as ttga from "../../src/index.ts";
import { readCells } from "../../src/input/cells/cells.ts";
import { countCost } from "../../src/report/cost.ts";
import { summaryTable } from "../../src/report/summaryTable.ts";
import { localPool, smallStudy } from "../jobs/localPool.ts";

const pool = localPool();
afterAll(() => pool.close());

const times = (count: number, value: number) => new Array(count).fill(value);
const cells = (value: any) => (Array.isArray(value) ? value.map((cell) => [cell]) : [[value]]);
const call = (name: any, ...args: any[]) => callFunction(name, args.map(cells), { pool });
const summary = async (...args: any[]): Promise<any> => Object.fromEntries(await call("SUMMARY", ...args));
const DAY = { arrivals: [60, 120, 90], handleTime: 300, targetWait: 20, serviceLevel: 0.8, patience: 180 };

test("a plan that meets its level because three in four give up is not called sound", async () => {
  const queue = [times(12, 100), 300, 600, 0.8, 180];
  const staff = (await call("STAFF", ...queue)).flat();
  const rows = await summary(staff, ...queue);
  expect([Math.max(...(staff as number[])), rows.Status]).toEqual([2, "Holds with cautions"]);
  // Two people serve 24 of 100 an hour.
  expect(rows["Abandoned (share)"]).toBeCloseTo(0.76, 2);
  expect(rows["Caution 1"]).toMatch(/^7\d\.\d% .* give up .*levelBasis/);
  expect(rows["Caution 2"]).toMatch(/phone system would report 2\d\.\d%/);
});

test("two staff hours for forty hours of e-mail do not hold, unless the centre stays open", async () => {
  const plan = [[0, 0, 0, 0, 0, 0, 0, 2], times(8, 60), 300, "24 h", 0.9];
  const rows = await summary(...plan);
  expect([rows.Status, rows["Caution 1"]]).toEqual([
    "Does not hold",
    expect.stringMatching(/^At the closing after slot 8, 37\.8 hours/),
  ]);
  // Ten more minutes of it are in hand.
  expect(rows["Work left at closing (hours)"]).toBeCloseTo(38, 1);
  // What two people do in an hour and a quarter, and have in hand, is about 2.7 of the 40 hours.
  expect(rows["Growth that the plan can take (share)"]).toBeCloseTo(2.67 / 40 - 1, 2);
  expect(await summary(...plan, 0, 60, "overtime=none")).toMatchObject({
    Status: "Holds with cautions",
    "Caution 1": expect.stringMatching(/^The plan leaves 38 hours of work for after its slots end, 95\.0% of all/),
  });
});

test("the speed of answer and the level are Erlang C's in a steady queue", async () => {
  // Call Centre Helper's worked example (88.8%), and the R package ErlangC (7.8 s).
  const rows = await summary(14, times(2, 100), 180, 20, 0.8, 0, 30, "start=cyclic; hourlyCost=25");
  expect(rows["Service level (share)"]).toBeCloseTo(0.888, 3);
  expect(rows["Speed of answer, ASA (seconds)"]).toBeCloseTo(7.8, 1);
  expect(rows["Occupancy (share)"]).toBeCloseTo(10 / 14, 3);
  expect(rows).toMatchObject({ "Paid hours": 14, FTE: 1.75, Cost: 350, "Work left at closing (hours)": 0 });
});

test("the rows are the same for any plan, and no caution is lost", async () => {
  const plain = ttga.summary({ ...DAY, staff: 12 });
  const labels = summaryTable(plain).map(([label]) => label);
  for (const args of [
    [0, [0, 0], 300, 20, 0.8],
    [0, [50, 50], 300, 20, 0.8],
    [500, [1], 300, 20, 0.8],
    [1, times(24, 50), 300, 20, 0.8],
    [9, [60, 90], 300, 20, 0.8, 180, 60, "handleScv=2; arrivalScv=2; patienceScv=2; runs=50"],
  ]) {
    const table = await call("SUMMARY", ...args);
    expect(table.map(([label, ...rest]) => [label, rest.length])).toEqual(labels.map((label) => [label, 1]));
    expect(table.join()).not.toMatch(/NaN|undefined|Infinity|null/);
  }
  const cautions = [..."abcdefgh"].map((text) => ({ kind: "input" as const, text }));
  expect(
    summaryTable({ ...plain, cautions })
      .slice(-6)
      .map(([, text]) => text),
  ).toEqual([..."abcde", "f g h"]);
});

test("it goes by the real queue whatever the method, and says so", () => {
  const [real, erlang] = [{}, { method: "erlang-c" as const }].map((options) =>
    ttga.summary({ ...DAY, staff: 10, options }),
  );
  expect({ ...erlang, judgedBy: "", warnings: [] }).toEqual({ ...real, judgedBy: "" });
  expect(erlang.judgedBy).toContain("method=erlang-c");
});

test("a plan with no spare people can take next to no growth in its tightest slot, and more overall", () => {
  const request = { ...DAY, arrivals: [600, 1200, 900, 700, 1100, 800] };
  const staff = ttga.staff(request);
  const { growth, overallGrowth, busierLevel } = ttga.summary({ ...request, staff });
  expect(growth).toBeGreaterThanOrEqual(0);
  expect(growth).toBeLessThan(0.005);
  expect(overallGrowth).toBeGreaterThan(growth!);
  const busier = ttga.summary({ ...request, staff, arrivals: request.arrivals.map((count) => count * 1.1) });
  expect(busierLevel).toBeCloseTo(busier.serviceLevel!, 3);
});

test("any plan holds just under the growth that it is said to take, and not just over it", () => {
  const slot = fc.record({ arrivals: fc.integer({ min: 5, max: 80 }), staff: fc.integer({ min: 2, max: 9 }) });
  const rest = fc.record({ targetWait: fc.constantFrom(20, 600, 7200), patience: fc.constantFrom(0, 300) });
  const property = fc.property(fc.array(slot, { minLength: 1, maxLength: 3 }), rest, (slots, fields) => {
    const request = {
      ...DAY,
      ...fields,
      arrivals: slots.map((one) => one.arrivals),
      staff: slots.map((one) => one.staff),
    };
    const outcomeAt = (growth: number) => {
      const study: any = readCells({
        ...request,
        arrivals: request.arrivals.map((count) => count * (1 + growth)),
      }).study;
      const calculation = evaluatePlan(study.scenario, request.staff, study.settings);
      return reachVerdict(study, { staff: request.staff, calculation, simulation: null }).outcome;
    };
    const growth = ttga.summary(request).growth!;
    expect(outcomeAt(Math.min(4, growth) - 0.005)).toBe("holds");
    if (growth < Infinity) expect(outcomeAt(growth + 0.006)).toBe("misses");
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

describe("FTE", () => {
  const fte = (days: number, slotsPerDay: number, dayNames: string[] = []) => {
    const dayStarts = times(days, 0).map((_, day) => day * slotsPerDay);
    const study = smallStudy({
      scenario: { arrivals: times(days * slotsPerDay, 1), dayStarts, daysApart: slotsPerDay < 24 },
    });
    return countCost({ ...study, calendar: { ...study.calendar, dayNames } }, days * 80).fte;
  };

  // Ten people for eight hours a day are ten full-time people on five days a week, and fourteen on seven.
  test.each([
    [1, 10],
    [3, 10],
    [5, 10],
    [6, 12],
    [7, 14],
    [10, 10],
    [20, 10],
    [28, 14],
    [31, 14],
  ])("%d days need %d", (days, people) => {
    expect(fte(days, 8)).toBeCloseTo(people, 9);
    expect(fte(days, 24)).toBeCloseTo(people, 9);
  });

  test("dates and weekdays settle what a count cannot", () => {
    const dates = times(49, 0).map((_, day) => new Date(Date.UTC(2026, 0, 5 + day)));
    const names = (some: Date[]) => some.map((date) => date.toISOString().slice(0, 10));
    expect(fte(35, 8, names(dates.filter((date) => date.getUTCDay() % 6 > 0)))).toBeCloseTo(10, 9);
    expect(fte(20, 8, names(dates.slice(0, 20)))).toBeCloseTo(14, 9);
    expect(fte(12, 8, "Mon Tue Wed Thu Fri Sat Mon Tue Wed Thu Fri Sat".split(" "))).toBeCloseTo(12, 9);
  });
});

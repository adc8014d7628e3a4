// The functions that a planning sheet rests on: WHATIF, SCHEDULE and the argument slotStarts.
import { callFunction } from "../../functions/calls.ts";
import * as ttga from "../../src/index.ts";
import { sum, weightedMean } from "../../src/model/sums.ts";
import { localPool } from "../jobs/localPool.ts";

const pool = localPool();
afterAll(() => pool.close());

const asRange = (value: any) => (value === null ? null : [value].flat().map((row) => [row].flat()));
const call = (name: any, args: any[], signal?: AbortSignal) => callFunction(name, args.map(asRange), { pool, signal });

const DAY = {
  arrivals: [60, 0, 120, 90],
  handleTime: 300,
  targetWait: 20,
  serviceLevel: 0.8,
  patience: 180,
  slotMinutes: 30,
};
const STAFF = [14, 0, 25, 20];
const ARGUMENTS = [STAFF, DAY.arrivals, 300, 20, 0.8, 180, 30];

test("each what-if is what PERF and STAFF give for the changed inputs, in a cell as in the library", async () => {
  const answers = ttga.whatIf({ ...DAY, staff: STAFF });
  const direct = (change: object, staff = STAFF, madeUp = 0) => ({
    serviceLevel: expect.closeTo(weightedMean(ttga.perf({ ...DAY, ...change, staff }).serviceLevel, DAY.arrivals), 4),
    hours: (sum(ttga.staff({ ...DAY, ...change })) + madeUp) / 2,
  });
  expect(answers).toMatchObject([
    direct({}),
    direct({ arrivals: [66, 0, 132, 99] }),
    direct({ arrivals: [54, 0, 108, 81] }),
    direct({ handleTime: 330 }),
    direct({ handleTime: 270 }),
    direct({}, [13, 0, 24, 19], 3),
    direct({}, [12, 0, 23, 18], 6),
  ]);
  const [, ...rows] = await call("WHATIF", ARGUMENTS);
  expect(rows.map((row) => row.slice(0, 4))).toEqual(answers.map(Object.values));
  expect((await call("WHATIF", [...ARGUMENTS, "method=erlang-c; maxStaff=10"])).slice(1)).toEqual(rows);
});

test("WHATIF keeps its size with nobody left, and can be cancelled", async () => {
  const table = await call("WHATIF", [1, [3, 4], 300, 20, 0.8]);
  expect([table.length, table[7][1]]).toEqual([8, expect.closeTo(0, 9)]);
  const controller = new AbortController();
  const cancelled = call("WHATIF", [9, [61, 62], 300, 20, 0.8], controller.signal);
  controller.abort();
  await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
});

test("with slotStarts a list of two days is planned as their block is", async () => {
  const starts = ["Mon 08:00", "Mon 08:30", "Tue 08:00", "Tue 08:30"];
  const list = (slotStarts: any) => call("STAFF", [[40, 90, 20, 30], 900, 20, 0.8, 180, 30, null, null, slotStarts]);
  const [[a, c], [b, d]] = await call("STAFF", [
    [
      [40, 20],
      [90, 30],
    ],
    900,
    20,
    0.8,
    180,
    30,
  ]);
  expect((await list(starts)).flat()).toEqual([a, b, c, d]);
  expect((await list(null))[2][0]).toBeGreaterThan(Number(c));
  await expect(list(starts.slice(0, 2))).rejects.toThrow("slotStarts has 2 times, but arrivals has 4 cells");
});

test("SCHEDULE holds the target where shifts that only cover the need do not", async () => {
  const arrivals = [20, 50, 70, 60, 40, 25, 15, 10];
  const queue = { arrivals, handleTime: 1200, targetWait: 60, serviceLevel: 0.8, patience: 300, slotMinutes: 30 };
  const slotStarts = ["08:00", "08:30", "09:00", "09:30", "10:00", "10:30", "11:00", "11:30"];
  const shiftTypes = [{ name: "Any", first_start: "08:00", last_start: "10:00", hours: 2 }];
  const lowest = (staff: number[]) => Math.min(...ttga.perf({ ...queue, staff }).serviceLevel);
  expect(lowest((await ttga.shifts({ required: ttga.staff(queue), slotStarts, shiftTypes })).cover)).toBeLessThan(0.8);
  const { cover } = await ttga.schedule({ ...queue, slotStarts, shiftTypes });
  expect(lowest(cover)).toBeGreaterThanOrEqual(0.8);

  const types = [Object.keys(shiftTypes[0]), Object.values(shiftTypes[0])];
  const table = await call("SCHEDULE", [arrivals, 1200, 60, 0.8, 300, slotStarts, types]);
  expect((await call("COVER", [table, slotStarts])).flat()).toEqual(cover);
});

test("SCHEDULE ends with the distance from the least cost, in a row that sums and COVER pass over", async () => {
  const slotStarts = ["08:00", "08:30", "09:00", "09:30"];
  const arrivals = [60, 100, 120, 90];
  const shiftTypes = [{ name: "Any", first_start: "08:00", last_start: "09:00", hours: 1, cost: 100 }];
  const found = await ttga.schedule({ ...DAY, arrivals, slotStarts, shiftTypes, options: { levelOver: "day" } });
  const types = [Object.keys(shiftTypes[0]), Object.values(shiftTypes[0])];
  const table = await call("SCHEDULE", [arrivals, 300, 20, 0.8, 180, slotStarts, types, "levelOver=day"]);
  expect(table.at(-1)).toEqual(["NOTE", ...new Array(7).fill(""), expect.stringContaining("By our estimate")]);
  expect(sum(table.slice(1).map((row) => Number(row[6])))).toBe(found.cost);
  expect((await call("COVER", [table, slotStarts])).flat()).toEqual(found.cover);
});

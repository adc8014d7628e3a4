import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as ttga from "../src/index.ts";

const DAY = { arrivals: [60, 180, 300, 210, 90], slotMinutes: 30, handleTime: 300, targetWait: 20, patience: 600 };

test("the released exports are all there", () => {
  expect(Object.keys(ttga).sort()).toEqual([
    "InputError",
    "backtest",
    "cover",
    "fit",
    "forecast",
    "mps",
    "perf",
    "schedule",
    "shifts",
    "simulate",
    "staff",
    "summary",
    "tpod",
    "whatIf",
  ]);
});

test("the manual's example prints what it says, from the built package", () => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync("docs/library.md", "utf8"))!;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", code], { encoding: "utf8" });
  expect(output.trim().split("\n")).toEqual(code.match(/(?<=; \/\/ ).*/g));
});

test("tpod and perf give the value found by uniformization", () => {
  const request = { ...DAY, staff: [12, 33, 52, 38, 17] };
  expect(ttga.tpod(request)[3]).toBeCloseTo(0.4315, 3);
  expect(ttga.perf(request).serviceLevel[3]).toBeCloseTo(1 - 0.4315, 3);
});

test("options reach the engine, a 0 among them", () => {
  const total = (options: ttga.Options) =>
    ttga.mps({ ...DAY, serviceLevel: 0.8, options }).reduce((sum, price) => sum + price);
  expect(total({ method: "formula", arrivalScv: 0 })).toBeLessThan(total({ method: "formula" }));
});

test("bad input is refused by name", () => {
  expect(() => ttga.staff({ ...DAY, arrivals: [1, NaN], serviceLevel: 0.8 })).toThrow(/arrivals row 2/);
  expect(() => ttga.staff({ ...DAY, serviceLevel: 1 })).toThrow(ttga.InputError);
  expect(() => ttga.tpod(DAY as any)).toThrow(/staff is missing/);
});

test("shifts covers a need at the least cost", async () => {
  const { cover, cost } = await ttga.shifts({
    required: [1, 3, 3, 1],
    slotStarts: ["08:00", "09:00", "10:00", "11:00"],
    shiftTypes: [{ name: "Short", first_start: "08:00", last_start: "10:00", hours: 2 }],
  });
  expect({ cover, cost }).toEqual({ cover: [1, 3, 3, 1], cost: 8 });
});

test("cover counts the people on duty, day after day, with breaks taken off", () => {
  const schedule = [
    { day: 1, start: "08:00", end: "11:00", people: 2, break_start: "09:00", break_minutes: 60 },
    { day: 2, start: "09:00", end: "11:00", people: 3 },
  ];
  expect(ttga.cover({ schedule, slotStarts: ["08:00", "09:00", "10:00"] })).toEqual([2, 0, 2, 0, 3, 3]);
});

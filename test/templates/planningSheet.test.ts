import fc from "fast-check";
import { readBySlotTable } from "../../src/input/bySlot/bySlotTable.ts";
import { readForecast } from "../../src/input/forecast/forecast.ts";
import { studyOf } from "../../src/input/study/study.ts";
import { clockText } from "../../src/model/calendar.ts";
import { sum } from "../../src/model/sums.ts";
import { scheduleShifts } from "../../src/planning/shifts/schedule.ts";
import { countCost } from "../../src/report/cost.ts";
import { EXAMPLES } from "../../src/templates/examples.ts";
import { buildPlanningSheet, describePlan, TEMPLATES } from "../../src/templates/index.ts";
import { isTemplate, markAsValues } from "../../src/templates/mark.ts";
import { readTemplate } from "../../src/templates/read.ts";
import { suggestShiftTypes } from "../../src/templates/usualShifts.ts";
import { localPool } from "../jobs/localPool.ts";
import { DAY, halfHours, WEEK } from "./forecasts.ts";
import { calculated, drawn, Shown } from "./support.ts";

const pool = localPool();
afterAll(() => pool.close());

const TARGETS = { targetWait: "20", serviceLevel: "80%", patience: "3 min" };
const MET = "The shifts meet the target in every slot.";
const gridOf = (values: any[][]) => ({
  values,
  formats: values.map((row) => row.map((cell, column) => (column === 0 && cell < 1 ? "h:mm" : "General"))),
  firstRow: 0,
  firstColumn: 0,
});

function build(rows: any[][], typed: object = {}, { bySlot = undefined as any, choices = {}, date1904 = false } = {}) {
  const forecast = readForecast(gridOf(rows), choices);
  const inputs = { ...TARGETS, ...typed };
  const table = bySlot && readBySlotTable(gridOf(bySlot), "The table");
  const study: any = studyOf(forecast, inputs, { naming: "label", needsLevel: true, bySlot: table });
  const described = buildPlanningSheet(describePlan({ study, forecast, inputs, place: "Sheet1!A1:C9", date1904 }));
  return { study, described, sheet: drawn(described) };
}

const hours = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, at) => clockText(((from + at) % 24) * 3600));
const list = (days: string[], times: string[]) => [
  ["Date", "Time", "Calls"],
  ...days.flatMap((day) => times.map((time, slot) => [day, time, 10 + slot])),
];
const block = (days: string[], times: string[]) => [
  ["Time", ...days],
  ...times.map((time, slot) => [time, ...days.map(() => 10 + slot)]),
];
const dates = (...days: number[]) => days.map((day) => `2027-03-${String(day).padStart(2, "0")}`);
const WORKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri"];
const AHT = { handleTime: "240" };

test.each<[string, any[][], object, object?]>([
  ["a day with AHT", DAY, {}],
  ["a week of quarter-hours with a roster", WEEK, { shrinkage: "30%" }],
  ["dates under the 1904 system", WEEK, {}, { date1904: true }],
  ["a block of short days", block(WORKDAYS, hours(8, 18)), AHT],
  ["Monday to Friday round the clock", block(WORKDAYS, hours(0, 24)), AHT],
  ["a week round the clock", block([...WORKDAYS, "Sat", "Sun"], hours(0, 24)), AHT],
  ["three dates round the clock", list(dates(1, 2, 3), hours(0, 24)), AHT],
  ["a missing weekend", list(dates(4, 5, 8, 9), hours(0, 24)), AHT, { choices: { gaps: "skip" } }],
  ["two working weeks", list(dates(1, 2, 3, 4, 5, 8, 9, 10, 11, 12), hours(9, 17)), AHT],
  ["dates written day first", list(["12/03/2027", "15/03/2027"], hours(9, 17)), AHT],
  ["days of unequal length", [...list(["Fri"], hours(8, 20)), ...list(["Sat"], hours(9, 12)).slice(1)], AHT],
  ["nights", block(WORKDAYS, hours(18, 26)), AHT],
  [
    "the clocks going forward",
    list(dates(27, 28), hours(0, 24)).filter(([day, time]) => day + time !== "2027-03-2802:00"),
    AHT,
  ],
  ["no times", [["Calls"], [30], [50], [40], [20]], { ...AHT, slotMinutes: "30" }],
  [
    "an hourly rate",
    [
      ["Time", "Calls per hour"],
      ["08:00", 60],
      ["08:30", 80],
      ["09:00", 70],
    ],
    AHT,
  ],
  ["long waits and AHT by slot", DAY, { targetWait: "30 min", patience: "" }],
  [
    "options of 0",
    DAY,
    { handleScv: "0", seed: "0", overtime: "0", start: "empty", forecastError: "5", maxStaff: "40" },
  ],
  [
    "inputs by slot",
    list(["Mon", "Tue"], hours(8, 11)),
    AHT,
    {
      bySlot: [
        ["open", "service_level", "shrinkage", "max_staff"],
        [0, 0.9, 0.2, 9],
        [1, null, 0, null],
        [1, 0.7, 0.1, 9],
      ],
    },
  ],
])("the sheet plans what the pane does, for %s", (_, rows, inputs, ...[rest]) => {
  const { study, sheet } = build(rows, inputs, rest);
  const read = readTemplate(Shown.of(sheet).grid).study;
  const handleTime = study.scenario.handleTime.map((seconds: number) => expect.closeTo(seconds, 9));
  expect(read.scenario).toEqual({ ...study.scenario, handleTime });
  expect([read.settings, read.ownStaff, read.calendar.timeOfDay]).toEqual([
    study.settings,
    study.ownStaff,
    study.calendar.timeOfDay,
  ]);
  expect(read.cautions.map(({ kind }) => kind)).toEqual(study.cautions.map(({ kind }: any) => kind));
  expect(countCost(read, 100)).toEqual(countCost(study, 100));
});

test("a forecast that no sheet could plan as the pane does is refused", () => {
  expect(() => build([["Calls"], [30], [50]], { ...AHT, slotMinutes: "1440" })).toThrow("slots of up to 12 hours");
});

test("the suggested shift types cover any opening hours", async () => {
  const opening = fc.record({
    minutes: fc.constantFrom(60, 120),
    from: fc.integer({ min: 0, max: 11 }),
    length: fc.oneof(fc.integer({ min: 2, max: 12 }), fc.constant(12)),
    days: fc.integer({ min: 1, max: 2 }),
  });
  await fc.assert(
    fc.asyncProperty(opening, async ({ minutes, from, length, days }) => {
      const times = Array.from({ length: (length * 120) / minutes }, (_, slot) =>
        clockText(((from * 120 + slot * minutes) % 1440) * 60),
      );
      const { study } = build(block(WORKDAYS.slice(0, days), times), AHT);
      const { slotSeconds, start } = study.scenario;
      const request = {
        calendar: study.calendar,
        slotSeconds,
        cyclic: start === "cyclic",
        shiftTypes: suggestShiftTypes(study),
      };
      const { shortfalls } = await scheduleShifts({ ...request, required: study.scenario.arrivals.map(() => 3) });
      expect(shortfalls).toEqual([]);
    }),
    { seed: 1, numRuns: 8 },
  );
});

test("the formulas give the pane's plan, and follow rows that are added and taken away", async () => {
  const { study, sheet } = build(DAY, { hourlyCost: "20" });
  const first = await calculated(sheet, pool);
  const need = await pool.runCached("plan", [study.scenario, 0.8, study.settings], {});
  const paid = sum(first.column("Cover by the shifts")) / 2;
  expect([first.verdict, first.errors, first.column("Need")]).toEqual([MET, [], need]);
  expect(first.result("Paid hours")).toEqual([sum(need) / 2, paid, ""]);
  expect([first.result("FTE")[1], first.result("Cost at the hourly cost")[1]]).toEqual([paid / 8, paid * 20]);
  expect(first.whatIf("As forecast").slice(1)).toEqual(
    [first.result("Level of the lowest slot")[1], sum(need) / 2, 0].map((figure) => expect.closeTo(figure, 4)),
  );

  const row = first.firstSlotRow;
  const longer = await calculated(sheet.put(`A${row + 34}`, halfHours(34, 40)), pool);
  expect(longer.column("Need")).toHaveLength(40);
  expect(longer.verdict).toMatch(/^The shifts leave some slots short/);
  expect(longer.values.flat()).toContainEqual(expect.stringContaining("only the first 34 of the 40 slots"));

  const shorter = await calculated(sheet.put(`A${row + 20}`, new Array(20).fill([null, null, null])), pool);
  expect([shorter.verdict, shorter.column("Need").length]).toEqual([MET, 20]);
});

const SHORT_DAY = DAY.slice(0, 9);
test.each<[string, string, number, any[][], RegExp, string?]>([
  ["arrivals without starts", "B", 8, [[9], [9]], /^This plan does not cover/, "Give every slot its start"],
  ["rows after a blank one", "A", 9, halfHours(9, 11), /^This plan does not cover/, "Give every slot its start"],
  [
    "a row cleared in the middle",
    "A",
    3,
    [[null, null, null]],
    /^This plan does not cover/,
    "Give every slot its start",
  ],
  ["rows past the room", "A", 108, halfHours(9, 11), /^This plan does not cover/, "Give every slot its start"],
  ["rows without AHT", "A", 8, [[16 / 48, 9]], /^There is no plan yet/, "is blank or 0"],
  ["no rows", "A", 0, new Array(8).fill([null, null]), /^There is no forecast/, "Give every slot its start"],
  ["a first row without its formulas", "E", 0, [[null, null, null]], /has lost its formulas/],
])("%s: the sheet says so in words", async (_, column, slot, rows, verdict, ...[refusal]) => {
  const { sheet } = build(SHORT_DAY);
  const shown = await calculated(sheet.put(`${column}${Shown.of(sheet).firstSlotRow + slot}`, rows), pool);
  expect(shown.verdict).toMatch(verdict);
  if (!refusal) return;
  expect(typeof shown.result("FTE")[1]).not.toBe("number");
  expect(() => readTemplate(shown.grid)).toThrow(refusal);
});

test("a roster is judged beside the shifts, inputs by slot count, and a new row must have its own", async () => {
  const rows = [["Time", "Calls", "Agents"], ...hours(8, 14).map((time) => [time, 60, 4])];
  const bySlot = [["open", "service_level"], [0, null], [1, 0.95], ...new Array(4).fill([1, null])];
  const { sheet } = build(rows, AHT, { bySlot });
  const shown = await calculated(sheet, pool);
  expect(shown.column("Target")).toEqual([0.8, 0.95, 0.8, 0.8, 0.8, 0.8]);
  expect(shown.column("Cover by the shifts")[0]).toBe(0);
  expect(shown.result("Verdict").slice(1)).toEqual(["With cautions", "Does not hold"]);
  expect(shown.result("Paid hours")[2]).toBe(24);
  expect(shown.values.flat()).toContainEqual(expect.stringMatching(/^Cautions: .*a closed slot/));

  const longer = await calculated(sheet.put(`A${shown.firstSlotRow + 6}`, [[14 / 24, 60]]), pool);
  expect(longer.verdict).toMatch(/^Some rows lack their inputs by slot/);
  expect(() => readTemplate(longer.grid)).toThrow(`J${shown.firstSlotRow + 6} is blank`);
});

test("a copy with values says so, and a newer format is refused", () => {
  const { described, sheet } = build(SHORT_DAY);
  const { grid } = Shown.of(drawn(markAsValues(described)));
  expect([isTemplate(grid), grid.values[1][0]]).toEqual([true, expect.stringContaining("holds only values")]);
  expect(readTemplate(grid, false).study.warnings).toEqual([expect.stringContaining("holds only values")]);
  expect(() => readTemplate(Shown.of(sheet.put("A2", [["TTGA planning sheet, format 3."]])).grid)).toThrow(
    "newer version",
  );
});

test("the shifts of dates with a weekend between them are covered on the right days", async () => {
  const shown = await calculated(build(list(dates(5, 8), hours(9, 13)), AHT).sheet, pool);
  expect([shown.verdict, shown.column("Cover by the shifts").length]).toEqual([MET, 8]);
});

test.each([
  ["call-centre-day", "28 half-hours from 07:00", { targetWait: 60, start: "empty", daysApart: false }],
  ["emergency-week", "7 days of 24 hours from 00:00", { targetWait: 1800, start: "cyclic", daysApart: false }],
  ["week-of-days", "7 days, 74 hours from 08:00", { targetWait: 30, start: "empty", daysApart: true }],
])("the template %s reads back", (id, reading, scenario) => {
  const [described] = TEMPLATES.find((template) => template.id === id)!.sheets();
  const { study, shiftTypes } = readTemplate(Shown.of(drawn(described)).grid);
  expect(study).toMatchObject({ scenario, warnings: [], reading: `${reading}, from the planning sheet` });
  expect(shiftTypes()).toEqual((EXAMPLES as any)[id].shiftTypes);
});

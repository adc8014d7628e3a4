import fc from "fast-check";
import { coverCall, readShiftsCall } from "../../src/input/cells/shiftCells.ts";
import type { CellValue } from "../../src/model/grid.ts";
import { scheduleShifts } from "../../src/planning/shifts/schedule.ts";
import { shiftTable } from "../../src/report/shiftTable.ts";

const column = (...cells: CellValue[]) => cells.map((cell) => [cell]);
const hoursFrom = (first: number, count: number) => Array.from({ length: count }, (_, at) => ((first + at) % 24) / 24);
const MORNING = column(...hoursFrom(8, 4));
const TYPES = [["Four", "08:00", null, 4]];
const HEADER = ["Shift", "Day", "Start", "End", "Break start", "People", "Cost", "Break minutes"];

describe("SHIFTS' arguments", () => {
  const slotsOf = (starts: CellValue[]) =>
    readShiftsCall(column(...starts.map(() => 1)), column(...starts), TYPES, null);

  test.each<[string, CellValue[]]>([
    ["text", ["23:00", "23:30", "00:00", "00:30"]],
    ["Excel times", [46, 47, 0, 1].map((half) => half / 48)],
    ["times filled down past midnight", [46, 47, 48, 49].map((half) => half / 48 - 1e-9)],
    ["dates and times", [46, 47, 48, 49].map((half) => 46_000 + half / 48)],
    ["plain hours", [23, 23.5, 24, 24.5]],
    ["four digits", [2300, 2330, 0, 30]],
    ["days and times", ["Mon 23:00", "Mon 23:30", "Tue 00:00", "Tue 00:30"]],
  ])("slot starts may be %s", (_, starts) => {
    expect(slotsOf(starts)).toMatchObject({
      slotSeconds: 1800,
      calendar: { timeOfDay: [82_800, 84_600, 0, 1800], day: [0, 0, 1, 1] },
    });
  });

  test("nights may be left out of a list of days", () => {
    expect(slotsOf(["08:00", "09:00", "10:00", "11:00", "12:00", "09:00", "10:00"]).calendar.day).toEqual([
      0, 0, 0, 0, 0, 1, 1,
    ]);
  });

  test.each<[CellValue[], string]>([
    [["08:00", "09:00", "11:00", "12:00"], "slotStarts row 3 is 11:00 after 09:00"],
    [["08:00", "08:00", "09:00"], "slotStarts row 2 is 08:00 after 08:00"],
    [["08:00", "09:00", "10:00", null], "slotStarts row 4 is 00:00 after 10:00"],
    [["08:00", "09:00", null, "11:00", "12:00"], "slotStarts row 4 is 11:00 after 00:00"],
    [["10:00", "09:00", "08:00"], "slotStarts row 2 is 09:00 after 10:00"],
    [["Start", "08:00"], "slotStarts row 1 is 'Start'"],
  ])("the starts %j are refused", (starts, message) => {
    expect(() => slotsOf(starts)).toThrow(message);
  });

  test.each<[CellValue[][], string | null, string]>([
    [column(1, 1, 1), null, "slotStarts has 4 times, but required has 3 cells"],
    [column(1, "#BUSY!", 1, 1), null, "required row 2 is '#BUSY!'"],
    [column(1, 1, 1, 1), "closed=nights", "Use auto, zeros or never"],
    [column(1, 1, 1, 1), "strat=empty", "Did you mean start?"],
  ])("required %j with options %j is refused", (required, options, message) => {
    expect(() => readShiftsCall(required, MORNING, TYPES, options)).toThrow(message);
  });

  test("options say whether the slots repeat and what is closed", () => {
    const request = readShiftsCall([[1, 1, 1, 1]], MORNING, TYPES, "start=empty; Closed=Never");
    expect(request).toMatchObject({ required: [1, 1, 1, 1], cyclic: false, closed: "never" });
  });
});

describe("COVER", () => {
  test("reads back what SHIFTS spills, in any layout, with short slots and blank rows", async () => {
    const types = [
      ["Long", "05:00", "23:00", 7.5, 45, 2, 4, null, 2],
      ["Short", "00:00", "24:00", 3, null, null, null, 5, 3],
      ["Endless", "04:00", null, 24, 30, 20, 20, 90, 1],
    ];
    const layouts = fc.record({
      slots: fc.constantFrom(6, 24),
      days: fc.integer({ min: 1, max: 2 }),
      firstHour: fc.constantFrom(0, 7, 21),
      asBlock: fc.boolean(),
      closedLastDay: fc.boolean(),
      blank: fc.constantFrom(0, null, ""),
      needs: fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 48, maxLength: 48 }),
    });
    await fc.assert(
      fc.asyncProperty(layouts, async ({ slots, days, firstHour, asBlock, closedLastDay, blank, needs }) => {
        const times = hoursFrom(firstHour, slots);
        const shaped = (values: number[]) =>
          asBlock
            ? times.map((_, row) => Array.from({ length: days }, (_, day) => values[day * slots + row]))
            : column(...values);
        const required = needs.slice(0, slots * days).map((need, slot) => (closedLastDay && slot >= slots ? 0 : need));
        const starts = column(...(asBlock ? times : new Array(days).fill(times).flat()));
        const request = readShiftsCall(shaped(required), starts, types, null);
        const schedule = await scheduleShifts(request);
        const padded = [...shiftTable(schedule, request), new Array(9).fill(blank)];
        expect(coverCall(padded, starts)).toEqual(shaped(schedule.cover));
      }),
      { seed: 5, numRuns: 25 },
    );
  });

  test("takes a manager's edits: no header, Excel times, parts of people, and a start before opening", () => {
    const schedule = [
      ["Early", 1, 6 / 24, 10 / 24, null, 2],
      ["Trainee", null, "9:00 AM", "12:00", null, 0.5],
    ];
    expect(coverCall(schedule, [hoursFrom(8, 4)])).toEqual([[2, 2.5, 0.5, 0.5]]);
  });

  test("finds columns by their headers", () => {
    expect(
      coverCall(
        [
          ["People", "End", "Start"],
          [3, "11:00", "09:00"],
        ],
        MORNING,
      ),
    ).toEqual(column(0, 3, 3, 0));
  });

  test("counts the fewest at work in a slot, so a short break costs the whole of it", () => {
    expect(coverCall([HEADER, ["Day", 1, "08:00", "11:45", "09:15", 2, "", 15]], MORNING)).toEqual(column(2, 0, 2, 0));
  });

  test("a break may start at midnight, which Excel passes as 0", () => {
    expect(coverCall([["Night", 1, 23 / 24, 2 / 24, 0, 1, 0, 60]], column(...hoursFrom(23, 3)))).toEqual(
      column(1, 0, 1),
    );
  });

  test.each<[CellValue[], string]>([
    [["Day", 1, "08:00", "12:00", "10:00", 2, 8], "has a break start but no length"],
    [["Day", 1, "08:00", "12:00", "11:45", 2, 8, 30], "does not lie within the shift"],
    [["Day", 1, "08:00", "later", "", 2], "end is 'later'"],
    [["Day", 1, "08:00", "12:00", "", -2], "people is '-2'"],
    [["Total", 0, 0, 0, 0, 12], "has people but no start or end"],
    [["Day", "Mon", "08:00", "12:00", "", 2], "Count the days"],
    [["Day", 3, "08:00", "12:00", "", 2], "is on day 3"],
    [["Day", null, "08:00", "12:00", "", 2], "has no day"],
  ])("refuses the row %j by its number", (row, message) => {
    const covering = () => coverCall([HEADER, row], [...MORNING, ...MORNING]);
    expect(covering).toThrow("schedule row 2");
    expect(covering).toThrow(message);
  });

  test("an error in place of the schedule is never read as no cover", () => {
    expect(() => coverCall([["#VALUE!", 0, 0, 0, 0, 0, 0, 0]], MORNING)).toThrow("error #VALUE!");
  });
});

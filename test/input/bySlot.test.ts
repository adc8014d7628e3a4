import { readBySlotTable } from "../../src/input/bySlot/bySlotTable.ts";
import { readCells } from "../../src/input/cells/cells.ts";
import { readForecast } from "../../src/input/forecast/forecast.ts";
import { readShiftTypes } from "../../src/input/shifts/shiftTypes.ts";
import { studyOf } from "../../src/input/study/study.ts";
import { staff } from "../../src/index.ts";
import { schedulePlan } from "../../src/planning/shifts/holding.ts";
import { recall, toStore } from "../../taskpane/state/remembered.ts";
import { understand } from "../../taskpane/state/understand.ts";
import { clock, forecastOf, gridOf, INPUTS, lines, refusalOf, selectionOf, times } from "./support.ts";

const BASE = { arrivals: [10, 25, 40, 20], handleTime: 300, targetWait: 20, serviceLevel: 0.8 };
const inCells = (bySlot, more = {}) => readCells({ ...BASE, bySlot, ...more }).study;
const column = (...values) => values.map((value) => [value]);

const hours = (from, to, row) => times(to - from, (hour) => row(clock(60 * (from + hour)), from + hour));
const day = (name, from, to) => hours(from, to, (time) => `${name},${time},10`);
const dated = (...rows) => lines("Day,Time,Calls", ...rows);
async function inFiles(forecast, table, inputs = {}) {
  const bySlot = readBySlotTable(await gridOf(table), "hours.csv");
  const rules = { naming: "flag" as const, needsLevel: true, bySlot };
  return studyOf(await forecastOf(forecast), { ...INPUTS, handleTime: 300, ...inputs }, rules);
}
const floorsOf = async (forecast, table) => (await inFiles(forecast, table)).settings.bySlot.minStaff;

describe("in cells", () => {
  test.each([0, null, ""])("a blank that comes as %j is closed, the argument's level, or none", (blank) => {
    const { settings, reading } = inCells([
      ["Open?", "Service Level (%)", "SHRINKAGE", "min staff", "Seats"],
      [blank, blank, blank, blank, blank],
      [true, "90%", 0.3, 2, 9],
      ["yes", 0.7, 25, blank, 4],
      ["Open", 85, "10%", 3, blank],
    ]);
    expect(settings.bySlot).toEqual({
      open: [false, true, true, true],
      serviceLevel: [null, 0.9, 0.7, 0.85],
      shrinkage: [0, 0.3, 0.25, 0.1],
      minStaff: [0, 2, 0, 3],
      maxStaff: [Infinity, 9, 4, Infinity],
    });
    expect(reading).toContain(
      "by slot: opening hours (1 closed), service level, shrinkage, minimum staff and maximum staff",
    );
    expect(inCells([[blank]])).toEqual(inCells(undefined));
  });

  test("arrivals in closed slots are lost, with a caution that counts them", () => {
    const { scenario, cautions } = inCells(column("open", "closed", "open", 1, false));
    expect(scenario.arrivals).toEqual([0, 25, 40, 0]);
    expect(cautions).toEqual([
      { kind: "closed", text: expect.stringMatching(/30 arrivals \(32% of all\) in 2 closed slots/) },
    ]);
    expect(inCells(column("open", 0, 1, 1, 1), { arrivals: [0, 5, 6, 7] }).cautions).toEqual([]);
  });

  test("one day's rows serve every day of a block, and of a list that ends in the middle of a day", () => {
    const block = times(3, () => [5, 6]);
    expect(inCells(column("min_staff", 1, 2, 3), { arrivals: block }).settings.bySlot.minStaff).toEqual([
      1, 2, 3, 1, 2, 3,
    ]);
    const list = inCells(column("min_staff", ...times(24, (hour) => hour)), { arrivals: times(60, () => 5) });
    expect(list.settings.bySlot.minStaff).toEqual(times(60, (slot) => slot % 24));
  });

  test("a closed midnight is a row, and blank rows under a table with times are not", () => {
    const table = [[0, "open"], ...times(4, (hour) => [hour / 24, hour && 1]), [0, 0], [0, 0]];
    expect(inCells(table).settings.bySlot.open).toEqual([false, true, true, true]);
  });

  test.each([
    [column("open", 1, 1, 1), /^bySlot has 3 rows under its header. Give one for each of the 4 slots/],
    [column(1, 1, 1, 1), /^bySlot needs a header/],
    [column("shrinkge", 1, 1, 1, 1), /unknown column, 'shrinkge'.*perhaps to shrinkage/],
    [[["open", "calls"]], /unknown column, 'calls'/],
    [[["open", "Open"]], /two columns for open/],
    [[["start", "note"]], /needs a header that names/],
    [column("open", 1, "maybe", 1, 1), /^bySlot row 3: open is 'maybe'/],
    [column("open", 1, -1, 1, 1), /^bySlot row 3: open is '-1'/],
    [column("open", 0, 0, 0, 0), /closes every slot/],
    [column("service_level", 80, 80, 100, 80), /^bySlot row 4: service_level is 100%/],
    [column("shrinkage", 0.3, "#N/A", 0, 0), /^bySlot row 3: shrinkage is '#N\/A'/],
    [column("min_staff", 1, 2, -3, 0), /^bySlot row 4: min_staff is -3/],
    [
      [
        ["min_staff", "max_staff"],
        [1, 2],
        [3, 2],
        [0, 0],
        [0, 0],
      ],
      /^bySlot row 3: max_staff is 2, which is below the 3 of min_staff/,
    ],
    [
      [["start", "open"], ...times(4, (slot) => [clock(480 + 30 * slot), 1])],
      /times 30 min apart, but each slot is 1 h/,
    ],
    [[["open", null, "shrinkage"], ...times(4, () => [1, 5, 0.3])], /no header over its column 2/],
  ])("a bad table is refused in a message that fits a cell (%#)", async (table, expected) => {
    const { message, field } = await refusalOf(() => inCells(table));
    expect(message).toMatch(expected);
    expect([field, message.length < 255]).toEqual(["bySlot", true]);
  });

  test("a column and an option that contradict each other are both named", async () => {
    const { message } = await refusalOf(() => inCells(column("min_staff", 1, 6, 1, 1), { options: "maxStaff=5" }));
    expect(message).toMatch(/^maxStaff is 5, which is below the 6 of bySlot row 3: min_staff/);
  });
});

describe("beside a forecast with times", () => {
  const WHOLE_DAY = lines(
    "start,min_staff",
    hours(0, 24, (time, hour) => `${time},${hour}`),
  );

  test("rows are found by their times, whenever each day begins and ends", async () => {
    expect(await floorsOf(dated(day("Fri", 8, 12), day("Sat", 9, 11)), WHOLE_DAY)).toEqual([8, 9, 10, 11, 9, 10]);
    expect(await floorsOf(dated(day("Fri", 22, 24), day("Sat", 0, 2)), WHOLE_DAY)).toEqual([22, 23, 0, 1]);
  });

  test("a whole day without times counts from midnight, and says so where that is in doubt", async () => {
    const table = lines(
      "min_staff",
      times(24, (hour) => hour),
    );
    expect(await floorsOf(dated(day("Fri", 8, 11)), table)).toEqual([8, 9, 10]);
    const { settings, warnings } = await inFiles(dated(day("Fri", 12, 24), day("Sat", 0, 24)), table);
    expect(settings.bySlot.minStaff).toEqual(times(36, (slot) => (slot + 12) % 24));
    expect(warnings).toEqual([expect.stringContaining("taken for 00:00, though the forecast begins at 12:00")]);
  });

  test("a table of weekdays serves dates, in whatever order they come", async () => {
    const table = lines("day,start,min_staff", "Mon,08:00,1", ",09:00,2", "Fri,08:00,5", ",09:00,6");
    expect(await floorsOf(dated(day("2026-03-06", 8, 10), day("2026-03-09", 8, 10)), table)).toEqual([5, 6, 1, 2]);
    const { message } = await refusalOf(() =>
      floorsOf(dated(day("2026-03-06", 8, 10), day("2026-03-07", 8, 10)), table),
    );
    expect(message).toMatch(/^hours.csv has no row for '2026-03-07 08:00'/);
  });

  test.each([
    [lines("start,open", "09:00,1", "10:00,1", "11:00,1"), /has no row for 'Fri 08:00'/],
    [lines("start,open", "08:00,1", "09:00,1", "09:00,0", "10:00,1"), /cell A4: start is 09:00 again/],
    [lines("start,open", "08:00,1", "nine,1", "10:00,1"), /cell A3: start is 'nine'/],
    [lines("Opening hours", "", "start,open", "08:00,1", "09:00,2", "10:00,1"), /^hours.csv, cell B5: open is '2'/],
  ])("a table that does not fit is refused (%#)", async (table, expected) =>
    expect((await refusalOf(() => inFiles(dated(day("Fri", 8, 11)), table))).message).toMatch(expected),
  );

  test("a forecast's own columns are not read as inputs", async () => {
    const forecast = await forecastOf("Time,Calls,Service level,Shrinkage,Open\n08:00,9,55%,30%,0\n09:00,9,60%,30%,1");
    const { settings } = studyOf(forecast, { ...INPUTS, handleTime: 300 }, { naming: "flag", needsLevel: true });
    expect(settings.bySlot).toEqual({});
  });

  test("no shift runs through a closed lunch hour", async () => {
    const table = lines(
      "start,open",
      hours(8, 13, (time, hour) => `${time},${hour !== 10}`),
    );
    const study = await inFiles(dated(day("Fri", 8, 13)), table, { method: "erlang-a" });
    const types = readShiftTypes(
      await gridOf("name,first_start,last_start,hours,cost\nLong,8:00,8:00,5,1\nShort,8:00,11:00,2,9"),
    );
    expect((await schedulePlan(study, [2, 2, 0, 2, 2], types)).cover).toEqual([2, 2, 0, 2, 2]);
  });
});

test("the library takes rows of objects", () => {
  const request = { ...BASE, options: { method: "erlang-c" as const } };
  const plain = staff(request);
  expect(staff({ ...request, bySlot: [1, 1, 1, 0].map((open) => ({ open })) })).toEqual([...plain.slice(0, 3), 0]);
  expect(() => staff({ ...request, bySlot: times(4, () => ({ opne: 1 })) as any })).toThrow("perhaps to open");
});

describe("in the pane", () => {
  const forecast = {
    value: readForecast(
      selectionOf([
        ["Start", "Calls"],
        ["08:00", "9"],
        ["09:00", "12"],
      ]),
    ),
  };
  const inputs = { handleTime: "300", targetWait: "20", serviceLevel: "80" };
  const withTable = (rows) =>
    understand({ bySlot: { value: { grid: selectionOf(rows), warnings: [] } } }, forecast, {
      inputs,
      subject: "plan",
    } as any);

  test("the table reaches the run, and its faults stand beside it", () => {
    const table = [
      ["Start", "Shrinkage"],
      ["09:00", "30%"],
      ["08:00", "10%"],
    ];
    expect(withTable(table).request.study.settings.bySlot).toEqual({ shrinkage: [0.1, 0.3] });
    expect(withTable(table.slice(0, 2))).toMatchObject({
      bySlotProblem: expect.stringContaining("'08:00'"),
      request: undefined,
    });
  });

  test("its place is stored, and is gone once it has been removed", () => {
    const bySlot = { sheetName: "Hours", area: { row: 0, column: 0, rows: 3, columns: 2 }, neighbours: 0 };
    const stored = JSON.parse(JSON.stringify(toStore({ ...recall(null), bySlot }, null)));
    expect(recall(stored).bySlot).toEqual(bySlot);
    expect(JSON.stringify(toStore({ ...recall(stored), bySlot: undefined }, stored))).not.toContain("Hours");
  });
});

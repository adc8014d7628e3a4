import type { CellValue, Grid } from "../../src/model/grid.ts";
import { isTemplate } from "../../src/templates/mark.ts";
import { readTemplate } from "../../src/templates/read.ts";
import { frozenTemplate } from "./support.ts";

/** A released template as a workbook would show it. Of its formulas, the reader needs only the slot length and copied starts. */
function gridOf(id: string, slotMinutes: number): Grid {
  const { cells } = frozenTemplate(id);
  const shown = (cell: unknown, label: unknown): CellValue =>
    typeof cell !== "object" || cell === null
      ? (cell as CellValue)
      : label === "Slot length (minutes)"
        ? slotMinutes
        : 0.5;
  return { values: cells.map((row) => row.map((cell) => shown(cell, row[0]))), firstRow: 0, firstColumn: 0 };
}

const rowOf = ({ values }: Grid, label: string, from = 0) =>
  values.findIndex((row, at) => at >= from && row[0] === label);

test.each([
  [
    "call-centre-day",
    30,
    "28 half-hours from 07:00",
    { handleTime: 270, targetWait: 20, start: "empty", daysApart: false },
  ],
  [
    "emergency-week",
    60,
    "7 days of 24 hours from 00:00",
    { handleTime: 3600, targetWait: 1800, start: "cyclic", daysApart: false },
  ],
  [
    "week-of-days",
    60,
    "7 days of 12 hours from 08:00",
    { handleTime: 330, targetWait: 30, start: "empty", daysApart: true },
  ],
])("%s reads back", (id, slotMinutes, reading, expected) => {
  const grid = gridOf(id, slotMinutes);
  const { study, shiftTypes } = readTemplate(grid);
  expect(isTemplate(grid)).toBe(true);
  expect({ ...study.scenario, handleTime: Math.max(...study.scenario.handleTime) }).toMatchObject(expected);
  expect(study).toMatchObject({ ownStaff: null, warnings: [], reading: `${reading}, from the template` });
  expect(study.settings.shrinkage).toBeGreaterThan(0);
  expect(study.calendar.dayNames).toHaveLength(id === "call-centre-day" ? 0 : 7);
  expect(shiftTypes().length).toBeGreaterThanOrEqual(3);
});

test("edits count, and rows and columns may be put in", () => {
  const grid = gridOf("call-centre-day", 30);
  grid.values[rowOf(grid, "Service level")][1] = 0.9;
  grid.values[rowOf(grid, "Start") + 2][6] = 7;
  grid.values.splice(rowOf(grid, "Measure"), 0, ["Forecast error", 0.1]);
  grid.values = [[], ...grid.values.map((row) => [null, ...row])];
  const { study, inputs } = readTemplate(grid);
  expect(study).toMatchObject({ serviceLevel: 0.9, scenario: { forecastError: 0.1 } });
  expect(study.ownStaff!.slice(0, 3)).toEqual([0, 7, 0]);
  expect(inputs).toContainEqual({ label: "Forecast error", text: "10%" });
});

test("a roster in a block is read one day after another", () => {
  const grid = gridOf("week-of-days", 60);
  grid.values[rowOf(grid, "Start", rowOf(grid, "Your roster")) + 1][2] = 5;
  expect(readTemplate(grid).study.ownStaff!.indexOf(5)).toBe(12);
});

test("a bad cell is named by its address", () => {
  const grid = gridOf("week-of-days", 60);
  const row = rowOf(grid, "Start") + 3;
  grid.values[row][3] = "lots";
  expect(() => readTemplate(grid)).toThrow(`D${row + 1} is 'lots'`);
});

test("a bad shift type is named by its row, and stops only the shifts", () => {
  const grid = gridOf("emergency-week", 60);
  const row = rowOf(grid, "Night");
  grid.values[row][3] = null;
  expect(readTemplate(grid).shiftTypes).toThrow(`row ${row + 1} has no hours`);
});

test("a slot length that the starts contradict is refused", () => {
  const grid = gridOf("emergency-week", 60);
  grid.values[rowOf(grid, "Slot length (minutes)")][1] = 30;
  expect(() => readTemplate(grid)).toThrow(/^B14 makes each slot 30 min, .* Put 60 there/);
});

test("a label that is gone is named", () => {
  const grid = gridOf("call-centre-day", 30);
  grid.values.splice(rowOf(grid, "Patience (seconds)"), 1);
  expect(() => readTemplate(grid)).toThrow("lost its label 'Patience (seconds)'");
});

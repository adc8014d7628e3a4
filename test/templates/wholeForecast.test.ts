// No green verdict on part of a forecast, on a stale copy of it, or without what the reader doubted.
import { readForecast } from "../../src/input/forecast/forecast.ts";
import type { Sheet } from "../../src/report/sheet.ts";
import { sum } from "../../src/model/sums.ts";
import { scheduleShifts } from "../../src/planning/shifts/schedule.ts";
import { suggestShiftTypes } from "../../src/templates/usualShifts.ts";
import { readTemplate } from "../../src/templates/read.ts";
import { buildPlan } from "../../taskpane/build/buildPlan.ts";
import { readCells } from "../../taskpane/state/cells.ts";
import { recall, toStore } from "../../taskpane/state/remembered.ts";
import { fingerprintOf, forecastOf, understand } from "../../taskpane/state/understand.ts";
import { calculate } from "./calculate.ts";
import { drawn, Shown } from "./support.ts";

const TIMES = ["08:00", "08:30", "09:00", "09:30"];
const table = (titles: string[], ...columns: number[][]) => [
  ["Time", ...titles],
  ...TIMES.map((time, slot) => [time, ...columns.map((column) => column[slot])]),
];
const [CALLS, AHT] = [
  [40, 62, 85, 71],
  [230, 245, 260, 250],
];

/** A workbook of plain values, with a pane that has taken all of its sheet "Calls". */
function open(sheets: Record<string, any[][]>, source: object = {}) {
  const built: Sheet[] = [];
  const workbook: any = {
    listSheets: async () => Object.keys(sheets).map((name) => ({ id: name, name })),
    readCells: async ({ sheetName }: any) =>
      sheets[sheetName] ? { values: sheets[sheetName], firstRow: 0, firstColumn: 0, sheetName } : null,
    holdsFormulas: async () => true,
    async addSheets([sheet]: Sheet[]) {
      sheets[`Plan ${built.push(sheet)}`] = Shown.of(drawn(sheet)).values;
      return [`Plan ${built.length}`];
    },
  };
  const area = { row: 0, column: 0, rows: sheets.Calls.length, columns: sheets.Calls[0].length };
  let remembered = recall({
    format: 1,
    source: { kind: "range", sheetName: "Calls", area, ...source },
    inputs: { targetWait: "20", serviceLevel: "80%" },
  });
  return {
    built,
    async read() {
      const cells = await readCells(workbook, remembered);
      return understand(cells, forecastOf(cells, {}), remembered);
    },
    async build() {
      const source = await buildPlan(workbook, await readCells(workbook, remembered), remembered);
      remembered = recall(JSON.parse(JSON.stringify(toStore({ ...remembered, source }, null))));
    },
  };
}

const cautionsIn = ({ study }: any) => study.cautions.map(({ text }: any) => text);

test("a row put in above the first slot turns the verdict red, and the pane reads it", async () => {
  const pane = open({ Calls: table(["Calls", "AHT"], CALLS, AHT) });
  await pane.build();
  const [sheet] = pane.built;
  const first = Shown.of(drawn(sheet)).firstSlotRow;
  const moved = (formula: string) => formula.replace(/(?<=[A-Z]\$)\d+/g, (row) => `${+row + Number(+row >= first)}`);
  const cells = sheet.cells
    .map((row) => row.map((cell: any) => (cell?.formula ? { formula: moved(cell.formula) } : cell)))
    .toSpliced(first - 1, 0, [7.5 / 24, 30, 220]);
  const longer = drawn({ ...sheet, cells });
  await calculate(longer, async () => [["#BUSY!"]]);
  expect(Shown.of(longer).verdict).toMatch(/^This plan does not cover your whole forecast: .* above its first slot/);
  expect(readTemplate(Shown.of(longer).grid).study.scenario.arrivals).toEqual([30, ...CALLS]);
});

test("rows under a selection are a caution, which puts a result out of date and outlasts Build my plan", async () => {
  const sheets = { Calls: table(["Calls", "AHT"], CALLS, AHT) };
  const pane = open(sheets);
  const before = await pane.read();
  sheets.Calls.push(["10:00", 50, 240]);
  const after = await pane.read();
  expect([cautionsIn(before), cautionsIn(after)]).toEqual([[], [expect.stringContaining("new cells next to")]]);
  expect(fingerprintOf(after.request!)).not.toBe(fingerprintOf(before.request!));
  await pane.build();
  expect(cautionsIn(await pane.read())).toEqual([expect.stringContaining("Calls!A1:C5, without the new cells")]);
});

test("a change to the table that a plan copied is a caution, and its deletion is none", async () => {
  const sheets: any = { Calls: table(["Calls", "AHT"], CALLS, AHT) };
  const pane = open(sheets);
  await pane.build();
  expect(cautionsIn(await pane.read())).toEqual([]);
  sheets.Calls[2][1] = 99;
  expect(cautionsIn(await pane.read())).toEqual([expect.stringContaining("without your changes there")]);
  delete sheets.Calls;
  expect(cautionsIn(await pane.read())).toEqual([]);
});

test("the reader's warnings stay with the sheet, and with one built from it", async () => {
  const values = table(["Calls", "AHT w/o wrap"], CALLS, AHT);
  const [warning] = readForecast({ values, firstRow: 0, firstColumn: 0 }).warnings;
  const pane = open({ Calls: values });
  await pane.build();
  await pane.build();
  expect((await pane.read()).warnings).toEqual([`When the forecast was read: ${warning}`]);
});

test("a plan copies the handle times of a second sheet, unless that came with another file", async () => {
  const sheets = () => ({ Calls: table(["Calls"], CALLS), AHT: table(["AHT"], AHT) });
  const pane = open(sheets());
  await pane.build();
  expect((await pane.read()).study!.scenario.handleTime).toEqual(AHT);
  const { study, forecastProblem } = await open(sheets(), { foreignSheets: ["AHT"] }).read();
  expect([study, forecastProblem?.message]).toEqual([undefined, expect.stringContaining("handle time")]);
});

test("the suggested shifts fit a ten-hour day with under a fifth to spare", async () => {
  const calls = [50, 80, 84, 66, 56, 58, 64, 65, 58, 44];
  const rows = calls.map((count, hour) => [`${8 + hour}:00`, 2 * count, 300]);
  const study = (await open({ Calls: [["Time", "Calls", "AHT"], ...rows] }).read()).study!;
  const required = calls.map((count) => Math.ceil(count / 6 + Math.sqrt(count / 6)));
  const request = { calendar: study.calendar, slotSeconds: 3600, cyclic: false, required };
  const { cover, shortfalls } = await scheduleShifts({ ...request, shiftTypes: suggestShiftTypes(study) });
  expect(shortfalls).toEqual([]);
  expect(sum(cover) / sum(required)).toBeLessThan(1.2);
});

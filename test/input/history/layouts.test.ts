import fc from "fast-check";
import { readForecast } from "../../../src/input/forecast/forecast.ts";
import { readHistory } from "../../../src/input/history/history.ts";
import { recogniseHistory } from "../../../src/input/history/recognise.ts";
import { refusalOf, selectionOf, workbookOf } from "../support.ts";
import { expectedFrom, LOG_LAYOUTS } from "./logLayouts.ts";
import { AGENTS, CALLERS, csv, listMisreads, makeCalls, NUMBER_START } from "./madeUpCalls.ts";
import { REPORT_LAYOUTS } from "./reportLayouts.ts";
import { asTexts, gridFrom, readFile, readRows } from "./support.ts";

const PERSONAL = new RegExp([...AGENTS, ...CALLERS, NUMBER_START].join(" ").replaceAll(" ", "|"), "i");
const FEW = makeCalls({ days: 2, hours: 0.5 });
const MANY = makeCalls({ days: 2, opens: 11.5, hours: 2.5 });
const inCells = (name, rows) => selectionOf(asTexts(rows), /^(a date beside|two rows)/.test(name));
const withoutFormats = (grid) => ({ ...grid, formats: undefined });

test.each(Object.keys(LOG_LAYOUTS))("a log is read, names nobody and is not planned: %s", async (name) => {
  const grid = gridFrom(LOG_LAYOUTS[name].write(FEW));
  const found = readHistory(grid);
  expect(listMisreads(found.history, ...expectedFrom(name, FEW))).toEqual([]);
  expect(JSON.stringify(found)).not.toMatch(PERSONAL);
  const { message } = await refusalOf(() => readForecast(grid));
  expect(message).toMatch(/^This is a call log.*ttga forecast or TTGA\.FORECAST/);
  expect(message).not.toMatch(PERSONAL);
});

test.each(Object.keys(REPORT_LAYOUTS))("a report is recognised and read: %s", (name) => {
  const { write, columns, choices, wait = null } = REPORT_LAYOUTS[name];
  const rows = write(MANY);
  const { history } = readRows(rows, choices);
  expect(listMisreads(history, MANY, columns)).toEqual([]);
  expect(history.levelWait).toBe(wait);
  expect(recogniseHistory(gridFrom(rows))).toBe("report");
});

test.each(["Avaya CMS, a page for each day", "a planner's actuals beside the forecast, unsorted"])(
  "a report is read from cells, and from the bare numbers that a formula gets: %s",
  (name) => {
    const { write, columns } = REPORT_LAYOUTS[name];
    const cells = inCells(name, write(MANY));
    for (const grid of [cells, withoutFormats(cells)])
      expect(listMisreads(readHistory(grid).history, MANY, columns)).toEqual([]);
  },
);

test("a workbook's log is found beside its other sheets", async () => {
  const sheets = { Notes: selectionOf([["Exported on Monday"]]), Calls: inCells("", LOG_LAYOUTS.plain.write(FEW)) };
  const { history, reading } = await readFile(workbookOf(sheets));
  expect(listMisreads(history, ...expectedFrom("plain", FEW))).toEqual([]);
  expect(reading).toMatch(/sheet 'Calls'$/);
});

test("any calls, at any hour and in any order, are counted alike from text and from cells", () => {
  const names = Object.keys(LOG_LAYOUTS).filter((name) => !/Cisco|3CX/.test(name));
  const cases = fc.record({
    name: fc.constantFrom(...names),
    seed: fc.integer({ min: 1000, max: 1e6 }),
    opens: fc.constantFrom(0.5, 8, 12.5, 23.5),
    form: fc.constantFrom("text", "cells", "bare"),
  });
  const holds = fc.property(cases, ({ name, seed, opens, form }) => {
    const calls = makeCalls({ seed, opens, days: 2, hours: 1 });
    const [header, ...rows] = LOG_LAYOUTS[name].write(calls);
    const mixed = [header, ...rows.filter((_, row) => row % 2).reverse(), ...rows.filter((_, row) => row % 2 === 0)];
    const cells = form === "text" ? gridFrom(mixed) : inCells(name, mixed);
    const { history } = readHistory(form === "bare" ? withoutFormats(cells) : cells);
    expect(listMisreads(history, ...expectedFrom(name, calls))).toEqual([]);
  });
  fc.assert(holds, { seed: Number(process.env.FUZZ_SEED ?? 12), numRuns: 5 * Number(process.env.FUZZ_TIMES ?? 1) });
});

test("however a log is spoilt or corrected, no name or number comes out of it", async () => {
  const calls = FEW.slice(0, 12);
  const columns = ["timeColumn", "dayColumn", "waitColumn", "handleTimeColumn", "outcomeColumn", "endedColumn"];
  const cases = fc.record({
    name: fc.constantFrom(...Object.keys(LOG_LAYOUTS)),
    harm: fc.constantFrom("no header", "shifted", "named", "no times", "none"),
    choices: fc.oneof(
      fc.constantFrom({}, { historyKind: "report" }, { historyKind: "log" }, { only: "Agent=Nobody" }),
      fc.dictionary(fc.constantFrom(...columns), fc.constantFrom(..."BCEF"), { maxKeys: 1, noNullPrototype: true }),
    ),
  });
  const holds = fc.asyncProperty(cases, async ({ name, harm, choices }) => {
    const rows = asTexts(LOG_LAYOUTS[name].write(calls));
    const spoilt = {
      "no header": rows.slice(-calls.length),
      shifted: rows.map((row, index) => (index > 5 ? [CALLERS[0], ...row] : row)),
      named: rows.map((row, index) => (index === 7 ? row.map(() => AGENTS[1]) : row)),
      "no times": rows.map((row) => row.map((cell) => cell.replace(/\d:\d\d/g, "x"))),
      none: rows,
    }[harm];
    const said = await readFile(csv(spoilt), choices).catch((error) => {
      expect(error.name).toBe("InputError");
      return [error.message, error.questions];
    });
    expect(JSON.stringify(said)).not.toMatch(PERSONAL);
  });
  await fc.assert(holds, {
    seed: Number(process.env.FUZZ_SEED ?? 12),
    numRuns: 15 * Number(process.env.FUZZ_TIMES ?? 1),
  });
});

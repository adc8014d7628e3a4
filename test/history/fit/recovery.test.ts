import { readFileSync } from "node:fs";
import { LOG_CENTRE, REPORT_CENTRE, writeExampleLog, writeExampleReport } from "../../../bench/historyExamples.ts";
import { makeUpHistory, spreadOverDay } from "../../../bench/madeUpHistory.ts";
import { fitPatienceSpread } from "../../../src/history/fit/patienceSpread.ts";
import { mean } from "../../../src/history/fit/statistics.ts";
import { dateWords } from "../../../src/history/fit/words.ts";
import { readHistoryFile } from "../../../src/input/history/historyFile.ts";
import type { Spread } from "../../../src/model/scenario.ts";
import { changeDays, covers, fit, listCautions, MORNINGS } from "./support.ts";

test("the intervals cover known values about as often as they claim, and the values have no lean", () => {
  const fits = Array.from({ length: 20 }, (_, seed) => fit(makeUpHistory(MORNINGS, 5, seed)).values);
  for (const name of ["unavailable", "patience"] as const) {
    // True 95% intervals miss more than 4 times in 20 once in 400 tries.
    expect(fits.filter((values) => covers(values[name], MORNINGS[name])).length).toBeGreaterThanOrEqual(16);
  }
  // Counting the calls' chance twice would take about 2 points off.
  expect(Math.abs(mean(fits.map(({ unavailable }) => unavailable!.value)) - 0.2)).toBeLessThan(0.012);
  expect(Math.abs(mean(fits.map(({ patience }) => patience!.value)) / 300 - 1)).toBeLessThan(0.1);
  expect(mean(fits.map(({ unavailable }) => unavailable!.high - unavailable!.low))).toBeLessThan(0.09);
});

test("a centre of a hundred agents is recovered within a point", () => {
  const centre = { ...MORNINGS, arrivals: spreadOverDay(3000, 3), unavailable: 0.12, spare: 0 };
  const { values } = fit(makeUpHistory(centre, 3, 1));
  expect(Math.abs(values.unavailable!.value - 0.12)).toBeLessThan(0.01);
  expect(covers(values.patience, 300)).toBe(true);
});

test("a centre that does better than its agents suggest when busy, and worse when quiet, is found uneven", () => {
  const played = makeUpHistory(MORNINGS, 8, 1);
  const miscounted = changeDays(played, ({ agents }) => ({
    agents: agents!.map((people, slot) => people! * (slot % 2 ? 1.2 : 0.8)),
  }));
  expect(fit(played).unevenness).toBe(0);
  // No more than the chance in a count of 300 ÷ 8 calls.
  expect(fit(miscounted).unevenness).toBeCloseTo(Math.sqrt(8 / 300), 1);
});

test.each<Spread>([
  { shape: "gamma", scv: 0.5 },
  { shape: "lognormal", scv: 2 },
])("long waits show a patience that is $shape", (patienceSpread) => {
  const { days } = makeUpHistory({ ...MORNINGS, patienceSpread, patience: 120, spare: -1 }, 15, 1, "log");
  const found = fitPatienceSpread(
    days.map(({ calls }) => calls!),
    120,
  )!;
  expect(found.shape).toBe(patienceSpread.shape);
  expect([covers(found.scv, patienceSpread.scv), covers(found.mean, 120)]).toEqual([true, true]);
});

test("short waits do not rule out a mixed patience, and the fit says so", () => {
  const patienceSpread = { shape: "hyperexponential", scv: 3 } as const;
  const { values, doubts } = fit(makeUpHistory({ ...MORNINGS, patienceSpread }, 5, 1, "log"));
  expect(covers(values.patienceScv, 3)).toBe(true);
  expect(doubts.map(({ text }) => text).join()).toContain("Few callers waited long");
});

describe("the examples", () => {
  const fitExample = async (fileName: string, written: string) => {
    const bytes = readFileSync(`examples/${fileName}`);
    expect(bytes.toString().replaceAll("\r", "")).toBe(written);
    expect(written).toMatch(/^Made-up/);
    return fit((await readHistoryFile(bytes, { fileName })).history);
  };

  test("the report gives back the values that it was made from, less its broken day", async () => {
    const found = await fitExample("history-report.csv", writeExampleReport());
    expect(covers(found.values.unavailable, REPORT_CENTRE.unavailable)).toBe(true);
    expect(covers(found.values.patience, REPORT_CENTRE.patience)).toBe(true);
    expect(found.setAside.map(({ date }) => dateWords(date))).toEqual(["2026-03-18"]);
    expect(listCautions(found)).toBe("");
  });

  test("the log gives back its values and their shapes", async () => {
    const { values, shapes } = await fitExample("history-log.csv", writeExampleLog());
    expect(covers(values.unavailable, LOG_CENTRE.unavailable)).toBe(true);
    expect(covers(values.patience, LOG_CENTRE.patience)).toBe(true);
    expect(covers(values.handleScv, LOG_CENTRE.handleSpread!.scv)).toBe(true);
    expect(shapes).toEqual({ handleShape: "lognormal", patienceShape: "exponential" });
  });
});

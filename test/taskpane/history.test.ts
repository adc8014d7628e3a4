import { readFileSync } from "node:fs";
import { proveFit } from "../../src/history/fit/backtest.ts";
import { forecastDays } from "../../src/history/forecast/forecast.ts";
import { readHistory } from "../../src/input/history/history.ts";
import type { CellValue, Grid } from "../../src/model/grid.ts";
import { sum } from "../../src/model/sums.ts";
import { fitSheets } from "../../src/report/history/fitSheet.ts";
import type { Sheet } from "../../src/report/sheet.ts";
import { fingerprintFit } from "../../taskpane/history/inputs.ts";
import { typeFitted, withoutForecastErrors } from "../../taskpane/history/livePlan.ts";
import { planNextWeek, requestNextWeek } from "../../taskpane/history/nextWeek.ts";
import { planTotal, spreadDraft, type TotalDraft } from "../../taskpane/history/pattern.ts";
import { FIELDS, isOnFirstScreen } from "../../taskpane/inputs/fields.ts";

const TARGET = { targetWait: "20", serviceLevel: "80%" };
const dayNumber = (date: string): number => Date.parse(date) / 86_400_000;
const beside = ({ cells }: Sheet, label: string) => cells.find((row) => row?.[0] === label)?.[1];

/** The header and the first two days of a made-up example. */
function readExample(kind: "log" | "report", change: (row: string[]) => CellValue[]): Grid {
  const [, header, ...lines] = readFileSync(`examples/history-${kind}.csv`, "utf8").trim().split("\n");
  const values = [header, ...lines.filter((line) => line < "2026-03-04")].map((line) => change(line.split(",")));
  return { values, firstRow: 0, firstColumn: 0 };
}

test("the first screen has four fields", () => {
  expect(FIELDS.filter(isOnFirstScreen).map(({ key }) => key)).toEqual([
    "handleTime",
    "targetWait",
    "serviceLevel",
    "patience",
  ]);
});

test("a log gives a Fit sheet and a week's plan with its values and doubts, and with nobody's name", () => {
  const grid = readExample("log", (row) =>
    row[0] === "Arrived" ? [...row, "Caller"] : [...row.slice(0, 4), row[4] && `Secret ${row[4]}`, "Secret caller"],
  );
  const { history, reading, warnings } = readHistory(grid);
  const proved = proveFit(history, { targetWait: 20, seed: 1 });
  const sheets = fitSheets({ proved, history, reading, warnings });
  const forecast = forecastDays(history, requestNextWeek(history, TARGET));
  const plan = planNextWeek(forecast, { proved, source: "Log" }, TARGET, { shrinkage: "30%", patience: "9" });
  expect(forecast.days).toHaveLength(5);
  expect(beside(plan, "Patience (seconds)")).toBe(beside(sheets[0], "patience"));
  expect(beside(plan, "Handle SCV")).toBeCloseTo(proved.fit.values.handleScv!.value, 2);
  expect(beside(plan, "Shrinkage")).toBe(0.3);
  expect(JSON.stringify(plan.cells)).toContain("only 2 days");
  expect(JSON.stringify([sheets, plan])).not.toMatch(/secret/i);
});

describe("a report of calls alone", () => {
  const { history } = readHistory(readExample("report", (row) => row.slice(0, 3)));

  test("says which columns would give the values, and asks for a handle time to plan with", () => {
    const [sheet] = fitSheets({ proved: proveFit(history, { targetWait: 20, seed: 1 }), history });
    expect(sheet.cells.flat()).toContainEqual(expect.stringMatching(/^Patience needs a column of abandoned/));
    expect(() => requestNextWeek(history, TARGET)).toThrow("Enter the handle time.");
  });

  test("is out of date after a past holiday or another wait, and not after a coming holiday", () => {
    const isSame = (change: object) =>
      fingerprintFit(history, { ...TARGET, ...change }) === fingerprintFit(history, TARGET);
    const changes = [{ holidays: "2026-03-03" }, { targetWait: "30" }, { holidays: "2026-04-03" }];
    expect(changes.map(isSame)).toEqual([false, false, true]);
  });
});

test("fitted shares are typed as percentages, a spread clears the old shape, and actual calls take no forecast error", () => {
  const exactly = (value: number) => ({ value, low: value, high: value });
  const fitted = { values: { unavailable: exactly(0.008), handleScv: exactly(1.5), forecastError: exactly(0.1) } };
  const typed = { unavailable: "0.8%", handleScv: "1.5", handleShape: "" };
  expect(typeFitted(fitted)).toEqual({ ...typed, forecastError: "10%" });
  expect(typeFitted(withoutForecastErrors(fitted))).toEqual(typed);
});

describe("a total", () => {
  const spread = (draft: TotalDraft) =>
    spreadDraft({ total: "6,000", per: "week", handleTime: "5 min", ...draft }, TARGET, dayNumber("2026-03-04"));

  test("is spread over next week by the edited pattern, and the plan says that it is made up", () => {
    // The other five days weigh 100 together.
    const forecast = spread({ "weight Saturday": "20", "hours Saturday": "9-12" });
    const saturday = forecast.days[5];
    expect(forecast.days[0].date).toBe(dayNumber("2026-03-09"));
    expect(sum(forecast.days.flatMap(({ arrivals }) => arrivals))).toBeCloseTo(6000, 0);
    expect(sum(saturday.arrivals)).toBeCloseTo(1000, 0);
    expect(saturday.arrivals.filter(Boolean)).toHaveLength(6);
    expect(JSON.stringify(planTotal(forecast, TARGET, {}).cells)).toContain("made-up pattern");
  });

  test.each([
    [{ total: "" }, "Enter the calls."],
    [{ handleTime: "" }, "Enter the handle time."],
    [{ "weight Monday": "-1" }, "Monday's weight is '-1'."],
    [{ "hours Friday": "18-8" }, "Friday's hours are '18-8'."],
  ])("with %j is refused by name", (draft, message) => {
    expect(() => spread(draft)).toThrow(message);
  });
});

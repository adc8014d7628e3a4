import { readFileSync } from "node:fs";
import { applyFit } from "../../src/cli/applyFit.ts";
import { createProgram } from "../../src/cli/program.ts";
import { repeatsHistory } from "../../src/input/history/actuals.ts";
import { shortReport } from "../fixtures/historyRows.ts";
import { rowsOf, workplace } from "./ttga.ts";

// The command runs on this thread here, which is far quicker than a process for each case.
jest.mock("../../src/cli/nodePool.ts", () => ({
  nodePool: () => jest.requireActual("../jobs/localPool.ts").localPool(),
}));

const { path, write } = workplace();
const PLAN = "--target-wait 20 --service-level 80 --method erlang-a";
beforeAll(() => write("report.csv", shortReport()));

async function ttga(line: string) {
  const heard = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    jest.spyOn(process[name], "write").mockImplementation((text) => Boolean((heard[name] += text))),
  );
  const words = line.split(" ").map((word) => (/\.(csv|xlsx)$/.test(word) ? path(word) : word));
  await createProgram("test")
    .parseAsync(words, { from: "user" })
    .finally(() => spies.forEach((spy) => spy.mockRestore()));
  return heard;
}
const json = async (line: string) => JSON.parse((await ttga(`${line} --format json`)).stdout);

test("fit gives intervals, the back-test and a workbook, which it does not replace unasked", async () => {
  const { stdout } = await ttga("fit report.csv --out fit.xlsx");
  expect(stdout).toMatch(/Patience +\d+ s +\d+ s to \d+ s/);
  expect(stdout).toMatch(/Over 3 days we were off by/);
  expect(stdout).toContain("needs a call log");
  const written = readFileSync(path("fit.xlsx"));
  expect(written.includes("xl/charts/")).toBe(true);
  await expect(ttga("fit report.csv --out fit.xlsx")).rejects.toThrow(/exists already/);
  expect(readFileSync(path("fit.xlsx")).equals(written)).toBe(true);
});

test("plan reads a forecast as it stands, and --history is the fitted values given as flags", async () => {
  const { stdout } = await ttga("forecast report.csv --days 1 --format csv");
  expect(stdout).toMatch(/^date,start,arrivals,handle_time\r?\n2026-03-10,08:00,/);
  write("next.csv", stdout);
  const fitted = await json(`plan next.csv ${PLAN} --history report.csv --patience 90`);
  expect(fitted.slots.map((slot: any) => slot.arrivals)).toEqual(rowsOf(stdout).map((row) => row.arrivals));
  expect(fitted.options).toMatchObject({ patience: 90, unavailable: expect.any(Number) });
  expect(fitted.backtest.days).toHaveLength(3);
  const flags = Object.entries(fitted.options).map(([name, value]) => `--${name.replace("Error", "-error")} ${value}`);
  expect((await json(`plan next.csv ${PLAN} ${flags.join(" ")}`)).slots).toEqual(fitted.slots);
});

test("a history without agents is not asked for again", async () => {
  const { stdout } = await ttga(
    `plan day.csv ${PLAN} --handle-time 240 --history report.csv --history-agents-column none`,
  );
  expect(stdout).toContain("always available. The history could not show");
  expect(stdout).not.toContain("add --history");
});

test.each([
  ["forecast report.csv", /--days is missing/],
  ["forecast report.csv --days 1 --out next.xlsx", /--format csv/],
  ["forecast report.csv --days 1 --test-days 2", /unknown option/],
  ["fit report.csv --force", /--force is about --out/],
  [`plan day.csv ${PLAN} --test-days 2`, /--test-days is about a history/],
  [
    `plan day.csv ${PLAN} --handle-time 240 --history report.csv --history-agents-column X`,
    /Use --history-agents-column/,
  ],
  [`plan day.csv ${PLAN} --handle-time 240 --history bare.csv`, /gives no value to plan with/],
  ["shifts need.csv --shifts types.csv --history report.csv", /--history has nothing to change/],
])("ttga %s is refused", async (line, message) => {
  write("bare.csv", shortReport(1).replace(/^((?:[^,\n]*,){2}[^,\n]*).*/gm, "$1"));
  await expect(ttga(line)).rejects.toThrow(message);
});

describe("applying a fit", () => {
  const about = (value: number) => ({ value, low: value / 2, high: value * 2 });
  const values = { patience: about(400), handleScv: about(1.5), patienceScv: about(1.2), forecastError: about(0.1) };
  const fit = { values, shapes: { handleShape: "lognormal" }, doubts: [], setAside: [], unfitted: [], days: [] };
  const applyTo = (arrivals: any, flags = {}, fitted: object = fit) =>
    applyFit({ fit: fitted, backtest: null, untested: "" } as any, flags as any, arrivals);
  const apply = (flags: object, areActuals = false) => applyTo(areActuals ? "actual" : "forecast", flags).options;

  test("a flag sets aside the fitted values that it would not go with", () => {
    expect(apply({ patience: "0" })).not.toHaveProperty("patienceScv");
    expect(apply({ handleShape: "constant" })).not.toHaveProperty("handleScv");
    expect(apply({ handleScv: "2" })).toEqual({ patience: 400, handleScv: 2, patienceScv: 1.2, forecastError: 0.1 });
  });

  test("calls that really came have no forecast error", () => {
    expect(apply({}, true)).not.toHaveProperty("forecastError");
    expect(apply({ forecastError: "0" }).forecastError).toBe(0);
  });

  test("it says when whole numbers are taken for a forecast, and when a forecast is taken to be exact", () => {
    expect(applyTo("either").remarks.join()).toContain("If they are the calls that came, add --forecast-error 0.");
    expect(applyTo("forecast").remarks.join()).not.toMatch(/calls that came|exact/);
    expect(applyTo("forecast", {}, { ...fit, values: { patience: about(400) } }).remarks.join()).toContain("exact");
  });

  test("a plain file holds the calls that came only if both its dates and its counts are the history's", () => {
    const history = { days: [{ date: 20_514, offered: [30, 40] }] };
    const repeats = (name: string, arrivals: number[]) =>
      repeatsHistory({ arrivals, slots: { calendar: { day: [0, 0], dayNames: [name] } } } as any, history as any);
    expect(["2026-03-02", "03/02/2026", "2026-03-09", "Mon"].filter((name) => repeats(name, [30, 40]))).toEqual([
      "2026-03-02",
      "03/02/2026",
    ]);
    expect(repeats("2026-03-02", [30, 45])).toBe(false);
  });
});

import { callFunction } from "../../functions/calls.ts";
import * as ttga from "../../src/index.ts";
import { readHistoryRange } from "../../src/input/cells/historyCells.ts";
import { asCells, shortReport } from "../fixtures/historyRows.ts";
import { localPool } from "../jobs/localPool.ts";

const pool = localPool();
afterAll(() => pool.close());

const history = shortReport();
const REPORT = asCells(history);
const call = (name: any, ...args: any[]): Promise<any[][]> =>
  callFunction(
    name,
    args.map((value) => (value === null || Array.isArray(value) ? value : [[value]])),
    { pool },
  );

test("FIT spills what the library gives, and STAFF takes it as it stands", async () => {
  const spill = await call("FIT", REPORT, 20);
  const { options } = ttga.fit({ history, targetWait: 20 });
  expect(Object.fromEntries(spill)).toMatchObject(options);
  const staff = (patience: any, given: any) => call("STAFF", [[200]], 300, 20, 0.8, patience, 30, given);
  const { patience, ...rest } = options;
  expect(await staff(null, spill)).toEqual(await staff(patience, Object.entries(rest)));
  expect((await staff(null, spill))[0][0]).toBeGreaterThan((await staff(patience, null))[0][0]);
});

test("a doubt about the fit reaches the SUMMARY of a plan that uses it", async () => {
  const spill = await call("FIT", asCells(shortReport(2)), 20);
  const summary = await call("SUMMARY", [[9]], [[30]], 300, 20, 0.8, null, 30, spill);
  expect(summary.flat().join(" ")).toMatch(/fitted options are in doubt.*only 2 days/);
});

test("BACKTEST's actual levels are the report's own, and its sentence is their mean miss", async () => {
  const [titles, ...rows] = await call("BACKTEST", REPORT, 20);
  const days = rows.filter(([, offered]) => offered !== "");
  const [actual, fitted] = ["Actual level", "TTGA fitted level"].map((title) => titles.indexOf(title));
  expect(days).toHaveLength(3);
  for (const day of days) {
    const lines = asCells(history.replace(new RegExp(`^(?!${day[0]}).*\n?`, "gm"), "").trim());
    const total = (column: number) => lines.reduce((sum, line) => sum + line[column], 0);
    expect(day[actual]).toBeCloseTo(total(4) / total(2), 9);
  }
  const miss = days.reduce((sum, day) => sum + Math.abs(day[actual] - day[fitted]), 0) / 3;
  expect(rows[3][0]).toContain(`Over 3 days we were off by ${(100 * miss).toFixed(1)} points`);
  expect((await call("BACKTEST", REPORT, 20, "by=interval"))[1].slice(0, 2)).toEqual([days[0][0], "08:00"]);
});

test("FORECAST skips holidays, keeps a total, and its columns feed STAFF", async () => {
  const [header, ...rows] = await call("FORECAST", REPORT, 2, "from=2026-03-13; holidays=2026-03-16; total=900");
  const columns = (...picked: number[]) => rows.map((row) => picked.map((column) => row[column]));
  expect(header).toEqual(["date", "start", "arrivals", "handle_time"]);
  expect([...new Set(columns(0).flat())]).toEqual(["2026-03-13", "2026-03-17"]);
  expect(rows.reduce((sum, row) => sum + row[2], 0)).toBeCloseTo(900, 6);

  const options = { from: "2026-03-13", holidays: ["2026-03-16"], total: 900 };
  const { arrivals, handleTime, slotStarts } = ttga.forecast({ history, days: 2, options });
  const queue = { arrivals, handleTime: handleTime!, targetWait: 20, serviceLevel: 0.8 };
  const plan = await call("STAFF", columns(2), columns(3), 20, 0.8, null, null, "method=erlang-c", null, columns(0, 1));
  expect(plan.flat()).toEqual(ttga.staff({ ...queue, slotMinutes: 30, options: { method: "erlang-c" } }));
  expect(slotStarts).toEqual(columns(0, 1).map((row) => row.join(" ")));
});

test("a blank is read alike on the desktop and on the web, and empty text is not 0", () => {
  const read = (blank: unknown) =>
    readHistoryRange([
      ["Date", "Offered", "Level", "Queue"],
      [46083, 5, 0.8, "Sales"],
      [46083, blank, "", blank],
      [blank, blank, blank, blank],
    ]).values.slice(2);
  expect(read(0)).toEqual([
    [46083, 0, null, null],
    [null, null, null, null],
  ]);
  expect(read(null)).toEqual(read(0));
});

test.each([
  ["FIT", [5, 20], /needs a table with its header/],
  ["FIT", [REPORT, null], /targetWait is missing/],
  ["FIT", [REPORT, 20, "shrinkage=30%"], /shrinkage, which does not apply/],
  ["FIT", [REPORT, 20, "total=900"], /total, which does not apply/],
  ["FIT", [REPORT, 20, "handleTime=300"], /this one has them/],
  ["FIT", [REPORT.map((row) => row.slice(0, 3)), 20, "reportWait=30"], /this history has none/],
  ["FIT", [REPORT, 20, "agentsColumn=Staff"], /"agentsColumn=Date".* in options/],
  ["BACKTEST", [asCells(shortReport(2)), 20], /back-test needs/],
  ["FORECAST", [REPORT, 1, "days=2"], /days, which is an argument/],
  ["FORECAST", [REPORT, 0], /days is 0/],
  [
    "SHIFTS",
    [
      [[1], [1]],
      [["08:00"], ["09:00"]],
      [
        ["name", "first_start", "hours"],
        ["A", "08:00", 2],
      ],
      "patience=60",
    ],
    /patience, which does not apply/,
  ],
])("%s refuses bad input, case %#", async (name, args, message) => {
  await expect(call(name, ...args)).rejects.toThrow(message);
});

test("the library checks as the cells do, and warns where an option contradicts the header", () => {
  expect(() => ttga.forecast({ history } as any)).toThrow(/days is missing/);
  expect(() => ttga.backtest({ history, targetWait: 20, options: { total: 5 } as any })).toThrow(ttga.InputError);
  const [header, ...rows] = asCells(shortReport(1));
  const objects = rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
  const { warnings } = ttga.fit({ history: objects, targetWait: 20, options: { reportWait: 30 } });
  expect(warnings).toEqual([expect.stringMatching(/counts 20 s.*30 s of reportWait/)]);
});

test("a fit that is cancelled gives no answer and spoils no later one", async () => {
  const [job, args] = [new AbortController(), [asCells(shortReport(1)), [[20]]]];
  const run = pool.run.bind(pool);
  const spy = jest.spyOn(pool, "run").mockImplementation((task, ...rest) => {
    const running = run(task, ...rest);
    if (task === "fit") queueMicrotask(() => job.abort());
    return running;
  });
  await expect(callFunction("FIT", args, { pool, signal: job.signal })).rejects.toMatchObject({ name: "AbortError" });
  spy.mockRestore();
  expect((await callFunction("FIT", args, { pool }))[0][0]).toBe("patience");
});

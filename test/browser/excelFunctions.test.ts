// The production bundle's functions, called through the dispatch of the real office.js.
import { gzipSync } from "node:zlib";
import type { Browser } from "playwright-core";
import { launchBrowser } from "./support/chromium.ts";
import { ADDIN_FOLDER, type ExcelSession, openInExcel } from "./support/excel.ts";
import { serveFolder, type Site } from "./support/server.ts";

let browser: Browser, site: Site, excel: ExcelSession;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());
beforeEach(async () => {
  site = await serveFolder(ADDIN_FOLDER);
  excel = await openInExcel(browser, site);
});
afterEach(async () => {
  await excel.close();
  await site.close();
  expect(excel.faults()).toEqual([]);
});

const DAY = [60, 120, 90];
/** Minutes of simulation. */
const SLOW = [500, new Array(48).fill(2000), 300, 20, 180, 30, "handleScv=2; runs=20000"];
const hasSolver = () => site.served.some(({ name }) => name.endsWith(".wasm"));

test("at most 300 kB gzipped load until the pane is on screen and the functions are ready", async () => {
  await excel.page.getByRole("button", { name: "Insert Call centre day" }).waitFor();
  await excel.page.waitForLoadState("networkidle");
  expect(site.served.map(({ name }) => name)).toEqual(expect.arrayContaining(["functions.js", "taskpane.js"]));
  expect(site.served.reduce((sum, { body }) => sum + gzipSync(body).length, 0)).toBeLessThanOrEqual(300_000);
  expect(excel.page.workers()).toEqual([]);
});

test("STAFF, TPOD, PERF and MPS give their results from a worker, without the solver", async () => {
  // Call Centre Helper's worked example: 100 calls a half-hour, 180 s each, 80% in 20 s.
  expect(await excel.call("STAFF", [100, 180, 20, 0.8, null, 30, "method=erlang-c"])).toEqual({ value: [[14]] });
  const erlang = await excel.call("PERF", [14, 100, 180, 20, null, 30, [["method", "erlang-c"]]]);
  expect(erlang.value![0]).toEqual([
    "TPoD",
    "Service level",
    "Delayed",
    "Abandoned",
    "Mean wait",
    "Mean queue",
    "Occupancy",
  ]);
  expect(erlang.value![1].slice(1, 3)).toEqual([expect.closeTo(0.888, 3), expect.closeTo(0.1741, 4)]);

  const staff = (await excel.call("STAFF", [DAY, 300, 20, 0.8, 180])).value!.flat() as number[];
  const tpod = async (plan: number[]) =>
    (await excel.call("TPOD", [plan, DAY, 300, 20, 180])).value!.flat() as number[];
  expect((await tpod(staff)).map((share) => share > 0 && share <= 0.2)).toEqual([true, true, true]);
  expect((await tpod(staff.map((people) => people - 1))).map((share) => share > 0.2)).toEqual([true, true, true]);
  const price = (await excel.call("MPS", [[DAY], 300, 20, 0.8, 180])).value as number[][];
  expect(price.map((row) => row.map((people) => people > 0 && people < 1))).toEqual([[true, true, true]]);

  expect(excel.page.workers().length).toBeGreaterThan(0);
  expect(hasSolver()).toBe(false);
});

test("SHIFTS fetches the solver, and COVER reads its table back", async () => {
  const [need, starts] = [[2, 5, 4, 1], [9, 10, 11, 12].map((hour) => hour / 24)];
  const types = [
    ["name", "first_start", "last_start", "hours"],
    ["Short", 9 / 24, 11 / 24, 2],
  ];
  const { value: schedule } = await excel.call("SHIFTS", [need, starts, types]);
  expect(schedule!.slice(1).map((row) => [row[2], row[5]])).toEqual([
    ["09:00", 2],
    ["10:00", 3],
    ["11:00", 1],
  ]);
  expect(hasSolver()).toBe(true);
  expect(await excel.call("COVER", [schedule, starts])).toEqual({ value: [[2], [5], [4], [1]] });
});

test("bad input is #VALUE! with its reason, which the pane lists until the cell is mended", async () => {
  const cases: [string, unknown[], RegExp][] = [
    ["STAFF", [[60, "lots", 90], 300, 20, 0.8], /arrivals row 2/],
    ["MPS", [[60, 120, -1], 300, 20, 0.8], /arrivals row 3/],
    ["TPOD", [[9, 9], DAY, 300, 20], /staff is 2 rows/],
    ["STAFF", [DAY, 300, 20, 1], /serviceLevel/],
    ["STAFF", [DAY, 300, 20, 0], /serviceLevel/],
    ["PERF", [9, DAY, 300, 20, null, null, "metod=formula"], /metod.*method/],
    [
      "SHIFTS",
      [
        [1, 1],
        ["09:00", "10:00"],
        [
          ["name", "first_start", "hours"],
          ["Day", "09:00", "long"],
        ],
      ],
      /row 2/,
    ],
  ];
  const results = await Promise.all(cases.map(([name, args]) => excel.call(name, args, "Plan!C2")));
  expect(results).toEqual(
    cases.map(([, , reason]) => ({ error: { code: "#VALUE!", message: expect.stringMatching(reason) } })),
  );

  const list = excel.page.getByRole("region", { name: "Cell errors" });
  expect(await list.innerText()).toContain("in Plan!C2");
  await excel.call("STAFF", [DAY, 300, 20, 0.8], "Plan!C2");
  await list.waitFor({ state: "detached" });
});

test("a long call keeps the page free, and its workers end when its last caller cancels", async () => {
  const [first, second] = [await excel.start("TPOD", SLOW), await excel.start("TPOD", SLOW)];
  // A simulation is shared out, to a worker for each of the stand-in's two cores.
  while (excel.page.workers().length < 2) await excel.page.waitForEvent("worker");
  const workers = excel.page.workers();
  await first.cancel();
  await first.result;
  expect(excel.page.workers()).toEqual(workers);

  const ended = Promise.all(workers.map((worker) => new Promise((resolve) => worker.once("close", resolve))));
  await second.cancel();
  await ended;
  expect((await second.result).value).toBeUndefined();
  expect((await excel.call("STAFF", [DAY, 300, 20, 0.8])).value).toHaveLength(3);
  expect(await excel.page.getByRole("region", { name: "Cell errors" }).count()).toBe(0);
});

test("code that cannot be fetched gives a message, and the next call tries again", async () => {
  await excel.page.getByRole("button", { name: "Use selection" }).waitFor();
  await excel.page.route("**/chunks/**", (route) => route.abort());
  expect((await excel.call("STAFF", [DAY, 300, 20, 0.8])).error?.message).toContain("could not load");
  await excel.page.unroute("**/chunks/**");
  expect((await excel.call("STAFF", [DAY, 300, 20, 0.8])).value).toHaveLength(3);
});

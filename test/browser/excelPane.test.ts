// The production bundle's pane under the real office.js, from the selection to the sheets that it writes.
import type { Browser } from "playwright-core";
import { TEMPLATES } from "../../src/templates/index.ts";
import { launchBrowser } from "./support/chromium.ts";
import { ADDIN_FOLDER, type ExcelSession, openInExcel } from "./support/excel.ts";
import { StandInBook } from "./support/excelBook.ts";
import { serveFolder, type Site } from "./support/server.ts";

let browser: Browser, site: Site, excel: ExcelSession;
beforeAll(async () => void ([browser, site] = await Promise.all([launchBrowser(), serveFolder(ADDIN_FOLDER)])));
afterAll(() => Promise.all([browser.close(), site.close()]));
afterEach(async () => {
  await excel.close();
  expect(excel.faults()).toEqual([]);
});

const FORECAST = [["Time", "Calls"], ...[30, 55, 80, 70, 45, 20].map((calls, slot) => [(18 + slot) / 48, calls])];

const press = (name: string) => excel.page.getByRole("button", { name, exact: true }).click();
const field = (name: string) => excel.page.getByRole("textbox", { name, exact: true });
const shown = (text: string | RegExp) => excel.page.getByText(text).first().waitFor({ timeout: 90_000 });

async function until(condition: () => boolean) {
  while (!condition()) await excel.page.waitForTimeout(50);
}

async function openWithForecast(runs = 200) {
  const book = new StandInBook();
  book.active.put(
    "A1",
    FORECAST,
    FORECAST.map(() => ["h:mm", "General"]),
  );
  book.select("A:B");
  excel = await openInExcel(browser, site, { book });
  await press("Use selection");
  await press("Advanced");
  const inputs = {
    "Handle time": "240",
    "Target wait": "20",
    "Service level": "80%",
    Patience: "180",
    Runs: `${runs}`,
  };
  for (const [name, value] of Object.entries(inputs)) await field(name).fill(value);
  return book;
}

test("a selection becomes sheets with the plan that STAFF gives, and a second run keeps the first", async () => {
  const book = await openWithForecast();
  await shown("6 half-hours from 09:00");
  await press("Run simulation");
  await shown(/Written to Summary, Slots/);
  const written = book.names().slice(1);
  expect(book.active.name).toBe("Summary");
  expect(book.sheets.flatMap((sheet) => sheet.formulas())).toEqual([]);
  expect(book.sheet("Summary").charts.length).toBeGreaterThan(0);

  const arrivals = FORECAST.slice(1).map(([, calls]) => calls);
  const staff = (await excel.call("STAFF", [arrivals, 240, 20, 0.8, 180, 30])).value!.flat();
  const slots = book.sheet("Slots").values();
  const columns = slots[0].map((_, column) =>
    slots.map((row) => row[column]).filter((value) => typeof value === "number"),
  );
  expect(columns).toContainEqual(staff);

  await field("Service level").fill("90%");
  await press("Run simulation");
  await shown(/Written to Summary \(2\), Slots \(2\)/);
  expect(book.names()).toEqual(["Sheet1", ...written, ...written.map((name) => `${name} (2)`)]);
  expect(book.sheet("Slots").values()).toEqual(slots);
  expect(book.sheet("Slots (2)").values()).not.toEqual(slots);
  expect(book.sheet("Sheet1").values()).toEqual(FORECAST);
});

test("results outlast a write refused during cell editing, and one that fails half-way", async () => {
  const book = await openWithForecast();
  // The forecast has been read by the time the first worker starts.
  excel.page.once("worker", () => excel.requests.startCellEdit());
  await press("Run simulation");
  await shown("Excel is editing a cell");
  expect(book.names()).toEqual(["Sheet1"]);
  excel.requests.endCellEdit();

  excel.requests.refuse = (name) => (name === "Formulas" && book.find("Slots") ? "GeneralException" : undefined);
  await press("Write sheets again");
  await shown("Excel could not write the sheets");
  expect(book.names()).toEqual(["Sheet1"]);
  expect(book.sheet("Sheet1").values()).toEqual(FORECAST);

  excel.requests.refuse = () => {};
  await press("Write sheets again");
  await shown(/Written to Summary, Slots/);
  expect(book.names().slice(0, 3)).toEqual(["Sheet1", "Summary", "Slots"]);
});

test("a cell is answered while the pane simulates, and a cancelled run writes nothing", async () => {
  const book = await openWithForecast(1_000_000);
  await press("Run simulation");
  await shown("Simulating");
  expect((await excel.call("STAFF", [100, 180, 20, 0.8, null, 30, "method=erlang-c"])).value).toEqual([[14]]);
  await press("Cancel");
  await excel.page.getByRole("button", { name: "Try again" }).waitFor();
  expect(book.names()).toEqual(["Sheet1"]);
});

test("the forecast and inputs are there when the workbook is opened again, and follow an edit", async () => {
  const book = await openWithForecast(321);
  await until(() => JSON.stringify(book.settings).includes("321"));
  await excel.close();
  excel = await openInExcel(browser, site, { book });
  expect(await field("Handle time").inputValue()).toBe("240");
  await shown("6 half-hours from 09:00");
  await excel.edit("B4", "lots");
  await shown(/B4/);
});

test("each template is inserted beside the sheets that are there, with its formulas, rules and charts", async () => {
  excel = await openInExcel(browser, site);
  for (const [index, { title, sheets }] of TEMPLATES.entries()) {
    const insert = excel.page.getByRole("button", { name: `Insert ${title}`, exact: true });
    if (index > 0) await press("Templates");
    await insert.click();
    await until(() => excel.book.active.name === title);
    await insert.waitFor({ state: "hidden" });

    const [described] = sheets();
    const sheet = excel.book.sheet(described.name);
    const formulas = described.cells.flat().flatMap((cell: any) => cell?.formula ?? []);
    expect(formulas.join()).toContain("TTGA.SCHEDULE(");
    expect(sheet.formulas()).toEqual(formulas);
    expect(sheet.ranges.filter(({ properties }) => properties.Rule)).toHaveLength(described.validations.length);
    expect(sheet.highlights).toHaveLength(described.highlights.length);
    expect(sheet.charts.map(({ series }) => series.length)).toEqual(
      described.charts.map(({ series }) => series.length),
    );
  }
  expect(excel.book.names()).toEqual(["Sheet1", ...TEMPLATES.map(({ title }) => title)]);
});

test("the pane follows a dark Office, whatever the system's theme", async () => {
  excel = await openInExcel(browser, site, { dark: true });
  const button = excel.page.getByRole("button", { name: "Use selection" });
  expect(await button.evaluate((element) => getComputedStyle(element).colorScheme)).toBe("dark");
});

// The Excel workbook alone, under the real office.js. The pane's use of it is in excelPane.test.ts.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import type { Browser } from "playwright-core";
import type { Sheet } from "../../src/report/sheet.ts";
import { launchBrowser } from "./support/chromium.ts";
import { type ExcelSession, openInExcel } from "./support/excel.ts";
import { areaAt, matrixOver } from "./support/excelBook.ts";
import { serveFolder, type Site } from "./support/server.ts";

const folder = mkdtempSync(path.join(tmpdir(), "ttga-"));
let browser: Browser, site: Site, excel: ExcelSession;

beforeAll(async () => {
  buildSync({ entryPoints: ["src/hosts/excel/workbook.ts"], bundle: true, globalName: "host", outdir: folder });
  writeFileSync(
    path.join(folder, "taskpane.html"),
    `<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script><script src="workbook.js"></script>
     <script>window.workbook = Office.onReady().then(host.excelWorkbook)</script>`,
  );
  [browser, site] = await Promise.all([launchBrowser(), serveFolder(folder)]);
});
afterAll(async () => {
  await Promise.all([browser.close(), site.close()]);
  rmSync(folder, { recursive: true });
});
beforeEach(async () => void (excel = await openInExcel(browser, site)));
afterEach(async () => {
  await excel.close();
  expect(excel.faults()).toEqual([]);
});

// As JSON, which crosses to the page far faster than Playwright's own encoding.
const workbook = async (method: string, ...args: unknown[]) =>
  JSON.parse(
    await excel.page.evaluate(
      async ([method, args]) =>
        JSON.stringify((await (await (window as any).workbook)[method](...JSON.parse(args))) ?? null),
      [method, JSON.stringify(args)],
    ),
  );
const sheetOf = (name: string, parts: Partial<Sheet> = {}): Sheet => ({
  ...{ name, cells: [[name]], styles: [], columnWidths: [], highlights: [], validations: [], charts: [] },
  ...parts,
});

describe("writing", () => {
  test("text stays text, whatever Excel would make of it, and only formulas are live", async () => {
    const texts = ["=1+1", "+44 20", "-x", "@home", "07:00", "0012", "TRUE", "'quoted'"];
    await workbook("addSheets", [sheetOf("Labels", { cells: [texts, [1.5, true, null, "", { formula: "=A2*2" }]] })]);
    const sheet = excel.book.sheet("Labels");
    expect(sheet.values()).toEqual([texts, [1.5, true, "", "", "#BUSY!", "", "", ""]]);
    expect(sheet.formulas()).toEqual(["=A2*2"]);
  });

  test("names are made legal, a second set is numbered, and the first new sheet is shown", async () => {
    const sheets = [sheetOf("sheet1"), sheetOf("a/b: a name of more than thirty-one characters")];
    excel.book.active.put("A1", [["mine"]]);
    expect(await workbook("addSheets", sheets)).toEqual(["sheet1 (2)", "a b  a name of more than th (2)"]);
    expect(excel.book.active.name).toBe("sheet1 (2)");
    expect(excel.book.sheet("Sheet1").values()).toEqual([["mine"]]);
  });

  test("styles, highlights, validation and charts arrive as described", async () => {
    const [times, staff, target] = ["A2:A3", "B2:B3", "C2:C3"].map(areaAt);
    const series = [
      { name: "Staff", values: staff, color: "#112233" },
      { name: "Target", values: target, color: "#445566", dashed: true },
    ];
    const chart = { title: "Day", categories: times, series, yMin: 0, yFormat: "0%", place: areaAt("E2:J12") };
    const highlight = (formula: string) => ({ area: staff, formula, fill: "#FFEEEE", color: "#990000" });
    await workbook("addSheets", [
      sheetOf("Look", {
        styles: [{ area: staff, style: { numberFormat: "0.0", bold: true, align: "right", underline: "#DDDDDD" } }],
        columnWidths: [8.43],
        frozen: { rows: 1, columns: 0 },
        highlights: [highlight("B2<1"), highlight("=B2<C2")],
        validations: [{ area: staff, rule: { kind: "whole", min: 0, max: 9 }, message: "0 to 9" }],
        charts: [
          { ...chart, kind: "line" },
          { ...chart, kind: "column" },
        ],
      }),
    ]);
    const { ranges, numberFormats, highlights, charts, properties } = excel.book.sheet("Look");
    expect(Object.fromEntries(numberFormats)).toEqual({ B2: "0.0", B3: "0.0" });
    expect(ranges).toMatchObject([
      {
        area: staff,
        properties: { "Font.Bold": true, HorizontalAlignment: "Right", "InsideHorizontal.Color": "#DDDDDD" },
      },
      // Excel's default column is 8.43 characters, or 48 points.
      { properties: { ColumnWidth: expect.closeTo(48, 1) } },
      {
        area: staff,
        properties: { Rule: { wholeNumber: { formula1: 0, formula2: 9 } }, ErrorAlert: { message: "0 to 9" } },
      },
    ]);
    expect(properties).toEqual({ Gridlines: false, Frozen: { rows: 1, columns: 0 } });
    expect(highlights.map((rule) => rule.properties["Custom.Rule.Formula"])).toEqual(["=B2<1", "=B2<C2"]);
    expect(charts).toMatchObject([
      {
        properties: { Type: "Line", "Axes.ValueAxis.Minimum": 0, From: areaAt("E2"), To: areaAt("J12") },
        series: [
          { Name: "Staff", Values: staff, Categories: times, "Line.LineStyle": "Continuous" },
          { Name: "Target", Values: target, Categories: times, "Line.LineStyle": "Dash" },
        ],
      },
      { properties: { Type: "ColumnClustered" }, series: [{ Fill: "#112233" }, { Fill: "#445566" }] },
    ]);
  });

  test("what is past Excel's limits is cut or left out, and the rest is written", async () => {
    const area = areaAt("A1");
    const list = (values: string[]) => ({ area, rule: { kind: "list" as const, values }, message: "m".repeat(300) });
    const validations = [list(["a".repeat(200), "b".repeat(200)]), list(["Early, short"]), list(['24"', "27"])];
    const cells = [["a".repeat(40_000), "a\uFFFFb"]];
    await workbook("addSheets", [sheetOf("Long", { cells, validations, rowHeights: { 0: 500 } })]);
    const sheet = excel.book.sheet("Long");
    expect(sheet.values()).toEqual([[`${"a".repeat(32_765)}…`, "a\uFFFDb"]]);
    expect(sheet.ranges.flatMap(({ properties }) => properties.Rule?.list.source ?? [])).toEqual(['24",27']);
  });

  test("a sheet of over 5 MB is written and read back in parts", async () => {
    const area = areaAt("A1:T2000");
    const cells = matrixOver(area, (row, column) =>
      column % 4 ? `${row} ${column} `.padEnd(180, "x") : row + 1 / (column + 3),
    );
    expect(JSON.stringify(cells).length).toBeGreaterThan(5.2e6);
    await workbook("addSheets", [sheetOf("Year", { cells, styles: [{ area, style: { numberFormat: "#,##0.000" } }] })]);
    const { values, formats } = await workbook("readCells", { sheetName: "Year" });
    expect(JSON.stringify(values) === JSON.stringify(cells)).toBe(true);
    expect(new Set(formats.flat())).toEqual(new Set(["#,##0.000"]));
  });

  test("a sheet that someone else adds under the same name meanwhile is left alone", async () => {
    excel.requests.refuse = (name) => {
      if (name === "Formulas" && !excel.book.find("Slots")) excel.book.add("Slots").put("A1", [["theirs"]]);
    };
    await expect(workbook("addSheets", [sheetOf("Summary"), sheetOf("Slots")])).rejects.toThrow("is as it was");
    expect(excel.book.names()).toEqual(["Sheet1", "Slots"]);
    expect(excel.book.sheet("Slots").values()).toEqual([["theirs"]]);
  });

  test("a write that has begun waits for a cell edit to end", async () => {
    excel.requests.refuse = (name) => {
      if (name !== "Formulas") return;
      excel.requests.startCellEdit();
      setTimeout(() => excel.requests.endCellEdit(), 100);
    };
    expect(await workbook("addSheets", [sheetOf("Summary"), sheetOf("Slots")])).toEqual(["Summary", "Slots"]);
  });

  test("sheets that cannot be taken away after a failure are named", async () => {
    excel.requests.refuse = (name) => (["Formulas", "Delete"].includes(name) ? "GeneralException" : undefined);
    await expect(workbook("addSheets", [sheetOf("Summary")])).rejects.toThrow("Delete what is left of Summary");
  });
});

describe("reading", () => {
  const table = [
    ["Time", "Calls"],
    [0.375, 40],
    [0.5, ""],
    [0.625, "#N/A"],
  ];
  const formats = table.map(() => ["h:mm", "General"]);
  beforeEach(() => {
    excel.book.active.put("C3", table, formats).put("H20", [["note"]]);
    excel.requests.onlyReading = true;
  });

  test.each([
    ["one cell stands for the table around it", "D4"],
    ["whole columns are cut to their values", "C:D"],
    ["a block loses its blank end", "C3:F15"],
  ])("%s", async (_, address) => {
    excel.book.select(address);
    const place = { firstRow: 2, firstColumn: 2, sheetName: "Sheet1", date1904: false };
    expect(await workbook("readSelection")).toEqual({ values: table, formats, ...place });
  });

  test("a block keeps its blank start, so that no slot shifts", async () => {
    excel.book.select("D5:D6");
    expect(await workbook("readSelection")).toMatchObject({ values: [[""], ["#N/A"]], firstRow: 4 });
  });

  test("the 1904 date system is noticed", async () => {
    excel.book.date1904 = true;
    excel.book.active.put("B4", [[44_621]], [["d-mmm-yy"]]);
    expect(await workbook("readCells", {})).toMatchObject({ date1904: true });
  });

  test("dates of the 1900 system are taken as they are", async () => {
    excel.book.active.put("B4", [[46_083]], [["d-mmm-yy"]]);
    expect(await workbook("readCells", {})).toMatchObject({ date1904: false });
  });

  test("the stand-in objects to a worksheet function and to saved settings", async () => {
    await excel.page.evaluate("Excel.run(async (context) => void context.workbook.functions.date(1904, 1, 1))");
    await workbook("saveSettings", { format: 1 });
    await workbook("isEmpty");
    expect(excel.requests.violations.splice(0)).toEqual([
      "A write while reading: Functions, Date",
      "A write while reading: the settings",
    ]);
  });

  test("a selection is read from its own sheet, though the user moves to another meanwhile", async () => {
    const other = excel.book.add("Other").put("C3", [["not this"]]);
    excel.book.select("C3:D6");
    excel.requests.refuse = (name) => void (name === "ColumnCount" && (excel.book.active = other));
    expect(await workbook("readSelection")).toMatchObject({ sheetName: "Sheet1", values: table });
  });

  test("a blank place has no values, and a missing sheet is null", async () => {
    expect(await workbook("readSelection")).toMatchObject({ values: [] });
    expect(await workbook("readCells", { sheetName: "Gone" })).toBeNull();
  });

  test("too many cells are refused before any is loaded", async () => {
    excel.book.active.put("Z1000000", [[1]]);
    excel.book.select("A:Z");
    await expect(workbook("readSelection")).rejects.toThrow(/Sheet1 has more than the limit of [\d,]+ cells/);
    expect(excel.requests.log).not.toContain("Values");
  });

  test("a selection of several blocks, or one made during an edit, is refused with the way out", async () => {
    excel.book.selection = null;
    await expect(workbook("readSelection")).rejects.toThrow("Select one block of cells");
    excel.requests.startCellEdit();
    await expect(workbook("readSelection")).rejects.toThrow("Press Enter or Esc");
  });
});

test("a workbook is empty until any of its sheets holds a value", async () => {
  const other = excel.book.add("Other");
  expect(await workbook("isEmpty")).toBe(true);
  other.put("B2", [[0]]);
  expect(await workbook("isEmpty")).toBe(false);
});

test("settings last until the workbook is opened again", async () => {
  expect(await workbook("loadSettings")).toBeNull();
  await workbook("saveSettings", { format: 1, inputs: { seed: 7 } });
  await workbook("isEmpty");
  await excel.close();
  excel = await openInExcel(browser, site, { book: excel.book });
  expect(await workbook("loadSettings")).toEqual({ format: 1, inputs: { seed: 7 } });
});

test("an edit is heard until the listener leaves", async () => {
  await excel.page.evaluate(`workbook.then(async (book) => {
    window.heard = [];
    const leave = book.onEdit(() => heard.push("gone"));
    book.onEdit(() => heard.push("stayed"));
    leave();
    await book.isEmpty();
  })`);
  await excel.edit("A1", 5);
  await excel.page.waitForFunction("heard.length > 0");
  expect(await excel.page.evaluate("heard")).toEqual(["stayed"]);
});

test("the stand-in refuses an API above the floor", async () => {
  await workbook("isEmpty");
  const above = "Excel.run(async (context) => context.workbook.getSelectedRange().getExtendedRange('Down'))";
  await expect(excel.page.evaluate(above)).rejects.toThrow(/part of the ExcelApi 1.13/);
});

import { readFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import type { Browser, Page } from "playwright-core";
import { launchBrowser } from "./support/chromium.ts";
import { visitBlank, watchedPage, type WatchedPage } from "./support/page.ts";
import { serveFolder, type Site } from "./support/server.ts";

const SHEET_FOLDER = process.env.TTGA_SHEET ?? "dist/try";
const PATIENCE = 90_000;

/** A downloaded workbook, read by another library than the one that wrote it. */
export class Downloaded {
  readonly book: XLSX.WorkBook;

  constructor(readonly bytes: Buffer) {
    this.book = XLSX.read(bytes, { cellNF: true });
  }

  rows(sheet: string): any[][] {
    const cells = this.book.Sheets[sheet];
    const { r: lastRow, c: lastColumn } = XLSX.utils.decode_range(cells["!ref"]!).e;
    const valueOf = (cell?: XLSX.CellObject) => (cell?.t === "e" ? cell.w : (cell?.v ?? null));
    return Array.from({ length: lastRow + 1 }, (_, r) =>
      Array.from({ length: lastColumn + 1 }, (_, c) => valueOf(cells[XLSX.utils.encode_cell({ r, c })])),
    );
  }

  /** The cells under a header, down to the first blank. */
  column(sheet: string, header: string): any[] {
    const rows = this.rows(sheet);
    const top = rows.findLastIndex((row) => row.includes(header));
    const cells = rows.slice(top + 1).map((row) => row[rows[top].indexOf(header)]);
    return cells.includes(null) ? cells.slice(0, cells.indexOf(null)) : cells;
  }

  errors(sheet: string): string[] {
    const cells = this.rows(sheet).flatMap((row, r) => row.map((value, c) => ({ value, r, c })));
    return cells
      .filter(({ value }) => /^#[A-Z]/.test(value))
      .map((cell) => `${XLSX.utils.encode_cell(cell)} ${cell.value}`);
  }

  /** The XML of the parts whose paths match. */
  parts(path: RegExp): string[] {
    const { FullPaths, FileIndex } = XLSX.CFB.read(this.bytes, { type: "buffer" });
    const matching = FileIndex.filter((_: unknown, index: number) => path.test(FullPaths[index]));
    return matching.map(({ content }: any) => Buffer.from(content).toString());
  }

  get charts(): string[] {
    return this.parts(/charts\/chart\d+\.xml$/);
  }
}

/** Works the page as a user does. Its cells are drawn on a canvas, so they are read by downloading them. */
export class SheetPage {
  constructor(readonly page: Page) {
    page.setDefaultTimeout(PATIENCE);
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  tabs(): Promise<string[]> {
    return this.page.locator('[data-u-comp="slide-tab-item"]').allTextContents();
  }

  /** Until everything is calculated and saved. */
  async rest(): Promise<void> {
    await this.page.getByRole("status", { name: "Workbook" }).getByText("Saved in this browser").waitFor();
  }

  async select(address: string): Promise<void> {
    const nameBox = this.page.locator('[data-u-comp="defined-name"] input');
    await nameBox.click();
    await nameBox.fill(address);
    await nameBox.press("Enter");
  }

  async type(address: string, text: string): Promise<void> {
    await this.select(address);
    // The first key opens the cell. The rest go in at once, since Univer lays the cell out again after each.
    await this.page.keyboard.type(text[0]);
    if (text.length > 1) await this.page.keyboard.insertText(text.slice(1));
    await this.page.keyboard.press("Enter");
  }

  async openFile(name: string, buffer: Buffer): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.button("Open a file").click()]);
    await chooser.setFiles({ name, buffer, mimeType: "application/octet-stream" });
    await this.rest();
  }

  async downloadBy(button: string): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(button).click()]);
    return readFileSync(await download.path());
  }

  async download(): Promise<Downloaded> {
    return new Downloaded(await this.downloadBy("Download .xlsx"));
  }
}

/** All that is stored, after storing `text` as the workbook. The names are those that users' browsers hold. */
export function inStore(page: Page, text?: string): Promise<string[]> {
  return page.evaluate(
    (text) =>
      new Promise<string[]>((resolve) => {
        const request = indexedDB.open("ttga");
        request.onupgradeneeded = () => request.result.createObjectStore("browser-sheet");
        request.onsuccess = () => {
          const store = request.result.transaction("browser-sheet", "readwrite").objectStore("browser-sheet");
          if (text) store.put(text, "workbook");
          const all = store.getAll();
          store.transaction.oncomplete = () => resolve(all.result);
        };
      }),
    text,
  );
}

export const storing = (text: string) => async (page: Page, site: Site) => {
  await visitBlank(page, site);
  await inStore(page, text);
};

/** A small stored workbook, "Plan". Frozen: browsers hold ones like it, so a new format gets a file of its own. */
export const FORMAT_1 = readFileSync("test/fixtures/browserSheet/format1.txt", "utf8");

/**
 * Call it at the top of a test file. What it returns opens the production build in an empty profile, after `prepare`.
 * A test fails if the page throws, misses a file or asks for anything outside its own site.
 */
export function sheetOpener(): (prepare?: (page: Page, site: Site) => Promise<unknown>) => Promise<SheetPage> {
  let browser: Browser;
  let site: Site;
  let watched: WatchedPage;
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchBrowser(), serveFolder(SHEET_FOLDER)]);
  });
  afterEach(async () => {
    const { outside, errors, close } = watched;
    await close();
    expect({ outside, errors, missing: site.missing }).toEqual({ outside: [], errors: [], missing: [] });
  });
  afterAll(() => Promise.all([browser.close(), site.close()]));
  return async (prepare) => {
    watched = await watchedPage(browser, site, { viewport: { width: 1366, height: 800 }, cores: 1 });
    const sheet = new SheetPage(watched.page);
    await prepare?.(watched.page, site);
    await watched.page.goto(site.url);
    return sheet;
  };
}

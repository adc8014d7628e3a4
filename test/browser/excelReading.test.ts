// Any write can clear the user's Undo, so the production pane must send none while it only follows the cells.
import { launchBrowser } from "./support/chromium.ts";
import { ADDIN_FOLDER, openInExcel } from "./support/excel.ts";
import { StandInBook } from "./support/excelBook.ts";
import { serveFolder } from "./support/server.ts";

const FORECAST = [["Time", "Calls"], ...[30, 55, 80, 70].map((calls, slot) => [46_083 + (18 + slot) / 48, calls])];

test("opening the pane and following edits write nothing, and a selection is only remembered", async () => {
  const [browser, site] = await Promise.all([launchBrowser(), serveFolder(ADDIN_FOLDER)]);
  try {
    const book = new StandInBook();
    const formats = FORECAST.map(() => ["yyyy-mm-dd hh:mm", "General"]);
    book.active.put("A1", FORECAST, formats);
    let excel = await openInExcel(browser, site, { book, onlyReading: true });
    const shown = (text: RegExp) => excel.page.getByText(text).first().waitFor();
    await excel.page.getByRole("button", { name: "Use selection" }).first().click();
    await shown(/4 half-hours/);
    while (Object.keys(book.settings).length === 0) await excel.page.waitForTimeout(50);
    expect(new Set(excel.faults())).toEqual(new Set(["A write while reading: the settings"]));
    await excel.close();

    excel = await openInExcel(browser, site, { book, onlyReading: true });
    await shown(/4 half-hours/);
    book.active.put("A6", [[46_083 + 22 / 48, 45]], formats);
    await excel.edit("B6", 45);
    await excel.edit("B4", "lots");
    await shown(/B4/);
    // The pane saves at once whatever it was about to.
    await excel.page.evaluate("dispatchEvent(new Event('pagehide')), Excel.run((context) => context.sync())");
    await excel.page.waitForTimeout(100);
    expect(excel.faults()).toEqual([]);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
});

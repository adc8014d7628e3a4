import { readFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import type { CellValue } from "../../src/model/grid.ts";
import { launchBrowser } from "./support/chromium.ts";
import { ADDIN_FOLDER, type ExcelSession, openInExcel } from "./support/excel.ts";
import { StandInBook } from "./support/excelBook.ts";
import { serveFolder, type Site } from "./support/server.ts";

/** Made up. The roster is short at 09:30 and 10:00. */
export const FORECAST: CellValue[][] = [
  ["Start", "Calls", "AHT", "Staff"],
  ["08:00", 40, 240, 12],
  ["08:30", 70, 240, 16],
  ["09:00", 100, 240, 20],
  ["09:30", 130, 240, 14],
  ["10:00", 120, 240, 14],
  ["10:30", 90, 240, 20],
  ["11:00", 70, 240, 16],
  ["11:30", 50, 240, 12],
];

export const INPUTS = { "Target wait": "20", "Service level": "80%", Patience: "3 min" };

export function bookWith(rows: CellValue[][]): StandInBook {
  const book = new StandInBook();
  book.active.put("A1", rows);
  return book;
}

function paneOf(session: ExcelSession) {
  const { page } = session;
  page.setDefaultTimeout(100_000);
  const named = (role: Parameters<Page["getByRole"]>[0]) => (name: string) =>
    page.getByRole(role, { name, exact: true });
  const [button, field, region] = [named("button"), named("textbox"), named("region")];
  const fill = async (inputs: Record<string, string>) => {
    for (const [label, value] of Object.entries(inputs)) await field(label).fill(value);
  };
  return {
    ...session,
    button,
    field,
    region,
    list: named("combobox"),
    radio: named("radio"),
    fill,
    async prepare(inputs: Record<string, string> = INPUTS) {
      await button("Use selection").click();
      await fill(inputs);
    },
    sees: (text: string | RegExp) => page.getByText(text).first().waitFor(),
    /** The label of whatever has the focus. */
    focused: () =>
      page.evaluate(() => {
        const element = document.activeElement as HTMLInputElement;
        const label = element.labels?.[0] ?? document.getElementById(element.getAttribute("aria-labelledby") ?? "");
        return (label ?? element).textContent;
      }),
    /** Every finding of axe, and anything that sticks out of the pane's 320 pixels. */
    async flaws(): Promise<string[]> {
      await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
      return page.evaluate(async () => {
        await Promise.all(
          document
            .getAnimations()
            .filter((one) => one instanceof CSSTransition)
            .map((one) => one.finished),
        );
        const { violations } = await (window as any).axe.run("#pane");
        const wide = [...document.querySelectorAll("#pane section")].filter((part) => part.scrollWidth > 320);
        return [
          ...violations.flatMap(({ id, nodes }: any) => nodes.map(({ html }: any) => `${id}: ${html}`)),
          ...wide.map((part) => `too wide: ${part.textContent}`),
        ];
      });
    },
  };
}

export type Pane = ReturnType<typeof paneOf>;

/** Serves the add-in for a file's tests, and gives them a way to open its pane. */
export function paneOpener(): (book: StandInBook, dark?: boolean) => Promise<Pane> {
  let browser: Browser;
  let site: Site;
  const sessions: ExcelSession[] = [];
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchBrowser(), serveFolder(ADDIN_FOLDER)]);
  });
  // In turn, since closing one may end the tab of the one before.
  afterEach(async () => {
    for (const session of sessions.splice(0)) await session.close();
  });
  afterAll(() => Promise.all([browser.close(), site.close()]));
  return async (book, dark) => {
    sessions.push(await openInExcel(browser, site, { book, dark, cores: 1 }));
    return paneOf(sessions.at(-1)!);
  };
}

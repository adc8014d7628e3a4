import { readFileSync } from "node:fs";
import path from "node:path";
import type { Browser } from "playwright-core";
import type { CellValue } from "../../../src/model/grid.ts";
import { StandInBook } from "./excelBook.ts";
import { ExcelRequests } from "./excelRequests.ts";
import { watchedPage } from "./page.ts";
import type { Site } from "./server.ts";

/** The production build, which `npm test` makes. */
export const ADDIN_FOLDER = process.env.TTGA_ADDIN ?? "dist/addin";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_COPY = "node_modules/@microsoft/office-js/dist";
const MESSAGE = { invoke: 1000, cancel: 1001, changed: 10 };
const ERROR_CODES: Record<number, string> = { 1: "#N/A", 7: "#VALUE!" };

export interface CallResult {
  value?: CellValue[][];
  error?: { code: string; message: string };
}

/** Opens a page of the site under Microsoft's own office.js, with a stand-in for Excel behind it. */
export async function openInExcel(
  browser: Browser,
  site: Site,
  { book = new StandInBook(), dark = false, pageName = "taskpane.html", onlyReading = false, cores = 2 } = {},
) {
  const watched = await watchedPage(browser, site, { viewport: { width: 320, height: 720 }, cores });
  const { page } = watched;
  const waiting = new Map<number, (result: CallResult) => void>();
  let started!: () => void;
  const functionsReady = new Promise<void>((resolve) => (started = resolve));
  const requests = new ExcelRequests(book, {
    NotifyActionHandlerReady() {},
    _SetOsfControlContainerReadyForCustomFunctions: () => started(),
    SetInvocationArrayResults(results) {
      for (const [id, succeeded, value, code] of results) {
        waiting.get(id)?.(
          succeeded ? { value } : { error: { code: ERROR_CODES[code] ?? `code ${code}`, message: value } },
        );
      }
    },
  });
  requests.onlyReading = onlyReading;
  await page.route(`${OFFICE_CDN}**`, (route) =>
    route.fulfill({ path: path.join(OFFICE_COPY, new URL(route.request().url()).href.slice(OFFICE_CDN.length)) }),
  );
  let isClosed = false;
  const binding = await page.exposeFunction("standInCall", (what: string, ...args: any[]) => {
    // What a page says as it is being left must not reach the book.
    if (isClosed) return;
    if (what === "execute") return requests.execute(args[0], args[1]);
    requests.noteWrite("the settings");
    book.settings = args[0];
  });
  const setup = { settings: book.settings, background: dark ? 0x262626 : 0xffffff };
  const bridge = readFileSync("test/browser/support/excelBridge.js", "utf8");
  const script = await page.addInitScript(`window.standInSetup = ${JSON.stringify(setup)};\n${bridge}`);
  await page.goto(site.url + pageName);
  await functionsReady;

  const send = (category: number, type: number, target: string, message: unknown) =>
    page.evaluate((entry) => (window as any).standInSend(entry), [category, type, target, JSON.stringify(message)]);

  /** Starts a function as a cell does. A value stands for a range of one cell, and a list for a column. */
  async function start(name: string, args: unknown[], address = "Sheet1!A1") {
    const { functions } = JSON.parse(readFileSync(path.join(ADDIN_FOLDER, "functions.json"), "utf8"));
    const { id: functionId, parameters, options } = functions.find((entry: any) => entry.name === name);
    const matrices = parameters.map((_: unknown, index: number) => {
      const value = args[index] ?? null;
      return value === null ? null : [value].flat().map((row) => [row].flat());
    });
    const id = waiting.size + 1;
    const result = new Promise<CallResult>((resolve) => waiting.set(id, resolve));
    const caller = options.requiresAddress ? address : null;
    await send(1, MESSAGE.invoke, "", [id, functionId, matrices, caller, options.cancelable ? 1 : 0]);
    return { result, cancel: () => send(1, MESSAGE.cancel, "", { invocationId: id }) };
  }

  return {
    ...watched,
    book,
    requests,
    start,
    call: async (...args: Parameters<typeof start>) => (await start(...args)).result,
    /** Changes a cell of the active sheet as a user does, so that the add-in hears of it. */
    edit(address: string, value: CellValue) {
      book.active.put(address, [[value]]);
      const event = { address, worksheetId: book.active.id, changeType: "RangeEdited", source: "Local" };
      return send(65_536, MESSAGE.changed, "Workbook", event);
    },
    /** Uncaught errors, requests that would have left the machine, missing files and misuse of Excel. */
    faults: () => [...watched.errors, ...watched.outside, ...site.missing, ...requests.violations],
    async close() {
      isClosed = true;
      await watched.close();
      await Promise.all([binding.dispose(), script.dispose()]);
    },
  };
}

export type ExcelSession = Awaited<ReturnType<typeof openInExcel>>;

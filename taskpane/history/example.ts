import { layOutGrid } from "../../src/hosts/sheet/gridSheet.ts";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { parseDelimited } from "../../src/input/files/delimited.ts";
import { EXAMPLE_SHEET, type HistoryTable, takeTable } from "./table.ts";

/** Adds the made-up report on a sheet of its own, which shows what a history looks like. */
export async function insertExample(workbook: OpenWorkbook, signal: AbortSignal): Promise<HistoryTable> {
  const response = await fetch(new URL("../../examples/history-report.csv", import.meta.url)).catch(() => null);
  if (!response?.ok) throw new Error("The example could not be loaded. Check your connection, then try again.");
  const sheet = layOutGrid(parseDelimited(await response.text(), EXAMPLE_SHEET), EXAMPLE_SHEET);
  signal.throwIfAborted();
  const [sheetName] = await workbook.addSheets([sheet]);
  return takeTable(workbook, (await workbook.readCells({ sheetName }))!);
}

import type { BrowserWorkbook } from "../src/hosts/sheet/browserWorkbook.ts";
import { sheetsOfFile } from "../src/hosts/sheet/openFile.ts";
import { likenessToBySlot } from "../src/input/bySlot/bySlotTable.ts";
import { readForecast } from "../src/input/forecast/forecast.ts";
import { readShiftTypes } from "../src/input/shifts/shiftTypes.ts";
import { namesHandleTimes } from "../src/input/tables/likeness.ts";
import type { Grid } from "../src/model/grid.ts";
import { isTemplate } from "../src/templates/mark.ts";
import { attempt } from "../taskpane/state/cells.ts";
import type { Source } from "../taskpane/state/remembered.ts";

const ONLY_INPUTS_BY_SLOT = 2;

/** Shift types and inputs by slot go with the forecast that is there, and do not take its place. */
const isSideTable = (grid: Grid): boolean =>
  attempt(() => readShiftTypes(grid)).value !== undefined || likenessToBySlot(grid) === ONLY_INPUTS_BY_SLOT;

/** Adds a file's sheets, and shows the one that holds its forecast. Returns that, or null for a file of side tables. */
export async function openFile(workbook: BrowserWorkbook, file: File): Promise<Source | null> {
  const foreignSheets = (await workbook.listSheets()).map(({ name }) => name).filter(namesHandleTimes);
  const names = await workbook.addSheets(await sheetsOfFile(file));
  const grids = await Promise.all(names.map((sheetName) => workbook.readCells({ sheetName })));
  const tables = grids.filter((grid) => grid !== null).filter((grid) => isTemplate(grid) || !isSideTable(grid));
  // One that cannot be read is taken too: the pane then says why, rather than run the last forecast.
  const chosen = tables.find((grid) => isTemplate(grid) || attempt(() => readForecast(grid, {})).value) ?? tables.at(0);
  if (!chosen?.sheetName) return null;
  const { sheetName, values, firstRow: row, firstColumn: column } = chosen;
  workbook.showSheet(sheetName);
  if (isTemplate(chosen)) return { kind: "template", sheetName };
  const area = { row, column, rows: values.length, columns: values[0].length };
  return { kind: "range", sheetName, area, neighbours: 0, file: file.name, foreignSheets };
}

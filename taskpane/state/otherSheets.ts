import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import type { FileGrid } from "../../src/input/tables/fileGrid.ts";
import { namesHandleTimes } from "../../src/input/tables/likeness.ts";
import { isInputError } from "../../src/model/errors.ts";
import type { Grid } from "../../src/model/grid.ts";

/**
 * A selection with the sheets beside it that may hold its handle times. This runs after every edit, so only a sheet
 * with a name such as "AHT" is read. The others go along empty, since their names tell whose "Sales AHT" is.
 */
export async function withOtherSheets(workbook: OpenWorkbook, grid: Grid, foreign: string[] = []): Promise<FileGrid> {
  const names = (await workbook.listSheets())
    .map(({ name }) => name)
    .filter((name) => name !== grid.sheetName && !foreign.includes(name));
  if (!names.some(namesHandleTimes)) return grid;
  const otherSheets: Grid[] = [];
  for (const sheetName of names) {
    const cells = namesHandleTimes(sheetName) ? await workbook.readCells({ sheetName }).catch(unlessTooLarge) : null;
    otherSheets.push(cells ?? { values: [], firstRow: 0, firstColumn: 0, sheetName });
  }
  return { ...grid, otherSheets };
}

function unlessTooLarge(error: unknown): null {
  if (isInputError(error)) return null;
  throw error;
}

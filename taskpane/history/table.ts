// The history's cells. A log may have a million rows, so they are read when asked for, and not after each edit.
import type { OpenWorkbook, ReadOptions } from "../../src/hosts/workbook.ts";
import { InputError } from "../../src/model/errors.ts";
import type { Grid } from "../../src/model/grid.ts";
import { isTemplate } from "../../src/templates/mark.ts";
import { filledCells, fitsSheet, locateGrid, type Place, placeText } from "../state/places.ts";

export const EXAMPLE_SHEET = "Made-up history";

export interface HistoryTable {
  grid: Grid;
  /** Its `neighbours` are those in the row beneath, where a history grows. */
  place: Place;
  warnings: string[];
}

async function countBeneath(workbook: OpenWorkbook, { sheetName, area }: Omit<Place, "neighbours">): Promise<number> {
  const beneath = { ...area, row: area.row + area.rows, rows: 1 };
  const grid = fitsSheet(beneath) && (await workbook.readCells({ sheetName, area: beneath }));
  return grid ? filledCells(grid) : 0;
}

/** Cells that have just been read. */
export async function takeTable(workbook: OpenWorkbook, grid: Grid): Promise<HistoryTable> {
  if (filledCells(grid) === 0)
    throw new InputError("The selection is empty. Select your history, or any one cell in it.");
  if (isTemplate(grid)) throw new InputError("That is a planning sheet. Select your history, or any one cell in it.");
  const place = locateGrid(grid);
  return { grid, place: { ...place, neighbours: await countBeneath(workbook, place) }, warnings: [] };
}

export async function readTableAgain(
  workbook: OpenWorkbook,
  place: Place,
  options?: ReadOptions,
): Promise<HistoryTable> {
  const grid = await workbook.readCells(place, options);
  if (!grid) throw new InputError(`There is no longer a sheet named '${place.sheetName}'. Select the history again.`);
  const grown = `There are new rows under ${placeText(place)}. If they belong to the history, select it again.`;
  return { grid, place, warnings: (await countBeneath(workbook, place)) > place.neighbours ? [grown] : [] };
}

import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { cellAddress, type Grid } from "../../src/model/grid.ts";
import type { Area } from "../../src/report/sheet.ts";

/** Where a table stands. The pane keeps this and never the cells, so it cannot hold an old copy of them. */
export interface Place {
  sheetName: string;
  area: Area;
  /** How many filled cells touched the area when it was selected. More of them mean a table that grew or moved. */
  neighbours: number;
}

export interface Table {
  grid: Grid;
  neighbours: number;
}

const [SHEET_ROWS, SHEET_COLUMNS] = [1_048_576, 16_384];

export function fitsSheet({ row, column, rows, columns }: Area): boolean {
  return (
    Math.min(row, column, rows - 1, columns - 1) >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS
  );
}

/** "Forecast!A1:C25" */
export function placeText({ sheetName, area: { row, column, rows, columns } }: Omit<Place, "neighbours">): string {
  return `${sheetName}!${cellAddress(row, column)}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

function withMargin(area: Area): Area {
  const [row, column] = [Math.max(0, area.row - 1), Math.max(0, area.column - 1)];
  const rows = Math.min(SHEET_ROWS, area.row + area.rows + 1) - row;
  return { row, column, rows, columns: Math.min(SHEET_COLUMNS, area.column + area.columns + 1) - column };
}

function clip(grid: Grid, area: Area): Grid {
  const cut = <Value>(cells: Value[][], blank: Value): Value[][] =>
    Array.from({ length: area.rows }, (_, row) => {
      const line = cells[area.row + row - grid.firstRow];
      return Array.from(
        { length: area.columns },
        (_, column) => line?.[area.column + column - grid.firstColumn] ?? blank,
      );
    });
  const formats = grid.formats && cut(grid.formats, "General");
  return { ...grid, values: cut(grid.values, null), formats, firstRow: area.row, firstColumn: area.column };
}

export function filledCells({ values }: Grid): number {
  return values.reduce((count, row) => count + row.filter((value) => value !== null && value !== "").length, 0);
}

/** The cells of a place as they are now, or null where its sheet has gone. */
export async function readTable(
  workbook: OpenWorkbook,
  { sheetName, area }: Omit<Place, "neighbours">,
): Promise<Table | null> {
  const surroundings = await workbook.readCells({ sheetName, area: withMargin(area) });
  if (!surroundings) return null;
  const grid = clip(surroundings, area);
  return { grid, neighbours: filledCells(surroundings) - filledCells(grid) };
}

/** Where cells that were just read stand. */
export function locateGrid({
  values,
  sheetName = "",
  firstRow: row,
  firstColumn: column,
}: Grid): Omit<Place, "neighbours"> {
  const columns = values.reduce((widest, line) => Math.max(widest, line.length), 0);
  return { sheetName, area: { row, column, rows: values.length, columns } };
}

/** Where the selection is, or null where it holds nothing. `read` is its cells, if they are at hand. */
export async function selectedPlace(workbook: OpenWorkbook, read?: Grid): Promise<Place | null> {
  const selection = read ?? (await workbook.readSelection());
  if (filledCells(selection) === 0) return null;
  const place = locateGrid(selection);
  return { ...place, neighbours: (await readTable(workbook, place))?.neighbours ?? 0 };
}

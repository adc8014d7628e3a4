import { readGrids } from "../../input/files/files.ts";
import { checkFileSize, countText } from "../../input/limits.ts";
import { formatKind } from "../../input/values/stamps.ts";
import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import type { Sheet } from "../../report/sheet.ts";
import type { FileGrid } from "../../input/tables/fileGrid.ts";
import { freeSheetNames } from "../sheetNames.ts";
import { withTypedNumbers } from "./typedNumbers.ts";

/** The page holds every cell, and stores them all after each edit. A year of 5-minute slots in nine columns fits. */
const MOST_CELLS = 1_000_000;
const DAYS_FROM_1900_TO_1904 = 1462;
const WIDTH = { least: 9, most: 28, sampledRows: 200 };

function cellsOf(grid: FileGrid): CellValue[][] {
  const { values, formats, date1904 } = grid;
  if (!values.some((row) => row.some((value) => typeof value === "number"))) return withTypedNumbers(grid);
  if (!date1904) return values;
  return values.map((cells, row) =>
    cells.map((value, column) =>
      typeof value === "number" && formatKind(formats?.[row][column] ?? "").date
        ? value + DAYS_FROM_1900_TO_1904
        : value,
    ),
  );
}

function stylesOf({ formats = [] }: FileGrid): Sheet["styles"] {
  return formats.flatMap((cells, row) =>
    cells.flatMap((numberFormat, column) =>
      numberFormat === "General" ? [] : [{ area: { row, column, rows: 1, columns: 1 }, style: { numberFormat } }],
    ),
  );
}

function widthsOf(cells: CellValue[][], formats: FileGrid["formats"]): number[] {
  const widths: number[] = [];
  cells.slice(0, WIDTH.sampledRows).forEach((values, row) => {
    // A title runs on over the empty cells beside it.
    const isTitle = values.length > 0 && values.slice(1).every((value) => value === null || value === "");
    values.forEach((value, column) => {
      const shown = typeof value === "string" ? (isTitle ? "" : value) : (formats?.[row][column] ?? "");
      widths[column] = Math.max(widths[column] ?? WIDTH.least, Math.min(WIDTH.most, shown.length + 2));
    });
  });
  return widths;
}

function sheetOfGrid(grid: FileGrid, name: string): Sheet {
  const cells = cellsOf(grid);
  const columnWidths = widthsOf(cells, grid.formats);
  return { name, cells, styles: stylesOf(grid), columnWidths, highlights: [], validations: [], charts: [] };
}

/** A user's text file, or each sheet of a workbook that holds anything, as values with their number formats. */
export async function sheetsOfFile(file: Pick<File, "name" | "size" | "arrayBuffer">): Promise<Sheet[]> {
  checkFileSize(file.size, file.name);
  const all = await readGrids(new Uint8Array(await file.arrayBuffer()), { fileName: file.name });
  const grids = all.filter(({ values }) => values.some((row) => row.some((value) => value !== null && value !== "")));
  if (grids.length === 0) throw new InputError(`${file.name} is empty.`);
  const cells = grids.reduce((sum, { values }) => values.reduce((count, row) => count + row.length, sum), 0);
  if (cells > MOST_CELLS) {
    throw new InputError(
      `${file.name} has ${countText(cells)} cells, and the limit in the browser is ${countText(MOST_CELLS)}. ` +
        "Keep only the rows and columns to plan from, or use the command line.",
    );
  }
  const names: string[] = [];
  for (const { sheetName } of grids)
    names.push(...freeSheetNames([sheetName ?? file.name.replace(/\.\w+$/, "")], names));
  return grids.map((grid, index) => sheetOfGrid(grid, names[index]));
}

import type { FileGrid } from "../../input/tables/fileGrid.ts";
import { formatKind } from "../../input/values/stamps.ts";
import type { CellValue } from "../../model/grid.ts";
import type { Sheet } from "../../report/sheet.ts";
import { withTypedNumbers } from "./typedNumbers.ts";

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

/** A file's cells as a sheet of values, with their number formats. */
export function layOutGrid(grid: FileGrid, name: string): Sheet {
  const cells = cellsOf(grid);
  const columnWidths = widthsOf(cells, grid.formats);
  return { name, cells, styles: stylesOf(grid), columnWidths, highlights: [], validations: [], charts: [] };
}

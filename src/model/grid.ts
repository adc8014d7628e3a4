/** A blank is null or "". An error cell is its text, such as "#N/A". */
export type CellValue = string | number | boolean | null;

/** Cells as they stand in a selection, a sheet or a text file. */
export interface Grid {
  values: CellValue[][];
  /** Excel number formats, cell by cell, where the source has them. They tell times and dates from plain numbers. */
  formats?: string[][];
  /** Where `values[0][0]` stands in its sheet, from 0, so that messages name the true cell. */
  firstRow: number;
  firstColumn: number;
  sheetName?: string;
  date1904?: boolean;
}

/** "A" for column 0, "AA" for column 26. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** "B5" for row 4 and column 1. */
export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** Names a cell of a function's argument by its row and column from 0, for a caller who knows where it stands. */
export type CellNamer = (argument: string, row: number, column: number) => string | undefined;

import type { Grid } from "../model/grid.ts";
import type { Area } from "../report/sheet.ts";

/** The line under a template's title starts with this. */
export const MARK = "TTGA template.";

/** Where to look for the mark. It allows for a few rows and columns put in before it. */
export const MARK_AREA: Area = { row: 0, column: 0, rows: 8, columns: 4 };

export const isMark = (cell: unknown): boolean => typeof cell === "string" && cell.startsWith(MARK);

export function isTemplate({ values }: Grid): boolean {
  return values.slice(0, MARK_AREA.rows).some((row) => row.some(isMark));
}

import type { Grid } from "../model/grid.ts";
import type { Area, Sheet } from "../report/sheet.ts";

/** The layout of the planning sheet. Raise it when a sheet made before could no longer be read by the same code. */
export const FORMAT = 2;

/** The line under a planning sheet's title starts with this. */
export const MARK = `TTGA planning sheet, format ${FORMAT}.`;

/** Comes after the mark and the origin of the numbers. */
export const INVITATION = "Type into the yellow cells, and the rest follows.";

/** The first release's templates, which are format 1, name no format. */
const MARKS = /^TTGA (?:template|planning sheet, format (\d+))\./;

/** Where to look for the mark. It allows for a few rows and columns put in before it. */
export const MARK_AREA: Area = { row: 0, column: 0, rows: 8, columns: 4 };

/** Every format has formulas here, unless it is a copy that holds only values. */
export const RESULTS_AREA: Area = { row: 0, column: 0, rows: 24, columns: 12 };

export const isMark = (cell: unknown): cell is string => typeof cell === "string" && MARKS.test(cell);

export const formatInMark = (mark: string): number => Number(MARKS.exec(mark)?.[1] ?? 1);

export function isTemplate({ values }: Grid): boolean {
  return values.slice(0, MARK_AREA.rows).some((row) => row.some(isMark));
}

const VALUES_ONLY =
  "This copy holds only values: nothing follows a change. Build my plan, in the pane, makes it live again.";

/** For a copy without formulas: a planning sheet no longer invites typing. Any other sheet stays as it is. */
export function markAsValues(sheet: Sheet): Sheet {
  const origin = (line: string): string =>
    line.startsWith(MARK) ? line.split(INVITATION)[0].trim() : MARKS.exec(line)![0];
  const marked = (row: Sheet["cells"][number]): Sheet["cells"][number] =>
    row.map((cell) => (isMark(cell) && !cell.endsWith(VALUES_ONLY) ? `${origin(cell)} ${VALUES_ONLY}` : cell));
  return { ...sheet, cells: sheet.cells.map((row, at) => (at < MARK_AREA.rows ? marked(row) : row)) };
}

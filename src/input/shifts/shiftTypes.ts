import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import type { ShiftType } from "../../model/shifts.ts";
import { countText } from "../limits.ts";
import { clockReader } from "./shiftColumns.ts";
import { nameNumberedBreaks } from "./shiftBreaks.ts";
import { TYPE_COLUMNS, type TypeColumn, type TypeRow } from "./shiftTypeColumns.ts";
import { shiftTypeOf } from "./shiftTypeRow.ts";
import { listText, quoted } from "../values/text.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import { headerPlaces, isEmptyCell, REMARKS, usualPlaces, type NamedKind } from "../tables/namedColumns.ts";
import { findHeader, readNamedTable } from "../tables/namedRows.ts";

const MOST_SHIFT_TYPES = 200;
const REQUIRED: TypeColumn[] = ["name", "first_start", "hours"];
const SHIFT_TYPES: NamedKind<TypeColumn> = {
  columns: TYPE_COLUMNS,
  required: REQUIRED,
  remarks: REMARKS,
  isNote: () => true,
};

function typeRows(given: FileGrid, subject: string): TypeRow[] {
  const grid = { ...given, values: given.values.map(nameNumberedBreaks) };
  const table = readNamedTable(grid, SHIFT_TYPES, subject, findHeader(grid, SHIFT_TYPES, subject));
  const rows = table.rows.filter((row) => !row.isBlank);
  if (rows.length <= MOST_SHIFT_TYPES) return rows.map((row) => ({ ...row, decimalComma: grid.separator === ";" }));
  throw new InputError(
    `${rows[MOST_SHIFT_TYPES].place} is past the limit of ${countText(MOST_SHIFT_TYPES)} shift types. Join those that differ only in their start.`,
  );
}

/** A table of shift types from a file or a selection, with or without its header. `subject` names it in messages. */
export function readShiftTypes(grid: FileGrid, subject = "The shift table"): ShiftType[] {
  const rows = typeRows(grid, subject);
  if (rows.length === 0) {
    throw new InputError(`${subject} has no shift types. Give each a row with its ${listText(REQUIRED, "and")}.`);
  }
  const readClock = clockReader(rows.flatMap((row) => [row.cell("first_start"), row.cell("last_start")]));
  const names = new Set<string>();
  return rows.map((row) => {
    const type = shiftTypeOf(row, readClock);
    if (names.has(type.name))
      throw new InputError(`${row.place} repeats the name ${quoted(type.name)}. Give each type its own.`);
    names.add(type.name);
    return type;
  });
}

/** The same from a function's argument, in which a 0 cannot be told from a blank. `firstRow` is for messages. */
export function readShiftTypeCells(cells: CellValue[][], subject: string, firstRow = 0): ShiftType[] {
  const header = cells.map((row) => headerPlaces(nameNumberedBreaks(row), TYPE_COLUMNS, subject)).find(Boolean);
  const firstStart = (header ?? usualPlaces(TYPE_COLUMNS)).get("first_start");
  const values = cells.map((row) => {
    const isType = row.filter((cell) => !isEmptyCell(cell)).length > 1;
    return row.map((cell, column) => (cell !== 0 && cell !== null ? cell : isType && column === firstStart ? 0 : null));
  });
  return readShiftTypes({ values, firstRow, firstColumn: 0 }, subject);
}

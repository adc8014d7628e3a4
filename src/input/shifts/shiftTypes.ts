import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import type { ShiftType } from "../../model/shifts.ts";
import type { FileGrid } from "../forecast/forecastTypes.ts";
import { countText } from "../limits.ts";
import { clockReader, columnNamed, headerPlaces, isEmptyCell, usualPlaces } from "./shiftColumns.ts";
import { shiftTypeOf, TYPE_COLUMNS, type TypeColumn, type TypeRow } from "./shiftTypeRow.ts";
import { isBlank, listText, nearestName, quoted, textOf } from "../values/text.ts";

const MOST_SHIFT_TYPES = 200;
const REQUIRED: TypeColumn[] = ["name", "first_start", "hours"];
const REMARKS = { remarks: /^(|notes?|comments?|remarks?|description|id|code|colou?r)$/ };

/** A column that we do not know may hold a rule, such as days of the week, which the schedule would then break. */
function checkHeader(header: CellValue[], places: Map<TypeColumn, number>, subject: string): void {
  const unknown = header.find((cell) => !columnNamed(cell, TYPE_COLUMNS) && !columnNamed(cell, REMARKS));
  const unused = Object.keys(TYPE_COLUMNS).filter((column) => !places.has(column as TypeColumn));
  if (unknown !== undefined) {
    const guess = unused.length > 0 ? `Rename it, perhaps to ${nearestName(textOf(unknown), unused)}, or` : "Please";
    throw new InputError(`${subject} has an unknown column, ${quoted(unknown)}. ${guess} take it out.`);
  }
  const missing = REQUIRED.filter((column) => !places.has(column));
  if (missing.length > 0) {
    throw new InputError(
      `${subject} has no column for ${listText(missing, "or")}. It needs ${listText(REQUIRED, "and")}.`,
    );
  }
}

/** The rows that hold shift types, without titles above them, blank rows or footnotes. */
function typeRows({ values, formats, firstRow, separator }: FileGrid, subject: string): TypeRow[] {
  const filled = values.map((row) => row.filter((cell) => !isBlank(cell)).length);
  const header = values.findIndex((row) => headerPlaces(row, TYPE_COLUMNS, subject));
  const top =
    header >= 0
      ? header + 1
      : Math.max(
          0,
          filled.findIndex((count) => count > 1),
        );
  const firstColumn = Math.max(0, values[top]?.findIndex((cell) => !isBlank(cell)) ?? 0);
  const places =
    (header >= 0 && headerPlaces(values[header], TYPE_COLUMNS, subject)) || usualPlaces(TYPE_COLUMNS, firstColumn);
  if (header >= 0) checkHeader(values[header], places, `${subject} row ${firstRow + header + 1}`);
  const width = header >= 0 ? values[header].findLastIndex((cell) => !isBlank(cell)) + 1 : firstColumn + places.size;
  const rows: TypeRow[] = [];
  let inFootnotes = false;
  for (let row = top; row < values.length; row++) {
    inFootnotes = filled[row] === 0 || (inFootnotes && filled[row] === 1);
    if (inFootnotes || headerPlaces(values[row], TYPE_COLUMNS, subject)) continue;
    const place = `${subject} row ${firstRow + row + 1}`;
    if (values[row].slice(width).some((cell) => !isBlank(cell))) {
      throw new InputError(`${place} has more cells than the table has columns. Take out those on the right.`);
    }
    if (rows.length === MOST_SHIFT_TYPES) {
      throw new InputError(
        `${place} is past the limit of ${countText(MOST_SHIFT_TYPES)} shift types. Join those that differ only in their start.`,
      );
    }
    rows.push({
      place,
      decimalComma: separator === ";",
      cell: (column) => values[row][places.get(column) ?? -1] ?? null,
      format: (column) => formats?.[row]?.[places.get(column) ?? -1],
    });
  }
  return rows;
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
  const header = cells.map((row) => headerPlaces(row, TYPE_COLUMNS, subject)).find(Boolean);
  const firstStart = (header ?? usualPlaces(TYPE_COLUMNS)).get("first_start");
  const values = cells.map((row) => {
    const isType = row.filter((cell) => !isEmptyCell(cell)).length > 1;
    return row.map((cell, column) => (cell !== 0 && cell !== null ? cell : isType && column === firstStart ? 0 : null));
  });
  return readShiftTypes({ values, firstRow, firstColumn: 0 }, subject);
}

import { blaming, InputError } from "../../model/errors.ts";
import type { CellValue, Grid } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import type { InputsBySlot } from "../../model/settings.ts";
import { checkTableSize } from "../limits.ts";
import type { RateSheet } from "../tables/likeness.ts";
import { columnHeaded, isEmptyCell } from "../tables/namedColumns.ts";
import { findHeader, readNamedTable, type NamedRow, type NamedTable } from "../tables/namedRows.ts";
import { SEARCH } from "../tables/timeColumn.ts";
import { isDateSerial } from "../values/stamps.ts";
import { isBlank, listText } from "../values/text.ts";
import { BY_SLOT, CELL_READERS, INPUT_COLUMNS, INPUT_KEYS, type BySlotColumn, type InputKey } from "./bySlotColumns.ts";
import { areNumbered, readDays, readStart, withLabelsHeaded } from "./rowLabels.ts";

/** A table of inputs by slot as it was read, before its rows are lined up with a forecast. */
export interface BySlotTable {
  /** For messages: "bySlot". */
  subject: string;
  /** One value for each row. */
  inputs: InputsBySlot;
  rows: number;
  /** How many of the last rows are blank lines, and so may or may not be slots. */
  spareRows: number;
  /** Seconds after midnight, where the table has times. */
  starts: number[] | null;
  /** Each row's day, or "". */
  days: string[];
  nameCell(row: number, column: BySlotColumn): string;
}

type Row = NamedRow<BySlotColumn>;

/** A function's argument has no addresses, and passes a blank as 0. */
type Source = "argument" | "sheet";

const COLUMN_LIST = listText(Object.values(INPUT_COLUMNS), "and");

function findInputs(grid: Grid, subject: string): NamedTable<BySlotColumn> {
  checkTableSize(grid.values.length, grid.values.length * (grid.values[0]?.length ?? 0), subject);
  // A title may name one column, as "Shrinkage" does. Where no row names any, the first word is a mistyped header.
  const isWord = (cell: CellValue): boolean => typeof cell === "string" && /^\p{L}/u.test(cell);
  const header =
    [2, 1].map((fewest) => findHeader(grid, BY_SLOT, subject, fewest)).find((row) => row >= 0) ??
    grid.values.findIndex((row) => row.some(isWord));
  const table = header < 0 ? null : readNamedTable(withLabelsHeaded(grid, header, subject), BY_SLOT, subject, header);
  if (table && INPUT_KEYS.some((key) => table.places.has(INPUT_COLUMNS[key]))) return table;
  throw new InputError(`${subject} needs a header that names at least one of ${COLUMN_LIST}.`);
}

function readStarts(rows: Row[], nameCell: (row: Row, column: BySlotColumn) => string, source: Source): number[] {
  const isPlainHour = (value: CellValue): boolean =>
    typeof value === "number" && value >= 2 && Number.isInteger(value) && !isDateSerial(value);
  const cells = rows.map((row) => row.cell("start"));
  const plainHours =
    cells.some(isPlainHour) && !cells.some((value) => typeof value === "number" && (value * 4) % 1 !== 0);
  return rows.map((row, index) => {
    if (!isBlank(cells[index])) return readStart(cells[index], nameCell(row, "start"), plainHours);
    if (source === "argument") return 0;
    throw new InputError(`${nameCell(row, "start")} is blank. Give every row its time.`);
  });
}

/** In an argument, a closed slot at midnight is as blank as a row to spare, and only the times before it tell. */
function countTimedRows(starts: number[], filled: number): number {
  const next = 2 * starts[filled - 1] - starts[filled - 2];
  return filled < starts.length && next === DAY_SECONDS && starts[0] !== 0 ? filled + 1 : filled;
}

function read(grid: Grid, subject: string, source: Source): BySlotTable {
  const nameCell = (row: Row, column: BySlotColumn): string =>
    source === "argument" ? `${row.place}: ${column}` : `${subject}, cell ${row.address(column)}: ${column}`;
  const { places, rows: all } = findInputs(grid, subject);
  const filled = all.findLastIndex((row) => !row.isBlank) + 1;
  const hasTimes = places.has("start") && !areNumbered(all.slice(0, filled));
  let rows = places.has("start") && source === "sheet" ? all.filter((row) => !row.isBlank) : all;
  const starts = hasTimes ? readStarts(rows, nameCell, source) : null;
  if (starts && source === "argument") rows = rows.slice(0, countTimedRows(starts, filled));
  if (rows.length === 0) throw new InputError(`${subject} has no rows under its header. Give one for each slot.`);
  const readColumn = (key: InputKey): unknown[] =>
    rows.map((row) => CELL_READERS[key](row.cell(INPUT_COLUMNS[key]), nameCell(row, INPUT_COLUMNS[key])));
  const given = INPUT_KEYS.filter((key) => places.has(INPUT_COLUMNS[key]));
  return {
    subject,
    inputs: Object.fromEntries(given.map((key) => [key, readColumn(key)])),
    rows: rows.length,
    spareRows: source === "sheet" && rows === all ? all.length - filled : 0,
    starts: starts && starts.slice(0, rows.length),
    days: readDays(rows, grid.date1904 ?? false),
    nameCell: (row, column) => nameCell(rows[row], column),
  };
}

/** From a file or a selection. `subject` names it in messages. */
export const readBySlotTable = (grid: Grid, subject: string): BySlotTable =>
  blaming("bySlot", () => read(grid, subject, "sheet"));

/** From a function's argument, or undefined where that was left out. */
export function readBySlotCells(cells: CellValue[][]): BySlotTable | undefined {
  if (cells.every((row) => row.every(isEmptyCell))) return undefined;
  const values = cells.map((row) => row.map((cell) => (cell === 0 ? null : cell)));
  return blaming("bySlot", () => read({ values, firstRow: 0, firstColumn: 0 }, "bySlot", "argument"));
}

/** Highest for the sheet whose header names inputs and nothing else, as a phone report's does not. */
export const likenessToBySlot: RateSheet = ({ values }) => {
  const rate = (row: CellValue[]): number => {
    const named = row.filter((cell) => !isBlank(cell)).map((cell) => columnHeaded(cell, BY_SLOT.columns));
    const hasInput = named.some((column) => column && column !== "start" && column !== "day");
    return hasInput ? 1 + Number(named.every(Boolean)) : 0;
  };
  return Math.max(0, ...values.slice(0, SEARCH.rows).map(rate));
};

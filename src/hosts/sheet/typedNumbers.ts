import { readForecast } from "../../input/forecast/forecast.ts";
import { type DecimalMark, numberWith } from "../../input/values/numbers.ts";
import type { CellValue } from "../../model/grid.ts";
import type { FileGrid } from "../../input/tables/fileGrid.ts";

const MARKS: DecimalMark[] = ["point", "comma"];
/** A time such as 0700, or a number too long to keep its digits. */
const CODE = /^\s*(0\d|\d{16})/;
const DOTTED_TIME = /^\s*[12]?\d\.[0-5][05]\s*$/;

/** The mark under which a column's numbers are certain, or undefined where the column should stay text. */
function markOf(column: CellValue[]): DecimalMark | undefined {
  const numbers = column.filter((value) => MARKS.some((mark) => numberWith(value, mark) !== null));
  if (numbers.some((value) => CODE.test(String(value)))) return undefined;
  if (numbers.every((value) => DOTTED_TIME.test(String(value)))) return undefined;
  const fitting = MARKS.filter((mark) => numbers.every((value) => numberWith(value, mark) !== null));
  const agree = (value: CellValue): boolean => numberWith(value, "point") === numberWith(value, "comma");
  return fitting.length === 1 || numbers.every(agree) ? fitting[0] : undefined;
}

function outcomeOf(grid: FileGrid): string {
  try {
    const { slots, arrivals, handleTime, staff, required } = readForecast(grid);
    return JSON.stringify([slots, arrivals, handleTime?.seconds, staff, required]);
  } catch (error) {
    return String(error);
  }
}

/**
 * The cells of a text file with its numbers as numbers, so that formulas can use them. Where that would change how the
 * forecast is read, say because they settled what 1,234 means in another column, everything stays text.
 */
export function withTypedNumbers(grid: FileGrid): CellValue[][] {
  const columns: CellValue[][] = [];
  for (const row of grid.values) row.forEach((value, column) => (columns[column] ??= []).push(value));
  const marks = columns.map(markOf);
  const values = grid.values.map((row) =>
    row.map((value, column) => (marks[column] && numberWith(value, marks[column])) ?? value),
  );
  return outcomeOf({ ...grid, values }) === outcomeOf(grid) ? values : grid.values;
}

import { cellAddress, columnLetters, type CellValue, type Grid } from "../../model/grid.ts";
import { anyNumber, parseShare } from "../values/numbers.ts";
import { isBlank, textOf } from "../values/text.ts";
import { NUMBER_CLOCKS, formatKind, stampOf, type NumberClock, type Stamp } from "../values/stamps.ts";

const REMEMBERED_STAMPS = 5000;

/** A grid seen so that its slots run down, which turns one whose slots run across on its side. */
export class View {
  readonly grid: Grid;
  readonly across: boolean;
  readonly rows: number;
  readonly columns: number;
  /** Its rows are the grid's own, each as long as its last cell. */
  private readonly isRagged: boolean;
  private readonly stamps = new Map<string, Stamp | null>();

  constructor(grid: Grid, across: boolean, size?: Pick<View, "rows" | "columns">) {
    const width = grid.values.reduce((widest, row) => Math.max(widest, row.length), 0);
    this.grid = grid;
    this.across = across;
    this.rows = size?.rows ?? (across ? width : grid.values.length);
    this.columns = size?.columns ?? (across ? grid.values.length : width);
    this.isRagged = !across && !size;
  }

  /** The row and the column of the grid in which a cell of the view stands. */
  protected place(row: number, column: number): [number, number] {
    return this.across ? [column, row] : [row, column];
  }

  private at<Value>(cells: Value[][] | undefined, row: number, column: number): Value | undefined {
    const place = this.place(row, column);
    return cells?.[place[0]]?.[place[1]];
  }

  value(row: number, column: number): CellValue {
    return this.at(this.grid.values, row, column) ?? null;
  }

  text(row: number, column: number): string {
    return textOf(this.value(row, column));
  }

  format(row: number, column: number): string {
    return this.at(this.grid.formats, row, column) ?? "";
  }

  isPercentage(row: number, column: number): boolean {
    const value = this.value(row, column);
    return typeof value === "number" ? /%(?=[^"]*$)/.test(this.format(row, column)) : /\d\s*%\s*$/.test(`${value}`);
  }

  /** The cell's number, unless its format makes it a date or a time. */
  number(row: number, column: number): number | null {
    const value = this.value(row, column);
    const { date, time } = formatKind(typeof value === "number" ? this.format(row, column) : "");
    if (date || time) return null;
    return anyNumber(value) ?? (this.isPercentage(row, column) ? parseShare(value) : null);
  }

  stamp(row: number, column: number, clock?: NumberClock): Stamp | null {
    const value = this.value(row, column);
    const date1904 = this.grid.date1904 ?? false;
    const number = clock ? this.number(row, column) : null;
    if (clock && number !== null) return number < 0 ? null : NUMBER_CLOCKS[clock](number, date1904);
    if (typeof value !== "string") return stampOf(value, this.format(row, column), date1904);
    let stamp = this.stamps.get(value);
    if (stamp === undefined) {
      if (this.stamps.size >= REMEMBERED_STAMPS) this.stamps.clear();
      stamp = stampOf(value, "", date1904);
      this.stamps.set(value, stamp);
    }
    return stamp;
  }

  /** The columns in which a row has something. */
  filled(row: number): number[] {
    const width = this.isRagged ? (this.grid.values[row]?.length ?? 0) : this.columns;
    const columns: number[] = [];
    for (let column = 0; column < width; column++) if (!isBlank(this.value(row, column))) columns.push(column);
    return columns;
  }

  /** The cell's true address, such as "B5". */
  address(row: number, column: number): string {
    const [down, along] = this.place(row, column);
    return cellAddress(this.grid.firstRow + down, this.grid.firstColumn + along);
  }

  /** "B", or "2" where the view's columns are really rows. */
  columnId(column: number): string {
    return this.across ? String(this.grid.firstRow + column + 1) : columnLetters(this.grid.firstColumn + column);
  }

  /** What the user calls one of the view's columns. */
  get line(): "column" | "row" {
    return this.across ? "row" : "column";
  }

  rowName(row: number): string {
    return this.across ? `column ${columnLetters(this.grid.firstColumn + row)}` : `row ${this.grid.firstRow + row + 1}`;
  }
}

export const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);

/** The value that occurs most often, the smallest of them in a tie, and its count. */
export function commonest(values: number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  let best = { value: 0, count: 0 };
  for (const [value, count] of counts) {
    if (count > best.count || (count === best.count && value < best.value)) best = { value, count };
  }
  return best;
}

import { isBlank, quoted, textOf } from "../../input/values/text.ts";
import { InputError } from "../../model/errors.ts";
import { cellAddress, type CellValue, type Grid } from "../../model/grid.ts";
import type { Area } from "../../report/sheet.ts";
import { TIME_UNITS, type TimeUnit, withUnit } from "../labels.ts";
import { isMark } from "../mark.ts";

const UNITS = Object.keys(TIME_UNITS) as TimeUnit[];

export const withAnyUnit = (label: string): string[] => UNITS.map((unit) => withUnit(label, unit));

/** Finds the parts of a planning sheet by their labels, so that rows may have been put in or taken out. */
export class LabelledCells {
  readonly grid: Grid;
  /** The column of the labels. */
  readonly column: number;

  constructor(grid: Grid) {
    this.grid = grid;
    this.column = Math.max(0, grid.values.find((row) => row.some(isMark))?.findIndex(isMark) ?? 0);
  }

  at(row: number, column: number): CellValue {
    return this.grid.values[row]?.[column] ?? null;
  }

  within({ row, column, rows, columns }: Area): CellValue[][] {
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => this.at(row + down, column + across)),
    );
  }

  address(row: number, column: number): string {
    return cellAddress(this.grid.firstRow + row, this.grid.firstColumn + column);
  }

  /** The first row from `from` on that has one of the labels. */
  rowOf(labels: string[], from = 0): number {
    const row = this.grid.values.findIndex((cells, at) => at >= from && labels.includes(textOf(cells[this.column])));
    if (row >= 0) return row;
    throw new InputError(`The sheet has lost its label '${labels[0]}'. Put it back, or build the sheet again.`);
  }

  /** How many cells are filled without a gap, from one cell down or across. */
  run(row: number, column: number, direction: "down" | "across"): number {
    let count = 0;
    while (!isBlank(direction === "down" ? this.at(row + count, column) : this.at(row, column + count))) count++;
    return count;
  }

  /** The last row from `from` on that holds something in one of `columns`, or the row before `from`. */
  lastFilled(from: number, columns: number[]): number {
    const isFilled = (row: CellValue[]): boolean => columns.some((column) => !isBlank(row[column]));
    return Math.max(from - 1, this.grid.values.findLastIndex(isFilled));
  }

  /** A cell's time as the formulas pass it on, where `title` names its unit. */
  secondsAt(row: number, column: number, title: string): CellValue {
    const unit = UNITS.find((one) => title.endsWith(withUnit("", one))) ?? "seconds";
    const value = this.at(row, column);
    if (unit === "seconds" || isBlank(value)) return value;
    if (Number.isFinite(Number(value))) return Number(value) * TIME_UNITS[unit];
    throw new InputError(`${this.address(row, column)} is ${quoted(value)}. Give ${unit} as a plain number.`);
  }

  secondsBeside(label: string): CellValue {
    const row = this.rowOf(withAnyUnit(label));
    return this.secondsAt(row, this.column + 1, textOf(this.at(row, this.column)));
  }
}

/** What differs between the formats: where the slots are, and the arguments that the formulas make of them. */
export interface SlotCells {
  areas: Record<"slotStarts" | "arrivals" | "staff", Area> & { handleTime?: Area };
  args: Record<"handleTime", unknown> & Partial<Record<"slotMinutes" | "bySlot" | "slotStarts", unknown>>;
  /** The column of the need, as the sheet shows it. */
  need: Area | null;
}

import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import type { ReadChoices } from "../options/choices.ts";
import { countText } from "../limits.ts";
import { anyNumber, numberWith, type DecimalMark } from "../values/numbers.ts";
import { quoted } from "../values/text.ts";
import type { Quantity, Series } from "./columns/columns.ts";
import { decimalMarkOf, type Place } from "../tables/decimals.ts";
import type { SlotRow } from "../tables/rows.ts";
import { columnText, type Table } from "../tables/table.ts";

/** One row of one series: a slot, or a part of one where repeated times are added up. */
export interface Entry extends SlotRow {
  series: Series;
}

// Reports and accounting formats show nothing as a dash.
export const isNothing = (text: string): boolean => /^([-–—]*|closed)$/i.test(text);

/** Reads the cells of entries, and keeps what it had to settle on the way. */
export class Values {
  readonly notes = new Set<string>();
  readonly blanks: string[] = [];
  mark: DecimalMark | undefined;
  readonly table: Table;
  readonly entries: Entry[];
  readonly choices: ReadChoices;

  constructor(table: Table, entries: Entry[], choices: ReadChoices) {
    this.table = table;
    this.entries = entries;
    this.choices = choices;
  }

  numberReader(columnsOf: (series: Series) => number[]): (value: CellValue) => number | null {
    const chosen = this.choices.decimal as DecimalMark | undefined;
    if (chosen) return (value) => numberWith(value, chosen);
    const places = this.entries.flatMap(({ row, series }) => columnsOf(series).map((column): Place => [row, column]));
    const { mark, note } = decimalMarkOf(this.table, places);
    if (note) this.notes.add(note);
    this.mark ??= mark;
    return (value) => numberWith(value, mark) ?? anyNumber(value);
  }

  refusal(row: number, column: number, fault: string): InputError {
    const { view, headers } = this.table;
    const under = headers[column].name && ` (${columnText(this.table, [column])})`;
    const content = view.text(row, column) === "" ? "blank" : quoted(view.value(row, column));
    return new InputError(`${view.address(row, column)}${under} is ${content}, ${fault}.`);
  }

  /** Arrivals or people, one for each entry. A blank is 0. */
  counts(quantity: Quantity, most: number): number[] {
    const { view } = this.table;
    const readNumber = this.numberReader((series) => series[quantity]);
    const read = (row: number, column: number): number => {
      const value = view.value(row, column);
      if (typeof value !== "number" && isNothing(view.text(row, column))) {
        if (quantity === "arrivals") this.blanks.push(view.address(row, column));
        return 0;
      }
      const count = readNumber(value);
      if (count === null) throw this.refusal(row, column, "which is not a number. Put a number there, or 0 for none");
      if (view.number(row, column) === null)
        throw this.refusal(row, column, "but shows as a date or a time. Enter it again as a number");
      if (typeof value === "number" && /%(?=[^"]*$)/.test(view.format(row, column)))
        throw this.refusal(row, column, "but shows as a percentage. Multiply each share by its day's total");
      if (count < 0) throw this.refusal(row, column, "but cannot be negative");
      if (count > most) throw this.refusal(row, column, `and the limit is ${countText(most)}`);
      return count;
    };
    return this.entries.map(({ row, series }) => series[quantity].reduce((sum, column) => sum + read(row, column), 0));
  }
}

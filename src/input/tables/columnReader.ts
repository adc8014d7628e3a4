import type { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { countText } from "../limits.ts";
import { choiceError, type Problem, type Question, type ReadChoices } from "../options/choices.ts";
import { anyNumber, numberWith, type DecimalMark } from "../values/numbers.ts";
import { quoted } from "../values/text.ts";
import { decimalMarkOf, type Place } from "./decimals.ts";
import { columnText, type Table } from "./table.ts";

// Reports and accounting formats show nothing as a dash.
export const isNothing = (text: string): boolean => /^([-–—]*|closed)$/i.test(text);

/** Reads a table's cells as values of one type, names any that is not, and keeps what it had to settle on the way. */
export class ColumnReader {
  notes = new Set<string>();
  warnings: (string | Problem)[] = [];
  /** Columns that were read for something other than their own quantity, such as the count that divides a total. */
  spent = new Set<number>();
  mark: DecimalMark | undefined;
  readonly table: Table;
  readonly choices: ReadChoices;

  constructor(table: Table, choices: ReadChoices) {
    this.table = table;
    this.choices = choices;
  }

  /** Reads numbers with the decimal mark that the cells in `places` share. */
  numberReader(places: Place[]): (value: CellValue) => number | null {
    const chosen = this.choices.decimal as DecimalMark | undefined;
    if (chosen) return (value) => numberWith(value, chosen);
    const { mark, note } = decimalMarkOf(this.table, places);
    if (note) this.notes.add(note);
    this.mark ??= mark;
    return (value) => numberWith(value, mark) ?? anyNumber(value);
  }

  refusal(row: number, column: number, fault: string, questions: Question[] = []): InputError {
    const { view, headers } = this.table;
    const under = headers[column].name && ` (${columnText(this.table, [column])})`;
    const content = view.text(row, column) === "" ? "blank" : quoted(view.value(row, column));
    return choiceError(`${view.address(row, column)}${under} is ${content}, ${fault}.`, questions);
  }

  /** Reads the cells in `places` as counts from 0 to `most`. A blank or a dash is null. */
  countReader(places: Place[], most: number, areShares = false): (row: number, column: number) => number | null {
    const { view } = this.table;
    const readNumber = this.numberReader(places);
    return (row, column) => {
      const value = view.value(row, column);
      if (typeof value !== "number" && isNothing(view.text(row, column))) return null;
      const count = areShares ? view.number(row, column) : readNumber(value);
      if (count === null) throw this.refusal(row, column, "which is not a number. Put a number there, or 0 for none");
      if (view.number(row, column) === null)
        throw this.refusal(row, column, "but shows as a date or a time. Enter it again as a number");
      if (!areShares && view.isPercentage(row, column))
        throw this.refusal(row, column, "but shows as a percentage. Enter it again as a number");
      if (count < 0) throw this.refusal(row, column, "but cannot be negative");
      if (count > most) throw this.refusal(row, column, `and the limit is ${countText(most)}`);
      return count;
    };
  }
}

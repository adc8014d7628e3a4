import { InputError } from "../../model/errors.ts";
import { sum } from "../../model/sums.ts";
import { LIMITS } from "../limits.ts";
import type { ReadChoices } from "../options/choices.ts";
import { ColumnReader } from "../tables/columnReader.ts";
import type { Place } from "../tables/decimals.ts";
import { findRows, type DataRow } from "../tables/rows.ts";
import { columnText, type Table } from "../tables/table.ts";
import { NO_SLOTS } from "./columns/arrivalColumns.ts";
import type { Columns, Quantity, Series } from "./columns/columns.ts";

/** One row of one series: a slot, or a part of one where repeated times are added up. */
export interface Entry extends DataRow {
  series: Series;
}

/** Each series' rows in turn. It stops just past the limit on slots, unless rows are to be added up. */
export function findEntries(table: Table, columns: Columns, dayColumn: number | null, choices: ReadChoices): Entry[] {
  const { series } = columns;
  const counted = series.flatMap(({ arrivals, required }) => (arrivals.length > 0 ? arrivals : required));
  const most = choices.repeats === "add" ? Infinity : LIMITS.slots / series.length;
  const { rows, warnings } = findRows(table, { counted, dayColumn, most }, choices);
  if (rows.length === 0) throw new InputError(NO_SLOTS);
  columns.warnings.push(...warnings);
  return series.flatMap((one) => rows.map((row): Entry => ({ ...row, day: one.day ?? row.day, series: one })));
}

/** Reads a forecast's quantities, one value for each entry. */
export class EntryReader extends ColumnReader {
  /** The cells of arrivals that hold nothing. */
  readonly blanks: string[] = [];
  readonly entries: Entry[];

  constructor(table: Table, entries: Entry[], choices: ReadChoices) {
    super(table, choices);
    this.entries = entries;
  }

  /** A reader of other cells, whose notes and warnings go with this one's. */
  over(table: Table, entries: Entry[]): EntryReader {
    const { notes, warnings, spent } = this;
    return Object.assign(new EntryReader(table, entries, this.choices), { notes, warnings, spent });
  }

  forQueue(queue: number): EntryReader {
    const narrowed = (series: Series): Series => ({ ...series, ...series.queues?.[queue], queues: undefined });
    return this.over(
      this.table,
      this.entries.map((entry) => ({ ...entry, series: narrowed(entry.series) })),
    );
  }

  places(columnsIn: (series: Series) => number[]): Place[] {
    return this.entries.flatMap(({ row, series }) => columnsIn(series).map((column): Place => [row, column]));
  }

  /** Where a quantity stands: "'Calls'", or "'Mon' to 'Fri'". */
  sourceText(quantity: Quantity): string {
    const ends = [this.entries[0], this.entries[this.entries.length - 1]];
    const [first, last] = ends.map(({ series }) => columnText(this.table, series[quantity]));
    return first === last ? first : `${first} to ${last}`;
  }

  /** Arrivals or people. A blank is 0. */
  counts(quantity: Quantity, most: number, areShares = false): number[] {
    const readCount = this.countReader(
      this.places((series) => series[quantity]),
      most,
      areShares,
    );
    const read = (row: number, column: number): number => {
      const count = readCount(row, column);
      if (count === null && quantity === "arrivals") this.blanks.push(this.table.view.address(row, column));
      return count ?? 0;
    };
    return this.entries.map(({ row, series }) => sum(series[quantity].map((column) => read(row, column))));
  }
}

import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { folded, isBlank, listText, nearestName, quoted, textOf } from "../values/text.ts";

/** A table's columns in their usual order, each with the headers that it goes by, once those are only letters. */
export type ColumnWords<Column extends string> = Record<Column, RegExp>;

/** Desktop Excel passes a blank cell as 0, so in a function's argument the two must mean the same. */
export const isEmptyCell = (value: CellValue | undefined): boolean => value === 0 || isBlank(value);

export function columnHeaded<Column extends string>(header: CellValue, words: ColumnWords<Column>): Column | undefined {
  const letters = folded(textOf(header)).replace(/[^\p{L}(]/gu, "");
  const spellings = [letters.replace("(", ""), letters.split("(")[0]];
  const columns = Object.keys(words) as Column[];
  return spellings.map((spelling) => columns.find((column) => words[column].test(spelling))).find(Boolean);
}

/** Where each column stands under a header row, or null where the row names fewer than `fewest`. */
export function headerPlaces<Column extends string>(
  row: CellValue[],
  words: ColumnWords<Column>,
  subject: string,
  fewest = 2,
): Map<Column, number> | null {
  const named = row.map((header) => columnHeaded(header, words));
  if (new Set(named.filter(Boolean)).size < fewest) return null;
  const places = new Map<Column, number>();
  named.forEach((column, place) => {
    if (column === undefined) return;
    if (places.has(column)) throw new InputError(`${subject} has two columns for ${column}. Keep one.`);
    places.set(column, place);
  });
  return places;
}

/** Where each column stands in a table without a header. */
export function usualPlaces<Column extends string>(words: ColumnWords<Column>, first = 0): Map<Column, number> {
  return new Map(Object.keys(words).map((column, place) => [column as Column, first + place]));
}

/** A kind of table that is known by the names of its columns, such as shift types. */
export interface NamedKind<Column extends string> {
  columns: ColumnWords<Column>;
  required: Column[];
  /** The headers of columns that are passed over. */
  remarks: RegExp;
  /** Whether a lone cell under a blank row is a footnote. */
  isNote(cell: CellValue): boolean;
  /** The columns that a mistyped header may stand for, if not all. */
  suggested?: Column[];
}

export const REMARKS = /^(|notes?|comments?|remarks?|description|id|code|colou?r)$/;

/** A column that we do not know may hold a rule, such as days of the week, which the result would then break. */
export function checkHeader<Column extends string>(
  header: CellValue[],
  { columns, required, remarks, suggested = Object.keys(columns) as Column[] }: NamedKind<Column>,
  subject: string,
): void {
  const named = header.map((cell) => columnHeaded(cell, columns));
  const unknown = header.find((cell, place) => !named[place] && !columnHeaded(cell, { remarks }));
  const unused = suggested.filter((column) => !named.includes(column));
  if (unknown !== undefined) {
    const guess = unused.length > 0 ? `Rename it, perhaps to ${nearestName(textOf(unknown), unused)}, or` : "Please";
    throw new InputError(`${subject} has an unknown column, ${quoted(unknown)}. ${guess} take it out.`);
  }
  const missing = required.filter((column) => !named.includes(column));
  if (missing.length > 0) {
    throw new InputError(
      `${subject} has no column for ${listText(missing, "or")}. It needs ${listText(required, "and")}.`,
    );
  }
}

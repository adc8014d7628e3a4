import { InputError } from "../../model/errors.ts";
import { cellAddress, type CellValue, type Grid } from "../../model/grid.ts";
import { isBlank } from "../values/text.ts";
import { countText, LIMITS } from "../limits.ts";
import { checkHeader, headerPlaces, usualPlaces, type NamedKind } from "./namedColumns.ts";

export interface NamedRow<Column extends string> {
  /** For messages: "The shift table row 3". */
  place: string;
  isBlank: boolean;
  cell(column: Column): CellValue;
  format(column: Column): string | undefined;
  address(column: Column): string;
}

export interface NamedTable<Column extends string> {
  /** Where each of its columns stands. */
  places: Map<Column, number>;
  /** Those below the header, blank ones included, without footnotes and repeats of the header. */
  rows: NamedRow<Column>[];
}

/** The first row that names `fewest` of the columns, or -1. */
export function findHeader<Column extends string>(
  { values }: Grid,
  { columns }: NamedKind<Column>,
  subject: string,
  fewest?: number,
): number {
  return values.findIndex((row) => headerPlaces(row, columns, subject, fewest));
}

/** The table under the row `header`. At -1 it has none, and its columns stand in their usual order. */
export function readNamedTable<Column extends string>(
  { values, formats, firstRow, firstColumn }: Grid,
  kind: NamedKind<Column>,
  subject: string,
  header: number,
): NamedTable<Column> {
  const filled = values.map((row) => row.filter((cell) => !isBlank(cell)).length);
  const firstOfSeveral = filled.findIndex((count) => count > 1);
  const top = header >= 0 ? header + 1 : Math.max(0, firstOfSeveral);
  const left = Math.max(0, values[top]?.findIndex((cell) => !isBlank(cell)) ?? 0);
  const places =
    (header >= 0 && headerPlaces(values[header], kind.columns, subject, 1)) || usualPlaces(kind.columns, left);
  if (header >= 0) checkHeader(values[header], kind, `${subject} row ${firstRow + header + 1}`);
  const width = header >= 0 ? values[header].findLastIndex((cell) => !isBlank(cell)) + 1 : left + places.size;
  const rows: NamedRow<Column>[] = [];
  let afterBlank = false;
  for (let row = top; row < values.length; row++) {
    if (rows.length > LIMITS.slots && filled[row] === 0) continue;
    if (rows.length > LIMITS.slots)
      throw new InputError(`${subject} has more than the limit of ${countText(LIMITS.slots)} rows.`);
    const isFootnote: boolean =
      afterBlank && filled[row] === 1 && kind.isNote(values[row].find((cell) => !isBlank(cell)) ?? null);
    afterBlank = filled[row] === 0 || isFootnote;
    if (isFootnote || headerPlaces(values[row], kind.columns, subject)) continue;
    const place = `${subject} row ${firstRow + row + 1}`;
    if (values[row].slice(width).some((cell) => !isBlank(cell))) {
      throw new InputError(`${place} has more cells than the table has columns. Take out those on the right.`);
    }
    rows.push({
      place,
      isBlank: filled[row] === 0,
      cell: (column) => values[row][places.get(column) ?? -1] ?? null,
      format: (column) => formats?.[row]?.[places.get(column) ?? -1],
      address: (column) => cellAddress(firstRow + row, firstColumn + (places.get(column) ?? 0)),
    });
  }
  return { places, rows };
}

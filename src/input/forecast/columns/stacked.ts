import { InputError } from "../../../model/errors.ts";
import { quoted } from "../../values/text.ts";
import { captionAt, namesFigures, withCaptions } from "./captions.ts";
import { headersAt, type Header } from "../../tables/headers.ts";
import { roleOf } from "../../tables/headerWords.ts";
import type { Table } from "../../tables/table.ts";
import type { TimeColumn } from "../../tables/timeColumn.ts";
import { View } from "../../tables/view.ts";

/** One of the tables that stand one under another. */
interface Section {
  headerRow: number;
  headers: Header[];
  caption: string;
  /** Those with a time. */
  rows: number[];
}

/** Tables with the same times, seen side by side in the rows of the first. Each cell keeps its true address. */
class SideBySide extends View {
  private readonly width: number;
  private readonly sections: Section[];
  private readonly turns: Map<number, number>;

  constructor({ grid, across, columns }: View, sections: Section[]) {
    const [{ headerRow, rows }] = sections;
    super(grid, across, { rows: rows[rows.length - 1] + 1, columns: columns * sections.length });
    this.width = columns;
    this.sections = sections;
    this.turns = new Map([[headerRow, -1], ...rows.map((row, turn): [number, number] => [row, turn])]);
  }

  protected override place(row: number, column: number): [number, number] {
    if (column < this.width) return super.place(row, column);
    const [section, turn] = [this.sections[Math.floor(column / this.width)], this.turns.get(row)];
    if (!section || turn === undefined) return [-1, -1];
    return super.place(section.rows[turn] ?? section.headerRow, column % this.width);
  }

  override columnId(column: number): string {
    return column < this.width ? super.columnId(column) : this.address(this.sections[0].headerRow, column);
  }
}

function sectionsOf({ view, headers, headerRow, firstRow }: Table, time: TimeColumn): Section[] {
  const telling = headers.filter(({ column, day, name }) => column !== time.column && (day || namesFigures(name)));
  const hasFigures = (row: number): boolean => telling.some(({ column }) => view.number(row, column) !== null);
  const isHeader = (row: number): boolean => {
    const named = telling.filter(({ column }) => view.stamp(row, column)?.day || namesFigures(view.text(row, column)));
    return named.length > 0 && view.filled(row).length > 1;
  };
  const sectionAt = (row: number, own: Header[], earlier = ""): Section => ({
    headerRow: row,
    headers: own,
    caption: captionAt(view, row, time.column) || earlier,
    rows: [],
  });
  const sections = [sectionAt(headerRow, headers)];
  let [pending, topRow] = [-1, 0];
  for (let row = firstRow; row < view.rows; row++) {
    if (view.stamp(row, time.column, time.clock)?.start === undefined) {
      if (!hasFigures(row)) pending = isHeader(row) ? row : pending;
      else if (pending < 0) topRow = row + 1;
      continue;
    }
    if (pending >= 0 && sections[0].rows.length > 0)
      sections.push(sectionAt(pending, headersAt(view, pending, time.column, topRow), sections.at(-1)?.caption));
    [pending, topRow] = [-1, row + 1];
    sections[sections.length - 1].rows.push(row);
  }
  return sections;
}

/** Under a second header with other columns, handle times would be read as arrivals. */
function refuseOtherColumns(view: View, [first, ...others]: Section[]): void {
  for (const { headerRow, headers } of others) {
    const moved = first.headers.find(({ column, name, role }) => {
      const other = headers[column];
      return namesFigures(name) && namesFigures(other.name) && name !== other.name && role !== other.role;
    });
    if (!moved) continue;
    const cell = (row: number): string =>
      `${view.address(row, moved.column)} is ${quoted(view.value(row, moved.column))}`;
    throw new InputError(
      `A second table has other headers than the first: ${cell(headerRow)}, but ${cell(first.headerRow)}. Make them one table, with one header.`,
    );
  }
}

function refuseOtherRows(view: View, time: TimeColumn, [first, ...others]: Section[]): void {
  const timesOf = ({ rows }: Section): string =>
    rows.map((row) => view.stamp(row, time.column, time.clock)?.start).join();
  const odd = others.find((section) => timesOf(section) !== timesOf(first));
  if (!odd) return;
  const start = ({ rows }: Section): string => view.address(rows[0], time.column);
  throw new InputError(
    `The tables that begin in ${start(first)} and ${start(odd)} have different times. Give each the same times, with 0 where nobody arrives.`,
  );
}

/** Reads blocks of days that stand one under another, such as two weeks or calls and their AHT, as one wide table. */
export function withBlocksJoined(table: Table): Table {
  const { view, time } = table;
  if (!time || table.headerRow < 0) return table;
  const sections = sectionsOf(table, time);
  const daysOf = ({ headers }: Section): string[] => [...new Set(headers.flatMap(({ day }) => day?.name ?? []))];
  const kindOf = (section: Section): string =>
    [
      roleOf(section.caption) ?? "arrivals",
      daysOf(section),
      section.headers.map(({ role, day }) => day && role),
    ].join();
  const [first] = sections;
  const areBlocks = daysOf(first).length > 1 && sections.every((section) => daysOf(section).length > 0);
  if (!areBlocks || sections.every((section) => kindOf(section) === kindOf(first))) {
    refuseOtherColumns(view, sections);
    return withCaptions(table, new Map([[0, first.caption]]));
  }
  refuseOtherRows(view, time, sections);
  const joined = new SideBySide(view, sections);
  const headers = sections.flatMap((section, index) =>
    section.headers.map((header) => ({ ...header, column: index * view.columns + header.column })),
  );
  const captions = new Map(sections.map(({ caption }, index) => [index * view.columns, caption]));
  return withCaptions({ ...table, view: joined, headers, sample: first.rows }, captions);
}

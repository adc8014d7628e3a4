import { cellAddress } from "../model/grid.ts";
import { UNBOUNDED } from "../model/measures.ts";
import type { Area, Cell, Chart, Highlight, Sheet, Style, Validation } from "./sheet.ts";
import { COLORS, STYLES } from "./theme.ts";

export function areaOf(row: number, column: number, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}

/** "B5:C9", or "B5" for one cell. With `fixed`, "$B$5:$C$9". */
export function areaAddress({ row, column, rows, columns }: Area, fixed = false): string {
  const first = cellAddress(row, column);
  const address = rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
  return fixed ? address.replace(/([A-Z]+)(\d+)/g, "$$$1$$$2") : address;
}

/** A wait or a queue without bound is a word, since a cell cannot hold Infinity. */
export function boundedCell(value: number): Cell {
  return value === Infinity ? UNBOUNDED : value;
}

export interface Column {
  title: string;
  /** From the top. The longest column sets the table's height, so a spill needs only its anchor. */
  cells: Cell[];
  /** A column with a number format is set to the right, and one without to the left. */
  format?: string;
  width?: number;
  style?: Style;
}

const DEFAULT_WIDTH = 11;
const LINE_POINTS = 15;

/** Lays out a Sheet from the top down. `row` is the next free row, and may be moved. */
export class SheetBuilder {
  readonly sheet: Sheet;
  row = 0;

  /** Column widths are in characters. Give them early: wrapped text takes its height from them. */
  constructor(name: string, columnWidths: number[] = []) {
    const empty = { cells: [], styles: [], rowHeights: {}, highlights: [], validations: [], charts: [] };
    this.sheet = { name, columnWidths: [...columnWidths], ...empty };
  }

  /** Writes one cell anywhere, without moving `row`. */
  put(row: number, column: number, cell: Cell, style?: Style): Area {
    const { cells } = this.sheet;
    while (cells.length <= row) cells.push([]);
    while (cells[row].length < column) cells[row].push(null);
    cells[row][column] = cell;
    const area = areaOf(row, column);
    if (style) this.style(area, style);
    return area;
  }

  style(area: Area, style: Style): void {
    if (area.rows > 0 && area.columns > 0) this.sheet.styles.push({ area, style });
  }

  title(text: string): void {
    this.put(this.row, 0, text, STYLES.title);
    this.raise(this.row++, 28);
  }

  /** A heading, ruled across `columns`. */
  heading(text: string, columns: number): void {
    this.put(this.row, 0, text);
    this.style(areaOf(this.row, 0, 1, columns), STYLES.heading);
    this.raise(this.row++, 20);
  }

  /** Wrapped text across `columns`, from `column`. Merged cells never grow by themselves, so it sets the height. */
  paragraph(text: string, columns: number, style: Style = STYLES.note, column = 0): void {
    const area = areaOf(this.row, column, 1, columns);
    this.put(this.row++, column, text);
    this.style(area, { verticalAlign: "center", ...style, wrap: true, merge: columns > 1 });
    this.fit(area, text, style);
  }

  /** A title over columns that belong together. `darker` sets it off from its neighbour. */
  group(text: string, area: Area, darker = false): void {
    this.put(area.row, area.column, text);
    this.style(area, { ...STYLES.group, ...(darker && { fill: COLORS.rule }), merge: area.columns > 1 });
  }

  skip(rows = 1): void {
    this.row += rows;
  }

  /** A header row and the cells under it. Returns the area of each column's cells, without its header. */
  table(columns: Column[], firstColumn = 0): Area[] {
    const top = this.row;
    const rows = Math.max(...columns.map(({ cells }) => cells.length));
    this.style(areaOf(top, firstColumn, 1, columns.length), STYLES.header);
    this.style(areaOf(top + 1, firstColumn, rows, columns.length), STYLES.row);
    this.row += rows + 1;
    return columns.map(({ title, cells, format, width, style }, index) => {
      const column = firstColumn + index;
      const align = style?.align ?? (format ? "right" : "left");
      const area = areaOf(top + 1, column, rows);
      if (width) this.setWidth(column, width);
      this.fit(this.put(top, column, title, { align }), title, STYLES.header);
      cells.forEach((cell, offset) => this.put(top + 1 + offset, column, cell));
      this.style(area, { align, ...(format && { numberFormat: format }), ...style });
      return area;
    });
  }

  setWidth(column: number, width: number): void {
    const { columnWidths } = this.sheet;
    while (columnWidths.length < column) columnWidths.push(DEFAULT_WIDTH);
    columnWidths[column] = width;
  }

  freeze(rows: number, columns: number): void {
    this.sheet.frozen = { rows, columns };
  }

  /** Takes the colours of a style such as `STYLES.bad`. */
  highlight(area: Area, formula: string, { fill, color }: Pick<Highlight, "fill" | "color">): void {
    this.sheet.highlights.push({ area, formula, fill, color });
  }

  validate(validation: Validation): void {
    this.sheet.validations.push(validation);
  }

  chart(chart: Chart): void {
    this.sheet.charts.push(chart);
  }

  /** Makes a row at least so tall. */
  raise(row: number, points: number): void {
    const heights = (this.sheet.rowHeights ??= {});
    heights[row] = Math.max(heights[row] ?? 0, points);
  }

  private fit({ row, column, columns }: Area, text: string, { bold, fontSize = 11 }: Style): void {
    const widths = Array.from({ length: columns }, (_, at) => this.sheet.columnWidths[column + at] ?? DEFAULT_WIDTH);
    const room = (widths.reduce((sum, width) => sum + width) * (bold ? 1 : 1.05) * 11) / fontSize;
    this.raise(row, Math.ceil((wrappedLines(text, room) * LINE_POINTS * fontSize) / 11) + 3);
  }
}

function wrappedLines(text: string, room: number): number {
  let lines = 0;
  let free = 0;
  for (const word of text.split(" ")) {
    if (word.length > free) {
      lines += Math.ceil(word.length / room);
      free = room;
    }
    free -= word.length + 1;
  }
  return Math.max(1, lines);
}

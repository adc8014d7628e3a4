// Excel's object model over a StandInBook, with the names that office.js sends.
import { SSF } from "@e965/xlsx";
import { cellAddress } from "../../../src/model/grid.ts";
import type { Area } from "../../../src/report/sheet.ts";
import { matrixOver, newId, type Properties, Refusal, SHEET_AREA } from "./excelBook.ts";
import type { StandInBook, StandInChart, StandInSheet } from "./excelBook.ts";
import * as formats from "./excelFormats.ts";
import { settable } from "./excelFormats.ts";

function check(condition: unknown, message: string): void {
  if (!condition) throw new Refusal("InvalidArgument", message);
}

function around(area: Area): Area {
  const [row, column] = [Math.max(0, area.row - 1), Math.max(0, area.column - 1)];
  return { row, column, rows: area.row + area.rows + 1 - row, columns: area.column + area.columns + 1 - column };
}

function overlap(one: Area, other: Area): number {
  const rows = Math.min(one.row + one.rows, other.row + other.rows) - Math.max(one.row, other.row);
  const columns = Math.min(one.column + one.columns, other.column + other.columns) - Math.max(one.column, other.column);
  return Math.max(0, rows) * Math.max(0, columns);
}

/** Grows an area until only blanks touch it. */
function region(sheet: StandInSheet, area: Area): Area {
  const used = sheet.used(around(area)) ?? area;
  const [row, column] = [Math.min(area.row, used.row), Math.min(area.column, used.column)];
  const rows = Math.max(area.row + area.rows, used.row + used.rows) - row;
  const columns = Math.max(area.column + area.columns, used.column + used.columns) - column;
  return rows === area.rows && columns === area.columns ? area : region(sheet, { row, column, rows, columns });
}

function range(sheet: StandInSheet, area: Area): any {
  const { row, column, rows, columns } = area;
  const isInside = row >= 0 && column >= 0 && row + rows <= SHEET_AREA.rows && column + columns <= SHEET_AREA.columns;
  check(
    Object.values(area).every(Number.isInteger) && rows > 0 && columns > 0 && isInside,
    `No range ${JSON.stringify(area)}`,
  );
  const other = (part: Area | null) => part && range(sheet, part);
  const cell = (down: number, across: number) =>
    other({ row: row + down, column: column + across, rows: 1, columns: 1 });
  const touched = (): Properties => sheet.ranges[sheet.ranges.push({ area, properties: {} }) - 1].properties;
  const fill = (matrix: any[][], write: (row: number, column: number, item: any) => void) => {
    check(
      matrix.length === rows && matrix.every((line) => line.length === columns),
      "The array and the range differ in size",
    );
    matrixOver(area, (down, across) => write(down, across, matrix[down - row][across - column]));
  };
  return {
    area,
    _ReferenceId: newId(),
    RowIndex: row,
    ColumnIndex: column,
    RowCount: rows,
    ColumnCount: columns,
    get Values() {
      check(rows * columns <= 5_000_000, "Too many cells to read");
      return sheet.values(area);
    },
    get Text() {
      const values = sheet.values(area);
      return this.NumberFormat.map((line: string[], down: number) =>
        line.map((format, across) => SSF.format(format, values[down][across], { date1904: sheet.book.date1904 })),
      );
    },
    get Worksheet() {
      return worksheet(sheet.book, sheet);
    },
    get Formulas() {
      const entryAt = (row: number, column: number) => sheet.cells.get(cellAddress(row, column));
      return matrixOver(area, (row, column) => entryAt(row, column)?.formula ?? entryAt(row, column)?.value ?? "");
    },
    set Formulas(matrix: any[][]) {
      fill(matrix, (row, column, entry) => sheet.enter(row, column, entry));
    },
    get NumberFormat() {
      return matrixOver(area, (row, column) => sheet.numberFormats.get(cellAddress(row, column)) ?? "General");
    },
    set NumberFormat(matrix: string[][]) {
      fill(matrix, (row, column, format) => sheet.numberFormats.set(cellAddress(row, column), format));
    },
    get Format() {
      const properties = touched();
      const Borders = { item: (edge: string) => settable(formats.BORDER, properties, `${edge}.`) };
      // A setting reads as null unless one value was set over the whole range.
      const read = (path: string) => {
        const last = sheet.ranges.findLast((set) => path in set.properties && overlap(set.area, area) > 0);
        if (!last) return "";
        return overlap(last.area, area) === rows * columns ? last.properties[path] : null;
      };
      return settable(formats.RANGE_FORMAT, properties, "", { Borders }, read);
    },
    get DataValidation() {
      return settable(formats.VALIDATION, touched());
    },
    ConditionalFormats: {
      Add(type: string) {
        check(type === "Custom", `No rule of type ${type}`);
        sheet.highlights.unshift({ area, properties: {} });
        return settable(formats.HIGHLIGHT, sheet.highlights[0].properties);
      },
    },
    Merge: () => void (touched().Merged = true),
    // office.js itself cuts a large array into runs of rows, with these three.
    _ValidateArraySize: (down: number, across: number) =>
      check(down === rows && across === columns, "Wrong array size"),
    GetRow: (down: number) => other({ ...area, row: row + down, rows: 1 }),
    GetBoundingRect: ({ area: last }: any) => other({ ...area, rows: last.row + last.rows - row }),
    GetCell: cell,
    GetLastCell: () => cell(rows - 1, columns - 1),
    GetSurroundingRegion: () => other(region(sheet, { row, column, rows: 1, columns: 1 })),
    GetUsedRangeOrNullObject: () => other(sheet.used(area)),
  };
}

function chart({ id, properties, series }: StandInChart): any {
  const one = (fields: Properties) => ({
    SetValues: ({ area }: any) => void (fields.Values = area),
    SetXAxisValues: ({ area }: any) => void (fields.Categories = area),
    Delete: () => void series.splice(series.indexOf(fields), 1),
    Format: {
      Line: settable(formats.LINE, fields, "Line."),
      Fill: { SetSolidColor: (color: string) => check(formats.isColor((fields.Fill = color)), `No colour ${color}`) },
    },
  });
  return settable(formats.CHART, properties, "", {
    Id: id,
    SetPosition: (from: any, to: any) => void Object.assign(properties, { From: from.area, To: to.area }),
    Series: {
      get _Items() {
        return series;
      },
      GetItemAt: (index: number) => (check(series[index], `No series ${index}`), one(series[index])),
      Add: (Name: string) => one(series[series.push({ Name }) - 1]),
    },
  });
}

function worksheet(book: StandInBook, sheet: StandInSheet): any {
  const at = (row: number, column: number, rows = 1, columns = 1) => range(sheet, { row, column, rows, columns });
  const freeze = (rows: number, columns: number) => void (sheet.properties.Frozen = { rows, columns });
  const chartById = (id: string) => chart(sheet.charts.find((drawn) => drawn.id === id)!);
  return settable(formats.WORKSHEET, sheet.properties, "", {
    Id: sheet.id,
    get Name() {
      return sheet.name;
    },
    set Name(name: string) {
      if (book.find(name)) throw new Refusal("ItemAlreadyExists");
      sheet.name = name;
    },
    Names: { _Items: [] },
    ...Object.fromEntries(
      ["Shapes", "Comments", "Tables", "PivotTables"].map((kind) => [
        kind,
        { GetCount: () => sheet.objects[kind] ?? 0 },
      ]),
    ),
    Activate: () => book.select("A1", sheet),
    Delete: () => book.remove(sheet),
    GetCell: at,
    GetRangeByIndexes: at,
    GetUsedRangeOrNullObject: () => range(sheet, SHEET_AREA).GetUsedRangeOrNullObject(),
    FreezePanes: {
      FreezeAt: ({ area }: any) => freeze(area.rows, area.columns),
      FreezeRows: (rows: number) => freeze(rows, 0),
      FreezeColumns: (columns: number) => freeze(0, columns),
    },
    Charts: {
      GetCount: () => sheet.charts.length,
      item: chartById,
      _GetItem: chartById,
      Add(Type: string, { area }: any) {
        check(["Line", "ColumnClustered"].includes(Type), `No chart of type ${Type}`);
        // Like Excel, it makes up a series of its own.
        sheet.charts.push({ id: newId(), properties: { Type }, series: [{ Name: "Series1", Values: area }] });
        return chart(sheet.charts.at(-1)!);
      },
    },
  });
}

export function workbookObject(book: StandInBook): any {
  const named = (key: string) => worksheet(book, book.sheet(key));
  return {
    GetSelectedRange() {
      if (!book.selection) throw new Refusal("InvalidSelection");
      return range(book.active, book.selection);
    },
    Names: { _Items: book.definedNames },
    Worksheets: {
      get _Items() {
        return book.sheets.map((sheet) => worksheet(book, sheet));
      },
      item: named,
      GetItemOrNullObject: (key: string) => (book.find(key) ? named(key) : null),
      GetActiveWorksheet: () => worksheet(book, book.active),
      Add: (name: string) => worksheet(book, book.add(name)),
      _RegisterDataChangedEvent() {},
    },
    Functions: {
      Date(year: number, month: number, day: number) {
        const dayZero = book.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
        return { Value: (Date.UTC(year, month - 1, day) - dayZero) / 86_400_000 };
      },
    },
  };
}

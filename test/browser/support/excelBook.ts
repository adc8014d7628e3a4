import { type CellValue, cellAddress } from "../../../src/model/grid.ts";
import type { Area } from "../../../src/report/sheet.ts";

export const SHEET_AREA: Area = { row: 0, column: 0, rows: 1_048_576, columns: 16_384 };

/** What Excel answers with when it refuses an action. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}

/** "B2:C5", "B2" or "B:C". */
export function areaAt(address: string): Area {
  const [first, last = first] = address.split(":").map((corner) => {
    const [, letters, digits] = /^([A-Z]+)(\d*)$/.exec(corner)!;
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
    return { column, row: digits ? Number(digits) - 1 : null };
  });
  const row = first.row ?? 0;
  const rows = (last.row ?? SHEET_AREA.rows - 1) - row + 1;
  return { row, column: first.column, rows, columns: last.column - first.column + 1 };
}

export function matrixOver<Item>(area: Area, item: (row: number, column: number) => Item): Item[][] {
  return Array.from({ length: area.rows }, (_, row) =>
    Array.from({ length: area.columns }, (_, column) => item(area.row + row, area.column + column)),
  );
}

let lastId = 0;
export const newId = () => `{${++lastId}}`;

/** Settings by their path in Excel's object model, such as "Title.Text". */
export type Properties = Record<string, any>;

export interface StandInChart {
  id: string;
  properties: Properties;
  series: Properties[];
}

/** A worksheet that holds what it is given and calculates nothing: a formula's value stays #BUSY!. */
export class StandInSheet {
  readonly id = newId();
  readonly cells = new Map<string, { row: number; column: number; value: CellValue; formula?: string }>();
  readonly numberFormats = new Map<string, string>();
  /** Formats, merges and validation, one entry for each range that was touched. */
  readonly ranges: { area: Area; properties: Properties }[] = [];
  /** The rule that wins comes first. */
  readonly highlights: { area: Area; properties: Properties }[] = [];
  readonly charts: StandInChart[] = [];
  readonly properties: Properties = {};
  /** How many the user has added, by the name of their collection, such as "Comments". */
  readonly objects: Record<string, number> = {};

  constructor(
    public name: string,
    readonly book: StandInBook,
  ) {}

  /** Puts values as they are, from a cell such as "A1". */
  put(address: string, values: CellValue[][], formats?: string[][]): this {
    const corner = areaAt(address);
    values.forEach((line, down) =>
      line.forEach((value, across) => {
        const [row, column] = [corner.row + down, corner.column + across];
        if (value === null || value === "") this.cells.delete(cellAddress(row, column));
        else this.cells.set(cellAddress(row, column), { row, column, value });
        if (formats) this.numberFormats.set(cellAddress(row, column), formats[down][across]);
      }),
    );
    return this;
  }

  /** Takes an entry as Excel does: text is read as if it were typed. */
  enter(row: number, column: number, entry: CellValue): void {
    if (entry === null) return;
    const store = (value: CellValue, formula?: string) =>
      void this.cells.set(cellAddress(row, column), { row, column, value, formula });
    if (typeof entry !== "string") return store(entry);
    if (entry.length > 32_767) throw new Refusal("InvalidArgument", "Too long for a cell");
    if (entry.startsWith("'")) return store(entry.slice(1));
    if (/^[=+\-@]/.test(entry)) return store("#BUSY!", entry);
    const time = /^(\d+):(\d\d)$/.exec(entry);
    if (time) return store(Number(time[1]) / 24 + Number(time[2]) / 1440);
    if (/^(true|false)$/i.test(entry)) return store(/true/i.test(entry));
    store(entry.trim() !== "" && Number.isFinite(Number(entry)) ? Number(entry) : entry);
  }

  /** The bounds of the cells with values within an area. */
  used(within = SHEET_AREA): Area | null {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const { row, column } of this.cells.values()) {
      if (row < within.row || row >= within.row + within.rows) continue;
      if (column < within.column || column >= within.column + within.columns) continue;
      [top, bottom] = [Math.min(top, row), Math.max(bottom, row)];
      [left, right] = [Math.min(left, column), Math.max(right, column)];
    }
    return bottom < 0 ? null : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  /** Blanks are "", as in Excel. Without an area: from A1 to the last value. */
  values(area?: Area): CellValue[][] {
    const { row = 0, column = 0, rows = 0, columns = 0 } = this.used() ?? {};
    const shown = area ?? { row: 0, column: 0, rows: row + rows, columns: column + columns };
    return matrixOver(shown, (row, column) => this.cells.get(cellAddress(row, column))?.value ?? "");
  }

  formulas(): string[] {
    return [...this.cells.values()].flatMap(({ formula }) => formula ?? []);
  }
}

/** A workbook. It outlives a page, so opening it again is like reopening its file. */
export class StandInBook {
  readonly sheets: StandInSheet[] = [new StandInSheet("Sheet1", this)];
  active = this.sheets[0];
  /** null: several blocks, or a chart. */
  selection: Area | null = areaAt("A1");
  date1904 = false;
  readonly definedNames: { Name: string; Formula: string }[] = [];
  /** As JSON, by key. */
  settings: Record<string, string> = {};

  names(): string[] {
    return this.sheets.map(({ name }) => name);
  }

  find(nameOrId: string): StandInSheet | undefined {
    return this.sheets.find(({ name, id }) => id === nameOrId || name.toLowerCase() === nameOrId.toLowerCase());
  }

  sheet(nameOrId: string): StandInSheet {
    const sheet = this.find(nameOrId);
    if (!sheet) throw new Refusal("ItemNotFound", `There is no sheet ${nameOrId}`);
    return sheet;
  }

  add(name: string): StandInSheet {
    if (!/^[^/\\?*:[\]]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) {
      throw new Refusal("InvalidArgument", `Not a sheet name: ${name}`);
    }
    if (this.find(name)) throw new Refusal("ItemAlreadyExists", `There is a sheet ${name} already`);
    this.sheets.push(new StandInSheet(name, this));
    return this.sheets.at(-1)!;
  }

  remove(sheet: StandInSheet): void {
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    if (this.active === sheet) this.active = this.sheets[0];
  }

  select(address: string, sheet = this.active): void {
    this.active = sheet;
    this.selection = areaAt(address);
  }
}

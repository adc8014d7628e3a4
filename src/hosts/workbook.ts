import type { Grid } from "../model/grid.ts";
import type { OnProgress } from "../model/progress.ts";
import type { Area, Sheet } from "../report/sheet.ts";

/** Somewhere that sheets can be written: Excel, an .xlsx file or the browser sheet. */
export interface Workbook {
  /**
   * Adds all of the sheets or, on a failure, none, and returns the names they got. A sheet that is there already is
   * never touched: the new ones then share a number, as in "Summary (2)" and "Slots (2)".
   */
  addSheets(sheets: Sheet[]): Promise<string[]>;
}

/** A sheet's id stays as it is when the sheet is renamed. */
export interface SheetTab {
  id: string;
  name: string;
}

/** For a long table, which Excel hands over in pieces: it can be followed, and stopped between them. */
export interface ReadOptions {
  signal?: AbortSignal;
  onProgress?: OnProgress;
}

/** A workbook that someone has open beside the pane. It shows the first of the sheets that it adds. */
export interface OpenWorkbook extends Workbook {
  /** In the order of their tabs. */
  listSheets(): Promise<SheetTab[]>;
  /** The used cells of the selection. A single selected cell stands for the table around it. */
  readSelection(options?: ReadOptions): Promise<Grid>;
  /**
   * The used cells of a sheet as they are now, or only those within `area`. Without a name it is the sheet on show.
   * null where there is no such sheet. Like `readSelection`, it sets the grid's `sheetName`.
   */
  readCells(place: { sheetName?: string; area?: Area }, options?: ReadOptions): Promise<Grid | null>;
  /** Whether any cell of a small area holds a formula. False where there is no such sheet. */
  holdsFormulas(place: { sheetName: string; area: Area }): Promise<boolean>;
  /** Calls `listener` after any cell is edited, until the function that it returns is called. */
  onEdit(listener: () => void): () => void;
  /** Whether no sheet holds a value. */
  isEmpty(): Promise<boolean>;
  /** A text that changes when the sheet's cells do, or when a chart or the like is added. The name is no part of it. */
  fingerprintSheet(id: string): Promise<string>;
  /** Where a formula or a defined name matches, outside the skipped sheets: "Notes!B2", "the name Hours" or null. */
  findFormula(pattern: RegExp, skippedIds: string[]): Promise<string | null>;
  /** Removes sheets for good, and then gives others new names. It is refused while a cell is being edited. */
  replaceSheets(removedIds: string[], renamed: SheetTab[]): Promise<void>;
  /** What `saveSettings` last stored in this workbook, or null. */
  loadSettings(): Promise<unknown>;
  saveSettings(settings: object): Promise<void>;
}

// Nothing here may send what office.js counts as a write, which can clear the user's Undo.
import { checkTableSize } from "../../input/limits.ts";
import type { Grid } from "../../model/grid.ts";
import type { Area } from "../../report/sheet.ts";
import type { ReadOptions } from "../workbook.ts";
import { bandsOf, rangeOf } from "./areas.ts";
import { sampleDates, showsDate1904 } from "./dateSystem.ts";

const SHEET_ROWS = 1_048_576;
const SHEET_COLUMNS = 16_384;
const WHOLE_SHEET: Area = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };

export async function readSelection(context: Excel.RequestContext, options?: ReadOptions): Promise<Grid> {
  const selection = context.workbook.getSelectedRange();
  const { worksheet } = selection;
  const selected = await areaOf(context, selection);
  const area =
    selected.rows * selected.columns > 1 ? selected : await areaOf(context, selection.getSurroundingRegion());
  return readArea(context, worksheet, area, options);
}

export async function readCells(
  context: Excel.RequestContext,
  { sheetName, area = WHOLE_SHEET }: { sheetName?: string; area?: Area },
  options?: ReadOptions,
): Promise<Grid | null> {
  const { worksheets } = context.workbook;
  const worksheet =
    sheetName === undefined ? worksheets.getActiveWorksheet() : worksheets.getItemOrNullObject(sheetName);
  await context.sync();
  return worksheet.isNullObject ? null : readArea(context, worksheet, area, options);
}

export async function holdsFormulas(
  context: Excel.RequestContext,
  { sheetName, area }: { sheetName: string; area: Area },
): Promise<boolean> {
  const worksheet = context.workbook.worksheets.getItemOrNullObject(sheetName);
  await context.sync();
  if (worksheet.isNullObject) return false;
  const range = rangeOf(worksheet, area);
  range.load("formulas,values");
  await context.sync();
  // For a cell without a formula, `formulas` gives its value.
  return range.formulas.some((row, down) =>
    row.some((entry, across) => String(entry).startsWith("=") && entry !== range.values[down][across]),
  );
}

export async function isEmpty(context: Excel.RequestContext): Promise<boolean> {
  const { worksheets } = context.workbook;
  worksheets.load("items/name");
  await context.sync();
  const used = worksheets.items.map((worksheet) => worksheet.getUsedRangeOrNullObject(true));
  await context.sync();
  return used.every((range) => range.isNullObject);
}

async function areaOf(context: Excel.RequestContext, range: Excel.Range): Promise<Area> {
  range.load("rowIndex,columnIndex,rowCount,columnCount");
  await context.sync();
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** An area up to its last value. Blanks at its start stay, as they may be quiet slots, unless it spans the sheet. */
async function usedPart(context: Excel.RequestContext, worksheet: Excel.Worksheet, area: Area): Promise<Area | null> {
  const range = rangeOf(worksheet, area).getUsedRangeOrNullObject(true);
  await context.sync();
  if (range.isNullObject) return null;
  const used = await areaOf(context, range);
  const row = area.rows === SHEET_ROWS ? used.row : area.row;
  const column = area.columns === SHEET_COLUMNS ? used.column : area.column;
  return { row, column, rows: used.row + used.rows - row, columns: used.column + used.columns - column };
}

async function readArea(
  context: Excel.RequestContext,
  worksheet: Excel.Worksheet,
  wanted: Area,
  { signal, onProgress }: ReadOptions = {},
): Promise<Grid> {
  worksheet.load("name");
  const used = await usedPart(context, worksheet, wanted);
  const { row: firstRow, column: firstColumn } = used ?? wanted;
  const grid: Required<Grid> = {
    values: [],
    formats: [],
    firstRow,
    firstColumn,
    sheetName: worksheet.name,
    date1904: false,
  };
  if (!used) return grid;

  checkTableSize(used.rows, used.rows * used.columns, `The range on ${grid.sheetName}`);
  for (const band of bandsOf(used)) {
    signal?.throwIfAborted();
    const range = rangeOf(worksheet, band);
    range.load("values,numberFormat");
    await context.sync();
    grid.values.push(...range.values);
    grid.formats.push(...range.numberFormat);
    onProgress?.(grid.values.length / used.rows);
  }
  return { ...grid, date1904: await usesDate1904(context, worksheet, grid) };
}

async function usesDate1904(
  context: Excel.RequestContext,
  worksheet: Excel.Worksheet,
  grid: Required<Grid>,
): Promise<boolean> {
  const dates = sampleDates(grid);
  if (dates.length === 0) return false;
  const cells = dates.map(({ row, column }) => worksheet.getCell(row, column));
  for (const cell of cells) cell.load("text");
  await context.sync();
  return showsDate1904(dates.map((date, index) => ({ ...date, text: cells[index].text[0][0] })));
}

// Looks at whole sheets before any is replaced. Only reads: office.js sends getCellProperties as a write.
import { InputError } from "../../model/errors.ts";
import { cellAddress } from "../../model/grid.ts";
import type { Area } from "../../report/sheet.ts";
import { digest } from "../digest.ts";
import type { SheetTab } from "../workbook.ts";
import { bandsOf, rangeOf } from "./areas.ts";

/** Colours take a query for each row, so only this many are asked: enough for a week of half-hours. */
const MOST_COLOURED_ROWS = 350;
const MOST_SEARCHED_CELLS = 2_000_000;

export async function listSheets(context: Excel.RequestContext): Promise<SheetTab[]> {
  const { worksheets } = context.workbook;
  worksheets.load("items/id,items/name");
  await context.sync();
  return worksheets.items.map(({ id, name }) => ({ id, name }));
}

async function findUsedArea(context: Excel.RequestContext, worksheet: Excel.Worksheet): Promise<Area | null> {
  const used = worksheet.getUsedRangeOrNullObject(true);
  used.load("rowIndex,columnIndex,rowCount,columnCount");
  await context.sync();
  if (used.isNullObject) return null;
  return { row: used.rowIndex, column: used.columnIndex, rows: used.rowCount, columns: used.columnCount };
}

/** Each row's fill and text colour, or null where its cells differ. Marking a cell in a plain row changes that. */
async function readRowColors(context: Excel.RequestContext, worksheet: Excel.Worksheet, area: Area): Promise<unknown> {
  const parts = Array.from({ length: Math.min(area.rows, MOST_COLOURED_ROWS) }, (_, down) => {
    const { fill, font } = rangeOf(worksheet, { ...area, row: area.row + down, rows: 1 }).format;
    return [fill.load("color"), font.load("color")];
  });
  await context.sync();
  return parts.flat().map(({ color }) => color);
}

export async function fingerprintSheet(context: Excel.RequestContext, id: string): Promise<string> {
  const worksheet = context.workbook.worksheets.getItem(id);
  const { charts, shapes, comments, tables, pivotTables } = worksheet;
  const counts = [charts, shapes, comments, tables, pivotTables].map((objects) => objects.getCount());
  const area = await findUsedArea(context, worksheet);
  const parts: unknown[] = [area, counts.map(({ value }) => value)];
  if (!area) return digest(parts);
  parts.push(await readRowColors(context, worksheet, area));
  for (const band of bandsOf(area)) {
    const range = rangeOf(worksheet, band);
    range.load("formulas,numberFormat");
    await context.sync();
    parts.push(await digest([range.formulas, range.numberFormat]));
  }
  return digest(parts);
}

export async function findFormula(
  context: Excel.RequestContext,
  pattern: RegExp,
  skippedIds: string[],
): Promise<string | null> {
  const nameLists = [context.workbook.names];
  let searched = 0;
  for (const { id, name } of await listSheets(context)) {
    if (skippedIds.includes(id)) continue;
    const worksheet = context.workbook.worksheets.getItem(id);
    nameLists.push(context.workbook.worksheets.getItem(id).names);
    const area = await findUsedArea(context, worksheet);
    if (!area) continue;
    searched += area.rows * area.columns;
    if (searched > MOST_SEARCHED_CELLS) throw new InputError("The workbook is too large to search for formulas.");
    for (const band of bandsOf(area)) {
      const range = rangeOf(worksheet, band);
      range.load("formulas");
      await context.sync();
      for (const [down, entries] of range.formulas.entries()) {
        const across = entries.findIndex((entry) => String(entry).startsWith("=") && pattern.test(entry));
        if (across >= 0) return `${name}!${cellAddress(band.row + down, band.column + across)}`;
      }
    }
  }
  for (const names of nameLists) names.load("items/name,items/formula");
  await context.sync();
  const named = nameLists.flatMap(({ items }) => items).find(({ formula }) => pattern.test(formula));
  return named ? `the name ${named.name}` : null;
}

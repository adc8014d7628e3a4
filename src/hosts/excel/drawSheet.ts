import type { CellValue } from "../../model/grid.ts";
import type { Area, Cell, Highlight, Sheet, Style, Validation } from "../../report/sheet.ts";
import { fitToExcel, LONGEST_CELL, shorten } from "../excelLimits.ts";
import { bandsOf, rangeOf } from "./areas.ts";
import type { Batch } from "./batch.ts";
import { drawChart } from "./drawChart.ts";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right", top: "Top", bottom: "Bottom" } as const;

/** Fills an empty worksheet. */
export async function drawSheet(worksheet: Excel.Worksheet, described: Sheet, batch: Batch): Promise<void> {
  const sheet = fitToExcel(described);
  worksheet.showGridlines = sheet.styles.length === 0;
  await writeCells(worksheet, sheet.cells, batch);
  for (const { area, style } of sheet.styles) {
    await batch.makeRoom();
    applyStyle(rangeOf(worksheet, area), area, style);
    if (style.numberFormat) await setNumberFormat(worksheet, area, style.numberFormat, batch);
  }
  await setSizes(worksheet, sheet, batch);
  // Excel puts each new rule first, and the first rule wins.
  for (const highlight of [...sheet.highlights].reverse()) {
    await batch.makeRoom(highlight);
    addHighlight(worksheet, highlight);
  }
  for (const validation of sheet.validations) {
    await batch.makeRoom(validation);
    addValidation(worksheet, validation);
  }
  if (sheet.frozen) freeze(worksheet, sheet.frozen.rows, sheet.frozen.columns);
  for (const chart of sheet.charts) await drawChart(worksheet, chart, batch);
}

/** Excel reads text as if it were typed, so "=1+1", "07:00" and "TRUE" all need the apostrophe. null skips a cell. */
function entryOf(cell: Cell = null): CellValue {
  if (typeof cell === "string") return cell === "" ? null : shorten(`'${cell}`, LONGEST_CELL);
  return cell !== null && typeof cell === "object" ? cell.formula : cell;
}

async function writeCells(worksheet: Excel.Worksheet, cells: Cell[][], batch: Batch): Promise<void> {
  const columns = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (columns === 0) return;
  for (const band of bandsOf({ row: 0, column: 0, rows: cells.length, columns })) {
    const entries = cells
      .slice(band.row, band.row + band.rows)
      .map((row) => Array.from({ length: columns }, (_, column) => entryOf(row[column])));
    await batch.makeRoom(entries);
    rangeOf(worksheet, band).formulas = entries;
  }
}

async function setNumberFormat(worksheet: Excel.Worksheet, area: Area, format: string, batch: Batch): Promise<void> {
  for (const band of bandsOf(area)) {
    const formats = new Array<string[]>(band.rows).fill(new Array<string>(band.columns).fill(format));
    await batch.makeRoom(formats);
    rangeOf(worksheet, band).numberFormat = formats;
  }
}

function applyStyle(range: Excel.Range, area: Area, style: Style): void {
  const { format } = range;
  if (style.merge) range.merge();
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.fontSize) format.font.size = style.fontSize;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.verticalAlign) format.verticalAlignment = ALIGNMENTS[style.verticalAlign];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (!style.underline) return;
  for (const edge of area.rows > 1 ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const)) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = style.underline;
  }
}

async function setSizes(worksheet: Excel.Worksheet, sheet: Sheet, batch: Batch): Promise<void> {
  for (const [column, characters] of sheet.columnWidths.entries()) {
    await batch.makeRoom();
    // Office.js takes points. A character is 7 pixels wide, a column has 5 more, and a pixel is 0.75 points.
    worksheet.getCell(0, column).format.columnWidth = (7 * characters + 5) * 0.75;
  }
  for (const [row, points] of Object.entries(sheet.rowHeights ?? {})) {
    await batch.makeRoom();
    worksheet.getCell(Number(row), 0).format.rowHeight = points;
  }
}

function addHighlight(worksheet: Excel.Worksheet, { area, formula, fill, color }: Highlight): void {
  const { custom } = rangeOf(worksheet, area).conditionalFormats.add("Custom");
  custom.rule.formula = formula.replace(/^=?/, "=");
  custom.format.fill.color = fill;
  custom.format.font.color = color;
}

function addValidation(worksheet: Excel.Worksheet, { area, rule, message }: Validation): void {
  const { dataValidation } = rangeOf(worksheet, area);
  if (rule.kind === "list") {
    dataValidation.rule = { list: { inCellDropDown: true, source: rule.values.join(",") } };
  } else {
    const between = { operator: "Between", formula1: rule.min, formula2: rule.max } as const;
    dataValidation.rule = rule.kind === "whole" ? { wholeNumber: between } : { decimal: between };
  }
  dataValidation.errorAlert = { showAlert: true, style: "Stop", title: "TTGA", message };
}

function freeze(worksheet: Excel.Worksheet, rows: number, columns: number): void {
  const { freezePanes } = worksheet;
  if (rows > 0 && columns > 0) freezePanes.freezeAt(rangeOf(worksheet, { row: 0, column: 0, rows, columns }));
  else if (rows > 0) freezePanes.freezeRows(rows);
  else if (columns > 0) freezePanes.freezeColumns(columns);
}

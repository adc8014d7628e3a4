import type { NamedRange, PageSetup } from "hucre";
import { largest, sum } from "../../model/sums.ts";
import { areaAddress, areaOf } from "../../report/builder.ts";
import type { Area, Sheet } from "../../report/sheet.ts";
import { extentOf } from "./cells.ts";
import { onSheet } from "./charts.ts";

const CHARACTER_POINTS = 5.6;
const ROW_POINTS = 15;
const DEFAULT_WIDTH = 9;
const PORTRAIT_POINTS = { width: 520, height: 750 };
const SMALLEST_SCALE = 0.5;

const measureWidth = ({ columnWidths }: Sheet, { column, columns }: Area): number =>
  CHARACTER_POINTS * sum(Array.from({ length: columns }, (_, at) => columnWidths[column + at] ?? DEFAULT_WIDTH));

const measureHeight = ({ rowHeights }: Sheet, { rows }: Area): number =>
  sum(Array.from({ length: rows }, (_, row) => rowHeights?.[row] ?? ROW_POINTS));

/** The blocks that stand side by side with an empty column between them, each down to its last value or chart. */
function findBlocks({ cells, styles, charts }: Sheet): Area[] {
  const depths: number[] = [];
  const fill = ({ row, column, rows, columns }: Area): void => {
    for (let at = column; at < column + columns; at++) depths[at] = Math.max(depths[at] ?? 0, row + rows);
  };
  cells.forEach((line, row) => line.forEach((cell, column) => (cell ?? "") !== "" && fill(areaOf(row, column))));
  for (const { area, style } of styles) if (style.merge) fill(area);
  for (const { place } of charts) fill(place);
  const blocks: Area[] = [];
  depths.forEach((rows, column) => {
    if (!depths[column - 1]) blocks.push(areaOf(0, column, 0, 0));
    const block = blocks[blocks.length - 1];
    block.rows = Math.max(block.rows, rows);
    block.columns++;
  });
  return blocks;
}

/** The whole sheet; or, where that would be too small to read, its blocks, each on pages of its own. */
function choosePrinted(sheet: Sheet): Area[] {
  let { rows, columns } = extentOf(sheet);
  for (const { place } of sheet.charts) {
    rows = Math.max(rows, place.row + place.rows);
    columns = Math.max(columns, place.column + place.columns);
  }
  const whole = areaOf(0, 0, rows, columns);
  const isLegible = PORTRAIT_POINTS.height / measureWidth(sheet, whole) >= SMALLEST_SCALE;
  const blocks = isLegible || sheet.frozen?.columns ? [] : findBlocks(sheet);
  return blocks.length > 1 ? blocks : [whole];
}

/** One page wide; and one page in all where it can still be read, so that no chart is cut in two. */
export function pageSetupOf(sheet: Sheet): PageSetup {
  const printed = choosePrinted(sheet);
  const width = largest(printed.map((area) => measureWidth(sheet, area)));
  const height = largest(printed.map((area) => measureHeight(sheet, area)));
  const portraitScale = PORTRAIT_POINTS.width / width;
  const landscape = portraitScale < SMALLEST_SCALE || (portraitScale < 1 && width > height);
  const pageHeight = landscape ? PORTRAIT_POINTS.width : PORTRAIT_POINTS.height;
  const pageWidth = landscape ? PORTRAIT_POINTS.height : PORTRAIT_POINTS.width;
  const fitsOnePage = printed.length === 1 && pageHeight / height >= Math.min(SMALLEST_SCALE, pageWidth / width);
  return {
    paperSize: "a4",
    orientation: landscape ? "landscape" : "portrait",
    horizontalCentered: true,
    fitToPage: true,
    fitToWidth: 1,
    fitToHeight: fitsOnePage ? 1 : 0,
    margins: { top: 0.5, bottom: 0.7, left: 0.5, right: 0.5, header: 0.3, footer: 0.3 },
  };
}

/** What is printed, and the frozen rows that head each page. hucre's own settings leave a sheet name with a space unquoted. */
export function namePrintRanges(sheet: Sheet): NamedRange[] {
  const { name: scope, frozen } = sheet;
  const blocks = choosePrinted(sheet).map((area) => onSheet(scope, areaAddress(area, true)));
  return [
    ...(blocks.length > 1 ? [{ name: "_xlnm.Print_Area", range: blocks.join(), scope }] : []),
    ...(frozen?.rows ? [{ name: "_xlnm.Print_Titles", range: onSheet(scope, `$1:$${frozen.rows}`), scope }] : []),
  ];
}

// Past these limits Excel repairs a file when it opens it, and refuses a write from office.js.
import { InputError } from "../model/errors.ts";
import { cellAddress } from "../model/grid.ts";
import type { Cell, Chart, Sheet, Validation } from "../report/sheet.ts";

export const LONGEST_CELL = 32_767;
const LONGEST_FORMULA = 8192;
/** Of a title, a message, a list of choices, or a text inside a formula. */
const LONGEST_LABEL = 255;
const TALLEST_ROW = 409;
const WIDEST_COLUMN = 255;

/** Cuts text to a length, with an ellipsis to show it, and never through the middle of an emoji. */
export function shorten(text: string, longest: number): string {
  return text.length <= longest ? text : `${text.slice(0, longest - 1).replace(/\p{Cs}$/u, "")}…`;
}

/** Marks the characters that no workbook can hold. Other control characters have an escape in a cell. */
const markForbidden = (text: string): string => text.replace(/[\0\uFFFE\uFFFF\p{Cs}]/gu, "\uFFFD");

/** Text for a name or a title, where control characters have no place either. */
export const cleanLabel = (text: string): string => markForbidden(text).replace(/(?!\n)\p{Cc}/gu, " ");

const fitLabel = (text: string): string => shorten(cleanLabel(text), LONGEST_LABEL);

/** A formula that was cut would give another result, so one that is too long is refused. */
function fitFormula(formula: string, place: string): string {
  const texts = (formula.match(/"(?:[^"]|"")*"/g) ?? []).map((quoted) => quoted.slice(1, -1).replaceAll('""', '"'));
  if (formula.length > LONGEST_FORMULA || texts.some(({ length }) => length > LONGEST_LABEL)) {
    const limits = `${LONGEST_FORMULA} characters, and ${LONGEST_LABEL} between a pair of quotes`;
    throw new InputError(`The formula in ${place} is too long for Excel, which takes ${limits}. Shorten it.`);
  }
  return markForbidden(formula);
}

/** Excel keeps a list as one text, parted by commas. A list that does not fit goes: half of it would refuse good entries. */
function fitValidation({ area, rule, message }: Validation): Validation[] {
  if (rule.kind === "list") {
    const source = rule.values.join(",");
    const isPlain = source === cleanLabel(source) && /^[^=]/.test(source) && !rule.values.join("").includes(",");
    if (!isPlain || source.replaceAll('"', '""').length > LONGEST_LABEL) return [];
  }
  return [{ area, rule, message: fitLabel(message) }];
}

function fitChart(chart: Chart): Chart {
  const { title, xTitle, yTitle, series } = chart;
  return {
    ...chart,
    title: fitLabel(title),
    xTitle: xTitle && fitLabel(xTitle),
    yTitle: yTitle && fitLabel(yTitle),
    series: series.map((line) => ({ ...line, name: fitLabel(line.name) })),
  };
}

/** The sheet as Excel can hold it. Its name is left to `freeSheetNames`. */
export function fitToExcel(sheet: Sheet): Sheet {
  const place = (row: number, column: number): string => `${sheet.name}!${cellAddress(row, column)}`;
  const fitCell = (cell: Cell, row: number, column: number): Cell => {
    if (typeof cell === "string") return shorten(markForbidden(cell), LONGEST_CELL);
    return cell && typeof cell === "object" ? { formula: fitFormula(cell.formula, place(row, column)) } : cell;
  };
  const heights = Object.entries(sheet.rowHeights ?? {});
  return {
    ...sheet,
    cells: sheet.cells.map((cells, row) => cells.map((cell, column) => fitCell(cell, row, column))),
    styles: sheet.styles.map(({ area, style }) => ({
      area,
      style: style.numberFormat ? { ...style, numberFormat: cleanLabel(style.numberFormat) } : style,
    })),
    columnWidths: sheet.columnWidths.map((width) => Math.min(width, WIDEST_COLUMN)),
    rowHeights: Object.fromEntries(heights.map(([row, points]) => [row, Math.min(points, TALLEST_ROW)])),
    highlights: sheet.highlights.map((highlight) => ({
      ...highlight,
      formula: fitFormula(highlight.formula, `the colour rule of ${place(highlight.area.row, highlight.area.column)}`),
    })),
    validations: sheet.validations.flatMap(fitValidation),
    charts: sheet.charts.map(fitChart),
  };
}

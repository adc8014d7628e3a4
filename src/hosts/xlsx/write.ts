import type { ConditionalRule, DataValidation, MergeRange, WriteSheet } from "hucre";
import { writeXlsx } from "hucre/xlsx";
import { areaAddress } from "../../report/builder.ts";
import type { Area, Highlight, Sheet, Validation } from "../../report/sheet.ts";
import { fitToExcel } from "../excelLimits.ts";
import { freeSheetNames } from "../sheetNames.ts";
import { colorOf, FONT, xlsxCells } from "./cells.ts";
import { xlsxChart } from "./charts.ts";
import { pageSetupOf, namePrintRanges } from "./page.ts";

function mergeOf({ row, column, rows, columns }: Area): MergeRange {
  return { startRow: row, startCol: column, endRow: row + rows - 1, endCol: column + columns - 1 };
}

function ruleOf({ area, formula, fill, color }: Highlight, index: number): ConditionalRule {
  return {
    type: "expression",
    priority: index + 1,
    range: areaAddress(area),
    formula: formula.replace(/^=/, ""),
    // In a conditional format, Excel takes a solid fill from the background colour.
    style: {
      font: { color: colorOf(color) },
      fill: { type: "pattern", pattern: "solid", fgColor: colorOf(fill), bgColor: colorOf(fill) },
    },
  };
}

function validationOf({ area, rule, message }: Validation): DataValidation {
  const common = { range: areaAddress(area), allowBlank: true, showErrorMessage: true, errorMessage: message };
  if (rule.kind === "list") {
    // hucre puts the list between quotes, and leaves those inside it as they are.
    return { ...common, type: "list", values: rule.values.map((value) => value.replaceAll('"', '""')) };
  }
  return { ...common, type: rule.kind, operator: "between", formula1: String(rule.min), formula2: String(rule.max) };
}

function xlsxSheet(sheet: Sheet): WriteSheet {
  const { name, frozen, rowHeights = {} } = sheet;
  return {
    name,
    ...xlsxCells(sheet),
    rowDefs: new Map(Object.entries(rowHeights).map(([row, height]) => [Number(row), { height }])),
    merges: sheet.styles.filter(({ style }) => style.merge).map(({ area }) => mergeOf(area)),
    freezePane: frozen && frozen.rows + frozen.columns > 0 ? frozen : undefined,
    conditionalRules: sheet.highlights.map(ruleOf),
    dataValidations: sheet.validations.map(validationOf),
    charts: sheet.charts.map((chart) => xlsxChart(chart, name)),
    view: { showGridLines: sheet.styles.length === 0 },
    pageSetup: pageSetupOf(sheet),
    headerFooter: { oddFooter: "&L&A&RPage &P of &N" },
  };
}

/** The bytes of an .xlsx file with these sheets, their formats and native charts. It runs in browsers too. */
export function sheetsToXlsx(sheets: Sheet[]): Promise<Uint8Array> {
  const names: string[] = [];
  for (const { name } of sheets) names.push(...freeSheetNames([name], names));
  const named = sheets.map((sheet, index) => fitToExcel({ ...sheet, name: names[index] }));
  return writeXlsx({
    sheets: named.map(xlsxSheet),
    namedRanges: named.flatMap(namePrintRanges),
    defaultFont: FONT,
    properties: { creator: "TTGA" },
  });
}

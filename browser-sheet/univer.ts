import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import highlightWords from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import {
  CalculationMode,
  ICanvasColorService,
  INTERCEPTOR_POINT,
  InterceptCellContentPriority,
  SheetInterceptorService,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationWords from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingWords from "@univerjs/preset-sheets-drawing/locales/en-US";
import { createUniver, type Injector, InterceptorEffectEnum, LocaleType, mergeLocales } from "@univerjs/presets";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import { fitted } from "../src/hosts/sheet/fitted.ts";
import { COLORS } from "../src/report/theme.ts";

// Pictures would be missing from a download, and protection is for workbooks that several people share.
const HIDDEN_MENUS = [
  "sheet.menu.image",
  "sheet.menu.worksheet-background-image",
  "sheet.contextMenu.permission",
  "sheet.command.add-range-protection-from-toolbar",
  "sheet.command.add-range-protection-from-sheet-bar",
  "sheet.command.change-sheet-protection-from-sheet-bar",
  "sheet.command.delete-worksheet-protection-from-sheet-bar",
  "sheet.command.view-sheet-permission-from-sheet-bar",
];

/** A spreadsheet in `container`, as yet without a workbook. */
export function startUniver(container: HTMLElement, darkMode: boolean): ReturnType<typeof createUniver> {
  return createUniver({
    darkMode,
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreWords, highlightWords, validationWords, drawingWords) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        // On a narrow page, the zoom slider and the view buttons would leave no room for the sheets' tabs.
        footer: { sheetBar: true, statisticBar: true, menus: false, zoomSlider: false },
        // Slots are labelled with times as text, which Univer would mark as mistakes.
        sheets: { disableForceStringMark: true, disableForceStringAlert: true },
        menu: Object.fromEntries(HIDDEN_MENUS.map((id) => [id, { hidden: true }])),
        // A stored workbook holds the first cell of each spill only.
        formula: { initialFormulaComputing: CalculationMode.FORCED },
      }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDataValidationPreset(),
      UniverSheetsDrawingPreset(),
    ],
  });
}

const ON_DARK: Record<string, string> = {
  [COLORS.inputFill]: "#574A0F",
  [COLORS.inputText]: "#FFF4C2",
  [COLORS.cautionFill]: "#4A3000",
};

/** For a dark page Univer inverts each colour, which turns pale yellow black. The sheets speak of their yellow cells. */
export function keepYellowOnDark(injector: Injector, isDark: () => boolean): void {
  const colors = injector.get(ICanvasColorService);
  const invert = colors.getRenderColor.bind(colors);
  colors.getRenderColor = (color) => (isDark() && ON_DARK[color.toUpperCase()]) || invert(color);
}

/** Univer shows a number that is too long for its cell as 1.7328E-01. This rounds it instead, for display only. */
export function roundLongNumbers(injector: Injector): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    // By then a number that has a format is text.
    priority: InterceptCellContentPriority.NUMFMT - 1,
    handler: (cell, { worksheet, col }, next) =>
      next(typeof cell?.v === "number" ? { ...cell, v: fitted(cell.v, worksheet.getColumnWidth(col)) } : cell),
  });
}

import { CellAlertManagerService, deserializeRangeWithSheet, quoteSheetName } from "@univerjs/preset-sheets-core";
import type { Injector, Workbook } from "@univerjs/presets";
import { type Problem, problems } from "../functions/problems.ts";
import type { Calculation } from "../src/hosts/sheet/calculation.ts";
import { cellAddress } from "../src/model/grid.ts";

/** "Plan!C2", or "'Call centre day'!C2". */
export function addressOf(sheetName: string, row: number, column: number): string {
  return `${quoteSheetName(sheetName)}!${cellAddress(row, column)}`;
}

function isStanding(workbook: Workbook, address: string, { isWarning }: Problem): boolean {
  const { sheetName, range } = deserializeRangeWithSheet(address);
  const cell = workbook.getSheetBySheetName(sheetName)?.getCellRaw(range.startRow, range.startColumn);
  return (Boolean(cell?.si) || /TTGA\./i.test(cell?.f ?? "")) && (isWarning || cell?.v === "#VALUE!");
}

/** Puts a function's message in the note beside its cell, and forgets it once the formula has been moved or deleted. */
export function explainErrors(injector: Injector, workbook: Workbook, calculation: Calculation): void {
  const alerts = injector.get(CellAlertManagerService);
  alerts.currentAlert$.subscribe((shown) => {
    for (const [, { alert }] of shown) {
      const { subUnitId, row, col } = alert.location;
      const address = addressOf(workbook.getSheetBySheetId(subUnitId)?.getName() ?? "", row, col);
      const problem = problems.list().find((one) => one.address === address && !one.isWarning);
      if (problem && alert.title !== problem.functionName)
        alerts.showAlert({ ...alert, title: problem.functionName, message: problem.message });
    }
  });
  calculation.isBusy.subscribe(() => {
    if (calculation.isBusy.get()) return;
    for (const problem of problems.list())
      if (problem.address && !isStanding(workbook, problem.address, problem)) problems.resolve(problem.address);
  });
}

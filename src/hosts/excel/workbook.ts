import type { OpenWorkbook } from "../workbook.ts";
import { replaceSheets, sheetAdder } from "./addSheets.ts";
import { explained } from "./failure.ts";
import { findFormula, fingerprintSheet, listSheets } from "./inspect.ts";
import { holdsFormulas, isEmpty, readCells, readSelection } from "./read.ts";

const SETTINGS_KEY = "ttga";

/** The workbook that the add-in runs in. Call it once Office is ready. */
export function excelWorkbook(): OpenWorkbook {
  return {
    addSheets: sheetAdder(),
    replaceSheets,
    listSheets: () => run("read the workbook", listSheets),
    fingerprintSheet: (id) => run("read the sheets", (context) => fingerprintSheet(context, id)),
    findFormula: (...wanted) => run("read the formulas", (context) => findFormula(context, ...wanted)),
    readSelection: (options) => run("read the selection", (context) => readSelection(context, options)),
    readCells: (place, options) => run("read the cells", (context) => readCells(context, place, options)),
    holdsFormulas: (place) => run("read the cells", (context) => holdsFormulas(context, place)),
    isEmpty: () => run("read the workbook", isEmpty),
    onEdit: editListeners(),
    loadSettings: async () => Office.context.document.settings.get(SETTINGS_KEY) ?? null,
    saveSettings,
  };
}

function run<Result>(attempt: string, work: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  return Excel.run(work).catch((error) => Promise.reject(explained(error, attempt)));
}

/** One handler serves every listener for as long as the add-in runs. */
function editListeners(): OpenWorkbook["onEdit"] {
  const listeners = new Set<() => void>();
  Excel.run({ delayForCellEdit: true }, async (context) => {
    context.workbook.worksheets.onChanged.add(async () => listeners.forEach((listener) => listener()));
  }).catch((error) => console.error(explained(error, "report edits")));
  return (listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
}

function saveSettings(value: object): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(SETTINGS_KEY, value);
  return new Promise((resolve, reject) =>
    settings.saveAsync(({ status, error }) =>
      status === Office.AsyncResultStatus.Succeeded ? resolve() : reject(explained(error, "save your inputs")),
    ),
  );
}

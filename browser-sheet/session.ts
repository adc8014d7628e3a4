import { SetWorksheetActiveOperation } from "@univerjs/preset-sheets-core";
import {
  ICommandService,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  UniverInstanceType,
  type Workbook,
} from "@univerjs/presets";
import { Autosave } from "../src/hosts/sheet/autosave.ts";
import { BrowserWorkbook } from "../src/hosts/sheet/browserWorkbook.ts";
import { Calculation } from "../src/hosts/sheet/calculation.ts";
import { anchorCharts, CHART_COMPONENT } from "../src/hosts/sheet/charts.ts";
import type { Shelf } from "../src/hosts/sheet/shelf.ts";
import { onWorkbookWanted } from "../src/hosts/sheet/soleTab.ts";
import { type Stored, storedText } from "../src/hosts/sheet/stored.ts";
import { Watched } from "../src/hosts/sheet/watched.ts";
import { TEMPLATES } from "../src/templates/index.ts";
import { isSystemDark, onSchemeChange } from "../taskpane/parts/scheme.ts";
import type { Source } from "../taskpane/state/remembered.ts";
import { explainErrors } from "./cellProblems.ts";
import { chartBox } from "./chartBox.tsx";
import { registerFunctions } from "./functions.ts";
import { keepYellowOnDark, roundLongNumbers, startUniver } from "./univer.ts";

const FIRST_TEMPLATE = "call-centre-day";

/** The open workbook, and what keeps it calculated and saved. */
export interface Session {
  workbook: BrowserWorkbook;
  calculation: Calculation;
  autosave: Autosave;
  /** The forecast in the file that was opened last. */
  opened: Watched<Source | null>;
  /** Whether the pane has a run under way, or sheets still to write. */
  isRunning: Watched<boolean>;
  /** Enters what is being typed into a cell, as Enter would. */
  finishTyping(): Promise<void>;
}

/** Shows the stored workbook in `container` or, on a first visit, the call-centre template. */
export async function startSession(container: HTMLElement, shelf: Shelf, stored?: Stored): Promise<Session> {
  const { univer, univerAPI } = startUniver(container, isSystemDark());
  onSchemeChange(() => univerAPI.toggleDarkMode(isSystemDark()));
  const injector = univer.__getInjector();
  // A workbook has a language of its own for the names of days and months, and by default it is Chinese.
  const snapshot = { ...stored?.workbook, locale: LocaleType.EN_US };
  const model = univer.createUnit<object, Workbook>(UniverInstanceType.UNIVER_SHEET, snapshot);
  const book = univerAPI.getActiveWorkbook()!;
  const calculation = new Calculation(injector);
  const settings = new Watched(stored?.settings ?? null);
  const workbook = new BrowserWorkbook(injector, model, calculation, settings);
  roundLongNumbers(injector);
  keepYellowOnDark(injector, isSystemDark);
  registerFunctions(injector, model, calculation);
  univerAPI.registerComponent(CHART_COMPONENT, chartBox(workbook, calculation));
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  calculation.expect();
  explainErrors(injector, model, calculation);
  anchorCharts(injector);

  if (!stored) {
    const blank = book.getActiveSheet();
    await workbook.addSheets(TEMPLATES.find(({ id }) => id === FIRST_TEMPLATE)!.sheets());
    workbook.removeSheet(blank.getSheet());
  } else if (model.getSheetBySheetId(stored.activeSheetId)) book.setActiveSheet(stored.activeSheetId);

  const autosave = new Autosave(shelf, () =>
    storedText({ workbook: book.save(), activeSheetId: model.getActiveSheet().getSheetId(), settings: settings.get() }),
  );
  workbook.onEdit(autosave.changed);
  settings.subscribe(autosave.changed);
  injector.get(ICommandService).onCommandExecuted(({ id }) => {
    if (id === SetWorksheetActiveOperation.id) autosave.changed();
  });
  const finishTyping = async (): Promise<void> => {
    if (book.isCellEditing()) await book.endEditingAsync(true);
  };

  addEventListener("beforeunload", (event) => {
    if (!autosave.rescue() || book.isCellEditing()) event.preventDefault();
  });
  // A browser may discard a hidden tab without a word.
  document.addEventListener("visibilitychange", () => document.hidden && autosave.rescue());
  const isRunning = new Watched(false);
  onWorkbookWanted(async () => {
    // The result of a run would go with the page.
    await isRunning.until((running) => !running);
    await finishTyping();
    await autosave.save();
    // Reloading lets go of the workbook, and puts this tab in the queue for it.
    if (autosave.state.get() !== "failed") location.reload();
  });
  return { workbook, calculation, autosave, opened: new Watched<Source | null>(null), isRunning, finishTyping };
}

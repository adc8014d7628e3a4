import {
  FormulaDataModel,
  FormulaExecutedStateType,
  IActiveDirtyManagerService,
  type ISetFormulaCalculationNotificationMutation,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetFormulaCalculationStopMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/preset-sheets-core";
import { ICommandService, type Injector, type IUnitRange, ObjectMatrix } from "@univerjs/presets";
import { areaOfRange, mapArea } from "./ranges.ts";
import { Turns } from "./turns.ts";
import { Watched } from "./watched.ts";

/** Longer than Univer waits between an edit and its calculation, so a timer this long fires after that has begun. */
const QUIET_MILLISECONDS = 150;

/**
 * Keeps Univer calculating until every cell is up to date, and tells when that is so.
 *
 * Univer follows a spill into the formulas that read it for two steps only. A longer chain, such as need, shifts,
 * cover and service level, is left with old numbers. So each spill that changed is calculated onward from again.
 */
export class Calculation {
  readonly isBusy = new Watched(false);
  readonly turns = new Turns();
  private controller = new AbortController();
  private spills = new Map<string, IUnitRange>();
  private rounds = 0;
  private isRunning = false;
  private quiet?: ReturnType<typeof setTimeout>;

  constructor(private readonly injector: Injector) {
    const commands = injector.get(ICommandService);
    commands.onCommandExecuted(({ id, params }, options) => {
      if (id === SetFormulaCalculationStartMutation.id) this.start();
      else if (id === SetFormulaCalculationStopMutation.id) this.controller.abort();
      else if (id === SetFormulaCalculationNotificationMutation.id) {
        const state = (params as ISetFormulaCalculationNotificationMutation).functionsExecutedState;
        if (state !== undefined) this.end(state);
      } else if (!options?.onlyLocal && injector.get(IActiveDirtyManagerService).get(id)) {
        this.rounds = 0;
        this.expect();
        // Univer calculates one cell at a time, so a slow one would hold up what follows from this edit.
        if (this.isRunning) commands.syncExecuteCommand(SetFormulaCalculationStopMutation.id, {}, { onlyLocal: true });
      }
    });
  }

  /** Aborts when an edit stops the running calculation. Univer then starts it again. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  settled(): Promise<void> {
    return this.isBusy.until((isBusy) => !isBusy);
  }

  /** A calculation may be about to start. */
  expect(): void {
    clearTimeout(this.quiet);
    this.isBusy.set(true);
    if (!this.isRunning) this.quiet = setTimeout(() => this.isBusy.set(false), QUIET_MILLISECONDS);
  }

  private start(): void {
    this.controller = new AbortController();
    this.isRunning = true;
    this.turns.startCalculation();
    this.expect();
  }

  private end(state: FormulaExecutedStateType): void {
    this.isRunning = false;
    // Univer takes up a stopped calculation again by itself.
    if (state !== FormulaExecutedStateType.STOP_EXECUTION) this.followSpills();
    // After Univer's own listeners, which may be about to schedule the next calculation.
    queueMicrotask(() => this.expect());
  }

  private followSpills(): void {
    const [before, now] = [this.spills, this.currentSpills()];
    this.spills = now;
    const changed = [...before, ...now].filter(([key]) => !(before.has(key) && now.has(key)));
    const putOff = this.turns.endCalculation();
    // No chain is longer than there are spills. Past that, the changes come from RANDARRAY or a circle.
    if (putOff.length === 0 && (changed.length === 0 || ++this.rounds > before.size + now.size)) return;
    const dirtyRanges = [...changed.map(([, range]) => range), ...putOff];
    const commands = this.injector.get(ICommandService);
    commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges }, { onlyLocal: true });
  }

  /** Each spill's range, under a key that changes with its place and its values. */
  private currentSpills(): Map<string, IUnitRange> {
    const formulas = this.injector.get(FormulaDataModel);
    const spills = new Map<string, IUnitRange>();
    for (const [unitId, sheets] of Object.entries(formulas.getArrayFormulaRange()))
      for (const [sheetId, ranges] of Object.entries(sheets ?? {})) {
        const cells = formulas.getArrayFormulaCellData()[unitId]?.[sheetId];
        new ObjectMatrix(ranges).forValue((_row, _column, range) => {
          if (!range) return;
          const values = mapArea(areaOfRange(range), (row, column) => cells?.[row]?.[column]?.v);
          spills.set(JSON.stringify([sheetId, range, values]), { unitId, sheetId, range: { ...range } });
        });
      }
    return spills;
  }
}

import {
  AddConditionalRuleMutation,
  ConditionalFormattingRuleModel,
} from "@univerjs/preset-sheets-conditional-formatting";
import {
  FormulaDataModel,
  IDefinedNamesService,
  IEditorBridgeService,
  InsertSheetMutation,
  LexerTreeBuilder,
  RemoveSheetMutation,
  SetWorksheetActiveOperation,
  SetWorksheetNameMutation,
  SheetsSelectionsService,
} from "@univerjs/preset-sheets-core";
import { AddDataValidationMutation, SheetDataValidationModel } from "@univerjs/preset-sheets-data-validation";
import {
  CommandType,
  ICommandService,
  type IMutationInfo,
  type Injector,
  type Workbook,
  type Worksheet,
} from "@univerjs/presets";
import { InputError } from "../../model/errors.ts";
import type { Grid } from "../../model/grid.ts";
import type { Area, Sheet } from "../../report/sheet.ts";
import { digest } from "../digest.ts";
import { freeSheetNames } from "../sheetNames.ts";
import type { OpenWorkbook, SheetTab } from "../workbook.ts";
import type { Calculation } from "./calculation.ts";
import { listFormulas, SheetCells } from "./cells.ts";
import { chartMutations, placedCharts } from "./charts.ts";
import { areaOfRange, mapArea, tableAround } from "./ranges.ts";
import { highlightsOfRule, ruleOfHighlight, ruleOfValidation, validationsOfRule } from "./rules.ts";
import { sheetOf } from "./sheetOf.ts";
import type { Watched } from "./watched.ts";
import { worksheetDataOf } from "./worksheetData.ts";

/** The workbook of the browser sheet. Whatever reads cells waits until their formulas have been calculated. */
export class BrowserWorkbook implements OpenWorkbook {
  constructor(
    private readonly injector: Injector,
    readonly workbook: Workbook,
    private readonly calculation: Calculation,
    private readonly settings: Watched<unknown>,
  ) {}

  async addSheets(sheets: Sheet[]): Promise<string[]> {
    const before = this.workbook.getSheets();
    const names = freeSheetNames(
      sheets.map(({ name }) => name),
      before.map((worksheet) => worksheet.getName()),
    );
    const added = (): Worksheet[] => this.workbook.getSheets().slice(before.length);
    try {
      sheets.forEach((sheet, index) => this.addSheet({ ...sheet, name: names[index] }));
    } catch (cause) {
      added().forEach((worksheet) => this.removeSheet(worksheet));
      throw new Error("The sheets could not be added. The workbook is as it was.", { cause });
    }
    if (names.length > 0) this.showSheet(names[0]);
    return names;
  }

  showSheet(name: string): void {
    const params = {
      unitId: this.workbook.getUnitId(),
      subUnitId: this.workbook.getSheetBySheetName(name)?.getSheetId(),
    };
    // A run may end at any moment, and turning to its sheets would cut short what is being typed into a cell.
    if (!this.isTyping) this.apply({ id: SetWorksheetActiveOperation.id, params });
  }

  async listSheets(): Promise<SheetTab[]> {
    return this.workbook.getSheets().map((worksheet) => ({ id: worksheet.getSheetId(), name: worksheet.getName() }));
  }

  async fingerprintSheet(id: string): Promise<string> {
    const worksheet = this.workbook.getSheetBySheetId(id)!;
    const { cells, styles, highlights, validations, charts } = this.describe(worksheet);
    // Where a chart lies is left out: Univer works that out anew from the sizes of the rows.
    const titles = charts.map(({ title }) => title).sort();
    return digest([cells, listFormulas(worksheet), styles, highlights, validations, titles]);
  }

  async findFormula(pattern: RegExp, skippedIds: string[]): Promise<string | null> {
    const sheets = this.workbook.getSheets().filter((worksheet) => !skippedIds.includes(worksheet.getSheetId()));
    const names = this.injector.get(IDefinedNamesService).getDefinedNameMap(this.workbook.getUnitId()) ?? {};
    const formulas = [
      ...sheets.flatMap((sheet) =>
        listFormulas(sheet).map(([cell, formula]) => [`${sheet.getName()}!${cell}`, formula]),
      ),
      ...Object.values(names).map(({ name, formulaOrRefString }) => [`the name ${name}`, `=${formulaOrRefString}`]),
    ];
    return formulas.find(([, formula]) => pattern.test(formula))?.[0] ?? null;
  }

  async replaceSheets(removedIds: string[], renamed: SheetTab[]): Promise<void> {
    if (this.isTyping) throw new Error("A cell was being edited.");
    for (const id of removedIds) this.removeSheet(this.workbook.getSheetBySheetId(id)!);
    for (const { id: subUnitId, name } of renamed)
      this.apply({ id: SetWorksheetNameMutation.id, params: { unitId: this.workbook.getUnitId(), subUnitId, name } });
  }

  async readSelection(): Promise<Grid> {
    const worksheet = this.workbook.getActiveSheet();
    const selections = this.injector.get(SheetsSelectionsService).getCurrentSelections();
    if (selections.length > 1) throw new InputError("Several ranges are selected. Select one block of cells.");
    const area = selections.length > 0 ? areaOfRange(selections[0].range) : { row: 0, column: 0, rows: 1, columns: 1 };
    const isOneCell = area.rows * area.columns === 1;
    await this.calculation.settled();
    const cells = this.cellsOf(worksheet);
    const isFilled = (row: number, column: number): boolean => cells.valueAt(row, column) !== null;
    return cells.grid(isOneCell ? tableAround(area.row, area.column, isFilled) : area);
  }

  async readCells({ sheetName, area }: { sheetName?: string; area?: Area }): Promise<Grid | null> {
    const { workbook } = this;
    const worksheet = sheetName === undefined ? workbook.getActiveSheet() : workbook.getSheetBySheetName(sheetName);
    await this.calculation.settled();
    return worksheet ? this.cellsOf(worksheet).grid(area) : null;
  }

  async holdsFormulas({ sheetName, area }: { sheetName: string; area: Area }): Promise<boolean> {
    const worksheet = this.workbook.getSheetBySheetName(sheetName);
    return mapArea(area, (row, column) => worksheet?.getCellRaw(row, column)?.f)
      .flat()
      .some(Boolean);
  }

  /** Any change by the user or by `addSheets`, to a value or to the layout, but not a formula's new result. */
  onEdit(listener: () => void): () => void {
    const subscription = this.injector.get(ICommandService).onCommandExecuted(({ id, type }, options) => {
      // Text being typed into a cell is a document of its own.
      if (type === CommandType.MUTATION && !options?.onlyLocal && !id.startsWith("doc.")) listener();
    });
    return () => subscription.dispose();
  }

  async isEmpty(): Promise<boolean> {
    await this.calculation.settled();
    return this.workbook.getSheets().every((worksheet) => this.cellsOf(worksheet).usedArea() === null);
  }

  async loadSettings(): Promise<unknown> {
    return structuredClone(this.settings.get());
  }

  async saveSettings(settings: object): Promise<void> {
    this.settings.set(structuredClone(settings));
  }

  /** Every sheet as it stands, with values in place of formulas. */
  async readSheets(): Promise<Sheet[]> {
    await this.calculation.settled();
    return this.workbook.getSheets().map((worksheet) => this.describe(worksheet));
  }

  /** For good: Undo does not bring it back. */
  removeSheet(worksheet: Worksheet): void {
    const params = {
      unitId: worksheet.getUnitId(),
      subUnitId: worksheet.getSheetId(),
      subUnitName: worksheet.getName(),
    };
    this.apply({ id: RemoveSheetMutation.id, params });
  }

  cellsOf(worksheet: Worksheet): SheetCells {
    return new SheetCells(worksheet, this.injector.get(FormulaDataModel));
  }

  private get isTyping(): boolean {
    return this.injector.get(IEditorBridgeService).isVisible().visible;
  }

  private describe(worksheet: Worksheet): Sheet {
    const { injector } = this;
    const moveFormula = (formula: string, across: number, down: number): string =>
      injector.get(LexerTreeBuilder).moveFormulaRefOffset(formula, across, down);
    const ids = [worksheet.getUnitId(), worksheet.getSheetId()] as const;
    const highlights = injector.get(ConditionalFormattingRuleModel).getSubunitRules(...ids) ?? [];
    const validations = injector.get(SheetDataValidationModel).getRules(...ids);
    return sheetOf(this.cellsOf(worksheet), {
      highlights: highlights.flatMap((rule) => highlightsOfRule(rule, moveFormula)),
      validations: validations.flatMap(validationsOfRule),
      charts: placedCharts(injector, worksheet),
    });
  }

  /** By mutations rather than commands, so that Undo takes back the user's last edit and not a chart. */
  private addSheet(sheet: Sheet): void {
    const { workbook } = this;
    const data = worksheetDataOf(sheet, workbook.getStyles());
    const [unitId, subUnitId] = [workbook.getUnitId(), data.id];
    this.apply({ id: InsertSheetMutation.id, params: { unitId, index: workbook.getSheets().length, sheet: data } });
    // A new rule goes before the others.
    for (const rule of sheet.highlights.map(ruleOfHighlight).reverse())
      this.apply({ id: AddConditionalRuleMutation.id, params: { unitId, subUnitId, rule } });
    for (const rule of sheet.validations.map(ruleOfValidation))
      this.apply({ id: AddDataValidationMutation.id, params: { unitId, subUnitId, rule } });
    for (const mutation of chartMutations(this.injector, workbook.getSheetBySheetId(subUnitId)!, sheet.charts))
      this.apply(mutation);
  }

  private apply({ id, params }: IMutationInfo): void {
    if (!this.injector.get(ICommandService).syncExecuteCommand(id, params)) throw new Error(`Univer refused ${id}.`);
  }
}

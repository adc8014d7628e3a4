import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { InputError } from "../../src/model/errors.ts";
import type { Grid } from "../../src/model/grid.ts";
import { RESULTS_AREA } from "../../src/templates/mark.ts";
import type { TemplateReading } from "../../src/templates/read.ts";
import { withOtherSheets } from "./otherSheets.ts";
import { type Place, placeText, readTable } from "./places.ts";
import type { Remembered } from "./remembered.ts";

/** A value, or whatever was thrown in its place. */
export type Outcome<Value> = { value: Value; error?: undefined } | { value?: undefined; error: unknown };

export interface SelectedCells {
  grid: Grid;
  warnings: string[];
}

/** The workbook's side of a run, at one moment. A part that is not in use is left out. */
export interface Cells {
  forecast?: Outcome<SelectedCells>;
  template?: Outcome<TemplateReading>;
  shiftTypes?: Outcome<SelectedCells>;
  bySlot?: Outcome<SelectedCells>;
}

const gone = (sheetName: string, what: string): InputError =>
  new InputError(`There is no longer a sheet named '${sheetName}'. Select the ${what} again.`);

async function selectedCells(workbook: OpenWorkbook, place: Place, what: string): Promise<Outcome<SelectedCells>> {
  const table = await readTable(workbook, place);
  if (!table) return { error: gone(place.sheetName, what) };
  const grown = `There are new cells next to ${placeText(place)}. If they belong to the ${what}, select it again.`;
  return { value: { grid: table.grid, warnings: table.neighbours > place.neighbours ? [grown] : [] } };
}

async function templateCells(workbook: OpenWorkbook, sheetName: string): Promise<Outcome<TemplateReading>> {
  const [grid, isLive, { readTemplate }] = await Promise.all([
    workbook.readCells({ sheetName }),
    workbook.holdsFormulas({ sheetName, area: RESULTS_AREA }),
    import("../../src/templates/read.ts"),
  ]);
  return grid ? attempt(() => readTemplate(grid, isLive)) : { error: gone(sheetName, "template") };
}

export function attempt<Value>(work: () => Value): Outcome<Value> {
  try {
    return { value: work() };
  } catch (error) {
    return { error };
  }
}

/** Rejects only where the workbook will not be read. What is wrong with the cells is part of the result. */
export async function readCells(
  workbook: OpenWorkbook,
  { source, shiftTypes, bySlot }: Pick<Remembered, "source" | "shiftTypes" | "bySlot">,
): Promise<Cells> {
  if (!source) return {};
  if (source.kind === "template") return { template: await templateCells(workbook, source.sheetName) };
  const forecast = await selectedCells(workbook, source, "forecast");
  if (forecast.value) forecast.value.grid = await withOtherSheets(workbook, forecast.value.grid);
  return {
    forecast,
    shiftTypes: shiftTypes ? await selectedCells(workbook, shiftTypes, "shift table") : undefined,
    bySlot: bySlot && (await selectedCells(workbook, bySlot, "inputs by slot")),
  };
}

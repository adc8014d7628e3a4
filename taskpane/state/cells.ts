import { digest } from "../../src/hosts/digest.ts";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { InputError } from "../../src/model/errors.ts";
import type { Grid } from "../../src/model/grid.ts";
import { RESULTS_AREA } from "../../src/templates/mark.ts";
import type { TemplateReading } from "../../src/templates/read.ts";
import { withOtherSheets } from "./otherSheets.ts";
import { type Place, placeText, readTable } from "./places.ts";
import type { Original, Remembered } from "./remembered.ts";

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
  /** Why these may not be all of the user's forecast, or not its latest figures. */
  doubts?: string[];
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

/** A table that has been deleted is no rival to its copy. */
async function doubtCopy(workbook: OpenWorkbook, original: Original): Promise<string[]> {
  const table = await readTable(workbook, original);
  if (!table) return [];
  const hasGrown = table.neighbours > original.neighbours;
  if (!hasGrown && (await digest(table.grid.values)) === original.fingerprint) return [];
  return [
    `This sheet plans a copy of ${placeText(original)}, without ${hasGrown ? "the new cells next to it" : "your changes there"}. ` +
      "Select that table, and press Use selection and Build my plan. To go on with the copy, press Use selection on its sheet.",
  ];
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
  if (source.kind === "template") {
    const template = await templateCells(workbook, source.sheetName);
    return { template, doubts: source.original && (await doubtCopy(workbook, source.original)) };
  }
  const forecast = await selectedCells(workbook, source, "forecast");
  if (forecast.value) forecast.value.grid = await withOtherSheets(workbook, forecast.value.grid, source.foreignSheets);
  return {
    forecast,
    doubts: forecast.value?.warnings,
    shiftTypes: shiftTypes ? await selectedCells(workbook, shiftTypes, "shift table") : undefined,
    bySlot: bySlot && (await selectedCells(workbook, bySlot, "inputs by slot")),
  };
}

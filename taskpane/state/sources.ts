import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { recogniseHistory } from "../../src/input/history/recognise.ts";
import { InputError } from "../../src/model/errors.ts";
import type { Grid } from "../../src/model/grid.ts";
import { isTemplate, MARK_AREA } from "../../src/templates/mark.ts";
import { attempt, type Cells } from "./cells.ts";
import { placeText, selectedPlace } from "./places.ts";
import type { Remembered, Source } from "./remembered.ts";

export async function templateOnShow(workbook: OpenWorkbook): Promise<Extract<Source, { kind: "template" }> | null> {
  const corner = await workbook.readCells({ area: MARK_AREA });
  return corner?.sheetName && isTemplate(corner) ? { kind: "template", sheetName: corner.sheetName } : null;
}

export const findHistoryKind = (grid: Grid): "log" | "report" | null =>
  attempt(() => recogniseHistory(grid)).value ?? null;

/**
 * Any cell of a template stands for all of it, so that the pane and the template's formulas cannot disagree. What the
 * user selects is taken as it stands in the workbook, wherever it came from. A call log is no forecast, and is
 * handed on as it was read.
 */
export async function selectedSource(workbook: OpenWorkbook): Promise<Source | { kind: "log"; grid: Grid }> {
  const template = await templateOnShow(workbook);
  if (template) return { ...template, original: undefined };
  const grid = await workbook.readSelection();
  if (findHistoryKind(grid) === "log") return { kind: "log", grid };
  const place = await selectedPlace(workbook, grid);
  if (!place) throw new InputError("The selection is empty. Select your forecast, or any one cell in it.");
  return { kind: "range", ...place, foreignSheets: undefined };
}

/** Inputs that describe one table, and that would silently overrule what the next one says of itself, or hold it to their hours. */
const INPUTS_OF_A_TABLE = ["handleTime", "slotMinutes", "arrivalsPer", "staffHours"];

export const withoutTableInputs = <Typed extends object>(inputs: Typed): Typed =>
  Object.fromEntries(Object.entries(inputs).filter(([key]) => !INPUTS_OF_A_TABLE.includes(key))) as Typed;

/** Corrections, the subject and some inputs belong to one table, and stay only if the new source is that table again. */
export function withSource(remembered: Remembered, source: Source): Remembered {
  const { source: last } = remembered;
  const corner = (of: Source | null): string =>
    JSON.stringify([of?.kind, of?.sheetName, of?.kind === "range" && [of.area.row, of.area.column]]);
  if (corner(source) === corner(last)) return { ...remembered, source: { ...last, ...source } };
  const subject = source.kind === "template" ? "shifts" : "plan";
  return { ...remembered, source, choices: {}, inputs: withoutTableInputs(remembered.inputs), subject };
}

/** The tables of a run, for its results to name: "March!A1:C25; shift types from Shifts!A1:D4". */
export function describeSources(
  source: Source,
  { subject, shiftTypes, bySlot }: Remembered,
  { template }: Cells,
): string {
  if (source.kind === "template")
    return `${source.sheetName}!${template?.value?.arrivalsRange}, with the inputs on that sheet`;
  return [
    placeText(source) + (source.file ? `, opened from ${source.file}` : ""),
    subject === "shifts" && shiftTypes && `shift types from ${placeText(shiftTypes)}`,
    bySlot && `inputs by slot from ${placeText(bySlot)}`,
  ]
    .filter(Boolean)
    .join("; ");
}

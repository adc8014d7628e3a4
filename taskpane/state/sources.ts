import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { InputError } from "../../src/model/errors.ts";
import { isTemplate, MARK_AREA } from "../../src/templates/mark.ts";
import type { Cells } from "./cells.ts";
import { placeText, selectedPlace } from "./places.ts";
import type { Remembered, Source } from "./remembered.ts";

export async function templateOnShow(workbook: OpenWorkbook): Promise<Extract<Source, { kind: "template" }> | null> {
  const corner = await workbook.readCells({ area: MARK_AREA });
  return corner?.sheetName && isTemplate(corner) ? { kind: "template", sheetName: corner.sheetName } : null;
}

/**
 * Any cell of a template stands for all of it, so that the pane and the template's formulas cannot disagree. What the
 * user selects is taken as it stands in the workbook, wherever it came from.
 */
export async function selectedSource(workbook: OpenWorkbook): Promise<Source> {
  const template = await templateOnShow(workbook);
  if (template) return { ...template, original: undefined };
  const place = await selectedPlace(workbook);
  if (!place) throw new InputError("The selection is empty. Select your forecast, or any one cell in it.");
  return { kind: "range", ...place, foreignSheets: undefined };
}

/** Inputs that describe one table, and that would silently overrule what the next one says of itself. */
const INPUTS_OF_A_TABLE = ["handleTime", "slotMinutes", "arrivalsPer"];

/** Corrections, the subject and some inputs belong to one table, and stay only if the new source is that table again. */
export function withSource(remembered: Remembered, source: Source): Remembered {
  const { source: last } = remembered;
  const corner = (of: Source | null): string =>
    JSON.stringify([of?.kind, of?.sheetName, of?.kind === "range" && [of.area.row, of.area.column]]);
  if (corner(source) === corner(last)) return { ...remembered, source: { ...last, ...source } };
  const inputs = Object.entries(remembered.inputs).filter(([key]) => !INPUTS_OF_A_TABLE.includes(key));
  const subject = source.kind === "template" ? "shifts" : "plan";
  return { ...remembered, source, choices: {}, inputs: Object.fromEntries(inputs), subject };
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

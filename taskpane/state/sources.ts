import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { InputError } from "../../src/model/errors.ts";
import { isTemplate, MARK_AREA } from "../../src/templates/mark.ts";
import { selectedPlace } from "./places.ts";
import type { Remembered, Source } from "./remembered.ts";

export async function templateOnShow(workbook: OpenWorkbook): Promise<Source | null> {
  const corner = await workbook.readCells({ area: MARK_AREA });
  return corner?.sheetName && isTemplate(corner) ? { kind: "template", sheetName: corner.sheetName } : null;
}

/** Any cell of a template stands for all of it, so that the pane and the template's formulas cannot disagree. */
export async function selectedSource(workbook: OpenWorkbook): Promise<Source> {
  const template = await templateOnShow(workbook);
  if (template) return template;
  const place = await selectedPlace(workbook);
  if (!place) throw new InputError("The selection is empty. Select your forecast, or any one cell in it.");
  return { kind: "range", ...place };
}

/** Corrections and the subject belong to one table, and stay only if the new source is that table again. */
export function withSource(remembered: Remembered, source: Source): Remembered {
  const corner = (of: Source | null): string =>
    JSON.stringify([of?.kind, of?.sheetName, of?.kind === "range" && [of.area.row, of.area.column]]);
  if (corner(source) === corner(remembered.source)) return { ...remembered, source };
  return { ...remembered, source, choices: {}, subject: source.kind === "template" ? "shifts" : "plan" };
}

import { digest } from "../../src/hosts/digest.ts";
import type { Workbook } from "../../src/hosts/workbook.ts";
import type { Forecast } from "../../src/input/forecast/forecastTypes.ts";
import type { Inputs } from "../../src/input/options/options.ts";
import { readOption } from "../../src/input/options/optionValues.ts";
import { NONE } from "../../src/input/tables/table.ts";
import { hasTarget } from "../../src/model/study.ts";
import type { PlanSource } from "../../src/templates/fromStudy.ts";
import type { Cells } from "../state/cells.ts";
import { placeText } from "../state/places.ts";
import type { Original, Remembered, Source } from "../state/remembered.ts";
import { forecastOf, shiftTypesOf, understand } from "../state/understand.ts";

/** What went into the figures besides the selected cells. */
function describeAdditions(forecast?: Forecast): string {
  const [sheet, volume] = [forecast?.controls.handleTimeSheet?.chosen, forecast?.controls.dailyVolume?.chosen];
  const additions = [
    volume && volume !== NONE.value && (volume.includes(";") ? "a volume for each day" : `a daily volume of ${volume}`),
    sheet && sheet !== NONE.value && `the handle times of '${sheet}'`,
  ].filter(Boolean);
  return additions.length > 0 ? ` with ${additions.join(" and ")}` : "";
}

/** null where the forecast or an input is in the way, which the pane then shows. */
function gatherPlanSource(cells: Cells, remembered: Remembered): PlanSource | null {
  const { source, inputs, choices } = remembered;
  const { study, forecast } = understand(cells, forecastOf(cells, choices), remembered);
  if (!source || !study || !hasTarget(study)) return null;
  const types =
    cells.template || (cells.shiftTypes && remembered.subject === "shifts") ? shiftTypesOf(cells) : undefined;
  if (types?.error) throw types.error;
  const place =
    source.kind === "range" ? placeText(source) + describeAdditions(forecast) : `the sheet '${source.sheetName}'`;
  const known = { study, place, shiftTypes: types?.value };
  if (cells.template?.value) return { ...known, ...cells.template.value.source };
  return forecast ? { ...known, forecast, inputs, date1904: cells.forecast?.value?.grid.date1904 } : null;
}

/** A sheet that is built from another planning sheet is still a copy of the same table. */
async function noteOriginal({ forecast }: Cells, { source }: Remembered): Promise<Original | undefined> {
  if (source?.kind !== "range") return source?.original;
  const { sheetName, area, neighbours } = source;
  return { sheetName, area, neighbours, fingerprint: await digest(forecast?.value?.grid.values) };
}

/** Adds a live planning sheet for what the cells and inputs hold, and returns it as the pane's next source. A `fit` wins. */
export async function buildPlan(
  workbook: Workbook,
  cells: Cells,
  remembered: Remembered,
  fit: { inputs: Inputs; doubts: string[] } = { inputs: {}, doubts: [] },
): Promise<Source | null> {
  const source = gatherPlanSource(cells, remembered);
  if (!source) return null;
  const { describePlan, buildPlanningSheet } = await import("../../src/templates/index.ts");
  const content = describePlan({ ...source, inputs: { ...source.inputs, ...fit.inputs } });
  const patience = readOption("patience", fit.inputs.patience, "label") ?? content.patience;
  const warnings = [...new Set([...(content.warnings ?? []), ...fit.doubts])];
  const [sheetName] = await workbook.addSheets([buildPlanningSheet({ ...content, patience, warnings })]);
  return { kind: "template", sheetName, original: await noteOriginal(cells, remembered) };
}

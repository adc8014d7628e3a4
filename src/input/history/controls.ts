import type { Settled } from "../forecast/controls.ts";
import { HISTORY_CHOICES, questionOn, type ChoiceKey, type ReadChoices } from "../options/choices.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import { NONE, candidateOf, columnQuestion, usedHeaders, type Table } from "../tables/table.ts";
import type { Found } from "./historyTypes.ts";

/** Each choice of a column or of a fixed value that bears on a history, as it was made and as it could be made. */
export function listControls(
  table: Table,
  columns: Partial<Record<ChoiceKey, number[]>>,
  settled: Settled & ReadChoices,
): Found["controls"] {
  const controls: Found["controls"] = {};
  const { sheetNames = [], sheetName = "" } = table.view.grid as FileGrid;
  if (sheetNames.length > 1) {
    const candidates = sheetNames.map((name) => ({ value: name, label: name }));
    controls.sheet = { choice: "sheet", chosen: sheetName, candidates };
  }
  const headers = usedHeaders(table);
  for (const { key, values, fileOnly } of HISTORY_CHOICES) {
    const [used, value] = [columns[key], settled[key]];
    if (used) {
      const question = columnQuestion(table, key, headers, NONE);
      const chosen = used.length > 0 ? candidateOf(table, used) : NONE;
      if (!question.candidates.some((one) => one.value === chosen.value)) question.candidates.unshift(chosen);
      controls[key] = { ...question, chosen: chosen.value };
    } else if (values && !fileOnly && value !== undefined) controls[key] = { ...questionOn(key), chosen: value };
  }
  return controls;
}

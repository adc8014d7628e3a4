import { CHOICES, questionOn, type ChoiceKey, type ReadChoices } from "../options/choices.ts";
import type { Control, Forecast } from "./forecastTypes.ts";
import { QUANTITIES, type Columns } from "./columns/columns.ts";
import { sheetQuestion } from "./otherSheet.ts";
import { NOT_SHARES } from "./shares.ts";
import { onlyQuestion } from "../tables/labels.ts";
import { NONE, candidateOf, columnNamed, columnQuestion, usedHeaders, type Table } from "../tables/table.ts";
import type { FileGrid } from "../tables/fileGrid.ts";

/** What the reader settled on, where a choice with fixed values bore on the table. */
export type Settled = Partial<Record<ChoiceKey, string>>;

interface Reading {
  table: Table;
  columns: Columns;
  dayColumn: number | null;
  splitter: number | null;
  settled: Settled;
}

/** Each choice that bears on a table, as it was made and as it could be made. */
export function controlsOf(
  { table, columns, dayColumn, splitter, settled }: Reading,
  choices: ReadChoices,
): Forecast["controls"] {
  const { across, grid } = table.view;
  const controls: Forecast["controls"] = {};
  const headers = usedHeaders(table);
  const columnControl = (choice: ChoiceKey, used: number[]): void => {
    const question = columnQuestion(
      table,
      choice,
      headers,
      ...(choice === "arrivalsColumn" && used.length > 0 ? [] : [NONE]),
    );
    const chosen = used.length > 0 ? candidateOf(table, used) : NONE;
    if (!question.candidates.some(({ value }) => value === chosen.value)) question.candidates.unshift(chosen);
    controls[choice] = { ...question, chosen: chosen.value };
  };
  columnControl("timeColumn", table.time ? [table.time.column] : []);
  if (!columns.isBlock) columnControl("dayColumn", dayColumn === null ? [] : [dayColumn]);
  for (const quantity of QUANTITIES) {
    const [first, last] = [columns.series[0][quantity], columns.series[columns.series.length - 1][quantity]];
    if (first.join() === last.join()) columnControl(`${quantity}Column`, first);
  }

  const layout = columns.isBlock ? (across ? "days-down" : "days-across") : across ? "across" : "down";
  const fixed: Settled = { ...choices, ...settled, layout };
  for (const { key, values, fileOnly } of CHOICES) {
    const chosen = fixed[key] ?? choices[key];
    if (values && !fileOnly && chosen !== undefined) controls[key] = { ...questionOn(key), chosen };
  }
  const filtered = splitter ?? columnNamed(table, choices.only?.split("=")[0] ?? "?");
  if (filtered !== undefined) controls.only = { ...onlyQuestion(table, filtered), chosen: choices.only ?? "" };
  const { sheetNames = [], sheetName = "", otherSheets = [] } = grid as FileGrid;
  const { dailyVolume: volume, handleTimeSheet: sheet } = settled;
  if (volume !== undefined) {
    const given = volume === NONE.value ? [] : [{ value: volume, label: volume }];
    controls.dailyVolume = { choice: "dailyVolume", candidates: [...given, NOT_SHARES], chosen: volume };
  }
  if (sheet !== undefined) {
    const { candidates } = sheetQuestion(otherSheets);
    controls.handleTimeSheet = { choice: "handleTimeSheet", candidates: [...candidates, NONE], chosen: sheet };
    if (sheet !== NONE.value) delete controls.handleTimeColumn;
  }
  if (sheetNames.length > 1) {
    controls.sheet = {
      choice: "sheet",
      chosen: sheetName,
      candidates: sheetNames.map((name) => ({ value: name, label: name })),
    };
  }
  return Object.fromEntries(
    CHOICES.flatMap(({ key }): [ChoiceKey, Control][] => (controls[key] ? [[key, controls[key]]] : [])),
  );
}

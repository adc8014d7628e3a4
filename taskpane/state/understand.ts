import { type ReadChoices } from "../../src/input/options/choices.ts";
import { readForecast } from "../../src/input/forecast/forecast.ts";
import type { Forecast } from "../../src/input/forecast/forecastTypes.ts";
import { readShiftTypes } from "../../src/input/shifts/shiftTypes.ts";
import { studyOf } from "../../src/input/study/study.ts";
import type { CompareRequest } from "../../src/jobs/compare.ts";
import type { ShiftType } from "../../src/model/shifts.ts";
import type { Study } from "../../src/model/study.ts";
import { isInputError, type Question } from "../../src/model/errors.ts";
import { readBySlotTable } from "../../src/input/bySlot/bySlotTable.ts";
import type { Grid } from "../../src/model/grid.ts";
import { type FieldErrors, fieldErrorsOf, FIELDS } from "../inputs/fields.ts";
import { messageOf } from "../messageOf.ts";
import { attempt, type Cells, type Outcome, type SelectedCells } from "./cells.ts";
import type { Remembered } from "./remembered.ts";

/** What the cells and the inputs come to, with each problem filed under the part of the pane that can mend it. */
export interface Understanding {
  forecast?: Forecast;
  study?: Study;
  shiftTypes?: ShiftType[];
  warnings: string[];
  forecastProblem?: { message: string; questions: Question[] };
  fieldErrors: FieldErrors;
  bySlotProblem?: string;
  subjectProblem?: string;
  /** Only where nothing is in the way of a run. */
  request?: CompareRequest;
}

type StudyPart = Omit<Understanding, "shiftTypes" | "subjectProblem" | "request">;

/** The slow half of understanding, which typing an input does not call for again. */
export function forecastOf({ forecast }: Cells, choices: ReadChoices): Outcome<Forecast> | undefined {
  if (!forecast?.value) return forecast;
  const { grid } = forecast.value;
  return attempt(() => readForecast(grid, choices));
}

function problemOf(error: unknown): Understanding["forecastProblem"] {
  return { message: messageOf(error), questions: isInputError(error) ? error.questions : [] };
}

/** A refusal goes beside the field that it blames, or else under the forecast. */
function filed(error: unknown): Partial<StudyPart> {
  const field = isInputError(error) ? error.field : undefined;
  if (field === "bySlot") return { bySlotProblem: messageOf(error) };
  if (field && FIELDS.some(({ key }) => key === field)) return { fieldErrors: { [field]: messageOf(error) } };
  return { forecastProblem: problemOf(error) };
}

function readSelected<Table>({ value, error }: Outcome<SelectedCells>, read: (grid: Grid) => Table): Outcome<Table> {
  return value ? attempt(() => read(value.grid)) : { error };
}

function fromTemplate({ value, error }: NonNullable<Cells["template"]>): StudyPart {
  if (value) return { study: value.study, warnings: value.study.warnings, fieldErrors: {} };
  // A template has no reading to correct: what is wrong is mended in its cells.
  return { warnings: [], fieldErrors: {}, forecastProblem: { message: messageOf(error), questions: [] } };
}

function fromSelection(
  { value: forecast, error }: Outcome<Forecast>,
  inputs: Remembered["inputs"],
  selected: Cells["bySlot"],
): StudyPart {
  const fieldErrors = fieldErrorsOf(inputs, forecast);
  if (!forecast) return { warnings: [], fieldErrors, forecastProblem: problemOf(error) };
  const known = { forecast, warnings: forecast.warnings, fieldErrors };
  const bySlot = selected && readSelected(selected, (grid) => readBySlotTable(grid, "The table by slot"));
  if (bySlot?.error) return { ...known, bySlotProblem: messageOf(bySlot.error) };
  if (Object.keys(fieldErrors).length > 0) return known;
  const study = attempt(() => studyOf(forecast, inputs, { naming: "label", needsLevel: true, bySlot: bySlot?.value }));
  if (!study.value) return { ...known, ...filed(study.error) };
  const warnings = [...study.value.warnings, ...(selected?.value?.warnings ?? [])];
  return { ...known, study: { ...study.value, warnings }, warnings };
}

/** As cautions, they keep a verdict from being green, and put a result that came before them out of date. */
function withDoubts({ study, warnings, ...part }: StudyPart, doubts: string[] = []): StudyPart {
  const cautions = doubts.map((text) => ({ kind: "input" as const, text }));
  return {
    ...part,
    study: study && { ...study, cautions: [...cautions, ...study.cautions] },
    warnings: [...doubts, ...warnings],
  };
}

export function shiftTypesOf({ template, shiftTypes }: Cells): Outcome<ShiftType[]> | undefined {
  if (template) return template.value && attempt(template.value.shiftTypes);
  if (!shiftTypes) return { error: "There are no shift types yet." };
  return readSelected(shiftTypes, readShiftTypes);
}

export function understand(
  cells: Cells,
  forecast: Outcome<Forecast> | undefined,
  { inputs, subject }: Remembered,
): Understanding {
  const read = cells.template
    ? fromTemplate(cells.template)
    : forecast && fromSelection(forecast, inputs, cells.bySlot);
  if (!read) return { warnings: [], fieldErrors: {} };
  const part = withDoubts(read, cells.doubts);
  const { study } = part;
  if (subject === "own" && (study ? study.ownStaff : part.forecast?.staff) === null) {
    const wayOut = cells.template
      ? "Fill in the sheet's column for your own roster."
      : "Select the forecast with that column, or name it under 'Correct the reading'.";
    return { ...part, subjectProblem: `The forecast has no column of your own staff. ${wayOut}` };
  }
  if (subject !== "shifts") return { ...part, request: study && { study, subject } };
  const types = shiftTypesOf(cells);
  if (!types?.value) return { ...part, subjectProblem: types && messageOf(types.error) };
  const ofTypes = cells.shiftTypes?.value?.warnings ?? [];
  const request = study && {
    study: { ...study, warnings: [...study.warnings, ...ofTypes] },
    subject,
    shiftTypes: types.value,
    // As TTGA.SCHEDULE does in the cells.
    servesIfShort: true,
  };
  return { ...part, warnings: [...part.warnings, ...ofTypes], shiftTypes: types.value, request };
}

/** Two requests with the same fingerprint give the same figures, however their inputs were spelt. */
export function fingerprintOf({ study, subject, shiftTypes }: CompareRequest): string {
  return JSON.stringify([{ ...study, reading: "", warnings: [] }, subject, shiftTypes]);
}

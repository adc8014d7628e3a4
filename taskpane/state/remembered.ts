import type { OwnSheet } from "../../src/hosts/replaceResults.ts";
import { CHOICES, type ReadChoices } from "../../src/input/options/choices.ts";
import { OPTIONS, type OptionKey } from "../../src/input/options/options.ts";
import type { Subject } from "../../src/report/comparison.ts";
import { fitsSheet, type Place } from "./places.ts";

/** Raise it only for a change that an older pane would misread. Every older format must stay readable. */
const FORMAT = 1;

export const SUBJECTS: Record<Subject, string> = { plan: "TTGA plan", own: "My own staff", shifts: "Scheduled shifts" };

/** Where the forecast comes from. A template's sheet also holds the inputs and the shift types. */
export type Source =
  ({ kind: "range" } & Place & Partial<OpenedFile>) | { kind: "template"; sheetName: string; original?: Original };

interface OpenedFile {
  /** That the sheet was opened from. */
  file: string;
  /** Sheets of handle times that were there before it, and so belong to another forecast. */
  foreignSheets: string[];
}

/** The table that a planning sheet holds a copy of, as it read then. */
export interface Original extends Place {
  fingerprint: string;
}

/** A sheet of the last results of the forecast on `sourceSheet`. */
export interface ResultSheet extends OwnSheet {
  sourceSheet: string;
}

/** What was typed and chosen in History, which checks it when it is used. */
export interface RememberedHistory {
  place: Place | null;
  choices: ReadChoices;
  inputs: Partial<Record<string, string>>;
  /** A total, and the changes to the pattern that it is spread over. */
  total: Partial<Record<string, string>>;
}

/** What the pane keeps in the workbook: what was typed and chosen, and never cells or results. */
export interface Remembered {
  source: Source | null;
  choices: ReadChoices;
  inputs: Partial<Record<OptionKey, string>>;
  subject: Subject;
  shiftTypes: Place | null;
  /** The table of inputs by slot, where one is in use. */
  bySlot?: Place;
  /** Whether a run replaces the last results of its forecast. */
  replacesResults?: boolean;
  resultSheets?: ResultSheet[];
  history?: RememberedHistory;
}

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Fields) : {};

const isWhole = (value: unknown): value is number => Number.isInteger(value);

function placeOf(stored: unknown): Place | null {
  const { sheetName, area, neighbours } = fieldsOf(stored);
  const { row, column, rows, columns } = fieldsOf(area);
  if (typeof sheetName !== "string" || !isWhole(row) || !isWhole(column) || !isWhole(rows) || !isWhole(columns))
    return null;
  const place = { sheetName, area: { row, column, rows, columns }, neighbours: isWhole(neighbours) ? neighbours : 0 };
  return fitsSheet(place.area) ? place : null;
}

function recallOriginal(stored: unknown): Original | undefined {
  const [place, { fingerprint }] = [placeOf(stored), fieldsOf(stored)];
  return place && typeof fingerprint === "string" ? { ...place, fingerprint } : undefined;
}

function sourceOf(stored: unknown): Source | null {
  const { kind, sheetName, file, foreignSheets, original } = fieldsOf(stored);
  if (kind === "template" && typeof sheetName === "string")
    return { kind, sheetName, original: recallOriginal(original) };
  const place = placeOf(stored);
  if (kind !== "range" || !place) return null;
  return {
    kind,
    ...place,
    ...(typeof file === "string" && { file }),
    ...(Array.isArray(foreignSheets) && { foreignSheets: foreignSheets.map(String) }),
  };
}

function isResultSheet(stored: unknown): stored is ResultSheet {
  const { id, name, fingerprint, sourceSheet } = fieldsOf(stored);
  return [id, name, fingerprint, sourceSheet].every((field) => typeof field === "string");
}

function textsOf(stored: unknown, table: readonly { key: string }[]): Record<string, string> {
  const fields = fieldsOf(stored);
  const given = table.filter(({ key }) => typeof fields[key] === "string" || Number.isFinite(fields[key]));
  return Object.fromEntries(given.map(({ key }) => [key, String(fields[key])]));
}

function recallHistory(stored: unknown): RememberedHistory | undefined {
  if (!stored) return undefined;
  const { place, choices, inputs, total } = fieldsOf(stored);
  const keepTexts = (part: unknown): Record<string, string> =>
    textsOf(
      part,
      Object.keys(fieldsOf(part)).map((key) => ({ key })),
    );
  return { place: placeOf(place), choices: keepTexts(choices), inputs: keepTexts(inputs), total: keepTexts(total) };
}

function unknownOf(stored: unknown, table: readonly { key: string }[]): Fields {
  return Object.fromEntries(
    Object.entries(fieldsOf(stored)).filter(([name]) => !table.some(({ key }) => key === name)),
  );
}

/** Settings that a later version wrote, which this one must neither guess at nor replace. */
export function isNewer(stored: unknown): boolean {
  const { format } = fieldsOf(stored);
  return typeof format === "number" && format > FORMAT;
}

/** Whatever is usable in stored settings. The rest starts blank. */
export function recall(stored: unknown): Remembered {
  const fields = fieldsOf(stored).format === FORMAT ? fieldsOf(stored) : {};
  return {
    source: sourceOf(fields.source),
    choices: textsOf(fields.choices, CHOICES),
    inputs: textsOf(fields.inputs, OPTIONS),
    subject: (Object.keys(SUBJECTS) as Subject[]).find((subject) => subject === fields.subject) ?? "plan",
    shiftTypes: placeOf(fields.shiftTypes),
    bySlot: placeOf(fields.bySlot) ?? undefined,
    replacesResults: fields.replacesResults === true || undefined,
    resultSheets: Array.isArray(fields.resultSheets) ? fields.resultSheets.filter(isResultSheet) : undefined,
    history: recallHistory(fields.history),
  };
}

/** The settings to store. Fields and inputs that a later version added to this format are carried over. */
export function toStore(remembered: Remembered, earlier: unknown): object {
  const kept = fieldsOf(earlier).format === FORMAT ? fieldsOf(earlier) : {};
  return {
    ...kept,
    ...remembered,
    format: FORMAT,
    inputs: { ...unknownOf(kept.inputs, OPTIONS), ...remembered.inputs },
  };
}

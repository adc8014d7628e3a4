import { InputError, blaming } from "../../model/errors.ts";
import type { CellValue, CellNamer } from "../../model/grid.ts";
import type { SingleMeasure } from "../../model/measures.ts";
import type { Study } from "../../model/study.ts";
import { readCellOptions } from "./cellOptions.ts";
import { layOutStarts, readStartCells } from "./cellSlots.ts";
import { matrixOf } from "./cellValues.ts";
import { parseDuration } from "../values/durations.ts";
import type { Forecast, HandleTimes } from "../forecast/forecastTypes.ts";
import { LIMITS, checkSlotCount, countText } from "../limits.ts";
import { parseNumber } from "../values/numbers.ts";
import { readDuration, readOption, unreadable } from "../options/optionValues.ts";
import { studyOf } from "../study/study.ts";
import { isBlank, quoted } from "../values/text.ts";
import { readBySlotCells } from "../bySlot/bySlotTable.ts";

/** Arguments as Excel passes them: matrices or single values, null when omitted. */
export interface CellArguments {
  arrivals: unknown;
  handleTime: unknown;
  targetWait: unknown;
  /** STAFF, MPS and SUMMARY have this one. */
  serviceLevel?: unknown;
  /** TPOD, PERF and SUMMARY have this one, and it becomes the study's `ownStaff`. */
  staff?: unknown;
  patience?: unknown;
  slotMinutes?: unknown;
  options?: unknown;
  bySlot?: unknown;
  slotStarts?: unknown;
}

export interface CellStudy {
  study: Study;
  /** PERF's one measure, or null for the table. */
  measure: SingleMeasure | null;
  /** Puts one value per slot into the shape of `arrivals`. */
  reshape<Value>(perSlot: Value[]): Value[][];
}

/** A range with its cells in time order: down each column in turn. */
export interface Range {
  name: string;
  rows: number;
  columns: number;
  cells: CellValue[];
  nameCell?: CellNamer;
}

export function rangeOf(name: string, argument: unknown, nameCell?: CellNamer): Range {
  if (Array.isArray(argument))
    checkSlotCount(argument.length * (Array.isArray(argument[0]) ? argument[0].length : 1), name);
  const matrix = matrixOf(argument);
  const cells = matrix[0].flatMap((_, column) => matrix.map((row) => row[column]));
  return { name, rows: matrix.length, columns: matrix[0].length, cells, nameCell };
}

export const isBlock = ({ rows, columns }: Range): boolean => rows > 1 && columns > 1;

function place({ name, rows, columns, nameCell }: Range, index: number): string {
  const parts = [rows > 1 && `row ${(index % rows) + 1}`, columns > 1 && `column ${Math.floor(index / rows) + 1}`];
  return (
    nameCell?.(name, index % rows, Math.floor(index / rows)) ?? `${name} ${parts.filter(Boolean).join(", ")}`.trim()
  );
}

function refuseHeader(range: Range, index: number): void {
  const value = range.cells[index];
  const isAtEdge = isBlock(range) ? index % range.rows === 0 || index < range.rows : index === 0;
  if (!isAtEdge || range.cells.length === 1 || typeof value !== "string" || !/^\s*\p{L}/u.test(value)) return;
  throw new InputError(
    `${place(range, index)} is ${quoted(value)}, which looks like a header. Leave it out of the range.`,
  );
}

/** Arrivals or people, one for each cell. A blank is 0. */
export function countsOf(range: Range, most: number): number[] {
  const readCount = (value: CellValue, index: number): number => {
    const count = isBlank(value) ? 0 : parseNumber(value);
    if (count === null) {
      refuseHeader(range, index);
      throw unreadable(place(range, index), value, "a number. Put a number there, or leave it blank for 0");
    }
    if (count < 0) throw new InputError(`${place(range, index)} is ${count}, but cannot be negative.`);
    if (count > most) throw new InputError(`${place(range, index)} is ${count}, and the limit is ${countText(most)}.`);
    return count;
  };
  return blaming(range.name, () => range.cells.map(readCount));
}

/** Times and dates reach a function as plain numbers, and would be planned for as if they were arrivals. */
function refuseLabels(range: Range, counts: number[]): void {
  const { rows, columns } = range;
  const minutes = counts.slice(0, rows).map((days) => days * 1440);
  const step = minutes[1] - minutes[0];
  const isStep = [5, 10, 15, 20, 30, 60].some((usual) => Math.abs(step - usual) < 0.01);
  if (rows > 2 && isStep && minutes.slice(0, 4).every((time, row) => Math.abs(time - minutes[0] - row * step) < 0.01)) {
    throw new InputError("arrivals column 1 holds times of day. Leave it out of the range.");
  }
  const top = Array.from({ length: columns }, (_, column) => counts[column * rows]);
  const isDate = (serial: number, column: number): boolean =>
    serial > 36_500 &&
    serial < 73_000 &&
    serial > 10 * counts[column * rows + 1] &&
    serial !== top[column - 1] &&
    Math.abs(serial - top[0]) <= 7 * column;
  if (isBlock(range) && top.every(isDate))
    throw new InputError("arrivals row 1 holds dates. Leave it out of the range.");
}

/** Repeats a single value, or a column beside a block, until there is one cell for each slot. */
function spreadOver(range: Range, arrivals: Range): number[] {
  const sameShape = range.rows === arrivals.rows && range.columns === arrivals.columns;
  const sameList = !isBlock(range) && !isBlock(arrivals) && range.cells.length === arrivals.cells.length;
  const eachDay = isBlock(arrivals) && range.columns === 1 && range.rows === arrivals.rows;
  if (sameShape || sameList || eachDay || range.cells.length === 1) {
    return arrivals.cells.map((_, slot) => slot % range.cells.length);
  }
  const size = ({ rows, columns }: Range): string =>
    `${rows} row${rows > 1 ? "s" : ""} by ${columns} column${columns > 1 ? "s" : ""}`;
  throw new InputError(
    `${range.name} is ${size(range)}, but arrivals is ${size(arrivals)}. Give ranges of the same size.`,
    { field: range.name },
  );
}

function handleTimesOf(range: Range, arrivals: Range, counts: number[]): HandleTimes {
  const durations = range.cells.map((value, index) => {
    const seconds = isBlank(value) ? 0 : parseDuration(value)?.seconds;
    if (seconds === undefined) refuseHeader(range, index);
    return seconds === 0 ? null : readDuration("handleTime", value, place(range, index));
  });
  const seconds = spreadOver(range, arrivals).map((index, slot) => {
    if (durations[index] || counts[slot] === 0) return durations[index]?.seconds ?? 0;
    throw new InputError(
      `${place(range, index)} is blank or 0, but ${place(arrivals, slot)} is not. Give it a handle time.`,
    );
  });
  // One mistyped cell among good ones is enough to spoil a plan.
  const longest = durations.reduce(
    (best, one, index) => ((one?.seconds ?? 0) > (durations[best]?.seconds ?? 0) ? index : best),
    0,
  );
  return { seconds, form: durations[longest]?.form ?? "number", source: place(range, longest) };
}

export function singleValue(name: string, argument: unknown): CellValue {
  const { cells } = rangeOf(name, argument);
  if (cells.length > 1)
    throw new InputError(`${name} is a range of ${cells.length} cells. Give one value.`, { field: name });
  // A blank cell comes as 0 on the desktop and as null on the web.
  return isBlank(cells[0]) ? 0 : cells[0];
}

/** The arguments of STAFF, MPS, TPOD, PERF, SUMMARY or WHATIF, checked. Every message fits in a cell's error. */
export function readCells(args: CellArguments, nameCell?: CellNamer): CellStudy {
  const arrivals = rangeOf("arrivals", args.arrivals, nameCell);
  const counts = countsOf(arrivals, Infinity);
  blaming("arrivals", () => refuseLabels(arrivals, counts));
  const staff = args.staff === undefined ? null : rangeOf("staff", args.staff, nameCell);
  const needsLevel = !staff || args.serviceLevel !== undefined;
  const people = staff ? countsOf(staff, LIMITS.staff) : [];
  const { rows, columns } = arrivals;
  const days = isBlock(arrivals) ? columns : 1;
  const starts = readStartCells(args.slotStarts);
  const hasStarts = starts.flat().length > 1 || !(starts[0][0] === 0 || isBlank(starts[0][0]));
  const forecast: Forecast = {
    slots: hasStarts
      ? layOutStarts(starts, counts.length, days, nameCell)
      : {
          count: counts.length,
          slotSeconds: null,
          calendar: null,
          dayStarts: Array.from({ length: days }, (_, day) => day * rows),
          dayNames: [],
          daysApart: false,
        },
    arrivals: counts,
    nameCell: (slot) => place(arrivals, slot),
    hourlyRate: false,
    handleTime: blaming("handleTime", () =>
      handleTimesOf(rangeOf("handleTime", args.handleTime, nameCell), arrivals, counts),
    ),
    handleTimeProblem: null,
    staff: staff && spreadOver(staff, arrivals).map((index) => people[index]),
    required: null,
    reading: "",
    readingParts: { slots: "", arrivals: "", handleTime: "", rest: "" },
    warnings: [],
    controls: {},
  };
  const { caution, ...options } = blaming("options", () => readCellOptions(args.options));
  const inputs = {
    ...options,
    targetWait: singleValue("targetWait", args.targetWait),
    serviceLevel: needsLevel ? singleValue("serviceLevel", args.serviceLevel) : null,
    patience: singleValue("patience", args.patience) || (options.patience ?? 0),
    slotMinutes: singleValue("slotMinutes", args.slotMinutes) || null,
  };
  const study = studyOf(forecast, inputs, {
    naming: "name",
    needsLevel,
    nameSlot: forecast.nameCell,
    bySlot: readBySlotCells(matrixOf(args.bySlot)),
  });
  if (caution) study.cautions.push({ kind: "input", text: `The fitted options are in doubt. ${caution}` });
  return {
    study,
    measure: readOption("measure", inputs.measure, "name"),
    reshape: (perSlot) =>
      Array.from({ length: rows }, (_, row) =>
        Array.from({ length: columns }, (_, column) => perSlot[column * rows + row]),
      ),
  };
}

import { sum } from "../../model/sums.ts";
import { excelSeconds, parseDuration } from "../values/durations.ts";
import { formatKind } from "../values/stamps.ts";
import type { Table } from "./table.ts";

// What a column's numbers say of it, whatever its header says. Each list has a value for each row of the sample.

/** Columns added up, with lengths of time in seconds. A cell that holds neither counts as 0. */
export function sampleFigures({ view, sample }: Table, ...columns: number[]): number[] {
  const figure = (row: number, column: number): number => {
    const value = view.value(row, column);
    if (typeof value === "number" && formatKind(view.format(row, column)).time) return excelSeconds(value);
    return view.number(row, column) ?? parseDuration(value)?.seconds ?? 0;
  };
  return sample.map((row) => sum(columns.map((column) => figure(row, column))));
}

/** The middle one of the values above 0, or 0. */
export function typical(values: number[]): number {
  const sorted = values.filter((value) => value > 0 && value < Infinity).sort((one, other) => one - other);
  return sorted[Math.floor(sorted.length / 2)] ?? 0;
}

export const typicalRatio = (values: number[], others: number[]): number =>
  typical(values.map((value, row) => value / others[row]));

function logVariance(values: number[]): number {
  const logs = values.map(Math.log);
  const mean = sum(logs) / logs.length;
  return sum(logs.map((log) => (log - mean) ** 2)) / logs.length;
}

export const isLevel = (values: number[]): boolean => !(logVariance(values.filter((value) => value > 0)) > 0.02);

/** Counts and totals rise and fall with the arrivals, so they are far steadier once divided by them. Averages are not. */
export function movesWith(values: number[], arrivals: number[]): boolean {
  const busy = values.flatMap((value, row) => (value > 0 && arrivals[row] > 0 ? row : []));
  const given = busy.map((row) => values[row]);
  const each = busy.map((row) => values[row] / arrivals[row]);
  return busy.length >= 4 && !isLevel(given) && logVariance(each) < logVariance(given) / 2;
}

/** Whether nine rows in ten differ by no more than `share` of the larger value, or by rounding. */
export function agree(values: number[], others: number[], share = 0.01): boolean {
  const rows = values.flatMap((value, row) => (value > 0 || others[row] > 0 ? row : []));
  const isNear = (row: number): boolean =>
    Math.abs(values[row] - others[row]) <= Math.max(0.51, share * Math.max(values[row], others[row]));
  return rows.length > 1 && rows.filter(isNear).length >= 0.9 * rows.length;
}

export const holdsPlainNumbers = ({ view, sample }: Table, column: number): boolean =>
  sample.every((row) => view.number(row, column) !== null || !/\d/.test(view.text(row, column)));

export function holdsPercentages({ view, sample }: Table, column: number): boolean {
  const rows = sample.filter((row) => view.number(row, column));
  return rows.length > 0 && rows.every((row) => view.isPercentage(row, column));
}

/** Row numbers and serial numbers, which rise by one. */
export function holdsIndex(table: Table, column: number): boolean {
  const values = sampleFigures(table, column);
  const rises = values.filter((value, row) => value === values[row - 1] + 1).length;
  return values.length > 2 && rises >= 0.75 * (values.length - 1);
}

/** Whether a column counts some or all of the arrivals, as calls handled or put on hold do. */
export function countsSomeOf(table: Table, column: number, arrivalColumns: number[]): boolean {
  const [values, arrivals] = [sampleFigures(table, column), sampleFigures(table, ...arrivalColumns)];
  if (!holdsPlainNumbers(table, column)) return false;
  if (arrivals.every(Number.isInteger) && !values.every(Number.isInteger)) return false;
  // A large centre may have about as many calls as its AHT has seconds, so a clear header counts for more than that.
  const isNearlyAll =
    table.headers[column].role !== "handleTime" &&
    values.length > 2 &&
    agree(values, arrivals, 0.1) &&
    typicalRatio(values, arrivals) <= 1;
  return isNearlyAll || (movesWith(values, arrivals) && typicalRatio(values, arrivals) < 2);
}

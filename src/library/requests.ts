import type { OptionKey, OptionValue } from "../input/options/options.ts";
import type { ClosedRule } from "../planning/shifts/timeline.ts";

/** Seconds, or text with a unit such as "5 min". As in a cell, a number between 0 and 1 is a share of a day. */
export type Duration = number | string;

/** One value for each slot, or rows of slots with one day per column. */
export type BySlot<Value> = readonly Value[] | readonly (readonly Value[])[];

type OptionName = Exclude<OptionKey, "handleTime" | "targetWait" | "serviceLevel" | "slotMinutes" | "measure">;
export type Options = { [Name in OptionName]?: Name extends "overtime" | "patience" ? Duration : OptionValue<Name> };

/** The inputs of one slot, under their column names. In a column that other rows have, one left out is blank. */
export interface BySlotRow {
  start?: string;
  day?: string;
  open?: boolean | number | string;
  service_level?: number | string;
  shrinkage?: number | string;
  min_staff?: number;
  max_staff?: number;
}

export interface Queue {
  arrivals: BySlot<number>;
  handleTime: Duration | BySlot<Duration>;
  targetWait: Duration;
  patience?: Duration;
  slotMinutes?: number;
  options?: Options;
  /** A row for each slot, or for each slot of one day. */
  bySlot?: readonly BySlotRow[];
  /** Times such as "08:30" or "Mon 08:30". They give the slot length, and the nights in a list of several days. */
  slotStarts?: readonly string[];
}

export type PlanRequest = Queue & { serviceLevel: number | "none" };
export type CheckRequest = Queue & { staff: number | BySlot<number> };

/** A row of the shift-type table, under its column names. */
export interface ShiftTypeRow {
  name: string;
  first_start: string;
  last_start?: string;
  hours: number;
  break_minutes?: number;
  break_earliest?: number;
  break_latest?: number;
  cost?: number;
  max_people?: number;
  /** Such as "Mon-Fri" or "Sat, Sun". */
  days?: string;
  first_break_minutes?: number;
  first_break_earliest?: number;
  first_break_latest?: number;
  second_break_minutes?: number;
  second_break_earliest?: number;
  second_break_latest?: number;
}

export interface ShiftsRequest {
  required: BySlot<number>;
  /** Times such as "08:30". */
  slotStarts: readonly string[];
  shiftTypes: readonly ShiftTypeRow[];
  options?: { start?: OptionValue<"start">; closed?: ClosedRule };
}

/** A row of the table of SHIFTS, under its column names. Days count from 1. */
export interface ScheduleRow {
  day?: number;
  start: string;
  end: string;
  people: number;
  break_start?: string;
  break_minutes?: number;
}

export interface CoverRequest extends Pick<ShiftsRequest, "slotStarts"> {
  schedule: readonly ScheduleRow[];
}

// In a cell 0 stands for a blank. As text it stays 0. No cell can hold Infinity.
const asCell = (value: unknown): unknown => (value === 0 ? "0" : value === Infinity ? "none" : value);
export const optionRows = (options: object = {}): unknown[][] =>
  Object.entries(options).map(([name, value]) => [name, asCell(value)]);

/** Objects as rows of cells under a header. Rows that are cells already stay as they are. */
export function tableRows(rows: readonly object[] = []): readonly unknown[] {
  if (!Array.isArray(rows) || rows.some(Array.isArray)) return rows;
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row ?? {})))];
  return [columns, ...rows.map((row) => columns.map((column) => asCell(row?.[column])))];
}

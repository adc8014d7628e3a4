import type { Grid } from "../../model/grid.ts";
import { isBlank } from "../values/text.ts";
import { isDurationRole, roleOf } from "./headerWords.ts";
import type { TableKind } from "./kind.ts";
import { findTable, holdsNumbers } from "./table.ts";
import { SEARCH } from "./timeColumn.ts";
import { View, range } from "./view.ts";

/** How much a sheet that is not empty looks like the table that is sought, from 0 up. */
export type RateSheet = (grid: Grid) => number;

const ARRIVALS: TableKind = { subject: "The sheet", counted: "arrivals", roles: ["arrivals", "required"] };

export const HANDLE_TIMES: TableKind = { subject: "The sheet", counted: "handle times", roles: ["handleTime"] };

/** Whether a sheet's name, a title or a header says that what is under it are handle times. */
export const namesHandleTimes = (text: string): boolean => isDurationRole(roleOf(text)) && roleOf(text) !== "wrapUp";

/** What says that a sheet holds handle times by slot and no arrivals: its name, a title or its corner. "" for a header. */
export function findHandleTimeCaption(grid: Grid): string | undefined {
  if (!grid.values.some((row) => row.some((value) => !isBlank(value)))) return undefined;
  const table = findTable(grid, {}, HANDLE_TIMES);
  const { view, time, headers, headerRow } = table;
  if (!time || headers.some(({ role, column }) => role === "arrivals" && holdsNumbers(table, column))) return undefined;
  // Titles stand at the top, whichever way the slots run. An AHT beside a number is a setting, and no title.
  const down = new View(grid, false);
  const top = view.across ? time.column : headerRow;
  const titles = range(0, top)
    .filter((row) => down.filled(row).every((column) => down.number(row, column) === null && !down.stamp(row, column)))
    .flatMap((row) => down.filled(row).map((column) => down.text(row, column)));
  const named = [view.text(headerRow, time.column), ...titles, grid.sheetName ?? ""].filter(namesHandleTimes);
  if (named.length > 0) return named.join(" ");
  const figures = headers.filter(({ column }) => column !== time.column && holdsNumbers(table, column, true));
  const hasBareDays = figures.some(({ day, role }) => day && role === null);
  return !hasBareDays && figures.some(({ subject }) => namesHandleTimes(subject)) ? "" : undefined;
}

/** Highest for a sheet with times and counts of arrivals, which notes and settings do not have. */
export const likenessToArrivals: RateSheet = (grid) => {
  const table = findTable(grid, {}, ARRIVALS);
  const numeric = table.headers
    .slice(0, SEARCH.columns)
    .filter(({ column }) => column !== table.time?.column && holdsNumbers(table, column));
  if (numeric.length === 0) return 0;
  if (findHandleTimeCaption(grid) !== undefined) return 0.5;
  const isNamed = numeric.some(({ role, day }) => role === "arrivals" || day);
  return 1 + Number(isNamed) + Number(table.time !== null && table.sample.length > 2);
};

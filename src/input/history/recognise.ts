import { isInputError } from "../../model/errors.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import { announcedDay } from "../tables/headers.ts";
import { likenessToArrivals, type RateSheet } from "../tables/likeness.ts";
import { findTable, holdsNumbers } from "../tables/table.ts";
import { SEARCH } from "../tables/timeColumn.ts";
import { range } from "../tables/view.ts";
import { dayIn, findDayColumn } from "../tables/whenColumns.ts";
import { HISTORY, type HistoryKind } from "./historyTypes.ts";
import { recogniseLog } from "../tables/calls/logTable.ts";
import { topicOf } from "../tables/calls/reportWords.ts";

/** Tells from its first rows whether a table is a log, or a dated report of what became of the calls. A forecast is neither. */
export function recogniseHistory(whole: FileGrid): HistoryKind | null {
  const grid = { ...whole, values: whole.values.slice(0, SEARCH.rows) };
  try {
    if (recogniseLog(grid)) return "log";
    const table = findTable(grid, {}, HISTORY);
    const { view, time, headers, sample } = table;
    const dayColumn = findDayColumn(table, {});
    const isDated = (row: number): unknown =>
      dayColumn === null
        ? time && view.stamp(row, time.column, time.clock)?.day?.date
        : dayIn(table, row, dayColumn)?.date;
    const isAnnounced = (row: number): unknown => announcedDay(view, row, view.filled(row))?.date;
    const hasOutcomes = headers.some(
      ({ column, subject }) =>
        ["answered", "abandoned", "asa"].includes(topicOf(subject) ?? "") && holdsNumbers(table, column, true),
    );
    return time && hasOutcomes && (sample.some(isDated) || range(0, sample[0] ?? 0).some(isAnnounced))
      ? "report"
      : null;
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

/** Highest for a log or a report, then for any calls by time. */
export const likenessToHistory: RateSheet = (grid) => (recogniseHistory(grid) ? 4 : likenessToArrivals(grid));

import { isInputError } from "../../model/errors.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import { likenessToArrivals, type RateSheet } from "../tables/likeness.ts";
import { findTable, holdsNumbers } from "../tables/table.ts";
import { SEARCH } from "../tables/timeColumn.ts";
import { dayIn, findDayColumn } from "../tables/whenColumns.ts";
import { HISTORY, type HistoryKind } from "./historyTypes.ts";
import { findLogTable, listsCalls } from "./log/logTable.ts";
import { topicOf } from "./reportWords.ts";

/** Tells from its first rows whether a table is a log, or a dated report of what became of the calls. A forecast is neither. */
export function recogniseHistory(whole: FileGrid): HistoryKind | null {
  const grid = { ...whole, values: whole.values.slice(0, SEARCH.rows) };
  try {
    const log = findLogTable(grid, {});
    if (log && listsCalls(log)) return "log";
    const table = findTable(grid, {}, HISTORY);
    const { view, time, headers, sample } = table;
    const dayColumn = findDayColumn(table, {});
    const isDated = (row: number): unknown =>
      dayColumn === null
        ? time && view.stamp(row, time.column, time.clock)?.day?.date
        : dayIn(table, row, dayColumn)?.date;
    const hasOutcomes = headers.some(
      ({ column, subject }) =>
        ["answered", "abandoned", "asa"].includes(topicOf(subject) ?? "") && holdsNumbers(table, column, true),
    );
    return time && hasOutcomes && sample.some(isDated) ? "report" : null;
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

/** Highest for a log or a report, then for any calls by time. */
export const likenessToHistory: RateSheet = (grid) => (recogniseHistory(grid) ? 4 : likenessToArrivals(grid));

import { checkChoices, choiceError, reworded, type ReadChoices } from "../options/choices.ts";
import { readGrid, type FileOptions } from "../files/files.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import type { Naming } from "../values/text.ts";
import { describeDays } from "./days.ts";
import type { HistoryKind, HistoryReading, HistorySettings } from "./historyTypes.ts";
import { readReport } from "./report/report.ts";
import { findLogTimes } from "../tables/logs.ts";
import { findTable } from "../tables/table.ts";
import { HISTORY } from "./historyTypes.ts";

export type { HistoryKind, HistoryReading, HistorySettings } from "./historyTypes.ts";

/** Reads a report or a log from a selection or a file's grid. What is ambiguous is refused with questions, worded by `naming`. */
export function readHistory(
  grid: FileGrid,
  typed: ReadChoices = {},
  naming: Naming = "label",
  settings: HistorySettings = {},
): HistoryReading {
  try {
    const { history, notes, warnings, controls } = readReport(grid, checkChoices(typed), settings);
    const worded = warnings.map((one) =>
      typeof one === "string" ? one : choiceError(one.reason, one.questions, naming).message,
    );
    const reading = [`A report of ${describeDays(history)}`, ...notes, ...(grid.notes ?? [])].join("; ");
    return { history, kind: "report", reading, warnings: [...new Set(worded)], controls };
  } catch (error) {
    throw reworded(error, naming);
  }
}

/** Reads a file of any kind. Check its size first against `LIMITS.logBytes`, since a log may be larger than a forecast. */
export async function readHistoryFile(
  bytes: Uint8Array,
  options: FileOptions & HistorySettings,
): Promise<HistoryReading> {
  return readHistory(await readGrid(bytes, options), options, options.naming, options);
}

/** Tells from its first rows whether a table is a log, or a dated report of what became of the calls. A forecast is neither. */
export function recogniseHistory(grid: FileGrid): HistoryKind | null {
  const table = findTable(grid, {}, HISTORY);
  if (findLogTimes(table) !== undefined) return "log";
  return table.headers.some(({ role }) => role === "abandoned") ? "report" : null;
}

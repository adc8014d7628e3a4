import { type FileOptions, readGrid } from "../files/files.ts";
import { readHistory } from "./history.ts";
import type { HistoryReading, HistorySettings } from "./historyTypes.ts";
import { likenessToHistory } from "./recognise.ts";

/** Reads a file of any kind. A log that is text is read a piece at a time, up to `LIMITS.logBytes`. */
export async function readHistoryFile(
  bytes: Uint8Array,
  options: FileOptions & HistorySettings,
): Promise<HistoryReading> {
  const grid = await readGrid(bytes, { rateSheet: likenessToHistory, ...options, inPieces: true });
  return readHistory(grid, options, options.naming, options);
}

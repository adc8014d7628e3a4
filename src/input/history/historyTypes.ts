import type { History } from "../../model/history.ts";
import type { Forecast } from "../forecast/forecastTypes.ts";
import type { Problem } from "../options/choices.ts";

export { HISTORY } from "../tables/kind.ts";

export type HistoryKind = "report" | "log";

export interface HistorySettings {
  /** The length of the slots in which a log's calls are counted. A report has its own. */
  slotSeconds?: number;
  /** Of several service levels in a report, the one for this wait is read. */
  targetWait?: number;
}

/** A history as it was read. None of it names an agent or a caller. */
export interface HistoryReading {
  history: History;
  kind: HistoryKind;
  /** One line on how each column was understood. */
  reading: string;
  warnings: string[];
  /** The choices that bear on this table. */
  controls: Forecast["controls"];
}

/** What the reader of one kind of history finds, before it is put into words. */
export interface Found extends Pick<HistoryReading, "history" | "controls"> {
  notes: string[];
  warnings: (string | Problem)[];
}

import { InputError, isInputError } from "../../model/errors.ts";
import { joinPieces } from "../files/pieces.ts";
import {
  CHOICE,
  checkChoices,
  choiceError,
  questionOn,
  reworded,
  type ChoiceKey,
  type ReadChoices,
} from "../options/choices.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import { findLogTimes } from "../tables/logs.ts";
import { findTable } from "../tables/table.ts";
import type { Naming } from "../values/text.ts";
import { describeDays, findSwappedDates } from "./days.ts";
import { HISTORY, type Found, type HistoryKind, type HistoryReading, type HistorySettings } from "./historyTypes.ts";
import { readLog } from "./log/log.ts";
import { findLogTable, listsCalls } from "../tables/calls/logTable.ts";
import { readReport } from "./report/report.ts";

export { recogniseHistory } from "./recognise.ts";
export type { HistoryKind, HistoryReading, HistorySettings } from "./historyTypes.ts";

/** The choices that mean nothing to each kind. */
const FOREIGN: Record<HistoryKind, ChoiceKey[]> = {
  report: ["endedColumn", "outcomeColumn", "outcomes"],
  log: ["arrivalsColumn", "inTimeColumn", "levelColumn", "queueAgents", "handleTimePer", "timesMark"],
};

function refuseForeignChoices(kind: HistoryKind, choices: ReadChoices, naming: Naming): void {
  const foreign = FOREIGN[kind].find((key) => choices[key]);
  if (!foreign) return;
  const name = naming === "flag" ? CHOICE[foreign].flag : `The correction '${CHOICE[foreign].label}'`;
  throw new InputError(
    `${name} does not apply to ${kind === "log" ? "a call log" : "an interval report"}. Leave it out.`,
  );
}

function read(
  grid: FileGrid,
  choices: ReadChoices,
  naming: Naming,
  settings: HistorySettings,
): Found & { kind: HistoryKind } {
  const { historyKind } = choices;
  const log = historyKind === "report" ? null : findLogTable(grid, choices);
  if (log && (historyKind === "log" || listsCalls(log))) {
    refuseForeignChoices("log", choices, naming);
    return { ...readLog(log, choices, settings), kind: "log" };
  }
  if (
    historyKind === "log" ||
    (!historyKind && !log && findLogTimes(findTable(grid, { layout: "down" }, HISTORY)) !== undefined)
  ) {
    const reason =
      "This looks like a call log, but no header says when each call came. Head its columns like Arrived, Wait, Outcome and Handle time.";
    throw choiceError(reason, historyKind ? [] : [questionOn("historyKind", "report")]);
  }
  refuseForeignChoices("report", choices, naming);
  return { ...readReport(joinPieces(grid, HISTORY.subject), choices, settings), kind: "report" };
}

/** Reads a report or a log from a selection or a file's grid. What is ambiguous is refused with questions, worded by `naming`. */
export function readHistory(
  grid: FileGrid,
  typed: ReadChoices = {},
  naming: Naming = "label",
  settings: HistorySettings = {},
): HistoryReading {
  try {
    const { history, kind, notes, warnings, controls } = read(grid, checkChoices(typed), naming, settings);
    const worded = [...findSwappedDates(history), ...warnings].map((one) =>
      typeof one === "string" ? one : choiceError(one.reason, one.questions, naming).message,
    );
    const reading = [`A ${kind} of ${describeDays(history)}`, ...notes, ...(grid.notes ?? [])].join("; ");
    return { history, kind, reading, warnings: [...new Set(worded)], controls };
  } catch (error) {
    throw isInputError(error) && error.field ? error : reworded(error, naming);
  }
}

import { InputError } from "../../model/errors.ts";
import type { History } from "../../model/history.ts";
import type { ReadChoices } from "../options/choices.ts";
import { HISTORY_OPTION, type HistoryInputs, readHistoryOption } from "../options/historyOptions.ts";
import type { FileGrid } from "../tables/fileGrid.ts";
import { durationText } from "../values/durations.ts";
import type { Naming } from "../values/text.ts";
import { type HistoryReading, type HistorySettings, readHistory } from "./history.ts";

/** What a function or a command says besides its table. */
export interface HistoryCall {
  choices: ReadChoices;
  inputs: HistoryInputs;
}

/** The options that bear on the reading. */
export function readHistorySettings(inputs: HistoryInputs, naming: Naming): HistorySettings {
  return {
    slotSeconds: readHistoryOption("slotMinutes", inputs, naming),
    targetWait: readHistoryOption("reportWait", inputs, naming) ?? readHistoryOption("targetWait", inputs, naming),
  };
}

/** Refuses an option that this history leaves no use for. */
export function checkOptionsApply(history: History, inputs: HistoryInputs, naming: Naming): void {
  const refuse = (field: "handleTime" | "slotMinutes", fault: string): never => {
    throw new InputError(`${HISTORY_OPTION[field][naming]} ${fault} Leave it out.`, { field });
  };
  if (readHistoryOption("handleTime", inputs, naming) !== undefined && history.days[0]?.handleTime)
    refuse("handleTime", "is for a history without handle times, and this one has them.");
  if ((readHistoryOption("slotMinutes", inputs, naming) ?? history.slotSeconds) !== history.slotSeconds)
    refuse(
      "slotMinutes",
      `is for a log, and this report has its own intervals of ${durationText(history.slotSeconds)}.`,
    );
}

/** The history of a worksheet function or of the library. */
export function readCalledHistory(grid: FileGrid, { choices, inputs }: HistoryCall): HistoryReading {
  const found = readHistory(grid, choices, "name", readHistorySettings(inputs, "name"));
  checkOptionsApply(found.history, inputs, "name");
  return found;
}

import { InputError } from "../../model/errors.ts";
import type { ReadChoices } from "../options/choices.ts";
import {
  HISTORY_OPTION,
  type HistoryInputs,
  type HistoryOptionKey,
  readHistoryOption,
} from "../options/historyOptions.ts";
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

/** Refuses an option that this history leaves no use for, and warns of one that it contradicts. */
export function checkOptionsApply(found: HistoryReading, inputs: HistoryInputs, naming: Naming): HistoryReading {
  const { days, levelWait } = found.history;
  const refuse = (field: HistoryOptionKey, fault: string): void => {
    if (readHistoryOption(field, inputs, naming) === undefined) return;
    throw new InputError(`${HISTORY_OPTION[field][naming]} ${fault}. Leave it out.`, { field });
  };
  const [{ handleTime, calls, answeredInTime, serviceLevel }] = days;
  if (handleTime) refuse("handleTime", "is for a history without handle times, and this one has them");
  if (!calls && !answeredInTime && !serviceLevel) {
    refuse("reportWait", "is about a service level, and this history has none");
    refuse("reportBasis", "is about a service level, and this history has none");
  }
  const wait = readHistoryOption("reportWait", inputs, naming);
  if (wait === undefined || levelWait === null || wait === levelWait) return found;
  const warning =
    `The report's header says that its level counts ${durationText(levelWait)}, but the fit goes by the ` +
    `${durationText(wait)} of ${HISTORY_OPTION.reportWait[naming]}. If the header is right, leave that out.`;
  return { ...found, warnings: [...found.warnings, warning] };
}

/** The history of a worksheet function, of the library or of the pane. */
export function readCalledHistory(
  grid: FileGrid,
  { choices, inputs }: HistoryCall,
  naming: Naming = "name",
): HistoryReading {
  const found = readHistory(grid, choices, naming, readHistorySettings(inputs, naming));
  return checkOptionsApply(found, inputs, naming);
}

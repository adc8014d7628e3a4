import type { FitRequest } from "../../history/fit/types.ts";
import type { ForecastRequest } from "../../history/forecast/types.ts";
import { InputError } from "../../model/errors.ts";
import { HISTORY_OPTION, type HistoryInputs, readHistoryOption } from "../options/historyOptions.ts";
import type { Naming } from "../values/text.ts";

function readRequired(key: "targetWait" | "days", inputs: HistoryInputs, naming: Naming, example: string): number {
  const value = readHistoryOption(key, inputs, naming);
  if (value !== undefined) return value;
  throw new InputError(`${HISTORY_OPTION[key][naming]} is missing. Give ${example}.`, { field: key });
}

export function readFitRequest(inputs: HistoryInputs, naming: Naming): FitRequest {
  return {
    targetWait: readRequired("targetWait", inputs, naming, "the wait to stay within, such as 20 seconds"),
    reportWait: readHistoryOption("reportWait", inputs, naming),
    reportBasis: readHistoryOption("reportBasis", inputs, naming),
    handleTime: readHistoryOption("handleTime", inputs, naming),
    holidays: readHistoryOption("holidays", inputs, naming),
    testDays: readHistoryOption("testDays", inputs, naming),
    seed: readHistoryOption("seed", inputs, naming)!,
  };
}

export function readForecastRequest(inputs: HistoryInputs, naming: Naming): ForecastRequest {
  return {
    days: readRequired("days", inputs, naming, "the number of open days to forecast, such as 5"),
    from: readHistoryOption("from", inputs, naming),
    holidays: readHistoryOption("holidays", inputs, naming),
    total: readHistoryOption("total", inputs, naming),
  };
}

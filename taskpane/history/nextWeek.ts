import type { ProvedFit } from "../../src/history/fit/types.ts";
import { requirePast } from "../../src/history/forecast/past.ts";
import type { DaysForecast, ForecastRequest } from "../../src/history/forecast/types.ts";
import { readForecastRequest } from "../../src/input/history/requests.ts";
import { readHistoryOption } from "../../src/input/options/historyOptions.ts";
import type { Inputs } from "../../src/input/options/options.ts";
import { isBlank } from "../../src/input/values/text.ts";
import { InputError } from "../../src/model/errors.ts";
import type { History } from "../../src/model/history.ts";
import { fitCautions, forecastValues } from "../../src/report/history/wording.ts";
import type { Sheet } from "../../src/report/sheet.ts";
import type { RoomInputs } from "./inputs.ts";
import { planForecast, typeFitted } from "./livePlan.ts";

export const hasHandleTimes = ({ days }: History): boolean => days.some((day) => day.handleTime?.some(Boolean));

export function requestNextWeek(history: History, inputs: RoomInputs): ForecastRequest {
  if (!hasHandleTimes(history) && isBlank(inputs.handleTime))
    throw new InputError("Enter the handle time. The history has none.", { field: "handleTime" });
  const { open } = requirePast(history, readHistoryOption("holidays", inputs, "label") ?? []);
  const days = isBlank(inputs.days) ? open.weekdays.filter(Boolean).length : inputs.days;
  return readForecastRequest({ ...inputs, days }, "label");
}

/** The forecast's own errors win over the fit's, since they were measured as far ahead as it reaches. */
export function planNextWeek(
  forecast: DaysForecast,
  { proved, source }: { proved: ProvedFit; source: string },
  inputs: RoomInputs,
  paneInputs: Inputs,
): Sheet {
  const { targetWait, serviceLevel } = inputs;
  const fitted = { ...typeFitted(proved.fit), ...typeFitted(forecastValues(forecast, proved.fit)) };
  return planForecast({
    forecast,
    inputs: { ...paneInputs, targetWait, serviceLevel, ...fitted },
    handleTime: readHistoryOption("handleTime", inputs, "label"),
    origin: `The forecast${Object.keys(fitted).length > 0 ? " and the fitted inputs come" : " comes"} from the history in ${source}.`,
    warnings: fitCautions(proved),
  });
}

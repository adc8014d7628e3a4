import { readForecastRequest } from "../../input/history/requests.ts";
import { readHistoryOption } from "../../input/options/historyOptions.ts";
import { forecastOnPool } from "../../jobs/history.ts";
import { forecastColumns } from "../../report/history/tables.ts";
import { fittedOptions, roundValues } from "../../report/history/values.ts";
import { forecastSentences, forecastValues, wordValues } from "../../report/history/wording.ts";
import { flagsText, outputColumns } from "../historyOutput.ts";
import type { GivenHistory, Prepared } from "./command.ts";

const NO_HANDLE_TIMES = "The history has no handle times, so give --handle-time here or to the plan.";

/** FORECAST, and how far it may be off. */
export function forecast({ history, reading, warnings, flags }: GivenHistory): Prepared {
  const request = readForecastRequest(flags, "flag");
  const handleTime = readHistoryOption("handleTime", flags, "flag");
  return {
    reading,
    warnings,
    async execute({ pool, stage }) {
      const made = await forecastOnPool(history, request, pool, stage("Forecasting"));
      const errors = forecastValues(made);
      const options = fittedOptions(errors);
      const { missed } = made.errors;
      const lacksTimes = handleTime === undefined && made.days.some((day) => !day.handleTime);
      return {
        rowsAre: "slots",
        columns: outputColumns(forecastColumns(made, handleTime)),
        facts: {
          slot_seconds: made.slotSeconds,
          options,
          errors: Object.fromEntries(roundValues(errors)),
          missed: missed ? { days: missed.days, ours: missed.ours, six_week_mean: missed.sixWeekMean } : null,
          notes: made.notes,
        },
        remarks: [
          ...forecastSentences(made),
          ...(lacksTimes ? [NO_HANDLE_TIMES] : []),
          ...wordValues(errors).map(
            ({ label, value, range, meaning }) => `${label}: ${value} (95% interval ${range}). ${meaning}.`,
          ),
          ...(flagsText(options) ? [`To allow for that in a plan, add: ${flagsText(options)}`] : []),
        ],
      };
    },
  };
}

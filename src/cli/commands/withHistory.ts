import type { HistoryReading } from "../../input/history/history.ts";
import { readFitRequest } from "../../input/history/requests.ts";
import { fitOnPool } from "../../jobs/history.ts";
import { InputError } from "../../model/errors.ts";
import { fitSheets } from "../../report/history/fitSheet.ts";
import { checkSomethingFitted } from "../../report/history/values.ts";
import { applyFit } from "../applyFit.ts";
import { fitFacts } from "../historyOutput.ts";
import { nameOf } from "../readFiles.ts";
import type { Given, Means, Prepared } from "./command.ts";

export interface HistoryBeside extends HistoryReading {
  /** The forecast's file is itself a report, or has the history's own days and calls. */
  isForecastPast: boolean;
}

/** Checks the inputs of a command that has `--history`, and gives the work that fits them. */
export function withHistory(
  command: (given: Given) => Prepared,
  given: Given,
  { history, reading, warnings, isForecastPast }: HistoryBeside,
): (means: Means) => Promise<Prepared> {
  const { flags } = given;
  // A shape may need the spread that is yet to be fitted.
  const { compared } = command({ ...given, flags: { ...flags, handleShape: undefined, patienceShape: undefined } });
  if (!compared) {
    throw new InputError(
      "--history has nothing to change, since the file's required column is covered as it stands. To plan the need, add --required-column none.",
    );
  }
  const request = readFitRequest(flags, "flag");
  if (history.days[0].handleTime) request.handleTime = undefined;
  return async ({ pool, stage }) => {
    const proved = await fitOnPool(history, request, pool, stage("Fitting"));
    checkSomethingFitted(proved.fit);
    // A plan made from past days takes them for a forecast. Only their own staff met just those calls.
    const mayBePast = given.forecast.arrivals?.every(Number.isInteger) ? "either" : "forecast";
    const applied = applyFit(
      proved,
      flags,
      compared.subject !== "own" ? "forecast" : isForecastPast ? "actual" : mayBePast,
    );
    const prepared = command({ ...given, flags: applied.flags, cautions: applied.cautions });
    return {
      ...prepared,
      warnings: [...prepared.warnings, ...warnings],
      async execute(means) {
        const result = await prepared.execute(means);
        return {
          ...result,
          facts: { ...result.facts, history_reading: reading, options: applied.options, ...fitFacts(proved, history) },
          remarks: [...applied.remarks, ...result.remarks],
          lastSheets: () => fitSheets({ proved, history, source: nameOf(flags.history!), reading, warnings }),
        };
      },
    };
  };
}

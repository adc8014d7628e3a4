// A forecast that TTGA made, as a planning sheet.
import type { DaysForecast } from "../../src/history/forecast/types.ts";
import { readForecast } from "../../src/input/forecast/forecast.ts";
import type { Inputs } from "../../src/input/options/options.ts";
import { studyOf } from "../../src/input/study/study.ts";
import type { TargetedStudy } from "../../src/model/study.ts";
import { cellRows, forecastColumns } from "../../src/report/history/tables.ts";
import { type Fitted, fittedOptions } from "../../src/report/history/values.ts";
import type { Sheet } from "../../src/report/sheet.ts";
import { buildPlanningSheet, describePlan } from "../../src/templates/index.ts";
import type { Remembered } from "../state/remembered.ts";
import { withoutTableInputs } from "../state/sources.ts";

/** The fitted values as they would be typed. A spread takes its shape along, or clears the one that was there. */
export function typeFitted(fitted: Fitted): Remembered["inputs"] {
  const options = fittedOptions(fitted);
  const shares = ["unavailable", "forecastError", "slotError"];
  const typed = Object.entries(options).map(([key, value]) => [
    key,
    shares.includes(key) ? `${Number((Number(value) * 100).toFixed(1))}%` : String(value),
  ]);
  return {
    ...(options.handleScv && { handleShape: "" }),
    ...(options.patienceScv && { patienceShape: "" }),
    ...Object.fromEntries(typed),
  };
}

/** For the calls that really came, which stray from no forecast. */
export const withoutForecastErrors = (fitted: Fitted): Fitted => ({
  ...fitted,
  values: { ...fitted.values, forecastError: undefined, slotError: undefined },
});

interface PlanOrder {
  forecast: DaysForecast;
  /** Those of the pane. What they say of another table is left out. */
  inputs: Inputs;
  /** For a forecast without handle times. */
  handleTime?: number;
  /** Where the numbers came from, as sentences. */
  origin: string;
  warnings: string[];
}

export function planForecast({ forecast: days, inputs: typed, handleTime, origin, warnings }: PlanOrder): Sheet {
  const values = cellRows(forecastColumns(days, handleTime), "name");
  const forecast = readForecast({ values, firstRow: 0, firstColumn: 0 }, { handleTimeUnit: "seconds" });
  const inputs = withoutTableInputs(typed);
  const study = studyOf(forecast, inputs, { naming: "label", needsLevel: true }) as TargetedStudy;
  const content = describePlan({ study, forecast, inputs, place: "" });
  return buildPlanningSheet({ ...content, origin, warnings: [...warnings, ...forecast.warnings] });
}

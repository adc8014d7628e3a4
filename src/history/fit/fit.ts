import type { History } from "../../model/history.ts";
import type { OnProgress } from "../../model/progress.ts";
import { measureForecastErrors } from "../forecast/errors.ts";
import type { ForecastErrors } from "../forecast/types.ts";
import { chooseDays } from "./chooseDays.ts";
import { doubt, type Findings, joinFindings, leaveOut } from "./findings.ts";
import { fitQueue } from "./fitQueue.ts";
import type { Fit, FitRequest } from "./types.ts";
import { addUnevenness } from "./unevenness.ts";
import { percentWords } from "./words.ts";

const ERRORS = [
  { name: "forecastError", title: "The forecast's error by day", most: 0.5 },
  { name: "slotError", title: "The forecast's error within the day", most: 1 },
] as const;

function fitForecastErrors(history: History, { holidays }: FitRequest, { setAside, unevenness }: Fit): Findings {
  const days = history.days.filter(({ date }) => !setAside.some((faulty) => faulty.date === date));
  const { forecastError, slotError }: ForecastErrors =
    days.length > 0 ? measureForecastErrors({ ...history, days }, { holidays }) : {};
  const errors = { forecastError, slotError: slotError && addUnevenness(slotError, unevenness) };
  return joinFindings(
    slotError && unevenness
      ? doubt(
          "assumed",
          "The centre does worse than an even queue when it is quiet and better when it is busy. The fit allows " +
            `${percentWords(unevenness)} of unevenness between intervals for that, as part of the error within the day.`,
        )
      : null,
    ...ERRORS.map(({ name, title, most }) => {
      const error = errors[name];
      if (!error) return leaveOut(name, [], `${title} needs a longer history.`);
      if (error.value <= most) return { values: { [name]: error } };
      const figure = `${percentWords(error.value)}, beyond the ${percentWords(most)} that a plan can allow for`;
      return leaveOut(name, [], `${title} is left out, because it comes out at ${figure}.`);
    }),
  );
}

/**
 * The options under which the model gives what a centre really achieved, each with its 95% interval, and what the
 * history cannot tell. The same history and seed give the same fit.
 *
 * @example fitCentre(history, { targetWait: 20, seed: 1 }).values.unavailable
 */
export function fitCentre(history: History, request: FitRequest, onProgress?: OnProgress): Fit {
  const fit = fitQueue(history, chooseDays(history, request), request, onProgress);
  const findings = joinFindings(fit, fitForecastErrors(history, request, fit));
  onProgress?.(1);
  return { ...fit, ...findings };
}

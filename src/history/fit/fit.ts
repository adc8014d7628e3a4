import type { History } from "../../model/history.ts";
import type { OnProgress } from "../../model/progress.ts";
import { measureForecastErrors } from "../forecast/errors.ts";
import { chooseDays } from "./chooseDays.ts";
import { type Findings, joinFindings, leaveOut } from "./findings.ts";
import { fitQueue } from "./fitQueue.ts";
import type { Fit, FitRequest } from "./types.ts";
import { percentWords } from "./words.ts";

const ERRORS = [
  { name: "forecastError", title: "The forecast's error by day", most: 0.5 },
  { name: "slotError", title: "The forecast's error within the day", most: 1 },
] as const;

function fitForecastErrors(history: History, { holidays }: FitRequest, { setAside }: Fit): Findings {
  const days = history.days.filter(({ date }) => !setAside.some((faulty) => faulty.date === date));
  const errors = days.length > 0 ? measureForecastErrors({ ...history, days }, { holidays }) : {};
  return joinFindings(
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

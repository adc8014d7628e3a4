import type { History } from "../../model/history.ts";
import type { OnProgress } from "../../model/progress.ts";
import { chooseDays } from "./chooseDays.ts";
import { joinFindings } from "./findings.ts";
import { fitForecastErrors } from "./fitForecastErrors.ts";
import { fitQueue } from "./fitQueue.ts";
import type { Fit, FitRequest } from "./types.ts";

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

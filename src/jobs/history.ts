import type { FitRequest, ProvedFit } from "../history/fit/types.ts";
import type { DaysForecast, ForecastRequest } from "../history/forecast/types.ts";
import { digest } from "../hosts/digest.ts";
import type { Calls, History } from "../model/history.ts";
import type { RunOptions, WorkerPool } from "./pool.ts";

async function digestCalls(calls: Calls): Promise<number[][]> {
  const hashes = await Promise.all(Object.values(calls).map((column) => crypto.subtle.digest("SHA-256", column)));
  return hashes.map((hash) => [...new Uint32Array(hash)]);
}

/** Spelled out, as other keys of the cache are, a long log would push all else out of it. */
async function digestHistory({ days, ...rest }: History): Promise<string> {
  const digested = days.map(async (day) => ({ ...day, calls: day.calls && (await digestCalls(day.calls)) }));
  return digest([rest, await Promise.all(digested)]);
}

/** A fit and its back-test. Callers who ask for the same share one calculation. */
export async function fitOnPool(
  history: History,
  request: FitRequest,
  pool: WorkerPool,
  options: RunOptions = {},
): Promise<ProvedFit> {
  const key = ["fit", await digestHistory(history), request];
  return pool.remember(key, (shared) => pool.run("fit", [history, request], shared), options);
}

export async function forecastOnPool(
  history: History,
  request: ForecastRequest,
  pool: WorkerPool,
  options: RunOptions = {},
): Promise<DaysForecast> {
  const key = ["forecast", await digestHistory(history), request];
  return pool.remember(key, (shared) => pool.run("forecast", [history, request], shared), options);
}

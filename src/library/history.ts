import { proveFit } from "../history/fit/backtest.ts";
import type { Backtest, Estimate, FittedName, ProvedFit } from "../history/fit/types.ts";
import { forecastDays } from "../history/forecast/forecast.ts";
import type { ForecastErrors } from "../history/forecast/types.ts";
import { readHistoryCall, readHistoryRows } from "../input/cells/historyCells.ts";
import { parseDelimited } from "../input/files/delimited.ts";
import { readCalledHistory } from "../input/history/asked.ts";
import { readFitRequest, readForecastRequest } from "../input/history/requests.ts";
import type { ReadChoices } from "../input/options/choices.ts";
import { type HistoryInputs, type HistoryUse, readHistoryOption } from "../input/options/historyOptions.ts";
import { InputError } from "../model/errors.ts";
import type { CellValue } from "../model/grid.ts";
import type { History } from "../model/history.ts";
import type { OnProgress } from "../model/progress.ts";
import { backtestColumns, forecastColumns, namedRows } from "../report/history/tables.ts";
import { checkSomethingFitted, type FittedOptions, fittedOptions, roundValues } from "../report/history/values.ts";
import { fitCautions, fitNotes, forecastSentences, forecastValues, proofSentence } from "../report/history/wording.ts";
import { type Duration, optionRows, tableRows } from "./requests.ts";

/** An interval report or a call log: CSV text, rows of cells under a header, or an object for each row. */
export type HistoryTable = string | readonly (readonly CellValue[])[] | readonly Record<string, CellValue>[];

interface SharedOptions extends Omit<ReadChoices, "sheet" | "encoding" | "separator"> {
  /** Dates such as "2026-12-25". */
  holidays?: string | readonly string[];
  handleTime?: Duration;
  slotMinutes?: number;
}

export interface FitRequest {
  history: HistoryTable;
  targetWait: Duration;
  options?: SharedOptions & {
    reportWait?: Duration;
    reportBasis?: "offered" | "answered" | "net";
    testDays?: number;
    seed?: number;
  };
}

export interface ForecastRequest {
  history: HistoryTable;
  days: number;
  options?: SharedOptions & { from?: string; total?: number };
}

interface Remarks {
  /** How the table was understood. */
  reading: string;
  warnings: string[];
  notes: string[];
}

export interface FitResult extends Remarks {
  /** For the `options` of any other export, as they stand. */
  options: FittedOptions;
  /** Each value with its 95% interval. */
  values: Partial<Record<FittedName, Estimate>>;
  /** How the fit did on days that it had not seen, or why it could not be tested. */
  sentence: string;
  /** Why the fit should not be trusted as it stands. */
  cautions: string[];
}

export interface BacktestResult extends FitResult, Pick<Backtest, "misses"> {
  /** Rows under the column names of `ttga fit --by`. */
  days: Record<string, CellValue>[];
  intervals: Record<string, CellValue>[];
}

export interface ForecastResult extends Remarks, Pick<ForecastErrors, "missed"> {
  /** These four are a queue's, and `options` has the measured errors. */
  arrivals: number[];
  handleTime: number[] | null;
  slotStarts: string[];
  options: FittedOptions;
}

type Read = Omit<Remarks, "notes"> & { history: History; inputs: HistoryInputs };

function read(use: HistoryUse, request: FitRequest | ForecastRequest): Read {
  const { history: table, options = {} } = request;
  const holidays = Array.isArray(options.holidays) ? options.holidays.join(",") : options.holidays;
  const call = readHistoryCall(use, { ...request, options: optionRows({ ...options, holidays }) });
  const grid = typeof table === "string" ? parseDelimited(table, "history") : readHistoryRows(tableRows(table));
  const { history, reading, warnings } = readCalledHistory(grid, call);
  return { history, reading, warnings, inputs: call.inputs };
}

function describeFit({ reading, warnings }: Read, proved: ProvedFit): FitResult {
  return {
    options: fittedOptions(proved.fit),
    values: Object.fromEntries(roundValues(proved.fit)),
    sentence: proofSentence(proved),
    cautions: fitCautions(proved),
    notes: fitNotes(proved.fit),
    reading,
    warnings,
  };
}

/** Patience, unavailable time and whatever else a centre's history shows, as options for a plan. */
export function fit(request: FitRequest, onProgress?: OnProgress): FitResult {
  const given = read("fit", request);
  const proved = proveFit(given.history, readFitRequest(given.inputs, "name"), onProgress);
  checkSomethingFitted(proved.fit);
  return describeFit(given, proved);
}

/** The fit, and what happened on the history's last days beside what a fit of the earlier days predicts. */
export function backtest(request: FitRequest, onProgress?: OnProgress): BacktestResult {
  // It gives both tables, so it takes the options of a fit and not `by`.
  const given = read("fit", request);
  const proved = proveFit(given.history, readFitRequest(given.inputs, "name"), onProgress);
  if (!proved.backtest) throw new InputError(proved.untested, { field: "history" });
  return {
    ...describeFit(given, proved),
    misses: proved.backtest.misses,
    days: namedRows(backtestColumns(proved.backtest, given.history, "day")),
    intervals: namedRows(backtestColumns(proved.backtest, given.history, "interval")),
  };
}

/** Arrivals and handle times for the coming open days. */
export function forecast(request: ForecastRequest, onProgress?: OnProgress): ForecastResult {
  const { history, inputs, reading, warnings } = read("forecast", request);
  const made = forecastDays(history, readForecastRequest(inputs, "name"));
  const columns = forecastColumns(made, readHistoryOption("handleTime", inputs, "name"));
  const [dates, starts, arrivals, handleTimes] = columns.map(({ values }) => values);
  onProgress?.(1);
  return {
    arrivals: arrivals.map(Number),
    handleTime: handleTimes.includes(null) ? null : handleTimes.map(Number),
    slotStarts: dates.map((date, slot) => `${date} ${starts[slot]}`),
    options: fittedOptions(forecastValues(made)),
    missed: made.errors.missed,
    notes: forecastSentences(made),
    reading,
    warnings,
  };
}

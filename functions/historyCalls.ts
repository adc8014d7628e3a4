import { type HistoryArguments, readHistoryCall, readHistoryRange } from "../src/input/cells/historyCells.ts";
import { readFitRequest, readForecastRequest } from "../src/input/history/requests.ts";
import { type HistoryInputs, type HistoryUse, readHistoryOption } from "../src/input/options/historyOptions.ts";
import type { ProvedFit } from "../src/history/fit/types.ts";
import { fitOnPool, forecastOnPool } from "../src/jobs/history.ts";
import type { WorkerPool } from "../src/jobs/pool.ts";
import { InputError } from "../src/model/errors.ts";
import type { CellValue } from "../src/model/grid.ts";
import type { History } from "../src/model/history.ts";
import { backtestColumns, cellRows, fitTable, forecastColumns } from "../src/report/history/tables.ts";
import { checkSomethingFitted } from "../src/report/history/values.ts";
import { fitCautions, fitNotes, proofSentence } from "../src/report/history/wording.ts";

interface Context {
  pool: WorkerPool;
  signal?: AbortSignal;
}

type Call = (args: HistoryArguments, context: Context, warnings: string[]) => Promise<CellValue[][]>;

/** On a worker, since a long log takes longer to read than Excel waits for an add-in. */
async function read(
  use: HistoryUse,
  args: HistoryArguments,
  { pool, signal }: Context,
  warnings: string[],
): Promise<{ history: History; inputs: HistoryInputs }> {
  const call = readHistoryCall(use, args);
  const found = await pool.run("readHistory", [readHistoryRange(args.history), call], { signal });
  warnings.push(...found.warnings);
  return { history: found.history, inputs: call.inputs };
}

async function prove(
  { history, inputs }: { history: History; inputs: HistoryInputs },
  { pool, signal }: Context,
  warnings: string[],
): Promise<ProvedFit> {
  const proved = await fitOnPool(history, readFitRequest(inputs, "name"), pool, { signal });
  warnings.push(...fitCautions(proved), ...fitNotes(proved.fit));
  return proved;
}

export const HISTORY_CALLS: Record<"FIT" | "BACKTEST" | "FORECAST", Call> = {
  async FIT(args, context, warnings) {
    const proved = await prove(await read("fit", args, context, warnings), context, warnings);
    checkSomethingFitted(proved.fit);
    return fitTable(proved);
  },
  async BACKTEST(args, context, warnings) {
    const given = await read("backtest", args, context, warnings);
    const by = readHistoryOption("by", given.inputs, "name")!;
    const proved = await prove(given, context, warnings);
    if (!proved.backtest) throw new InputError(proved.untested, { field: "history" });
    const rows = cellRows(backtestColumns(proved.backtest, given.history, by), "title");
    const cautions = fitCautions(proved).map((text) => `Caution: ${text}`);
    const remarks = [proofSentence(proved), ...cautions, ...fitNotes({ ...proved.fit, unfitted: [] })];
    return [...rows, ...remarks.map((text) => rows[0].map((_, column) => (column === 0 ? text : null)))];
  },
  async FORECAST(args, context, warnings) {
    const { history, inputs } = await read("forecast", args, context, warnings);
    const request = readForecastRequest(inputs, "name");
    const forecast = await forecastOnPool(history, request, context.pool, { signal: context.signal });
    warnings.push(...forecast.notes);
    return cellRows(forecastColumns(forecast, readHistoryOption("handleTime", inputs, "name")), "name");
  },
};

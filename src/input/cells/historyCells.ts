import { InputError, blaming } from "../../model/errors.ts";
import type { CellValue, Grid } from "../../model/grid.ts";
import type { HistoryCall } from "../history/asked.ts";
import { HISTORY_CHOICES } from "../options/choices.ts";
import { HISTORY_OPTIONS, type HistoryUse } from "../options/historyOptions.ts";
import { isDateSerial } from "../values/stamps.ts";
import { isBlank } from "../values/text.ts";
import { readOptionPairs } from "./cellOptions.ts";
import { singleValue } from "./cells.ts";
import { matrixOf } from "./cellValues.ts";

/** The arguments of FIT, BACKTEST or FORECAST, as Excel passes them. */
export interface HistoryArguments {
  history: unknown;
  targetWait?: unknown;
  days?: unknown;
  options?: unknown;
}

/** The corrections that `options` may hold: all but those about decoding a file. */
export const CELL_CHOICES = HISTORY_CHOICES.filter(({ fileOnly }) => !fileOnly);

function readOptions(use: HistoryUse, argument: unknown): Partial<Record<string, CellValue>> {
  const own = HISTORY_OPTIONS.filter(({ uses }) => uses.includes(use));
  const names = [...own.filter((option) => !option.argument), ...CELL_CHOICES].map(({ key }) => key);
  return readOptionPairs(
    argument,
    names,
    own.filter((option) => option.argument),
  );
}

export function readHistoryCall(use: HistoryUse, args: HistoryArguments): HistoryCall {
  const options = blaming("options", () => readOptions(use, args.options));
  const name = use === "forecast" ? "days" : "targetWait";
  return {
    choices: Object.fromEntries(CELL_CHOICES.map(({ key }) => [key, String(options[key] ?? "")])),
    inputs: { ...options, [name]: (args[name] ?? null) === null ? null : singleValue(name, args[name]) },
  };
}

/** Rows of cells, as a grid whose cells are named as if it started at A1. */
export function readHistoryRows(rows: unknown): Grid {
  const values = matrixOf(rows);
  if (values.length > 1) return { values, firstRow: 0, firstColumn: 0 };
  throw new InputError("history needs a table with its header: an interval report or a call log.", {
    field: "history",
  });
}

const isEmpty = (cell: CellValue): boolean => cell === 0 || isBlank(cell);
const isFigure = (cell: CellValue): boolean => typeof cell === "number" && cell !== 0 && !isDateSerial(cell);

/**
 * Desktop Excel passes a blank cell as 0, and the web as null, so the two must be read alike. Either is 0 among figures,
 * and blank in a column of text or dates and in a row without figures. Empty text is a blank on every host.
 */
export function readHistoryRange(argument: unknown): Grid {
  const grid = readHistoryRows(argument);
  const hasData = (row: CellValue[]): boolean => row.some((cell) => !isEmpty(cell) && /^\W?\d/.test(String(cell)));
  const isData = grid.values.map(hasData);
  const holdsFigures = grid.values[0].map((_, column) => {
    const cells = grid.values.flatMap((row, at) => (isData[at] && !isEmpty(row[column]) ? [row[column]] : []));
    const isHeaded = grid.values.some((row) => !isEmpty(row[column]));
    return isHeaded && cells.filter(isFigure).length >= cells.length / 2;
  });
  const values = grid.values.map((row, at) =>
    row.map((cell, column) => (!isEmpty(cell) ? cell : cell !== "" && isData[at] && holdsFigures[column] ? 0 : null)),
  );
  return { ...grid, values };
}

import type { ProvedFit } from "../../history/fit/types.ts";
import { readFitRequest } from "../../input/history/requests.ts";
import { readHistoryOption } from "../../input/options/historyOptions.ts";
import { fitOnPool } from "../../jobs/history.ts";
import { InputError } from "../../model/errors.ts";
import { fitSheets } from "../../report/history/fitSheet.ts";
import { backtestColumns } from "../../report/history/tables.ts";
import { checkSomethingFitted, fittedOptions, roundValues } from "../../report/history/values.ts";
import {
  backtestDetails,
  fitCautions,
  fitNotes,
  fitSentence,
  proofSentence,
  wordValues,
} from "../../report/history/wording.ts";
import { fitFacts, flagsText, outputColumns } from "../historyOutput.ts";
import type { OutputColumn } from "../output.ts";
import type { GivenHistory, Prepared } from "./command.ts";

/** People get words and units, and programs numbers. */
function valueColumns({ fit }: ProvedFit, forPeople: boolean): OutputColumn[] {
  if (forPeople) {
    const titles = { label: "Fitted", value: "Value", range: "95% interval", meaning: "Meaning" };
    return (["label", "value", "range", "meaning"] as const).map((name) => ({
      name,
      title: titles[name],
      values: wordValues(fit).map((words) => words[name]),
    }));
  }
  const intervals = new Map<string, { low: number; high: number }>(roundValues(fit));
  const options = Object.entries(fittedOptions(fit));
  return [
    { name: "name", values: options.map(([name]) => name) },
    { name: "value", values: options.map(([, value]) => value) },
    ...(["low", "high"] as const).map((end) => ({
      name: end,
      values: options.map(([name]) => intervals.get(name)?.[end] ?? null),
    })),
  ];
}

/** FIT, with BACKTEST under it. */
export function fit({ history, reading, warnings, flags }: GivenHistory): Prepared {
  if (flags.force && flags.out === undefined)
    throw new InputError("--force is about --out. Add that, or leave it out.");
  // Here the target serves only to say what the level counts.
  const targetWait = flags.targetWait ?? flags.reportWait ?? history.levelWait;
  const request = readFitRequest({ ...flags, targetWait }, "flag");
  const by = readHistoryOption("by", flags, "flag")!;
  // CSV holds one table.
  const isTestAlone = flags.format === "csv" && flags.by !== undefined;
  return {
    reading,
    warnings,
    async execute({ pool, stage }) {
      const proved = await fitOnPool(history, request, pool, stage("Fitting"));
      const { fit: fitted, backtest } = proved;
      checkSomethingFitted(fitted);
      if (isTestAlone && !proved.backtest) throw new InputError(proved.untested);
      const tested = backtest ? outputColumns(backtestColumns(backtest, history, by)) : undefined;
      return {
        rowsAre: "values",
        columns: isTestAlone ? tested! : valueColumns(proved, flags.format === "table"),
        columnsBelow: tested,
        facts: { options: fittedOptions(fitted), ...fitFacts(proved, history) },
        remarks: [
          proofSentence(proved),
          ...(backtest ? backtestDetails(backtest) : []),
          fitSentence(fitted),
          ...fitNotes(fitted),
          `To plan with these values, give this file as --history, or add: ${flagsText(fittedOptions(fitted))}`,
          ...fitCautions(proved).map((text) => `Caution: ${text}`),
        ],
        sheets: (source) => fitSheets({ proved, history, source, reading, warnings }),
      };
    },
  };
}

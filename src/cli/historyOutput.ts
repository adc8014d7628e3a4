import { type Backtest, PREDICTORS, type ProvedFit } from "../history/fit/types.ts";
import { OPTION } from "../input/options/options.ts";
import type { History } from "../model/history.ts";
import { backtestColumns, namedRows, predictorName, type ResultColumn } from "../report/history/tables.ts";
import { type FittedOptions, fittedOptions } from "../report/history/values.ts";
import { backtestSentence, dateText, fitCautions } from "../report/history/wording.ts";
import { percentText, targetPercent } from "../report/wording.ts";
import { countColumn, decimalColumn } from "./columns.ts";
import type { OutputColumn } from "./output.ts";

/** A table for people leaves out a column that is blank throughout. */
export function outputColumns(columns: ResultColumn[]): OutputColumn[] {
  return columns.map(({ name, title, holds, values }) => {
    if (values.every((value) => value === null)) return { name, values };
    if (holds === "count") return countColumn(name, title, values as number[]);
    if (holds === "seconds") return decimalColumn(name, title, values as number[], 0);
    return { name, title, values, show: holds === "share" ? percentText : undefined };
  });
}

/** "--patience 430 --unavailable 21%" */
export function flagsText(options: FittedOptions): string {
  const flags = Object.entries(options).map(([name, value]) => {
    const { flag, type } = OPTION[name as keyof FittedOptions];
    return `${flag} ${type === "share" ? targetPercent(Number(value)) : value}`;
  });
  return flags.join(" ");
}

function backtestFacts(backtest: Backtest, history: History): Record<string, unknown> {
  const errors = PREDICTORS.map((who) => {
    const { levelByDay, levelBySlot, levelBias, abandonedByDay } = backtest.misses[who];
    return [
      predictorName(who),
      {
        level_by_day: levelByDay,
        level_by_interval: levelBySlot,
        level_bias: levelBias,
        abandoned_by_day: abandonedByDay,
      },
    ];
  });
  return {
    text: backtestSentence(backtest),
    fitted_days: backtest.fit.days.map(dateText),
    options: fittedOptions(backtest.fit),
    errors: Object.fromEntries(errors),
    days: namedRows(backtestColumns(backtest, history, "day")),
    intervals: namedRows(backtestColumns(backtest, history, "interval")),
  };
}

/** What JSON says of a fit, beside its options. */
export function fitFacts(proved: ProvedFit, history: History): Record<string, unknown> {
  const { days, level, doubts, setAside, unfitted } = proved.fit;
  const others = fitCautions(proved).filter((text) => !doubts.some((doubt) => doubt.text === text));
  return {
    fitted_days: days.map(dateText),
    fitted_level: level,
    doubts: [...doubts, ...others.map((text) => ({ kind: "unbelievable", text }))],
    set_aside: setAside.map(({ date, reason }) => ({ date: dateText(date), reason })),
    unfitted: unfitted.map(({ name, text }) => ({ name, text })),
    untested: proved.backtest ? null : proved.untested,
    backtest: proved.backtest && backtestFacts(proved.backtest, history),
  };
}

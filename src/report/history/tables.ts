import { type Backtest, type Predictor, PREDICTORS, type ProvedFit, type TestedSpan } from "../../history/fit/types.ts";
import type { DaysForecast } from "../../history/forecast/types.ts";
import { CAUTION_ROW } from "../../input/options/options.ts";
import { kebabCase } from "../../input/values/text.ts";
import { clockText } from "../../model/calendar.ts";
import type { CellValue } from "../../model/grid.ts";
import type { History } from "../../model/history.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { fittedOptions } from "./values.ts";
import { dateText, fitCautions, PREDICTOR_TITLES } from "./wording.ts";

export interface ResultColumn {
  /** In CSV and JSON. */
  name: string;
  title: string;
  holds: "text" | "count" | "share" | "seconds";
  values: CellValue[];
}

type Day = Pick<History, "opensAt" | "slotSeconds">;

/** "erlang_c" */
export const predictorName = (who: "actual" | Predictor): string => kebabCase(who).replace("-", "_");

/** A slot after midnight is on the next date. */
function placeSlot(date: number, slot: number, { opensAt, slotSeconds }: Day): { date: string; start: string } {
  const seconds = opensAt + slot * slotSeconds;
  return { date: dateText(date + Math.floor(seconds / DAY_SECONDS)), start: clockText(seconds % DAY_SECONDS) };
}

const textColumn = (name: string, title: string, values: string[]): ResultColumn => ({
  name,
  title,
  holds: "text",
  values,
});

/** What happened beside each prediction. Erlang C has nobody give up. */
export function backtestColumns({ days }: Backtest, day: Day, by: "day" | "interval"): ResultColumn[] {
  const rows = days.flatMap((tested): (TestedSpan & { date: string; start?: string })[] =>
    by === "day"
      ? [{ ...tested, date: dateText(tested.date) }]
      : tested.slots.map((span, slot) => ({ ...span, ...placeSlot(tested.date, slot, day) })),
  );
  const shares = (measure: "level" | "abandoned", sources: readonly ("actual" | Predictor)[]): ResultColumn[] =>
    sources.map((who) => ({
      name: `${predictorName(who)}_${measure}`,
      title: `${PREDICTOR_TITLES[who]} ${measure}`,
      holds: "share",
      values: rows.map((row) => row[measure][who]),
    }));
  const [dates, starts] = [rows.map(({ date }) => date), rows.map(({ start = "" }) => start)];
  return [
    textColumn("date", "Date", dates),
    ...(by === "day" ? [] : [textColumn("start", "Start", starts)]),
    { name: "offered", title: "Offered", holds: "count", values: rows.map(({ offered }) => offered) },
    ...shares("level", ["actual", ...PREDICTORS]),
    ...shares("abandoned", ["actual", "fitted", "erlangA"]),
  ];
}

/** `date,start,arrivals,handle_time`. Without handle times of its own, the last holds the one given, or blanks. */
export function forecastColumns({ days, slotSeconds }: DaysForecast, handleTime?: number): ResultColumn[] {
  const places = days.flatMap(({ date, opensAt, arrivals }) =>
    arrivals.map((_, slot) => placeSlot(date, slot, { opensAt, slotSeconds })),
  );
  const [dates, starts] = [places.map(({ date }) => date), places.map(({ start }) => start)];
  const handleTimes = days.flatMap((day): CellValue[] => day.handleTime ?? day.arrivals.map(() => handleTime ?? null));
  return [
    textColumn("date", "Date", dates),
    textColumn("start", "Start", starts),
    { name: "arrivals", title: "Arrivals", holds: "count", values: days.flatMap(({ arrivals }) => arrivals) },
    { name: "handle_time", title: "Handle time (s)", holds: "seconds", values: handleTimes },
  ];
}

/** Rows of cells under a header. */
export function cellRows(columns: ResultColumn[], header: "name" | "title"): CellValue[][] {
  const rows = columns[0].values.map((_, row) => columns.map(({ values }) => values[row]));
  return [columns.map((column) => column[header]), ...rows];
}

/** An object for each row, by the columns' names. */
export function namedRows(columns: ResultColumn[]): Record<string, CellValue>[] {
  return columns[0].values.map((_, row) => Object.fromEntries(columns.map(({ name, values }) => [name, values[row]])));
}

/** What FIT spills. A doubtful fit has one more row, which `options` hands on to the plan as a caution. */
export function fitTable(proved: ProvedFit): CellValue[][] {
  const cautions = fitCautions(proved);
  return [
    ...Object.entries(fittedOptions(proved.fit)),
    ...(cautions.length > 0 ? [[CAUTION_ROW, cautions.join(" ")]] : []),
  ];
}

import type { CellValue, Grid } from "../../../model/grid.ts";
import type { ReadChoices } from "../../options/choices.ts";
import { headersAt } from "../headers.ts";
import { saysLocal, saysUniversal } from "../headerWords.ts";
import { areUneven } from "../logs.ts";
import { chosenColumns, type Table } from "../table.ts";
import { SEARCH } from "../timeColumn.ts";
import { View, range } from "../view.ts";
import { momentReader, type Moment } from "../../values/moments.ts";
import { snapToMinute } from "../../values/times.ts";
import { HISTORY } from "../kind.ts";
import { topicOf } from "./reportWords.ts";
import { ARRIVAL_MARKS, markIn, outcomeIn, saysOutcome } from "./logWords.ts";

const SAMPLE_ROWS = 1000;
/** No interval has so many calls, but a serial or telephone number is this large. */
const SERIAL_NUMBER = 100_000;

/** A table that may have a row for each call. */
export interface LogTable extends Table {
  /** The column of the time at which each came, and that of its date where the two stand apart. */
  arrived: number;
  date?: number;
  /** Where `arrived` is the time of joining the queue, the call's start: one that is answered at once may have only that. */
  started?: number;
  readMoment(value: CellValue): Moment | null;
}

export const momentsIn = (table: Omit<LogTable, "arrived">, column: number): Moment[] =>
  table.sample.flatMap((row) => table.readMoment(table.view.value(row, column)) ?? []);

/** The widest row of nothing but words that says when calls came, and has times under it. */
function findHeaderRow(view: View, readMoment: LogTable["readMoment"], chosen?: string): number | undefined {
  let best: { row: number; width: number } | undefined;
  for (const row of range(0, Math.min(view.rows, SEARCH.rows))) {
    const filled = view.filled(row);
    if (filled.length <= (best?.width ?? 0)) continue;
    if (filled.some((column) => view.number(row, column) !== null || readMoment(view.value(row, column)))) continue;
    const headsTimes = (column: number): boolean =>
      (chosen !== undefined || markIn(view.text(row, column)) !== undefined) &&
      range(row + 1, row + 20).some((below) => readMoment(view.value(below, column))?.time !== undefined);
    if (filled.some(headsTimes)) best = { row, width: filled.length };
  }
  return best?.row;
}

const NOTE = /^((generated|printed|created|exported|updated|report|run|from|period|erstellt)\b|.*:$)/i;

/** A line such as "Printed on" may have its time in the column of the arrivals. */
export const isNote = (view: View, row: number, arrived: number): boolean =>
  NOTE.test(String(view.value(row, arrived - 1))) && view.filled(row).length <= 4;

const timesIn = (moments: Moment[]): number[] =>
  moments.flatMap(({ time }) => (time === undefined ? [] : snapToMinute(time)));

/** The table as a log, if it has a header and a column that could say when each call came. */
export function findLogTable(grid: Grid, choices: ReadChoices): LogTable | null {
  const view = new View(grid, false);
  const readMoment = momentReader(grid.date1904 ?? false);
  const headerRow = findHeaderRow(view, readMoment, choices.timeColumn);
  if (headerRow === undefined) return null;
  // Nothing above the header's own row is taken in, since a title may name a person.
  const headers = headersAt(view, headerRow, -1, headerRow);
  const step = Math.max(1, Math.floor((view.rows - headerRow) / SAMPLE_ROWS));
  const isSampled = (row: number): boolean => row - headerRow <= SEARCH.rows || row % step === 0;
  const rows = range(headerRow + 1, view.rows).filter((row) => isSampled(row) && view.filled(row).length > 0);
  const table = {
    kind: HISTORY,
    view,
    time: null,
    headers,
    headerRow,
    firstRow: headerRow + 1,
    sample: rows,
    readMoment,
  };

  const marked = headers.flatMap(({ column, name }) => {
    const rank = ARRIVAL_MARKS.findIndex((mark) => mark === markIn(name));
    const moments = rank < 0 ? [] : momentsIn(table, column);
    const times = timesIn(moments);
    const isDated = moments.length > 0 && moments.filter(({ day }) => day).length > moments.length / 2;
    const merits = [areUneven(times), saysLocal(name), !saysUniversal(name), isDated];
    const score = merits.reduce((total, merit) => 2 * total + Number(merit), 0) * ARRIVAL_MARKS.length - rank;
    return {
      column,
      score,
      mark: markIn(name),
      isDated,
      isTimed: times.length > rows.length / 3 && times.some(Boolean),
    };
  });
  const likely = marked.toSorted((one, other) => other.score - one.score);
  const [arrived] = chosenColumns(table, choices, "timeColumn") ?? [likely.find(({ isTimed }) => isTimed)?.column];
  if (arrived === undefined) return null;
  const isDated = momentsIn(table, arrived).some(({ day }) => day);
  const dates = isDated ? [] : likely.filter((one) => one.isDated).map(({ column }) => column);
  const [date] = chosenColumns(table, choices, "dayColumn") ?? dates;
  const sample = rows.filter(
    (row) => readMoment(view.value(row, arrived))?.time !== undefined && !isNote(view, row, arrived),
  );
  const isQueued = markIn(headers[arrived].name) === "queued";
  const started = isQueued ? likely.find(({ mark, isTimed }) => mark !== "queued" && isTimed)?.column : undefined;
  return { ...table, sample, arrived, date, started };
}

/** Calls come at uneven times, or each has an outcome. A report's rows are evenly spaced, and count calls. */
export function listsCalls(table: LogTable): boolean {
  const { view, headers, sample, arrived } = table;
  const moments = momentsIn(table, arrived).slice(0, SEARCH.rows);
  const isUneven = areUneven(timesIn(moments));
  if (isUneven && moments.every(({ day }) => day)) return true;
  const hasCounts = headers.some(({ column, name, role }) => {
    if (role !== "count" && !["offered", "answered", "abandoned"].includes(topicOf(name) ?? "")) return false;
    const numbers = sample.flatMap((row) => view.number(row, column) ?? []);
    const areCounts = numbers.every(
      (number) => number < SERIAL_NUMBER && (role === "arrivals" || Number.isInteger(number)),
    );
    return column !== arrived && areCounts && numbers.some((number) => number > 1) && !(role === "count" && isUneven);
  });
  const hasOutcomes = headers.some(
    ({ column, name }) => saysOutcome(name) && sample.some((row) => outcomeIn(view.text(row, column)) === "answered"),
  );
  return !hasCounts && (isUneven || hasOutcomes);
}

/** The table as a log, if its first rows show that it is one. */
export function recogniseLog(grid: Grid): LogTable | null {
  const log = findLogTable({ ...grid, values: grid.values.slice(0, SEARCH.rows) }, {});
  return log && listsCalls(log) ? log : null;
}

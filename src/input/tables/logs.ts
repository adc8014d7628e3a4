import { isDateSerial } from "../values/stamps.ts";
import { holdsIndex, sampleFigures, typical } from "./figures.ts";
import { isDurationRole, saysMeasure } from "./headerWords.ts";
import { holdsNumbers, usedHeaders, type Table } from "./table.ts";
import { SEARCH, stepBetween } from "./timeColumn.ts";
import { commonest, range } from "./view.ts";

const FEWEST_ROWS = 5;
/** No slot has so many arrivals, but a serial or telephone number is this large. */
const SERIAL_NUMBER = 100_000;

const stepsBetween = (times: number[]): number[] => times.slice(1).map((time, row) => stepBetween(times[row], time));

/** Slots begin on round minutes and at even steps. Calls do neither. */
export function areUneven(times: number[]): boolean {
  const steps = stepsBetween(times).flatMap((step) => Math.abs(step) || []);
  const odd = times.filter((time) => time % 300 !== 0).length;
  const usual = commonest(steps);
  // In a busy centre, a call comes nearly every second.
  return (
    times.length >= FEWEST_ROWS && odd > times.length / 2 && (usual.count < 0.7 * steps.length || usual.value === 1)
  );
}

/** Where a log gives only each call's minute or slot, rows share their times and no column counts anything. */
function countsNothing(table: Table, times: number[]): boolean {
  const shared = stepsBetween(times).filter((step) => step === 0).length;
  const mayCount = usedHeaders(table).some(
    ({ column, role, subject, day }) =>
      column !== table.time?.column &&
      holdsNumbers(table, column) &&
      (day || role === "arrivals" || !(isDurationRole(role) || saysMeasure(subject) || /\bid\b/i.test(subject))) &&
      !(role !== "arrivals" && holdsIndex(table, column)) &&
      typical(sampleFigures(table, column)) < SERIAL_NUMBER,
  );
  return times.length >= FEWEST_ROWS && shared >= times.length / 4 && !mayCount;
}

/** In a log, with a row for each call or patient, the column that says when each came. Else undefined. */
export function findLogTimes(table: Table): number | undefined {
  const { view, time, firstRow } = table;
  const rows = range(firstRow, Math.min(view.rows, firstRow + SEARCH.rows));
  const stampsIn = (column: number): { times: number[]; areDated: boolean } => {
    const number = view.number(firstRow, column) ?? 0;
    // A worksheet function gets a timestamp as a bare serial.
    const isSerial = isDateSerial(number) && !Number.isInteger(number) && table.headers[column].role !== "other";
    const clock = column === time?.column ? time.clock : number > 1e9 ? "unix" : isSerial ? "serial" : undefined;
    const stamps = rows.flatMap((row) => view.stamp(row, column, clock) ?? []);
    const times = stamps.flatMap(({ start }) => start ?? []);
    return { times, areDated: !clock && stamps.every(({ day }) => day) };
  };
  if (time) {
    const { times } = stampsIn(time.column);
    if (areUneven(times) || countsNothing(table, times)) return time.column;
  }
  const hasCounts = table.headers.some(({ role, column }) => role === "arrivals" && holdsNumbers(table, column));
  if (hasCounts) return undefined;
  return usedHeaders(table).find(({ column, role, subject, day }) => {
    if (day || isDurationRole(role) || saysMeasure(subject)) return false;
    const { times, areDated } = stampsIn(column);
    const forwards = stepsBetween(times).filter((step) => step >= 0).length / (times.length - 1);
    return areUneven(times) && (areDated || forwards > 0.9 || forwards < 0.1);
  })?.column;
}

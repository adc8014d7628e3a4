import { InputError } from "../../model/errors.ts";
import { type CellValue, type Grid } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { unreadable } from "../options/optionValues.ts";
import type { NamedRow } from "../tables/namedRows.ts";
import { dayOfSerial } from "../values/dates.ts";
import { parseNumber } from "../values/numbers.ts";
import { isDateSerial, stampOf } from "../values/stamps.ts";
import { isBlank, textOf } from "../values/text.ts";
import { parseTimeOfDay, snapToMinute } from "../values/times.ts";
import type { BySlotColumn } from "./bySlotColumns.ts";

type Row = NamedRow<BySlotColumn>;

/** Times and days often stand under an empty corner. Any other column without a header would be lost unnoticed. */
export function withLabelsHeaded(grid: Grid, header: number, subject: string): Grid {
  const { values } = grid;
  const headers = values[header].map((name, column) => {
    const first = isBlank(name) && values.find((row, at) => at > header && !isBlank(row[column]))?.[column];
    if (first === false || first === undefined) return name;
    const stamp = stampOf(first, "", false);
    const isTime = typeof first === "number" ? !Number.isInteger(first) && column === 0 : stamp?.start !== undefined;
    if (isTime || stamp?.day) return isTime ? "start" : "day";
    throw new InputError(
      `${subject} has no header over its column ${grid.firstColumn + column + 1}. Give it one, or take it out.`,
    );
  });
  return { ...grid, values: values.with(header, headers) };
}

/** Slots numbered from 0 or 1 say nothing of the time. */
export function areNumbered(rows: Row[]): boolean {
  const numbers = rows.map((row) => (isBlank(row.cell("start")) ? 0 : parseNumber(row.cell("start"))));
  return (
    numbers.every((number) => number === 0) ||
    [0, 1].some((first) => numbers.every((number, index) => number === first + index))
  );
}

/** Seconds after midnight. Among `plainHours`, 1 is 01:00 and not a whole day. */
export function readStart(value: CellValue, name: string, plainHours: boolean): number {
  // Times filled down past midnight go on as 1.02, 1.04.
  const isExcelTime = typeof value === "number" && value >= 0 && !plainHours;
  const start = isExcelTime
    ? snapToMinute(value * DAY_SECONDS)
    : (stampOf(value, "", false)?.start ?? parseTimeOfDay(value));
  if (start === null) throw unreadable(name, value, "a time of day. Write it as 08:30");
  return start % DAY_SECONDS;
}

/** Each row's day, from its own column or from a timestamp. A blank takes the day above it. */
export function readDays(rows: Row[], date1904: boolean): string[] {
  const dateIn = (value: CellValue): string | undefined =>
    typeof value === "number" && isDateSerial(value) ? dayOfSerial(Math.floor(value + 1e-6), date1904).name : undefined;
  let last = "";
  return rows.map((row) => {
    const [day, start] = [row.cell("day"), row.cell("start")];
    return (last = dateIn(day) || textOf(day) || dateIn(start) || stampOf(start, "", false)?.day?.name || last);
  });
}

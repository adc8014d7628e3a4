// No property tells whether a workbook counts its days from 1904, and office.js sends any worksheet function as a
// write, which can clear the user's Undo. So a few dates are compared with the text that Excel shows for them.
import { dayOfSerial } from "../../input/values/dates.ts";
import { weekdayNumbers } from "../../input/values/dayWords.ts";
import { formatKind, isDateSerial } from "../../input/values/stamps.ts";
import type { Grid } from "../../model/grid.ts";
import { sum } from "../../model/sums.ts";

const DAYS_OF_EACH_FORMAT = 7;
const MOST_SAMPLES = 28;

/** A cell that is formatted as a date, by its place on the sheet. */
export interface DateCell {
  row: number;
  column: number;
  serial: number;
  format: string;
}

export type ShownDate = Pick<DateCell, "serial" | "format"> & { text: string };

/** A few different days in each date format, since some formats show too little to tell. */
export function sampleDates({ values, formats, firstRow, firstColumn }: Required<Grid>): DateCell[] {
  const daysByFormat = new Map<string, Set<number>>();
  const samples: DateCell[] = [];
  for (const [row, cells] of values.entries()) {
    for (const [column, serial] of cells.entries()) {
      const format = formats[row][column];
      if (typeof serial !== "number" || !isDateSerial(serial) || !formatKind(format).date) continue;
      const days = daysByFormat.get(format) ?? new Set();
      if (days.size === DAYS_OF_EACH_FORMAT || days.has(Math.floor(serial))) continue;
      daysByFormat.set(format, days.add(Math.floor(serial)));
      samples.push({ row: firstRow + row, column: firstColumn + column, serial, format });
      if (samples.length === MOST_SAMPLES) return samples;
    }
  }
  return samples;
}

/** The parts of a cell's text that its date in this system does not account for, in whatever order they are shown. */
function countMisfits({ serial, format, text }: ShownDate, date1904: boolean): number {
  // Excel rounds to the second before it shows a day.
  const { name } = dayOfSerial(Math.floor(serial + 0.5 / 86_400), date1904);
  const [year, month, day] = name.split("-").map(Number);
  const withoutTime = text.replace(/\d+(:\d+)+( ?[ap]m)?/gi, "");
  const numbers = withoutTime.match(/(19|20|21)\d\d|\d\d?/g);
  if (!numbers) {
    const weekday = /ddd/i.test(format) ? weekdayNumbers([withoutTime.replace(/^\P{L}+|\P{L}+$/gu, "")]) : null;
    return weekday && (weekday[0] + 1) % 7 !== new Date(name).getUTCDay() ? 1 : 0;
  }
  const misfits = numbers.map(Number);
  const codes =
    format
      .toLowerCase()
      .replace(/"[^"]*"|\[[^\]]*\]|h+:m+/g, "")
      .match(/y+|m+|d+/g) ?? [];
  // The system's own date format may show the year in either length.
  const parts: Record<string, number[]> = {
    yy: [year, year % 100],
    yyyy: [year, year % 100],
    m: [month],
    mm: [month],
    d: [day],
    dd: [day],
  };
  for (const code of codes) {
    const at = misfits.findIndex((number) => parts[code]?.includes(number));
    if (at >= 0) misfits.splice(at, 1);
  }
  return misfits.length;
}

/** The two systems differ by four years and a day. Where nothing shown tells them apart, it is the usual one. */
export function showsDate1904(dates: ShownDate[]): boolean {
  return sum(dates.map((date) => countMisfits(date, false) - countMisfits(date, true))) > 0;
}

// Made-up forecasts that are none of our examples, as a manager's sheet would hold them.
import { clockText } from "../../src/model/calendar.ts";
import type { CellValue } from "../../src/model/grid.ts";

const hump = (slot: number, slots: number, peak: number) =>
  Math.round(4 + peak * Math.sin((Math.PI * slot) / slots) ** 2);

/** Half-hours from 04:00, each with its AHT. The first 34 end at 21:00. */
export const halfHours = (from: number, to: number): CellValue[][] =>
  Array.from({ length: to - from }, (_, at) => from + at).map((slot) => [
    (8 + slot) / 48,
    slot < 34 ? hump(slot, 34, 70) : 60,
    200 + ((slot * 37) % 90),
  ]);

export const DAY = [["Interval", "Offered", "AHT"], ...halfHours(0, 34)];

/** Seven dates of quarter-hours from 08:00 to 18:00, from Monday 1 March 2027. */
export const WEEK = [
  ["Date", "Time", "Calls", "AHT", "Agents"],
  ...Array.from({ length: 7 * 40 }, (_, slot) => {
    const [day, quarter] = [Math.floor(slot / 40), slot % 40];
    const calls = hump(quarter, 40, day < 5 ? 22 - day : 8);
    return [`2027-03-0${day + 1}`, clockText(8 * 3600 + quarter * 900), calls, 180 + 5 * day, day < 5 ? 7 : 4];
  }),
];

export const asCsv = (rows: CellValue[][]) =>
  Buffer.from(
    rows.map((row) => row.map((cell) => (Number(cell) < 1 ? clockText(Number(cell) * 86_400) : cell))).join("\n"),
  );

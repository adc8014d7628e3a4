import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { unreadable } from "../options/optionValues.ts";
import { parseDuration } from "../values/durations.ts";
import { folded, isBlank, textOf } from "../values/text.ts";
import { parseTimeOfDay } from "../values/times.ts";

/** A table's columns in their usual order, each with the headers that it goes by, once those are only letters. */
export type ColumnWords<Column extends string> = Record<Column, RegExp>;

/** Desktop Excel passes a blank cell as 0, so in a function's argument the two must mean the same. */
export const isEmptyCell = (value: CellValue | undefined): boolean => value === 0 || isBlank(value);

export function columnNamed<Column extends string>(header: CellValue, words: ColumnWords<Column>): Column | undefined {
  const letters = folded(textOf(header)).replace(/[^\p{L}(]/gu, "");
  const spellings = [letters.replace("(", ""), letters.split("(")[0]];
  const columns = Object.keys(words) as Column[];
  return spellings.map((spelling) => columns.find((column) => words[column].test(spelling))).find(Boolean);
}

/** Where each column stands under a header row, or null where the row is not one. */
export function headerPlaces<Column extends string>(
  row: CellValue[],
  words: ColumnWords<Column>,
  subject: string,
): Map<Column, number> | null {
  const named = row.map((header) => columnNamed(header, words));
  if (new Set(named.filter(Boolean)).size < 2) return null;
  const places = new Map<Column, number>();
  named.forEach((column, place) => {
    if (column === undefined) return;
    if (places.has(column)) throw new InputError(`${subject} has two columns for ${column}. Keep one.`);
    places.set(column, place);
  });
  return places;
}

/** Where each column stands in a table without a header. */
export function usualPlaces<Column extends string>(words: ColumnWords<Column>, first = 0): Map<Column, number> {
  return new Map(Object.keys(words).map((column, place) => [column as Column, first + place]));
}

/** Reads the times of day of one table, up to 24:00. Excel keeps 24:00 as 1, which is 01:00 only among plain hours. */
export function clockReader(all: CellValue[]): (value: CellValue, name: string) => number {
  const plainHours = all.some((value) => typeof value === "number" && value >= 2);
  return (value, name) => {
    // An end worked out as a start plus a length may lie in the next day.
    const isNextDay = typeof value === "number" && value >= 1 && value < 2 && !plainHours;
    const time = isNextDay ? parseTimeOfDay(value - 1) || DAY_SECONDS : parseTimeOfDay(value);
    if (time === null) throw unreadable(name, value, "a time of day. Write it as 08:30");
    return time;
  };
}

export function readBreakLength(value: CellValue, name: string): number {
  if (isBlank(value)) return 0;
  const duration = parseDuration(value, { unit: "minutes", pair: "h:mm" });
  if (!duration || duration.seconds < 0) throw unreadable(name, value, "a break's length. Give minutes, such as 30");
  return Math.round(duration.seconds);
}

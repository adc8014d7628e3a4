import { sum } from "../../../model/sums.ts";
import {
  agree,
  holdsIndex,
  holdsPercentages,
  holdsPlainNumbers,
  isLevel,
  sampleFigures,
  typicalRatio,
} from "../../tables/figures.ts";
import type { Header } from "../../tables/headers.ts";
import { saysTotal } from "../../tables/headerWords.ts";
import { holdsNumbers, type Table } from "../../tables/table.ts";
import { namesFigures } from "./captions.ts";
import { columnsOf } from "./picking.ts";

/** Whether a column's header leaves it open that it holds one day's figures. */
export const mayHeadDay = (table: Table, { name, column }: Header): boolean =>
  !namesFigures(name) && !saysTotal(name) && holdsNumbers(table, column);

/** Whether a column's numbers could be one more day beside `days`, rather than their total, their mean or an AHT. */
export function looksLikeDay(table: Table, { column }: Header, days: Header[]): boolean {
  const [own, total] = [sampleFigures(table, column), sampleFigures(table, ...columnsOf(days))];
  const mean = total.map((value) => value / days.length);
  const isBetween = days[0].column < column && column < days[days.length - 1].column;
  const isDerived = days.length > 1 && (agree(own, total) || (!isBetween && agree(own, mean)));
  const size = typicalRatio(own, mean);
  return (
    holdsPlainNumbers(table, column) &&
    holdsPercentages(table, column) === holdsPercentages(table, days[0].column) &&
    !holdsIndex(table, column) &&
    !(isDerived && !days.some((day) => agree(own, sampleFigures(table, day.column), 0))) &&
    (!isLevel(own) || (isLevel(mean) && Math.abs(Math.log(size)) < Math.log(10)) || sum(own) === 0) &&
    (sum(own) === 0 || Math.abs(Math.log(size)) < Math.log(30))
  );
}

/** Columns such as "Weekdays" or "Holiday", which name no date or weekday, but stand with the days and look like them. */
export function findOtherDays(table: Table, free: Header[], days: Header[]): Header[] {
  if (days.length === 0 || days.some(({ subject }) => subject !== days[0].subject)) return [];
  const likely = free.filter(
    (header) =>
      !header.day &&
      header.name !== "" &&
      // Beyond a run of dates stand remarks on them, such as last year's figures.
      !(days[0].day?.date && (header.column < days[0].column || header.column > days[days.length - 1].column)) &&
      (mayHeadDay(table, header) || (header.role === days[0].role && header.subject.includes(days[0].subject))) &&
      !saysTotal(header.name) &&
      looksLikeDay(table, header, days),
  );
  const run = new Set(columnsOf(days));
  for (const { column } of [...likely, ...likely.toReversed()])
    if (run.has(column - 1) || run.has(column + 1)) run.add(column);
  return likely.filter(({ column }) => run.has(column));
}

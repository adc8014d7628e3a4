import type { Day } from "../values/dates.ts";
import { monthNumber } from "../values/dayWords.ts";
import { anyNumber } from "../values/numbers.ts";
import { saysMonth } from "./headerWords.ts";
import { labelsIn } from "./labels.ts";
import { usedHeaders, type Table } from "./table.ts";

interface Month {
  month: number;
  year: number | null;
}

/** Exports write a whole number as 9.0 too. */
const plain = (text: string): string => (Number.isInteger(anyNumber(text)) ? String(anyNumber(text)) : text);

const isYear = (text: string): boolean => /^(19[89]|20\d)\d$/.test(text);

/** "September", "Sep 2026", "2026-09" or, in a column that is headed as months, 9. */
function parseMonth(text: string, isHeaded: boolean): Month | null {
  const parts = text.split(/[-/., ]+/).filter(Boolean);
  const named = parts.find((part) => /^\p{L}{3,}$/u.test(part) && monthNumber(part));
  const year = parts.find((part) => isYear(part) || (isHeaded && named && part !== parts[0] && /^\d\d$/.test(part)));
  const rest = parts.filter((part) => part !== year);
  if (rest.length !== 1 || !(named || isHeaded || year)) return null;
  const month = named ? monthNumber(named) : /^(0?[1-9]|1[0-2])$/.test(rest[0]) && Number(rest[0]);
  return month ? { month, year: year ? Number(year.padStart(4, "20")) : null } : null;
}

/** Finds a date that is spread over columns for the month, the day and perhaps the year. */
export function withDateColumns(table: Table): Table {
  const { view, sample, time } = table;
  const headers = usedHeaders(table).filter(({ column, day }) => column !== time?.column && !day);
  const holds = (column: number, fits: (text: string, row: number) => boolean): boolean =>
    sample.every((row) => view.text(row, column) === "" || fits(plain(view.text(row, column)), row));
  const monthIn = (row: number, column: number, isHeaded: boolean): Month | null =>
    (isHeaded && typeof view.value(row, column) === "number" && view.stamp(row, column)?.day?.date) ||
    parseMonth(plain(view.text(row, column)), isHeaded);
  const months = headers.find(
    ({ column, name, role }) =>
      role === null && holds(column, (_, row) => monthIn(row, column, saysMonth(name)) !== null),
  );
  if (!months) return table;
  const numbered = headers.filter(
    ({ column }) => column !== months.column && holds(column, (text) => /^(0?[1-9]|[12]\d|3[01])\.?$/.test(text)),
  );
  const staysAllDay = (column: number): boolean =>
    sample.filter((row) => view.text(row, column) !== view.text(row - 1, column)).length <= sample.length / 2;
  const named = numbered.filter(({ role, name }) => role === "day" && !/week|woche|dow|sem/i.test(name));
  const days =
    named[0] ??
    numbered.find(({ role, column }) => role === null && Math.abs(column - months.column) === 1 && staysAllDay(column));
  if (!days) return table;
  const years = headers.find(({ column, role }) => role === null && holds(column, isYear));
  const [dayLabels, yearLabels] = [days, years].map((header) =>
    header ? labelsIn(table, header.column).map(plain) : [],
  );
  const dateIn = (row: number): Day | null => {
    let above = row;
    while (above > table.firstRow && view.text(above, months.column) === "") above--;
    const [found, day] = [monthIn(above, months.column, saysMonth(months.name)), Number(dayLabels[row])];
    if (!found || !(day >= 1)) return null;
    const date = {
      year: isYear(yearLabels[row] ?? "") ? Number(yearLabels[row]) : found.year,
      month: found.month,
      day,
    };
    const monthName = new Date(Date.UTC(2000, date.month - 1)).toUTCString().slice(8, 11);
    return { name: `${day} ${monthName} ${date.year ?? ""}`.trim(), date };
  };
  const others = [months.column, ...(years ? [years.column] : [])];
  return { ...table, dateColumns: { day: days.column, others, dateIn } };
}

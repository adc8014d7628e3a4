import { choiceError, type ReadChoices } from "../options/choices.ts";
import { quoted } from "../values/text.ts";
import { dayOfSerial, parseDay, type Day } from "../values/dates.ts";
import type { Header } from "./headers.ts";
import { saysEnd, saysMinute, saysUniversal } from "./headerWords.ts";
import { isDateSerial } from "../values/stamps.ts";
import { NONE, chosenColumns, columnText, type Table } from "./table.ts";
import { SEARCH } from "./timeColumn.ts";

/** What a cell in the column of days calls its day. Any label will do. */
export function dayIn({ view, dateColumns }: Table, row: number, column: number): Day | null {
  const name = view.text(row, column);
  if (name === "") return null;
  const date = column === dateColumns?.day && dateColumns.dateIn(row);
  if (date) return date;
  const number = view.number(row, column);
  if (number === null) return view.stamp(row, column)?.day ?? { name };
  if (isDateSerial(number)) return dayOfSerial(Math.floor(number), view.grid.date1904 ?? false);
  return parseDay(name) ?? { name: `Day ${name}` };
}

/** The column of dates or day names. Of a week's date and a weekday, that is the one that changes more often. */
export function findDayColumn(table: Table, choices: ReadChoices): number | null {
  const { view, headers, sample, time } = table;
  const chosen = chosenColumns(table, choices, "dayColumn");
  if (chosen) return chosen[0] ?? null;
  if (time && sample.some((row) => view.stamp(row, time.column, time.clock)?.day)) return null;
  if (table.dateColumns) return table.dateColumns.day;
  const isUniversal = ({ subject }: Header): boolean => saysUniversal(subject);
  let best = { column: null as number | null, score: 0 };
  for (const { column, role, day } of headers.slice(0, SEARCH.columns)) {
    const rows = sample.filter((row) => view.text(row, column) !== "");
    const days = rows.flatMap((row) => view.stamp(row, column)?.day ?? []);
    const names = rows.map((row) => dayIn(table, row, column)?.name);
    const kinds = new Set(names).size;
    // Two short codes, such as SA and MA, are more likely sites than weekdays.
    const looksLikeDays = days.length > rows.length / 2 && (kinds > 2 || days[0].name.length > 2);
    const isNamed = role === "day" && !day && (kinds <= rows.length / 2 || rows.length <= sample.length / 2);
    if (column === time?.column || rows.length === 0 || !(looksLikeDays || isNamed)) continue;
    const changes = names.filter((name, index) => name !== names[index - 1]).length;
    // A date in UTC turns at another hour than a local time does.
    const isOtherClock = time && isUniversal(headers[column]) !== isUniversal(headers[time.column]);
    const score = isOtherClock ? 0.1 : changes + (dayIn(table, rows[0], column)?.date ? 0.5 : 0);
    if (score > best.score) best = { column, score };
  }
  return best.column;
}

/** The column just after the times that holds each slot's end, if any. */
export function findEndColumn({ view, headers, sample, time }: Table): number | null {
  if (!time || sample.length === 0 || saysEnd(headers[time.column].name)) return null;
  const [row] = sample;
  const column = time.column + (view.text(row, time.column + 1) === "-" ? 2 : 1);
  if (column >= view.columns || view.stamp(row, column, time.clock)?.start === undefined) return null;
  const followsOn =
    sample.length > 1 && view.text(row, column).startsWith(view.text(sample[1], time.column).replace(/ ?-$/, ""));
  return saysEnd(headers[column].name) || column > time.column + 1 || (followsOn && !time.clock) ? column : null;
}

/** The column of minutes beside one of whole hours. */
export const findMinuteColumn = ({ time, headers }: Table): number | undefined =>
  time?.clock === "hours" ? headers.find(({ name }) => saysMinute(name))?.column : undefined;

/** All the columns that say when a row is. */
export function findWhenColumns(table: Table, dayColumn: number | null): number[] {
  const columns = [table.time?.column, dayColumn, findEndColumn(table), findMinuteColumn(table)];
  return [...columns.flatMap((column) => column ?? []), ...(table.dateColumns?.others ?? [])];
}

/** Without this, times in an unknown form would leave every slot an hour long. */
export function refuseUnreadTimes(table: Table): void {
  const { view, headers, sample } = table;
  for (const { column, role } of headers.slice(0, SEARCH.columns)) {
    const rows = sample.filter((row) => view.text(row, column) !== "").slice(0, 3);
    const isIndex = rows.every((row, index) =>
      [index, index + 1].includes(Number(view.text(row, column).replace(/^\D+/, "") || NaN)),
    );
    if (role !== "time" || isIndex || rows.every((row) => view.stamp(row, column)?.day)) continue;
    throw choiceError(
      `${columnText(table, [column])} seems to hold the slots' times, but they cannot be read: ${view.address(rows[0], column)} is ` +
        `${quoted(view.value(rows[0], column))}. Write them like 08:30, one row for each slot, or do without them.`,
      [{ choice: "timeColumn", candidates: [NONE] }],
    );
  }
}

import { dayOfSerial, splitOffDay, type Day } from "../values/dates.ts";
import { monthNumber } from "../values/dayWords.ts";
import { roleOf, saysTotal, saysWeek, unitIn, type Role } from "./headerWords.ts";
import { isDateSerial } from "../values/stamps.ts";
import { SEARCH, type TimeColumn } from "./timeColumn.ts";
import { range, type View } from "./view.ts";
import type { TableKind } from "./kind.ts";

export interface Header {
  column: number;
  /** As the user sees it, with the header above it where that is needed to tell it from others. "" for none. */
  name: string;
  /** All of its rows, less the day: "Forecast Calls". */
  subject: string;
  role: Role | null;
  day: Day | null;
}

export interface Heading {
  headers: Header[];
  /** -1 for none. */
  headerRow: number;
  firstRow: number;
}

export const isRule = (text: string): boolean => /^[-=_+| :]{3,}$/.test(text);
export const isErrorText = (text: string): boolean => /^#[\p{Lu}/0]{3,}[!?]?$/u.test(text);

/** The day that a row such as "Monday" or "Date: 12/03/2026" announces for the rows below it. */
export function announcedDay(view: View, row: number, filled: number[]): Day | null {
  if (filled.length > 3) return null;
  const days = filled.map((column) => {
    // A worksheet function gets the date beside its label as a bare serial.
    const isSerial =
      filled.length === 2 &&
      column === filled[1] &&
      /^dat(e|um):?$/i.test(view.text(row, filled[0])) &&
      isDateSerial(view.number(row, column) ?? 0);
    const stamp = view.stamp(row, column, isSerial ? "serial" : undefined);
    return stamp ? (stamp.start ? null : stamp.day) : labelledDay(view.text(row, column));
  });
  const isBare = filled.every((column, index) => days[index] || roleOf(view.text(row, column)) === "day");
  return (isBare && (days.find((day) => day?.date) ?? days.find(Boolean))) || null;
}

function labelledDay(text: string): Day | null {
  const split = splitOffDay(text);
  return split && roleOf(split.rest) === "day" ? split.day : null;
}

/** Days that are plain numbers: 1, 2, 3 or unformatted date serials. */
function numberedDays(view: View, row: number, timeColumn: number): Map<number, Day> {
  const columns = view.filled(row).filter((column) => column !== timeColumn && view.number(row, column) !== null);
  const numbers = columns.map((column) => view.number(row, column) ?? 0);
  const rises = (most: number): boolean =>
    numbers.every(
      (number, index) => index === 0 || (number > numbers[index - 1] && number <= numbers[index - 1] + most),
    );
  const areSerials = numbers[0] > 36_500 && numbers[0] < 73_000 && rises(7);
  if (numbers.length < 2 || !numbers.every(Number.isInteger) || !(areSerials || (numbers[0] <= 31 && rises(3))))
    return new Map();
  const dayOf = (number: number): Day =>
    areSerials ? dayOfSerial(number, view.grid.date1904 ?? false) : { name: `Day ${number}` };
  return new Map(columns.map((column, index) => [column, dayOf(numbers[index])]));
}

function timedHeading(
  view: View,
  { column: timeColumn, clock }: TimeColumn,
  { roles }: TableKind,
): Omit<Heading, "headers"> {
  const hasTime = (row: number): boolean => view.stamp(row, timeColumn, clock)?.start !== undefined;
  const others = (row: number): number[] => view.filled(row).filter((column) => column !== timeColumn);
  const hasNumber = (row: number): boolean => others(row).some((column) => view.number(row, column) !== null);
  const rows = range(0, Math.min(view.rows, SEARCH.rows));
  const precedesHeader = (row: number): boolean =>
    range(row + 1, row + 5).some((below) => roleOf(view.text(below, timeColumn)) === "time" && !hasNumber(below)) &&
    !hasTime(row + 1);
  const first = rows.find((row) => hasTime(row) && hasNumber(row) && !precedesHeader(row)) ?? rows.find(hasTime) ?? 0;
  let firstRow = first;
  for (let row = first - 1; row >= 0; row--) {
    const filled = view.filled(row);
    const label = view.text(row, timeColumn);
    const isNumbered = !hasTime(row) && !saysTotal(label) && numberedDays(view, row, timeColumn).size > 0;
    const headsDays = others(row).filter((column) => view.stamp(row, column)?.day).length > 1;
    // A row of numbers is a total or a slot, even where its time is spoilt.
    const isFigures = hasNumber(row) && !isNumbered && !headsDays && roleOf(label) !== "time";
    const isDay =
      filled.length === 1 && announcedDay(view, row, filled) !== null && (filled[0] <= timeColumn || row > 0);
    const namesColumn = others(row).some(
      (column) =>
        view.number(row, column) === null &&
        roleOf(view.text(row, column)) === roles[0] &&
        view.number(first, column) !== null,
    );
    const isBody =
      hasTime(row) || filled.every((column) => isRule(view.text(row, column))) || isDay || (isFigures && !namesColumn);
    if (isBody) firstRow = row;
    else return others(row).length > 0 ? { headerRow: row, firstRow: row + 1 } : { headerRow: -1, firstRow };
  }
  return { headerRow: -1, firstRow };
}

function untimedHeading(view: View, { roles }: TableKind): Omit<Heading, "headers"> {
  const rows = range(0, Math.min(view.rows, SEARCH.rows)).filter((row) => view.filled(row).length > 0);
  const isNumber = (row: number, column: number): boolean => view.number(row, column) !== null;
  // A spoilt first number must not pass for a header.
  const isSpoilt = (text: string): boolean => isErrorText(text) || /^-?\d[\d.,]*[^\d\s.,:/-]{1,2}\d*$/.test(text);
  const isData = (row: number): boolean =>
    view.filled(row).some((column) => isNumber(row, column) || isSpoilt(view.text(row, column)));
  const heads = (row: number, index: number): boolean =>
    !isData(row) &&
    view.filled(row).some((column) => {
      const role = roleOf(view.text(row, column));
      const below = rows.slice(index + 1, index + 4);
      const isWanted = roles.some((telling) => telling === role) || view.stamp(row, column)?.day !== undefined;
      return isWanted && below.some((next) => isNumber(next, column)) && roleOf(view.text(below[0], column)) === null;
    });
  const firstData = rows.find(isData) ?? view.rows;
  const named = rows.find(heads);
  const above = rows.findLast((row) => row < firstData);
  // A title such as "Call forecast" may stand above a header that says nothing, such as "Sales, Billing".
  const isTitle =
    named !== undefined &&
    above !== undefined &&
    above > named &&
    view.filled(above).length > view.filled(named).length;
  const headerRow = (isTitle ? above : named) ?? above ?? -1;
  // A blank right under the header may be the first slot.
  return {
    headerRow,
    firstRow:
      headerRow >= 0 && headerRow === named ? headerRow + 1 : (rows.find((row) => row > headerRow) ?? view.rows),
  };
}

type Part = { text: string; day: Day | null };

/** One row of headers. In an upper row, a merged cell reaches to the right until the next. */
function partsIn(view: View, row: number, timeColumn: number, isUpper: boolean): Part[] {
  const numbered = numberedDays(view, row, timeColumn);
  let last: Part = { text: "", day: null };
  return range(0, view.columns).map((column) => {
    const text = view.text(row, column);
    if (text === "" && isUpper) return last;
    const day = view.stamp(row, column)?.day ?? numbered.get(column);
    const split = day ? { day, rest: "" } : splitOffDay(text);
    const part = { text: split?.rest ?? text, day: split?.day ?? null };
    // What stands above the times is a title or a label, unless it is the first of several days.
    last = column <= timeColumn && !(part.day && view.filled(row).length > 1) ? { text: "", day: null } : part;
    return part;
  });
}

/** What stands above each column, in the header's row and up to two above it, from `topRow` on. */
export function headersAt(view: View, headerRow: number, timeColumn: number, topRow = 0): Header[] {
  const layers = headerRow < 0 ? [] : [partsIn(view, headerRow, timeColumn, false)];
  for (let row = headerRow - 1; row >= Math.max(topRow, headerRow - 2); row--) {
    const filled = view.filled(row);
    const isTitle =
      filled.length === 1 &&
      filled[0] <= Math.max(timeColumn, view.filled(headerRow)[0]) &&
      view.text(headerRow, filled[0]) !== "";
    if (filled.length === 0 || isTitle) break;
    layers.push(partsIn(view, row, timeColumn, true));
  }
  const counts = new Map<string, number>();
  for (const { text } of layers[0] ?? []) counts.set(text, (counts.get(text) ?? 0) + 1);
  return range(0, view.columns).map((column) => {
    const parts = layers.map((layer) => layer[column]);
    const own = parts[0]?.text ?? "";
    const day = (parts.find((part) => part.day?.date) ?? parts.find((part) => part.day))?.day ?? null;
    const texts = parts
      .map(({ text }) => text)
      .filter((text, layer) => text && !(day && layer > 0 && (saysWeek(text) || monthNumber(text.split(" ")[0]))));
    const subject = texts.toReversed().join(" ");
    const isUnit = (own === "#" || (own.length < 10 && unitIn(own) !== undefined)) && texts.length > 1;
    const standsAlone = own !== "" && counts.get(own) === 1 && !isUnit;
    const name = [day && (parts[0].day || !standsAlone) ? day.name : "", standsAlone ? own : subject].join(" ").trim();
    const ownRole = isUnit ? null : roleOf(own);
    // "Calls" under "Abandoned" is not the arrivals, but "Offered" under "Calls answered and lost" is.
    const isVague = ownRole === null || ownRole === "count" || (counts.get(own) ?? 0) > 1;
    return { column, name, subject, day, role: isVague ? (roleOf(subject) ?? ownRole) : ownRole };
  });
}

/** Finds where the slots begin, below any titles, and what stands above each column. */
export function findHeading(view: View, time: TimeColumn | null, kind: TableKind): Heading {
  const place = time ? timedHeading(view, time, kind) : untimedHeading(view, kind);
  return { ...place, headers: headersAt(view, place.headerRow, time?.column ?? -1) };
}

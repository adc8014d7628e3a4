import { InputError } from "../../model/errors.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { choiceError, questionOn, type ReadChoices } from "../options/choices.ts";
import { listText, quoted } from "../values/text.ts";
import { parseTimeSpan } from "../values/times.ts";
import type { Day } from "../values/dates.ts";
import { announcedDay, isRule } from "./headers.ts";
import { saysDailyVolume, saysSum, saysTotal } from "./headerWords.ts";
import { rowFilter } from "./labels.ts";
import type { Stamp } from "../values/stamps.ts";
import type { Table } from "./table.ts";
import { stepBetween } from "./timeColumn.ts";
import { Totals } from "./totals.ts";
import { dayIn, findEndColumn, findMinuteColumn } from "./whenColumns.ts";

/** A row of figures, such as a slot or a call, and when it is. */
export interface DataRow extends Stamp {
  row: number;
  /** A title or a header stands between it and the row before, so it may belong to another table. */
  afterBreak: boolean;
}

export interface RowSearch {
  /** The columns whose figures make a row count, and by which totals are known. */
  counted: number[];
  dayColumn: number | null;
  /** The search stops one row past this many. */
  most: number;
}

interface Walk extends RowSearch {
  table: Table;
  choices: ReadChoices;
  keeps: (row: number) => boolean;
  warnings: string[];
}

const HOUR = 3600;

const saysAllQueues = (label: string): boolean =>
  /^((grand |sub)?totals?|all( queues| skills)?|gesamt|summe)$/i.test(label);

function withEnd({ view, time }: Table, row: number, stamp: Stamp, endColumn: number | null): Stamp {
  const end = endColumn === null ? undefined : view.stamp(row, endColumn, time?.clock)?.start;
  if (!time || endColumn === null || end === undefined) return stamp;
  const span = parseTimeSpan(`${view.text(row, time.column).replace(/ ?-$/, "")}-${view.text(row, endColumn)}`);
  if (span && !time.clock && typeof view.value(row, endColumn) === "string") return span;
  const length = stepBetween(stamp.start ?? 0, end);
  // In "1:00 - 1:30PM" only the end says which half of the day it is.
  const turned = ((stamp.start ?? 0) + DAY_SECONDS / 2) % DAY_SECONDS;
  const rest = stepBetween(turned, end);
  if (!stamp.day && (stamp.start ?? 0) < 13 * HOUR && rest > 0 && rest <= HOUR)
    return { ...stamp, start: turned, length: rest };
  return length > 0 ? { ...stamp, length: length % 300 === 240 ? length + 60 : length } : stamp;
}

function timedRows({ table, counted, dayColumn, most, choices, keeps, warnings }: Walk): DataRow[] {
  const { view, sample, headerRow, firstRow } = table;
  const { column: timeColumn = 0, clock } = table.time ?? {};
  const endColumn = findEndColumn(table);
  const minuteColumn = findMinuteColumn(table);
  const hasDates = sample.some((row) => view.stamp(row, timeColumn, clock)?.day?.date);
  const timeIn = (row: number): Stamp | null => {
    const stamp = view.stamp(row, timeColumn, clock);
    // Among timestamps, midnight is often written as the date alone.
    return stamp?.start !== undefined ? stamp : hasDates && stamp?.day ? { ...stamp, start: 0 } : null;
  };
  let lastTimed = view.rows - 1;
  while (lastTimed > 0 && !timeIn(lastTimed)) lastTimed--;
  const totals = new Totals(view, counted);
  const rows: DataRow[] = [];
  const leftOut: string[] = [];
  let day =
    [1, 2]
      .map((up) => headerRow - up)
      .map((row) => row >= 0 && announcedDay(view, row, view.filled(row)))
      .find(Boolean) || undefined;
  let [previous, afterBreak, sharesTimes] = [null as Stamp | null, false, false];
  let hour: { row: number; stamp: Stamp } | undefined;
  for (let row = firstRow; row < view.rows && rows.length <= most; row++) {
    let stamp = timeIn(row);
    const label = view.text(row, timeColumn);
    // A pivot table lists :00 and :30 under each hour, whose own row is their total.
    if (stamp) hour = { row, stamp };
    else if (hour?.stamp.start !== undefined && hour.stamp.start % 3600 === 0 && /^:[0-5]\d$/.test(label)) {
      if (rows.at(-1)?.row === hour.row) rows.pop();
      stamp = { ...hour.stamp, start: hour.stamp.start + 60 * Number(label.slice(1)) };
    }
    if (!stamp) {
      const filled = view.filled(row);
      const announced: Day | null =
        view.stamp(row, timeColumn)?.day ?? (filled.length > 0 ? announcedDay(view, row, filled) : null);
      const ownDay = dayColumn !== null && view.stamp(row, dayColumn)?.day;
      day = announced ?? (ownDay || day);
      if (announced || filled.length === 0) continue;
      const repeatsHeader =
        headerRow >= 0 && filled.every((column) => view.text(row, column) === view.text(headerRow, column));
      const hasLabel = filled.some(
        (column) => column !== dayColumn && view.number(row, column) === null && !view.stamp(row, column),
      );
      // A spoilt time, or another queue's row, may equal the sum above it by chance.
      const mayBeSum = label === "" ? !hasLabel || (row > lastTimed && !sharesTimes) : !/^\d/.test(label);
      if (
        repeatsHeader ||
        saysDailyVolume(label) ||
        !totals.hasNumber(row) ||
        (mayBeSum && totals.isSum(row, 2)) ||
        totals.isLabelled(row, filled)
      ) {
        afterBreak = true;
        continue;
      }
      // In a pivot table, the rows of several queues share the time that stands beside the first.
      sharesTimes ||= label === "" && hasLabel && row < lastTimed && previous !== null;
      if (label === "" && sharesTimes && hasLabel) stamp = previous;
      else if (row > lastTimed && !/^\d/.test(label) && (hasLabel || row > lastTimed + 1))
        leftOut.push(view.rowName(row));
      else {
        const content = label === "" ? "is blank" : `is ${quoted(label)}, which is not a time`;
        throw new InputError(
          `${view.address(row, timeColumn)} ${content}, but its ${view.across ? "column" : "row"} has ${table.kind.counted}. Give it a time such as 08:30, or remove it.`,
        );
      }
      if (!stamp) continue;
    }
    previous = stamp;
    const ownDay = dayColumn === null ? null : dayIn(table, row, dayColumn);
    // A block of totals for each time of day may follow the days.
    if (ownDay && day && !ownDay.date && saysTotal(ownDay.name) && !saysTotal(day.name)) continue;
    if (choices.repeats === "add" && totals.isLabelled(row, view.filled(row), saysAllQueues)) {
      leftOut.push(view.rowName(row));
      continue;
    }
    day = ownDay ?? (choices.dayColumn ? undefined : stamp.day) ?? day;
    totals.add(row);
    if (!keeps(row)) continue;
    const { start = 0, length, offset } = withEnd(table, row, stamp, endColumn);
    const minutes = minuteColumn === undefined ? 0 : (view.number(row, minuteColumn) ?? 0);
    rows.push({
      row,
      start: start + 60 * minutes,
      length,
      offset,
      day: choices.dayColumn === "none" ? stamp.day : day,
      afterBreak,
    });
    afterBreak = false;
  }
  if (leftOut.length > 0) warnings.push(`Left out, as totals or notes: ${listText(leftOut, "and", 5)}.`);
  return rows;
}

function untimedRows({ table, counted, dayColumn, most, choices, keeps, warnings }: Walk): DataRow[] {
  const { view, firstRow } = table;
  const totals = new Totals(view, counted);
  const isNote = (row: number): boolean =>
    !totals.hasNumber(row) &&
    totals.texts(row).every((text) => text === "" || isRule(text) || /\p{L}{2}.* /u.test(text));
  let last = view.rows - 1;
  const isLabelledSlot = (row: number): boolean =>
    totals.texts(row).join("") === "" && view.filled(row).some((column) => view.number(row, column) !== null);
  while (last >= firstRow && ((isNote(last) && !isLabelledSlot(last)) || totals.isLabelled(last, view.filled(last))))
    last--;
  const rows: DataRow[] = [];
  let day: Day | undefined;
  for (let row = firstRow; row <= last && rows.length <= most; row++) {
    const filled = view.filled(row);
    if (totals.isLabelled(row, filled, saysSum) || totals.texts(row).every(isRule)) continue;
    if (row === last - 1 && totals.areSumAndAverage([row, last], rows.length)) {
      warnings.push(`Left out, as a total and an average: ${view.rowName(row)} and ${view.rowName(last)}.`);
      break;
    }
    if (row === last && totals.isSum(row, 5)) {
      warnings.push(`Left out, as the total of the slots above it: ${view.rowName(row)}.`);
      continue;
    }
    if (filled.length === 0 && choices.gaps !== "zero") {
      let next = row + 1;
      while (choices.gaps !== "skip" && view.filled(next).length === 0) next++;
      if (choices.gaps === "skip" || totals.isLabelled(next, view.filled(next), saysSum)) continue;
      const reason = `There is nothing in ${view.rowName(row)}, and without times it could be a slot with no ${table.kind.counted} or just a space.`;
      throw choiceError(reason, [questionOn("gaps")]);
    }
    day = (dayColumn === null ? null : dayIn(table, row, dayColumn)) ?? day;
    totals.add(row);
    if (keeps(row)) rows.push({ row, day, afterBreak: false });
  }
  return rows;
}

/** The rows of figures as they stand, without titles, totals and notes, and what the user should know of those. */
export function findRows(
  table: Table,
  search: RowSearch,
  choices: ReadChoices,
): { rows: DataRow[]; warnings: string[] } {
  const walk: Walk = { ...search, table, choices, keeps: rowFilter(table, choices), warnings: [] };
  return { rows: table.time ? timedRows(walk) : untimedRows(walk), warnings: walk.warnings };
}

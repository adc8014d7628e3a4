import { clockText, slotLabel, type Calendar } from "../../model/calendar.ts";
import { InputError } from "../../model/errors.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { countText } from "../limits.ts";
import { stepBetween } from "../tables/timeColumn.ts";
import { commonest } from "../tables/view.ts";
import { dayMatcher } from "../values/dayOrder.ts";
import { durationText } from "../values/durations.ts";
import { quoted } from "../values/text.ts";
import type { BySlotTable } from "./bySlotTable.ts";

export interface Slots {
  calendar: Calendar;
  slotSeconds: number;
  dayStarts: number[];
  daysApart: boolean;
}

export interface LinedUp {
  /** The table's row for each slot. */
  rows: number[];
  warning?: string;
}

type SameDay = (row: number, slot: number) => boolean | "unknown";

/** A table of one day serves any day, whatever it calls it. */
function matchDays({ days }: BySlotTable, { day, dayNames }: Calendar): SameDay {
  const names = [...new Set(days)];
  if (names.length === 1) return () => true;
  if (dayNames.length === 0) return () => "unknown";
  const places = new Map(names.map((name, place) => [name, place]));
  const matches = dayMatcher(names, dayNames);
  return (row, slot) => matches(places.get(days[row]) ?? 0, day[slot]);
}

function checkStep({ subject, starts }: BySlotTable, { slotSeconds, calendar }: Slots): void {
  if (!starts || starts.length < 2) return;
  const steps = starts.slice(1).map((start, row) => stepBetween(starts[row], start));
  const usual = commonest(steps.filter(Boolean)).value;
  if (usual < 0 && !calendar.timesGiven)
    throw new InputError(`${subject} has its latest time first. Put it in the order of the slots.`);
  const step = Math.abs(usual);
  if (step === 0 || step === slotSeconds) return;
  throw new InputError(
    `${subject} has times ${durationText(step)} apart, but each slot is ${durationText(slotSeconds)}. Give it a row for each slot, or correct the slot length.`,
  );
}

/** Looks each slot up by its time of day and, in a table of several days, by its date or weekday. */
function byLabels(table: BySlotTable, starts: number[], calendar: Calendar, isSameDay: SameDay): number[] {
  const rowsAt = new Map<number, number[]>(starts.map((start) => [start, []]));
  starts.forEach((start, row) => rowsAt.get(start)?.push(row));
  return calendar.timeOfDay.map((time, slot) => {
    const rows = (rowsAt.get(time) ?? []).filter((row) => isSameDay(row, slot) === true);
    if (rows.length === 1) return rows[0];
    const label = `${calendar.dayNames[calendar.day[slot]] ?? ""} ${clockText(time)}`.trim();
    if (rows.length === 0)
      throw new InputError(`${table.subject} has no row for ${quoted(label)}. Give it one for each slot.`);
    throw new InputError(
      `${table.nameCell(rows[1], "start")} is ${clockText(time)} again. Give a row for each of the ${countText(calendar.day.length)} slots, or for each slot of one day.`,
    );
  });
}

/** Where each slot stands within its day, and how many slots a day has. null where the forecast has no such day. */
function placeInDays({
  calendar,
  slotSeconds,
  dayStarts,
  daysApart,
}: Slots): { perDay: number; rows: number[] } | null {
  const { timeOfDay, timesGiven } = calendar;
  const lengths = dayStarts.map((from, day) => (dayStarts[day + 1] ?? timeOfDay.length) - from);
  if (daysApart && lengths.every((length) => length === lengths[0]))
    return { perDay: lengths[0], rows: timeOfDay.map((_, slot) => slot % lengths[0]) };
  if (!timesGiven && (daysApart || dayStarts.length === 1 || DAY_SECONDS % slotSeconds !== 0)) return null;
  const times = [...new Set(timeOfDay)].sort((one, other) => one - other);
  const places = new Map(times.map((time, place) => [time, place]));
  return { perDay: times.length, rows: timeOfDay.map((time) => places.get(time) ?? 0) };
}

function byCount({ subject, rows, spareRows, days }: BySlotTable, slots: Slots): LinedUp {
  const { timeOfDay, timesGiven } = slots.calendar;
  const fits = (count: number): boolean => count === rows || count === rows - spareRows;
  const isOneDay = days.every((day) => day === days[0]);
  const inDays = placeInDays(slots);
  if (isOneDay && inDays && fits(inDays.perDay)) {
    const isDoubtful = inDays.rows[0] !== 0 && !slots.daysApart;
    const warning = `${subject} has no times, so its first row was taken for ${clockText(timeOfDay[inDays.rows.indexOf(0)])}, though the forecast begins at ${clockText(timeOfDay[0])}. Give it a start column if that is wrong.`;
    return { rows: inDays.rows, warning: isDoubtful ? warning : undefined };
  }
  if (isOneDay && timesGiven && fits(DAY_SECONDS / slots.slotSeconds))
    return { rows: timeOfDay.map((time) => Math.floor(time / slots.slotSeconds)) };
  const daily =
    inDays && inDays.perDay < timeOfDay.length
      ? `, or for each of the ${countText(inDays.perDay)} slots of one day`
      : "";
  throw new InputError(
    `${subject} has ${countText(rows)} row${rows === 1 ? "" : "s"} under its header. Give one for each of the ${countText(timeOfDay.length)} slots${daily}. A blank row counts as one.`,
  );
}

/** Finds each slot's row in a table that has one for each slot, for each slot of one day, or for each time and day. */
export function lineUp(table: BySlotTable, slots: Slots): LinedUp {
  const { calendar, dayStarts } = slots;
  const { timeOfDay, timesGiven } = calendar;
  checkStep(table, slots);
  const starts = timesGiven ? table.starts : null;
  const isSameDay = matchDays(table, calendar);
  if ([table.rows, table.rows - table.spareRows].includes(timeOfDay.length)) {
    const oddDay = dayStarts.find((slot) => isSameDay(slot, slot) === false);
    const timesAgree = !starts || starts.every((start, slot) => start === timeOfDay[slot]);
    if (oddDay === undefined && timesAgree) return { rows: timeOfDay.map((_, slot) => slot) };
    if (oddDay !== undefined && !starts) {
      throw new InputError(
        `${table.nameCell(oddDay, "day")} is ${quoted(table.days[oddDay])}, but its slot is ${quoted(slotLabel(calendar, oddDay))}. Put the days in the forecast's order.`,
      );
    }
  }
  return starts ? { rows: byLabels(table, starts, calendar, isSameDay) } : byCount(table, slots);
}

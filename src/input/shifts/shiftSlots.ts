import { clockText } from "../../model/calendar.ts";
import { InputError } from "../../model/errors.ts";
import type { CellValue, CellNamer } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import type { Slots } from "../../planning/shifts/timeline.ts";
import { durationText } from "../values/durations.ts";
import { checkSlotCount } from "../limits.ts";
import { unreadable } from "../options/optionValues.ts";
import { textOf } from "../values/text.ts";
import { parseTimeOfDay, snapToMinute } from "../values/times.ts";
import { dayOfSerial } from "../values/dates.ts";
import { daysAfterGaps, daysRepeat } from "../values/dayOrder.ts";

const HOUR = 3600;
/** An Excel date is a larger number than any time or count of hours. */
const EARLIEST_DATE = 10_000;
const LATEST_DATE = 100_000;
/** What stands before the time in "Mon 08:00" or "2026-03-02T08:00". */
const DAY_NAME = /^([^:]+?)[ T](?=\d\d?:\d\d)/;

/** What plain numbers count. Times filled down past midnight go on as 1.02, 1.04, and hours may go on as 24, 25. */
function secondsPerUnit(cells: CellValue[]): number | null {
  if (!cells.every((cell) => typeof cell === "number")) return null;
  const step = Math.abs(cells[1] - cells[0]);
  if (step < 0.2 || cells.every((cell) => cell < 1 || cell > EARLIEST_DATE)) return DAY_SECONDS;
  return step <= 12 ? HOUR : null;
}

function timeIn(cell: CellValue): number | null {
  // Among numbers such as 2330, 30 is 00:30.
  if (Number.isInteger(cell) && Number(cell) > 0) return parseTimeOfDay(String(cell).padStart(4, "0"));
  return parseTimeOfDay(cell) ?? parseTimeOfDay(textOf(cell).replace(DAY_NAME, ""));
}

/** Seconds from the first midnight. Without dates, a new day begins wherever the time goes back. */
function momentsOf(cells: CellValue[], name: (slot: number) => string): { moments: number[]; dated: boolean } {
  const unit = secondsPerUnit(cells);
  const dated = unit === DAY_SECONDS && Number(cells[0]) > EARLIEST_DATE;
  let [midnight, previous] = [0, 0];
  const moments = cells.map((cell, slot) => {
    if (dated) return snapToMinute((Number(cell) - Math.floor(Number(cells[0]) + 1e-6)) * DAY_SECONDS);
    const read = unit ? snapToMinute(Number(cell) * unit) : timeIn(cell);
    if (read === null || read < 0)
      throw unreadable(name(slot), cell, "a time of day. Give only the slots' starts, with no header");
    const time = read % DAY_SECONDS;
    if (time < previous) midnight += DAY_SECONDS;
    previous = time;
    return midnight + time;
  });
  return { moments, dated };
}

/** The slots of one list of starts. Time may be left out only between one day's close and the next day's opening. */
function readSlotList(cells: CellValue[], name: (slot: number) => string): Slots {
  // A blank cell comes as 0 on the desktop and as null on the web.
  const { moments, dated } = momentsOf(
    cells.map((cell) => cell ?? 0),
    name,
  );
  const timeOfDay = moments.map((moment) => ((moment % DAY_SECONDS) + DAY_SECONDS) % DAY_SECONDS);
  const day = moments.map((moment) => Math.floor(moment / DAY_SECONDS));
  const slotSeconds = moments.length > 1 ? moments[1] - moments[0] : HOUR;
  const isSlot = slotSeconds > 0 && slotSeconds <= DAY_SECONDS / 2;
  for (let slot = 1; slot < moments.length; slot++) {
    const step = moments[slot] - moments[slot - 1];
    // A time that only goes back a little is out of order, and not the start of a new day.
    const isNewDay = day[slot] > day[slot - 1] && (dated || step < DAY_SECONDS - 2 * slotSeconds);
    const reopens = step > slotSeconds && (timeOfDay[slot] === timeOfDay[0] || isNewDay);
    const clocksChange =
      dated && Math.abs(step - slotSeconds) === HOUR && timeOfDay[slot] <= 4 * HOUR && timeOfDay[slot] >= HOUR;
    if (isSlot && (step === slotSeconds || (reopens && slot < moments.length - 1) || clocksChange)) continue;
    const apart = isSlot ? `, but the first slots are ${durationText(slotSeconds)} apart` : "";
    throw new InputError(
      `${name(slot)} is ${clockText(timeOfDay[slot])} after ${clockText(timeOfDay[slot - 1])}${apart}. Give every slot's start, in order, with no blank cells.`,
    );
  }
  const firstSlots = day.flatMap((today, slot) => (today === day[slot - 1] ? [] : [cells[slot]]));
  const dayNames = firstSlots.flatMap((cell) => DAY_NAME.exec(textOf(cell))?.[1] ?? []);
  const allNamed = dayNames.length === firstSlots.length;
  return { slotSeconds, calendar: { timeOfDay, day, dayNames: allNamed ? dayNames : [], timesGiven: true } };
}

export function spansOneDay({ calendar: { day, timeOfDay }, slotSeconds }: Slots): boolean {
  const last = day.length - 1;
  return day[last] * DAY_SECONDS + timeOfDay[last] + slotSeconds - timeOfDay[0] <= DAY_SECONDS;
}

/** One day's slots again for each column of a block. A column is one day even where it runs past midnight. */
export function repeatedDays(oneDay: Slots, days: number, subject: string): Slots {
  if (days === 1) return oneDay;
  if (!spansOneDay(oneDay)) {
    throw new InputError(
      `Each column of ${subject} is one day, but slotStarts spans more than 24 hours. Give one day's times.`,
    );
  }
  const { calendar, slotSeconds } = oneDay;
  const perDay = calendar.timeOfDay.length;
  checkSlotCount(perDay * days, subject);
  const slots = Array.from({ length: perDay * days }, (_, slot) => slot);
  const timeOfDay = slots.map((slot) => calendar.timeOfDay[slot % perDay]);
  return {
    slotSeconds,
    calendar: { ...calendar, dayNames: [], timeOfDay, day: slots.map((slot) => Math.floor(slot / perDay)) },
  };
}

/** The slots of `slotStarts`, or of its first column where it is a block, whose columns must hold the same times. */
export function readSlotStarts(matrix: CellValue[][], nameCell?: CellNamer): Slots {
  checkSlotCount(matrix.length * matrix[0].length, "slotStarts");
  if (matrix.length === 1) return readSlotList(matrix[0], (slot) => `slotStarts column ${slot + 1}`);
  const [first, ...others] = matrix[0].map((_, column) =>
    readSlotList(
      matrix.map((row) => row[column]),
      (slot) =>
        nameCell?.("slotStarts", slot, column) ??
        `slotStarts row ${slot + 1}${matrix[0].length > 1 ? `, column ${column + 1}` : ""}`,
    ),
  );
  const odd = others.findIndex(({ calendar }) => calendar.timeOfDay.join() !== first.calendar.timeOfDay.join());
  if (odd < 0) return first;
  throw new InputError(
    `slotStarts column ${odd + 2} has other times than column 1. Give one column of times, which serves every day.`,
  );
}

export function dayNameIn(cell: CellValue): string {
  if (typeof cell !== "number") return DAY_NAME.exec(textOf(cell))?.[1] ?? "";
  return cell > EARLIEST_DATE && cell < LATEST_DATE ? dayOfSerial(Math.floor(cell + 1e-6), false).name : "";
}

/** What the days that `slotStarts` names say of its slots: where days are missing, and whether the first comes next. */
export function orderDays(slots: Slots, matrix: CellValue[][]): Slots & { repeats: boolean } {
  const isBlock = matrix.length > 1 && matrix[0].length > 1;
  const names = (isBlock ? matrix[0] : matrix.flat()).map(dayNameIn);
  const firsts = names.flatMap((name, index) => (name !== "" && name !== names[index - 1] ? [index] : []));
  const days = firsts.map((index) => names[index]);
  const count = slots.calendar.day.length;
  const afterGaps = daysAfterGaps(days)
    .map((day) => firsts[day] * (isBlock ? matrix.length : 1))
    .filter((slot) => slot < count);
  const repeats = afterGaps.length === 0 && daysRepeat(Math.round((count * slots.slotSeconds) / DAY_SECONDS), days);
  return { ...slots, calendar: { ...slots.calendar, afterGaps }, repeats };
}

import { clockText } from "../../model/calendar.ts";
import { InputError } from "../../model/errors.ts";
import type { CellNamer, CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import type { Slots } from "../forecast/forecastTypes.ts";
import { dayNameIn, orderDays, readSlotStarts, repeatedDays } from "../shifts/shiftSlots.ts";
import { dayOfSerial, parseDay } from "../values/dates.ts";
import { isDateSerial } from "../values/stamps.ts";
import { textOf } from "../values/text.ts";
import { parseTimeOfDay } from "../values/times.ts";
import { matrixOf } from "./cellValues.ts";

const CLOCK_CHANGE = 3600;

function nameDate(cell: CellValue): string | undefined {
  if (typeof cell === "number") return isDateSerial(cell) && cell % 1 === 0 ? dayOfSerial(cell, false).name : undefined;
  return parseDay(textOf(cell))?.date && textOf(cell);
}

/** The argument `slotStarts`. Dates with their times beside them, as FORECAST gives them, become one column. */
export function readStartCells(argument: unknown): CellValue[][] {
  const rows = matrixOf(argument);
  if (rows[0].length !== 2 || rows.length < 2 || !nameDate(rows[0][0])) return rows;
  const starts = rows.map(([date, time]) => ({ date: nameDate(date), time: parseTimeOfDay(time ?? 0) }));
  if (starts.some(({ date, time }) => !date || time === null)) return rows;
  return starts.map(({ date, time }) => [`${date} ${clockText(time!)}`]);
}

/** The name of each day, where every day has one: from its first slot in a list, or its column in a block. */
function nameDays(starts: CellValue[][], day: number[]): string[] {
  const cells = starts[0].flatMap((_, column) => starts.map((row) => row[column]));
  const names = day.flatMap((today, slot) => (today === day[slot - 1] ? [] : [dayNameIn(cells[slot] ?? null)]));
  return names.includes("") ? [] : names;
}

/** How `count` arrivals in `columns` days lie in time, by a function's `slotStarts`: as those of a forecast table do. */
export function layOutStarts(starts: CellValue[][], count: number, columns: number, nameCell?: CellNamer): Slots {
  const listed = readSlotStarts(starts, nameCell);
  const times = listed.calendar.day.length;
  if (times * columns !== count) {
    const size = columns > 1 ? `${count / columns} rows, with one day per column` : `${count} cells`;
    throw new InputError(`slotStarts has ${times} times, but arrivals has ${size}. Give one start for each slot.`);
  }
  const { calendar, slotSeconds } = orderDays(repeatedDays(listed, columns, "arrivals"), starts);
  const { timeOfDay } = calendar;
  // Days that are left out have no number.
  const places = new Map([...new Set(calendar.day)].map((date, place) => [date, place]));
  const day = calendar.day.map((date) => places.get(date)!);

  const slots = [...day.keys()];
  const followsNight = (slot: number): boolean => {
    const gap = timeOfDay[slot] - timeOfDay[slot - 1] - slotSeconds;
    return gap % DAY_SECONDS !== 0 && !(day[slot] === day[slot - 1] && Math.abs(gap) === CLOCK_CHANGE);
  };
  const mornings = slots.slice(1).filter(followsNight);
  const daysApart = mornings.length > 0;
  const daysGone = (slot: number): number => day[slot] - Number(columns === 1 && timeOfDay[slot] < timeOfDay[0]);
  return {
    count,
    slotSeconds: times > 1 ? slotSeconds : null,
    calendar: { ...calendar, day, dayNames: nameDays(starts, day), afterGaps: daysApart ? [] : calendar.afterGaps },
    dayStarts: [0, ...(daysApart ? mornings : slots.slice(1).filter((slot) => daysGone(slot) > daysGone(slot - 1)))],
    dayNames: [],
    daysApart,
  };
}

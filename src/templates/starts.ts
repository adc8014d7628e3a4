import { layOutStarts } from "../input/cells/cellSlots.ts";
import { dayNumberOf, parseDay } from "../input/values/dates.ts";
import { type Calendar, clockText } from "../model/calendar.ts";
import { InputError, isInputError } from "../model/errors.ts";
import type { CellValue } from "../model/grid.ts";
import { DAY_SECONDS, freshStarts } from "../model/scenario.ts";
import type { Study } from "../model/study.ts";

/** Excel's number for 1 January 1970. */
const EPOCH_SERIAL = 25_569;

function asDates({ dayNames, day, timeOfDay }: Calendar): CellValue[] | null {
  const days = dayNames.flatMap((name) => {
    const date = parseDay(name)?.date;
    return (date?.year && !date.eitherOrder && dayNumberOf(date.year, date.month, date.day)) || [];
  });
  if (days.length === 0 || days.length < dayNames.length) return null;
  return timeOfDay.map((time, slot) => EPOCH_SERIAL + days[day[slot]] + time / DAY_SECONDS);
}

function asNamedDays({ dayNames, day, timeOfDay }: Calendar): CellValue[] | null {
  if (dayNames.length === 0) return null;
  return timeOfDay.map((time, slot) => `${dayNames[day[slot]]} ${clockText(time)}`);
}

function asCountedDays({ day, timeOfDay }: Calendar): CellValue[] {
  const isOneDay = new Set(timeOfDay).size === timeOfDay.length;
  return timeOfDay.map((time, slot) => (isOneDay ? time / DAY_SECONDS : `Day ${day[slot] + 1} ${clockText(time)}`));
}

function givesSameDays(starts: CellValue[], { scenario }: Study): boolean {
  try {
    const column = starts.map((start) => [start]);
    const { slotSeconds, calendar, ...days } = layOutStarts(column, starts.length, 1);
    const read = { ...scenario, ...days, afterGaps: calendar?.afterGaps ?? [] };
    return slotSeconds === scenario.slotSeconds && freshStarts(read).join() === freshStarts(scenario).join();
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

/**
 * The slots' starts as cells, in the best form from which the functions lay out the days as the study does. A function
 * takes every date for one of the 1900 system, so under the other they are written as text.
 */
export function writeStarts(study: Study, date1904 = false): CellValue[] {
  const { calendar } = study;
  const forms = [date1904 ? null : asDates(calendar), asNamedDays(calendar), asCountedDays(calendar)];
  const starts = forms.find((form) => form && givesSameDays(form, study));
  if (starts) return starts;
  throw new InputError(
    "A planning sheet takes two or more slots of up to 12 hours, whose times alone tell where each day ends. " +
      "This forecast's do not. Give it a date and a time in every row, or press Run simulation, which can plan it.",
  );
}

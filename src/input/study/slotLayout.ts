import { type Calendar } from "../../model/calendar.ts";
import { InputError } from "../../model/errors.ts";
import { DAY_SECONDS, wholeDayStarts, type Scenario } from "../../model/scenario.ts";
import { durationText } from "../values/durations.ts";
import type { Slots } from "../forecast/forecastTypes.ts";
import { countText } from "../limits.ts";
import { optionName, type Inputs } from "../options/options.ts";
import { readOption } from "../options/optionValues.ts";
import type { Naming } from "../values/text.ts";
import { daysAfterGaps } from "../values/dayOrder.ts";
import { chooseStart } from "./start.ts";

/** How the slots lie in time once the inputs have had their say. */
export interface SlotLayout extends Pick<Scenario, "slotSeconds" | "dayStarts" | "daysApart" | "afterGaps" | "start"> {
  calendar: Calendar;
  /** For the reading: whether the range starts empty or repeats. */
  startText: string;
  warnings: string[];
}

type Days = Pick<SlotLayout, "calendar" | "dayStarts" | "daysApart">;

/** Lays slots of a given length end to end, from the start of each day or column. */
function layEndToEnd(slots: Slots, slotSeconds: number, naming: Naming): Days {
  const starts = slots.calendar && !slots.daysApart ? [0] : slots.dayStarts;
  const calendar: Calendar = { timeOfDay: [], day: [], dayNames: slots.dayNames, timesGiven: slots.calendar !== null };
  let daysApart = false;
  starts.forEach((from, index) => {
    const length = (starts[index + 1] ?? slots.count) - from;
    if (starts.length > 1 && length * slotSeconds > DAY_SECONDS + 1e-6) {
      throw new InputError(
        `Each column of arrivals is one day, but ${countText(length)} slots of ${durationText(slotSeconds)} ` +
          `are more than 24 hours. Set ${optionName("slotMinutes", naming)} to the length of a slot.`,
      );
    }
    daysApart ||= starts.length > 1 && length * slotSeconds < DAY_SECONDS - 1e-6;
    const firstDay = (calendar.day.at(-1) ?? -1) + 1;
    for (let slot = 0; slot < length; slot++) {
      const seconds = (slots.calendar?.timeOfDay[from] ?? 0) + slot * slotSeconds;
      calendar.timeOfDay.push(seconds % DAY_SECONDS);
      calendar.day.push(firstDay + Math.floor(seconds / DAY_SECONDS));
    }
  });
  calendar.afterGaps = slots.calendar?.afterGaps ?? daysAfterGaps(slots.dayNames).map((day) => slots.dayStarts[day]);
  if (calendar.dayNames.length !== calendar.day[slots.count - 1] + 1) calendar.dayNames = [];
  return { calendar, daysApart, dayStarts: starts.length > 1 ? starts : wholeDayStarts(slots.count, slotSeconds) };
}

/** Applies `slotMinutes` and `start`. It needs no arrivals, so it also serves a table of people required. */
export function layOutSlots(slots: Slots, inputs: Inputs, naming: Naming): SlotLayout {
  const known = readOption("slotMinutes", inputs.slotMinutes, naming) ?? slots.slotSeconds;
  const slotSeconds = known ?? 3600;
  const warnings: string[] = [];
  // In a cell, hourly slots are the argument's stated default.
  if (known === null && naming !== "name") {
    warnings.push(
      `The forecast does not say how long a slot is, so each is an hour. Set ${optionName("slotMinutes", naming)} if it is not.`,
    );
  }
  if (slots.slotSeconds !== null && slotSeconds !== slots.slotSeconds) {
    warnings.push(
      `The forecast's times are ${durationText(slots.slotSeconds)} apart, but ${optionName("slotMinutes", naming)} ` +
        `makes each slot ${durationText(slotSeconds)}.`,
    );
  }
  const { calendar, dayStarts, daysApart } =
    slots.calendar && slotSeconds === slots.slotSeconds
      ? { ...slots, calendar: slots.calendar }
      : layEndToEnd(slots, slotSeconds, naming);

  const days = { calendar, dayStarts, daysApart, afterGaps: calendar.afterGaps ?? [], slotSeconds };
  const asked = readOption("start", inputs.start, naming);
  const { start, startText, warning } = chooseStart(days, asked, optionName("start", naming));
  return { ...days, start, startText, warnings: warning ? [...warnings, warning] : warnings };
}

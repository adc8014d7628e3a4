import { clockText } from "../../model/calendar.ts";
import { countText } from "../limits.ts";
import { durationText } from "../values/durations.ts";
import type { Slots } from "./forecastTypes.ts";

export const SLOT_NAMES: Record<number, string> = { 900: "quarter-hour", 1800: "half-hour", 3600: "hour" };

/** "34 half-hours from 07:00", or "20 days of 28 half-hours from 07:00". */
export function slotsText({ count, slotSeconds, calendar, dayStarts }: Slots): string {
  const lengths = dayStarts.map((from, day) => (dayStarts[day + 1] ?? count) - from);
  const isEven = lengths.every((length) => length === lengths[0]);
  const shown = isEven ? lengths[0] : count;
  const name = SLOT_NAMES[slotSeconds ?? 0];
  const size = name || slotSeconds === null ? "" : ` of ${durationText(slotSeconds)}`;
  const slots = `${countText(shown)} ${name ?? "slot"}${shown === 1 ? "" : "s"}${size}`;
  const days = lengths.length === 1 ? "" : `${lengths.length} days${isEven ? " of" : ","} `;
  return `${days}${slots}${calendar?.timesGiven ? ` from ${clockText(calendar.timeOfDay[0])}` : ", without times"}`;
}

import type { CellValue } from "../../model/grid.ts";
import { DAY_SECONDS } from "../../model/scenario.ts";
import { unreadable } from "../options/optionValues.ts";
import { parseDuration } from "../values/durations.ts";
import { isBlank } from "../values/text.ts";
import { parseTimeOfDay } from "../values/times.ts";

/** Reads the times of day of one table, up to 24:00. Excel keeps 24:00 as 1, which is 01:00 only among plain hours. */
export function clockReader(all: CellValue[]): (value: CellValue, name: string) => number {
  const plainHours = all.some((value) => typeof value === "number" && value >= 2);
  return (value, name) => {
    // An end worked out as a start plus a length may lie in the next day.
    const isNextDay = typeof value === "number" && value >= 1 && value < 2 && !plainHours;
    const time = isNextDay ? parseTimeOfDay(value - 1) || DAY_SECONDS : parseTimeOfDay(value);
    if (time === null) throw unreadable(name, value, "a time of day. Write it as 08:30");
    return time;
  };
}

export function readBreakLength(value: CellValue, name: string): number {
  if (isBlank(value)) return 0;
  const duration = parseDuration(value, { unit: "minutes", pair: "h:mm" });
  if (!duration || duration.seconds < 0) throw unreadable(name, value, "a break's length. Give minutes, such as 30");
  return Math.round(duration.seconds);
}

import { slotLabel, type Calendar } from "../../model/calendar.ts";
import { DAY_SECONDS, type Scenario } from "../../model/scenario.ts";
import type { OptionValue } from "../options/options.ts";
import { daysRepeat } from "../values/dayOrder.ts";
import { listText } from "../values/text.ts";

type Days = Pick<Scenario, "slotSeconds" | "daysApart" | "afterGaps"> & { calendar: Calendar };

interface Start extends Pick<Scenario, "start"> {
  startText: string;
  warning?: string;
}

const REPEATS: Start = { start: "cyclic", startText: "repeats, so the last slot runs on into the first" };

/** How many days the slots make up, or 0 where they end at another time of day than they begin. */
function countWholeDays({ calendar: { timeOfDay }, slotSeconds }: Days): number {
  // By the clock, so that a week in which the clocks change is still whole days.
  const overhang = (timeOfDay[timeOfDay.length - 1] + slotSeconds - timeOfDay[0]) / DAY_SECONDS;
  const isWhole = Math.abs(overhang - Math.round(overhang)) < 1e-9;
  return isWhole ? Math.round((timeOfDay.length * slotSeconds) / DAY_SECONDS) : 0;
}

/** Left to itself, a range repeats only where its last day is really followed by its first. */
export function chooseStart(days: Days, asked: OptionValue<"start"> | null, name: string): Start {
  const { calendar, daysApart, afterGaps } = days;
  const apart = (startText: string, which: string): Start => ({
    start: "empty",
    startText,
    warning: asked === "cyclic" ? `${which} each start empty, so ${name} cyclic has no effect.` : undefined,
  });
  if (daysApart) return apart("each day starts empty", "Days shorter than 24 hours");
  if (afterGaps.length > 0) {
    const again = listText(
      afterGaps.map((slot) => slotLabel(calendar, slot)),
      "and",
      3,
    );
    return apart(
      `starts empty, and again after missing days, at ${again}`,
      "Runs of days with days missing between them",
    );
  }
  if (asked === "cyclic") return REPEATS;
  const wholeDays = asked === "auto" ? countWholeDays(days) : 0;
  if (wholeDays === 0) return { start: "empty", startText: "starts empty" };
  if (daysRepeat(wholeDays, calendar.dayNames)) return REPEATS;
  return { start: "empty", startText: `starts empty, as ${wholeDays} days are not whole weeks` };
}

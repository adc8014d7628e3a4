import { choiceError } from "../../options/choices.ts";
import { checkSlotCount } from "../../limits.ts";
import { dayKey } from "../../values/dates.ts";
import { NONE } from "../../tables/table.ts";
import type { Entry } from "../entries.ts";
import type { Arrangement } from "./timedSlots.ts";

/** Without times, the slots are the rows as they stand, and a new day begins wherever the day's name changes. */
export function arrangeUntimed(entries: Entry[], isBlock: boolean): Arrangement {
  checkSlotCount(entries.length, "The forecast");
  const dayStarts = entries.flatMap(({ day, series }, index) => {
    const before = entries[index - 1];
    return index === 0 || series !== before.series || (day && dayKey(day)) !== (before.day && dayKey(before.day))
      ? [index]
      : [];
  });
  if (dayStarts.length > 1 && dayStarts.length === entries.length) {
    throw choiceError(
      "The forecast has one figure for each day, but a plan needs the arrivals in each hour or half-hour. Add a column of times.",
      isBlock ? [] : [{ choice: "dayColumn", candidates: [NONE] }],
    );
  }
  const dayNames = dayStarts.flatMap((index) => entries[index].day?.name ?? []);
  return {
    slots: { count: entries.length, slotSeconds: null, calendar: null, dayStarts, dayNames, daysApart: false },
    members: entries.map((_, index) => [index]),
    notes: [],
  };
}

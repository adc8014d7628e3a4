import type { Calendar } from "../../model/calendar.ts";
import { InputError } from "../../model/errors.ts";
import type { CellValue } from "../../model/grid.ts";
import type { ShiftType } from "../../model/shifts.ts";
import { unreadable } from "../options/optionValues.ts";
import { findWeekdays } from "../values/dayOrder.ts";
import { weekdayNumbers } from "../values/dayWords.ts";
import { folded, isBlank, quoted, textOf } from "../values/text.ts";

const WEEK = 7;
const GROUPS: [RegExp, string][] = [
  [/^(all|any|every)( ?days?)?$|^daily$/g, "mon-sun"],
  [/\b(week|work|working) ?days?\b/g, "mon-fri"],
  [/\bweek-?ends?\b/g, "sat-sun"],
  [/^m ?[-–—] ?f$/g, "mon-fri"],
  [/days\b/g, "day"],
  [/[- ]feira\b| only$/g, ""],
];
const THROUGH = / (?:to|thru|through|bis|a|au|al|t\/m|tot|till) | ?[-–—] ?/g;
const AND = / (?:and|und|et|y|e|en) |[ ,;/&+|]+/;

/** Days such as "Mon-Fri", "Sat, Sun" or "weekdays", from 0 for Monday. None where a type is open on all of them. */
export function readWeekdays(value: CellValue, name: string): number[] | undefined {
  if (isBlank(value)) return undefined;
  const text = GROUPS.reduce((words, [group, days]) => words.replace(group, days), folded(textOf(value)));
  const runs = text
    .replace(THROUGH, "-")
    .split(AND)
    .filter(Boolean)
    .map((run) => run.split("-"));
  const numbers = weekdayNumbers(runs.flat());
  if (!numbers?.length) throw unreadable(name, value, "days of the week. Write them as Mon-Fri or Sat, Sun");
  const days = new Set(
    runs.flatMap(({ length }) => {
      const named = numbers.splice(0, length);
      // "Mon-Wed-Fri" is a list.
      if (length !== 2) return named;
      return Array.from({ length: ((named[1] - named[0] + WEEK) % WEEK) + 1 }, (_, step) => (named[0] + step) % WEEK);
    }),
  );
  return days.size < WEEK ? [...days].sort() : undefined;
}

/**
 * The calendar with its days of the week, where a type keeps to some. `names` says on which day each slot falls, where
 * the calendar does not. A name holds until the next, and a day that runs past midnight goes on into the next weekday.
 */
export function withWeekdays(calendar: Calendar, types: ShiftType[], names?: string[]): Calendar {
  const choosy = types.find(({ days, maxPeople }) => days && maxPeople > 0);
  if (!choosy || calendar.weekdays) return calendar;
  const { day, dayNames, timeOfDay } = calendar;
  const bySlot = names ?? day.map((today) => dayNames[today] ?? "");
  const named = [...new Set(bySlot)].filter(Boolean);
  const isEachDayNamed = bySlot.every((name, slot) => name !== "" || day[slot] === day[slot - 1]);
  const found = isEachDayNamed ? findWeekdays(named) : null;
  if (!found) {
    throw new InputError(
      `The shift type ${quoted(choosy.name)} keeps to some days of the week, but the slots do not say on which days they fall. ` +
        "Give them full dates or day names, such as Mon 08:00, or clear the column days.",
    );
  }
  let opening = 0;
  const weekdays = bySlot.map((name, slot) => {
    if (name !== "" && name !== bySlot[opening]) opening = slot;
    return (found[named.indexOf(bySlot[opening])] + Number(timeOfDay[slot] < timeOfDay[opening])) % WEEK;
  });
  return { ...calendar, weekdays };
}

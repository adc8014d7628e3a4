import type { HistoryDay } from "../../model/history.ts";
import { sum } from "../../model/sums.ts";
import { FRIDAY, SATURDAY, SUNDAY, WEEKDAYS, datesBetween, weekday } from "./dates.ts";
import { median } from "./statistics.ts";

const RECENT_WEEKS = 8;
/** A day with less than this share of a usual day's calls had only callers who found the centre shut. */
const STRAY_SHARE = 0.01;

export interface Week {
  /** From Monday. */
  weekdays: boolean[];
  /** The weekdays that are taken to be open, though the history is too short to show them. */
  assumed: number[];
}

/** A weekday is open if it had calls on at least half of its recent dates, or on its last two. `days` have calls. */
export function findOpenWeekdays(days: HistoryDay[], holidays: ReadonlySet<number>, isRoundTheClock: boolean): Week {
  const weekNumber = (date: number): number => date - weekday(date);
  const weeks = [...new Set(days.map(({ date }) => weekNumber(date)))].slice(-RECENT_WEEKS);
  const recent = days.filter(({ date }) => date >= weeks[0]);
  const usual = median(recent.map(({ offered }) => sum(offered)));
  const busy = new Set(recent.filter(({ offered }) => sum(offered) >= STRAY_SHARE * usual).map(({ date }) => date));
  const dates = weeks
    .flatMap((monday) => datesBetween(monday, monday + 7))
    .filter((date) => date >= days[0].date && date <= days[days.length - 1].date)
    .filter((date) => !holidays.has(date) || busy.has(date));
  const shown = WEEKDAYS.map((day) => {
    const wasBusy = dates.filter((date) => weekday(date) === day).map((date) => busy.has(date));
    if (wasBusy.length === 0) return null;
    if (wasBusy.length > 4 && !wasBusy.slice(-4).includes(true)) return false;
    return 2 * wasBusy.filter(Boolean).length >= wasBusy.length || !wasBusy.slice(-2).includes(false);
  });
  const worksWeekends = shown[SATURDAY] !== false && shown[SUNDAY] !== false && isRoundTheClock;
  const weekdays = shown.map((isOpen, day) => isOpen ?? (day <= FRIDAY || worksWeekends));
  // Days too scattered for any weekday to count as regular.
  if (!weekdays.includes(true)) for (const date of busy) weekdays[weekday(date)] = true;
  return { weekdays, assumed: WEEKDAYS.filter((day) => shown[day] === null && weekdays[day]) };
}

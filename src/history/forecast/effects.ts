import { WEEKDAYS, monthAround } from "./dates.ts";
import { LAST_DAY, listMonthDays } from "./month.ts";
import { findWeekdayAlike, type Past } from "./past.ts";
import { countDaysSinceHoliday } from "./survey.ts";

const YEAR_DAYS = 365.25;
/** Two years, less the shut days at either end. */
const SEASON_DAYS = 715;
/** With less, a month's rhythm cannot be told from chance. */
const MONTH_DAYS = 45;
/** What each effect may be before the history is seen: standard deviations on the scale of logs. */
const DEVIATIONS = { weekday: 0.08, afterHoliday: [0.1, 0.05], monthEnds: 0.045, monthWave: 0.03, season: 0.1 };
const WAVES = { month: [1, 2, 3, 4], year: [1, 2, 3, 4, 5, 6] };
/** A weekday this far from the rest is a kind of its own, and is not drawn towards them. */
const OWN_KIND = 0.2;

/** The calendar's effects on the log of a day's volume. They are the weekdays, the fixed ones, and the month's. */
export interface Effects {
  weekdayDeviations: number[];
  fixedDeviations: number[];
  monthDeviations: number[];
  /** How much of each effect a date has, in the order above. */
  describe(date: number): number[];
}

const spanDays = ({ days }: Past): number => days[days.length - 1].date - days[0].date + 1;
export const showsSeasons = (past: Past): boolean => spanDays(past) >= SEASON_DAYS;
export const showsMonths = (past: Past): boolean => spanDays(past) >= MONTH_DAYS;

const waves = (turns: number[], phase: number): number[] =>
  turns.flatMap((turn) => [Math.cos(2 * Math.PI * turn * phase), Math.sin(2 * Math.PI * turn * phase)]);
const waveDeviations = (turns: number[], first: number): number[] =>
  turns.flatMap((turn) => [first / turn, first / turn]);

export function listEffects(past: Past): Effects {
  const { open, survey } = past;
  const yearWaves = showsSeasons(past) ? WAVES.year : [];
  const hasMonths = showsMonths(past);
  const describe = (date: number): number[] => {
    const [alike, sinceHoliday] = [findWeekdayAlike(past, date), countDaysSinceHoliday(open, date)];
    const monthDays = listMonthDays(open, date);
    const { first, next } = monthAround(date);
    const month = [
      ...[1, LAST_DAY].map((monthDay) => Number(monthDays.includes(monthDay))),
      ...waves(WAVES.month, (date - first) / (next - first)),
    ];
    return [
      ...WEEKDAYS.map((day) => Number(day === alike)),
      ...[1, 2].map((days) => Number(days === sinceHoliday)),
      ...survey.peaks.map(({ monthDay }) => Number(monthDays.includes(monthDay))),
      ...waves(yearWaves, date / YEAR_DAYS),
      ...(hasMonths ? month : []),
    ];
  };
  return {
    weekdayDeviations: survey.weekdayEffects.map((effect) =>
      Math.abs(effect) > OWN_KIND ? 2 * Math.abs(effect) : DEVIATIONS.weekday,
    ),
    fixedDeviations: [
      ...DEVIATIONS.afterHoliday,
      ...survey.peaks.map(({ effect }) => Math.abs(effect)),
      ...waveDeviations(yearWaves, DEVIATIONS.season),
    ],
    monthDeviations: hasMonths
      ? [DEVIATIONS.monthEnds, DEVIATIONS.monthEnds, ...waveDeviations(WAVES.month, DEVIATIONS.monthWave)]
      : [],
    describe,
  };
}

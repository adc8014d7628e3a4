import { sum } from "../../model/sums.ts";
import { FRIDAY, MONDAY, SATURDAY, SUNDAY, WEEKDAYS, datesBetween, isOpen, weekday, type OpenDays } from "./dates.ts";
import { findMonthPeaks, listMonthDays, type MonthPeak } from "./month.ts";
import { mean, median, robustDeviation, rollingMedian } from "./statistics.ts";

/** A day is odd beyond this many deviations, and beyond a factor that goes by how often its weekday was seen. */
const ODD = { deviations: 4, factors: [3, 1.7, 1.3], afterHoliday: 2 };
const STEP = { deviations: 3.5, factor: 1.18, days: 5, leastDays: 3, passingDays: 35 };
/** What is usual among centres, for a history too short to say, and how many days of history it is worth. */
const USUAL = { deviation: 0.07, days: 4 };
/** More open days than this in a row without calls are lost data. A day with less than `share` of its calls was shut. */
export const HOLIDAY = { mostDays: 3, share: 0.25, rise: 0.05 };
/** On the scale of logs, a weekday further than this from the rest is another kind of day, such as a short Saturday. */
const FULL_DAY = 0.4;

export interface DayVolume {
  date: number;
  /** The log of its calls. */
  logVolume: number;
  /** The variance that chance gives that log. */
  noise: number;
}

/** A lasting change in volume, from `date` on. Its size is on the scale of logs. */
export interface Step {
  date: number;
  size: number;
}

/** What medians show of the daily volumes. No odd day moves them, so they say what the model may learn from. */
export interface Survey {
  /** From Monday, on the scale of logs. */
  weekdayEffects: number[];
  /** Of a day's surprise, without chance. */
  deviation: number;
  peaks: MonthPeak[];
  /** Shut days that the user did not list, and that were followed by a rush. */
  likelyHolidays: number[];
  oddDays: { date: number; surprise: number }[];
  steps: Step[];
  /** A step within the last week that may yet be a passing rush or lull. The return from one is not in doubt. */
  youngStep?: Step;
}

const less = (values: number[], others: number[]): number[] => values.map((value, index) => value - others[index]);

function findWeekdayEffects(days: DayVolume[]): number[] {
  const logs = days.map(({ logVolume }) => logVolume);
  let effects = WEEKDAYS.map(() => 0);
  for (let round = 0; round < 2; round++) {
    const adjusted = days.map(({ date, logVolume }) => logVolume - effects[weekday(date)]);
    const surprises = less(logs, rollingMedian(adjusted, 5));
    effects = WEEKDAYS.map((day) => median(surprises.filter((_, index) => weekday(days[index].date) === day)));
    for (const day of WEEKDAYS) {
      const own = surprises.filter((_, index) => weekday(days[index].date) === day);
      // Of two days that disagree, the one nearer the other weekdays is believed.
      if (own.length === 2 && Math.abs(own[0] - own[1]) > Math.log(ODD.factors[1]))
        effects[day] = Math.abs(own[0]) < Math.abs(own[1]) ? own[0] : own[1];
      if (own.length === 1 && day < FRIDAY && Math.abs(own[0]) > Math.log(ODD.factors[0])) effects[day] = 0;
    }
  }
  return effects;
}

/** The weekday that `day` behaves as after a holiday: the first of the working week, if both are full days. */
export function chooseWeekdayAfterHoliday({ weekdays }: OpenDays, effects: number[], day: number): number {
  const isFull = (other: number): boolean => weekdays[other] && effects[other] > -FULL_DAY;
  const first = isFull(SUNDAY) && !weekdays[SATURDAY] ? SUNDAY : MONDAY;
  return isFull(first) && isFull(day) ? first : day;
}

/** A missing day may be a holiday or lost data. Only a holiday leaves the next day busier than its weekday. */
function findLikelyHolidays(days: DayVolume[], surprises: number[], open: OpenDays, effects: number[]): number[] {
  const worked = [...days.keys()].filter((index) => surprises[index] > Math.log(HOLIDAY.share));
  return worked.slice(1).flatMap((index, before) => {
    const { date } = days[index];
    const missing = datesBetween(days[worked[before]].date + 1, date).filter((other) => isOpen(open, other));
    if (missing.length === 0 || missing.length > HOLIDAY.mostDays) return [];
    const asFirstDay = effects[chooseWeekdayAfterHoliday(open, effects, weekday(date))] - effects[weekday(date)];
    return surprises[index] > (Math.max(0, asFirstDay) + HOLIDAY.rise) / 2 ? missing : [];
  });
}

/** How many open days `date` lies after a holiday: 1, 2, or 0 for neither. */
export function countDaysSinceHoliday(open: OpenDays, date: number): number {
  let openDays = 1;
  for (let earlier = date - 1; earlier > date - 7 && openDays <= 2; earlier--) {
    if (!open.weekdays[weekday(earlier)]) continue;
    if (open.holidays.has(earlier)) return openDays;
    openDays++;
  }
  return 0;
}

function findSteps(dates: number[], levels: number[], deviation: number): Step[] {
  const limit = Math.max(Math.log(STEP.factor), STEP.deviations * deviation);
  const steps: Step[] = [];
  const candidates = levels.flatMap((_, index) => {
    const [before, after] = [
      levels.slice(Math.max(0, index - STEP.days), index),
      levels.slice(index, index + STEP.days),
    ];
    if (Math.min(before.length, after.length) < STEP.leastDays) return [];
    const [old, now] = [median(before), median(after)];
    const misfit = mean([...before.map((level) => (level - old) ** 2), ...after.map((level) => (level - now) ** 2)]);
    return Math.abs(now - old) > limit ? [{ index, size: now - old, misfit }] : [];
  });
  const taken: typeof candidates = [];
  for (const step of candidates.sort((one, other) => one.misfit - other.misfit)) {
    if (taken.some(({ index, size }) => Math.abs(index - step.index) < STEP.days && size * step.size > 0)) continue;
    taken.push(step);
    steps.push({ date: dates[step.index], size: step.size });
  }
  return steps.sort((one, other) => one.date - other.date);
}

export function surveyVolumes(days: DayVolume[], open: OpenDays): Survey {
  const weekdayEffects = findWeekdayEffects(days);
  const adjusted = days.map(({ date, logVolume }) => logVolume - weekdayEffects[weekday(date)]);
  const surprises = less(adjusted, rollingMedian(adjusted, 5));
  const likelyHolidays = findLikelyHolidays(days, surprises, open, weekdayEffects);
  const shut = { ...open, holidays: new Set([...open.holidays, ...likelyHolidays]) };

  // The weekdays' own medians use up a day each, and make the rest look closer than they are.
  const spare = Math.max(0, days.length - new Set(days.map(({ date }) => weekday(date))).size);
  const seen = (robustDeviation(less(adjusted.slice(1), adjusted)) ** 2 / 2) * days.length;
  const noise = median(days.map((day) => day.noise));
  const variance =
    ((spare > 0 ? Math.max(0, seen - noise * spare) : 0) + USUAL.days * USUAL.deviation ** 2) / (spare + USUAL.days);
  const spread = Math.sqrt(variance + noise);

  const monthDays = days.map(({ date }) => listMonthDays(shut, date));
  const peaks = findMonthPeaks(monthDays, surprises, spread);
  const levels = adjusted.map(
    (level, index) =>
      level - sum(peaks.map(({ monthDay, effect }) => (monthDays[index].includes(monthDay) ? effect : 0))),
  );
  const timesSeen = WEEKDAYS.map((day) => days.filter(({ date }) => weekday(date) === day).length);
  const around = rollingMedian(levels, 2);
  const isOdd = days.map(({ date, noise }, index) => {
    const surprise = levels[index] - around[index];
    const factor = ODD.factors[Math.min(timesSeen[weekday(date)], ODD.factors.length) - 1];
    const rush = surprise > 0 && countDaysSinceHoliday(shut, date) > 0 ? ODD.afterHoliday : 1;
    const limit = Math.max(Math.log(Math.max(factor, rush)), ODD.deviations * Math.sqrt(variance + noise));
    return days.length > 2 && Math.abs(surprise) > limit;
  });
  const usual = [...days.keys()].filter((index) => !isOdd[index]);
  const steps = findSteps(
    usual.map((index) => days[index].date),
    usual.map((index) => levels[index]),
    spread,
  );
  const undoesAnother = ({ date, size }: Step): boolean =>
    steps.some((other) => other.date < date && other.date > date - STEP.passingDays && other.size * size < 0);
  const isYoung = (step: Step): boolean => step.date > days[days.length - 1].date - 7 && !undoesAnother(step);
  return {
    weekdayEffects,
    deviation: Math.sqrt(variance),
    peaks,
    likelyHolidays,
    oddDays: days.flatMap(({ date }, index) =>
      isOdd[index] ? [{ date, surprise: levels[index] - around[index] }] : [],
    ),
    steps: steps.filter((step) => !isYoung(step)),
    youngStep: steps.findLast(isYoung),
  };
}

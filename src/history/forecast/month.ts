import { datesBetween, isOpen, monthAround, type OpenDays } from "./dates.ts";
import { median } from "./statistics.ts";

/** Stands for the last open day of a month, where 1 to 31 stand for the first open day from that date on. */
export const LAST_DAY = 0;
const PEAK = { deviations: 2, least: 0.1, months: 3, share: 0.6, most: 6 };

/** The days of the month that `date` stands for: its own, and those of the shut days just before it. */
export function listMonthDays(open: OpenDays, date: number): number[] {
  let first = date;
  while (first > date - 7 && !isOpen(open, first - 1)) first--;
  const { next } = monthAround(date);
  const isLast = next - date < 7 && !datesBetween(date + 1, next).some((later) => isOpen(open, later));
  const monthDays = datesBetween(first, date + 1).map((day) => day - monthAround(day).first + 1);
  return isLast ? [...monthDays, LAST_DAY] : monthDays;
}

/** A day of the month that stands out nearly every month, as a billing day does. */
export interface MonthPeak {
  monthDay: number;
  /** On the scale of logs. */
  effect: number;
}

/** `surprises` are the logs of each day's calls over what its weekday and the weeks around would give. */
export function findMonthPeaks(monthDays: number[][], surprises: number[], deviation: number): MonthPeak[] {
  const limit = Math.max(PEAK.least, PEAK.deviations * deviation);
  const places = datesBetween(0, 32).map((day) => [...monthDays.keys()].filter((at) => monthDays[at].includes(day)));
  const left = [...surprises];
  const peaks: MonthPeak[] = [];
  while (peaks.length < PEAK.most) {
    const candidates = places.flatMap((own, monthDay) => {
      const effect = median(own.map((place) => left[place]));
      const months = own.filter((place) => left[place] * Math.sign(effect) > limit).length;
      return months >= Math.max(PEAK.months, PEAK.share * own.length) ? [{ monthDay, effect, months }] : [];
    });
    const [best] = candidates.sort((one, other) => other.months * other.effect ** 2 - one.months * one.effect ** 2);
    if (!best) break;
    peaks.push({ monthDay: best.monthDay, effect: best.effect });
    for (const place of places[best.monthDay]) left[place] -= best.effect;
  }
  return peaks;
}

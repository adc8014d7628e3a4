import { sum } from "../../model/sums.ts";
import { WEEKDAYS } from "./dates.ts";
import { shrinkRatios, smoothRatios, type Tally } from "./smoothing.ts";

/** In calendar days. A day counts half after `halfLife`, and not at all after `longest`. */
const MEMORY = { halfLife: 70, longest: 210 };
/** How far either side of a slot the first, smooth guess at a profile looks. */
const GUESS_SECONDS = 1800;

/** One day of something that goes by the time of day: `actual` is about `exposure` × the profile. */
export interface ProfileDay {
  date: number;
  weekday: number;
  actual: number[];
  /** 0 in a slot that does not count. */
  exposure: number[];
}

export const keepRecent = <Day extends { date: number }>(days: Day[]): Day[] =>
  days.filter(({ date }) => date > days[days.length - 1].date - MEMORY.longest);

/** The tally is of a flat profile of 1, with the variance of a count. */
function tallyDays(days: ProfileDay[], slots: number, lastDate: number): Tally {
  const [actual, due, variance] = [0, 0, 0].map(() => Array<number>(slots).fill(0));
  for (const day of days) {
    const weight = 0.5 ** ((lastDate - day.date) / MEMORY.halfLife);
    for (let slot = 0; slot < slots; slot++) {
      if (day.exposure[slot] === 0) continue;
      actual[slot] += weight * day.actual[slot];
      due[slot] += weight * day.exposure[slot];
      variance[slot] += weight * weight * day.exposure[slot];
    }
  }
  return { actual, due, variance };
}

/** How many times a count's variance the days scatter by, around their groups' means. null without two alike. */
function measureScatter(groups: ProfileDay[][], slots: number): number | null {
  let [squares, freedom] = [0, 0];
  for (const days of groups)
    for (let slot = 0; slot < slots; slot++) {
      let [actual, exposure, squared, count] = [0, 0, 0, 0];
      for (const day of days) {
        if (day.exposure[slot] === 0) continue;
        actual += day.actual[slot];
        exposure += day.exposure[slot];
        squared += day.actual[slot] ** 2 / day.exposure[slot];
        count++;
      }
      if (actual === 0) continue;
      squares += (squared * exposure) / actual - actual;
      freedom += count - 1;
    }
  return freedom > 0 ? Math.max(0, squares) / freedom : null;
}

/**
 * For each weekday from Monday: the common profile, bent as far as the weekday's own days show beyond chance. The
 * common one is bent likewise from a smooth curve, or from a flat line for what may well not differ by the hour.
 */
export function fitProfiles(days: ProfileDay[], slotSeconds: number, { startsFlat = false } = {}): number[][] {
  const [slots, lastDate] = [days[0].actual.length, days[days.length - 1].date];
  const byWeekday = WEEKDAYS.map((day) => days.filter(({ weekday }) => weekday === day));
  const scatter = measureScatter(byWeekday, slots) ?? measureScatter([days], slots) ?? 1;
  const bend = (profile: number[], { actual, due, variance }: Tally): number[] => {
    const against = {
      actual: actual.map((value, slot) => (profile[slot] > 0 ? value : 0)),
      due: due.map((value, slot) => value * profile[slot]),
      variance: variance.map((value, slot) => value * profile[slot] * scatter),
    };
    return shrinkRatios(against, slotSeconds).map((factor, slot) => factor * profile[slot]);
  };
  const all = tallyDays(days, slots, lastDate);
  const overall = sum(all.actual) / (sum(all.due) || 1);
  const smooth = smoothRatios(all, Math.max(1, Math.floor(GUESS_SECONDS / slotSeconds)));
  const guess = smooth.ratios.map((ratio, slot) => (smooth.noise[slot] > 0 && !startsFlat ? ratio : overall));
  const common = bend(guess, all);
  return byWeekday.map((own) => (own.length > 0 ? bend(common, tallyDays(own, slots, lastDate)) : common));
}
